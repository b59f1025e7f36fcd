package action

import "holznachweis/calc/internal/warning"

// The warnings on actions.
var (
	noLoad = warning.Define(warning.Topic{
		ID:     "keine-last",
		Cause:  "Alle Lasten der Position sind 0.",
		Remedy: "Tragen Sie die Lasten ein.",
	})
	permanentCases = warning.Define(warning.Topic{
		ID:     "staendige-faelle",
		Cause:  "Ständige Lasten gehören zu verschiedenen Fällen und treffen nie zusammen.",
		Remedy: "Wirken sie zugleich, lassen Sie fall weg.",
	})
	labelAsCase = warning.Define(warning.Topic{
		ID:     "fall-als-name",
		Cause:  "Ein Fall einer Nutzlast kann nie maßgebend werden; vermutlich sollte er nur benannt sein.",
		Remedy: "Wirken die Lasten zugleich, schreiben Sie die Bezeichnung in name statt in fall.",
	})
	noPermanent = warning.Define(warning.Topic{
		ID:     "keine-staendige-last",
		Cause:  "Unter den Einwirkungen ist keine ständige.",
		Remedy: "Geben Sie die Eigenlast als eigene Einwirkung an.",
	})
	twoSnows = warning.Define(warning.Topic{
		ID:     "zweierlei-schnee",
		Cause:  "Schnee unter und über 1000 m steht nebeneinander.",
		Remedy: "Wählen Sie für allen Schnee dieselbe kategorie.",
	})
	nettedPermanent = warning.Define(warning.Topic{
		ID:     "staendige-lasten-verrechnet",
		Cause:  "Ständige Lasten beider Richtungen erhalten denselben Teilsicherheitsbeiwert.",
		Remedy: "Ist die entlastende von den anderen unabhängig, kennzeichnen Sie sie als entfernbar.",
	})
	nettedWind = warning.Define(warning.Topic{
		ID:     "wind-verrechnet",
		Cause:  "Winddruck und Windsog ohne Fall sind miteinander verrechnet.",
		Remedy: "Wirken sie nicht zugleich, geben Sie jedem Eintrag einen eigenen fall; sonst allen denselben.",
	})
)

// Uplift is the warning of details and members alike.
var Uplift = warning.Define(warning.Topic{
	ID:     "abheben",
	Cause:  "Das Bauteil hebt in einer Kombination ab. Bei einem Träger oder Sparren ist das Auflager an die Kennung angehängt.",
	Remedy: "Weisen Sie die Verankerung nach, und bestätigen Sie die Warnung mit dem Verweis darauf.",
})
