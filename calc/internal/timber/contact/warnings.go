package contact

import "holznachweis/calc/internal/warning"

// The warnings of this kind.
var (
	nearLoad = warning.Define(warning.Topic{
		ID:     "last-am-auflager",
		Field:  keyNextLoad.Path(),
		Cause:  "Auf dem Träger, dessen Auflagerkraft übernommen ist, steht eine Einzellast näher am Auflager als gerechnet.",
		Remedy: "Geben Sie den lichten Abstand als l_1 an.",
	})
	otherBearing = warning.Define(warning.Topic{
		ID:     "anderes-auflager",
		Field:  KeyLength.Path(),
		Cause:  "Das Auflager hat andere Maße als in dem Träger, dessen Auflagerkraft übernommen ist.",
		Remedy: "Gleichen Sie die Maße an, oder setzen Sie das Detail mit bauteil und stelle auf den Träger.",
	})
	smallerFoot = warning.Define(warning.Topic{
		ID:     "kleinerer-stuetzenfuss",
		Field:  KeyLength.Path(),
		Cause:  "Die gedrückte Fläche ist größer als der Querschnitt der Stütze, deren Kraft übernommen ist.",
		Remedy: "Geben Sie als l und b die Maße der Stütze an. Verteilt eine Platte die Last, bestätigen Sie das.",
	})
	otherPlace = warning.Define(warning.Topic{
		ID:     "andere-lage-am-sparren",
		Field:  keyPlace.Path(),
		Cause:  "Ein schräges Auflager übernimmt das oberste Auflager eines Sparrens, oder als inneres eines an dessen Ende.",
		Remedy: "Geben Sie [kerve] und [pfette] in der Position des Sparrens an, oder gleichen Sie lage an.",
	})
	overlongBearing = warning.Define(warning.Topic{
		ID:     "langes-auflager",
		Field:  KeyLength.Path(),
		Cause:  "Ein Einzelauflager ist länger als 2 h und als 400 mm, und nur mit seiner ganzen Länge ist der Nachweis erfüllt.",
		Remedy: "Zentrieren Sie die Last mit einem Elastomerlager, oder verbreitern Sie das Auflager.",
	})
	pitchForAngle = warning.Define(warning.Topic{
		ID:     "winkel-oder-neigung",
		Field:  keyAngle.Path(),
		Cause:  "Der Winkel liegt unter 45°. Wäre die Neigung des Trägers gemeint, wäre der Nachweis nicht erfüllt.",
		Remedy: "winkel zählt zwischen Kraft und Faser: 90° minus Neigung.",
	})
	shearAboveCut = warning.Define(warning.Topic{
		ID:     "schub-am-anschnitt",
		Field:  KeyLength.Path(),
		Cause:  "Über einem schrägen Auflager trägt der Restquerschnitt die Querkraft nicht.",
		Remedy: `Wählen Sie einen größeren Querschnitt oder ein kürzeres Auflager. Mit art = "kerve" lässt sich eine kleinere Querkraft angeben.`,
	})
	overlappingTips = warning.Define(warning.Topic{
		ID:     "druckschrauben-nahe-last",
		Field:  keyNextLoad.Path(),
		Cause:  "Die nächste Last steht näher am Auflager, als die Druckschrauben lang sind.",
		Remedy: "Wählen Sie kürzere Schrauben, oder weisen Sie den Querdruck an ihren Spitzen gesondert nach.",
	})
)
