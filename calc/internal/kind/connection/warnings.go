package connection

import "holznachweis/calc/internal/warning"

// The warnings of this kind.
var (
	rowAtEdge = warning.Define(warning.Topic{
		ID:     "reihe-am-rand",
		Field:  keyRows.Path(),
		Cause:  "Eine Reihe liegt weniger als 20 mm vom beanspruchten Rand.",
		Remedy: "Die Reihen zählen vom unbeanspruchten Rand. Prüfen Sie die Randabstände der Verbindungsmittel.",
	})
	separateGroups = warning.Define(warning.Topic{
		ID:     "breiter-anschluss",
		Field:  keySpread.Path(),
		Cause:  "Der Anschluss ist breiter als 0,5 h.",
		Remedy: "Stehen benachbarte Verbindungsmittel weiter als 0,5 h auseinander, geben Sie jede Gruppe als eigene Position ein, mit l_g.",
	})
)
