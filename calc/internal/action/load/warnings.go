package load

import "holznachweis/calc/internal/warning"

// The warnings on the loads of a detail.
var (
	missingForce = warning.Define(warning.Topic{
		ID:     "kraft-fehlt",
		Cause:  "Eine Kraft steht nur in einem Teil der Lastfälle oder Einwirkungen. An die Kennung ist ihr Zeichen angehängt.",
		Remedy: "Geben Sie die Kraft überall an, auch wo sie 0 ist.",
	})
	loneCase = warning.Define(warning.Topic{
		ID:     "last-nicht-addiert",
		Cause:  "Ein Lastfall mit Bemessungswerten steht neben Einwirkungen. Er wird nie maßgebend, oder die Summe wäre nicht erfüllt.",
		Remedy: "Wirkt die Last zusätzlich, geben Sie sie charakteristisch als [[einwirkung]] an. Ist sie ein eigener Lastfall, bestätigen Sie das.",
	})
)
