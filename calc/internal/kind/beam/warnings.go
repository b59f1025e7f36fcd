package beam

import (
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/warning"
)

// The warnings of this kind.
var (
	squat = warning.Define(warning.Topic{
		ID:     "gedrungener-traeger",
		Field:  keySpan.Path(),
		Cause:  "Die Stützweite ist kleiner als 4 h.",
		Remedy: "Prüfen Sie Stützweite und Höhe, oder bestätigen Sie die Balkentheorie.",
	})
	flat = warning.Define(warning.Topic{
		ID:     "liegender-querschnitt",
		Field:  timber.KeyWidth.Path(),
		Cause:  "Der Querschnitt ist mehr als doppelt so breit wie hoch.",
		Remedy: "Prüfen Sie, ob b und h vertauscht sind.",
	})
	staysArched = warning.Define(warning.Topic{
		ID:     "bleibt-ueberhoeht",
		Field:  keyCamber.Path(),
		Cause:  "Der Träger bleibt unter der quasi-ständigen Last stärker nach oben gekrümmt, als er durchhängen darf.",
		Remedy: "Prüfen Sie ueberhoehung und die Vorzeichen der Lasten.",
	})
	vibration = warning.Define(warning.Topic{
		ID:     "schwingung",
		Field:  keyDemand.Path(),
		Cause:  "Der Träger trägt eine Decke, deren Schwingungen nicht nachgewiesen sind.",
		Remedy: "Geben Sie den Abschnitt [schwingung] an.",
	})
	stiffScreed = warning.Define(warning.Topic{
		ID:     "steifer-estrich",
		Field:  keyCross.Path(),
		Cause:  "Die Biegesteifigkeit quer übersteigt die von 80 mm Zementestrich.",
		Remedy: "EI_quer gilt in MNm²/m. Bestätigen Sie den Wert mit seiner Quelle.",
	})
)
