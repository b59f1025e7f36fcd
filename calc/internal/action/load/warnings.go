package load

import "holznachweis/calc/internal/warning"

// The warnings on the loads of a detail.
var (
	missingForce = warning.Define(warning.Topic{
		ID:     "kraft-fehlt",
		Cause:  "Eine Kraft steht nur in einem Teil der Lastfälle oder Einwirkungen. An die Kennung ist ihr Zeichen angehängt.",
		Remedy: "Geben Sie die Kraft überall an, auch wo sie 0 ist.",
	})
	uplift = warning.Define(warning.Topic{
		ID:     "abheben",
		Cause:  "Das Bauteil hebt in einer Kombination ab.",
		Remedy: "Weisen Sie die Verankerung nach, und bestätigen Sie die Warnung mit dem Verweis darauf.",
	})
)
