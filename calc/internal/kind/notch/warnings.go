package notch

import "holznachweis/calc/internal/warning"

var (
	largerForceFails = warning.Define(warning.Topic{
		ID: "groessere-querzugkraft", Field: keyLever.Path(),
		Cause:  "Die Verstärkung einer langen oder flachen Ausklinkung trägt die Kraft nach Gl. (NA.77), aber nicht die größere mit k_α · k_β.",
		Remedy: "Wählen Sie mehr oder längere Verbindungsmittel, oder rücken Sie die Ecke näher an das Auflager.",
	})
	oppositeOutdoors = warning.Define(warning.Topic{
		ID: "gegenseite-nutzungsklasse", Field: keySide.Path(),
		Cause:  "Eine Ausklinkung auf der Gegenseite liegt in Nutzungsklasse 3.",
		Remedy: "Schützen Sie das Trägerende vor Nässe, oder bestätigen Sie, dass hier keine Verstärkung nötig ist.",
	})
	deepNotch = warning.Define(warning.Topic{
		ID: "tiefe-ausklinkung", Field: keyRemaining.Path(),
		Cause:  "Eine unverstärkte Ausklinkung ist tiefer als die halbe Trägerhöhe.",
		Remedy: "Vergrößern Sie h_ef, oder ergänzen Sie [verstaerkung].",
	})
	longNotch = warning.Define(warning.Topic{
		ID: "lange-ausklinkung", Field: keyLever.Path(),
		Cause:  "Die Ecke einer unverstärkten Ausklinkung liegt weiter als 0,4 h vom Auflager.",
		Remedy: "Verringern Sie x, oder ergänzen Sie [verstaerkung].",
	})
	flatTaper = warning.Define(warning.Topic{
		ID: "flache-schraege", Field: keyTaper.Path(),
		Cause:  "Die Schräge einer Ausklinkung ist flacher als 1 : 10.",
		Remedy: "Verkürzen Sie l_schraeg, oder weisen Sie die Biegung entlang der Schräge gesondert nach.",
	})
	cornerInBearing = warning.Define(warning.Topic{
		ID: "ecke-im-auflager", Field: keyLever.Path(),
		Cause:  "x ist kleiner als die halbe Auflagerlänge des Trägers, dessen Auflagerkraft übernommen ist.",
		Remedy: "Messen Sie x ab der Mitte des Auflagers, oder verkürzen Sie das Auflager des Trägers.",
	})
	noRoomForBearing = warning.Define(warning.Topic{
		ID: "ecke-am-auflager", Field: keyLever.Path(),
		Cause:  "Vor der Ecke einer Ausklinkung bleibt kaum Platz für ein Auflager.",
		Remedy: "Messen Sie x ab der Mitte des Auflagers, oder geben Sie dessen Länge in [auflager] an.",
	})
)
