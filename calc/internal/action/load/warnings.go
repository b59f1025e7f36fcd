package load

import "holznachweis/calc/internal/warning"

// The warnings on loads.
var (
	noLoad = warning.Define(warning.Topic{
		ID:     "keine-last",
		Cause:  "Alle Lasten der Position sind 0.",
		Remedy: "Tragen Sie die Lasten ein.",
	})
	missingForce = warning.Define(warning.Topic{
		ID:     "kraft-fehlt",
		Cause:  "Eine Kraft steht nur in einem Teil der Lastfälle oder Einwirkungen. An die Kennung ist ihr Zeichen angehängt.",
		Remedy: "Geben Sie die Kraft überall an, auch wo sie 0 ist.",
	})
	permanentCases = warning.Define(warning.Topic{
		ID:     "staendige-faelle",
		Cause:  "Ständige Lasten gehören zu verschiedenen Fällen und treffen nie zusammen.",
		Remedy: "Wirken sie zugleich, lassen Sie fall weg.",
	})
	unlikeCases = warning.Define(warning.Topic{
		ID:     "faelle-der-quellen",
		Cause:  "Die Fälle einer Einwirkung heißen nicht in allen Quellen gleich.",
		Remedy: "Geben Sie allem, was zugleich wirkt, denselben Namen in fall.",
	})
	twoSnows = warning.Define(warning.Topic{
		ID:     "zweierlei-schnee",
		Cause:  "Schnee unter und über 1000 m steht nebeneinander.",
		Remedy: "Wählen Sie für allen Schnee dieselbe kategorie.",
	})
	nettedPermanent = warning.Define(warning.Topic{
		ID:     "staendige-lasten-verrechnet",
		Cause:  "Ständige Lasten beider Richtungen erhalten denselben Teilsicherheitsbeiwert.",
		Remedy: "Lassen Sie die entlastende weg, wenn sie von den anderen unabhängig ist.",
	})
	nettedWind = warning.Define(warning.Topic{
		ID:     "wind-verrechnet",
		Cause:  "Winddruck und Windsog ohne Fall sind miteinander verrechnet.",
		Remedy: "Wirken sie nicht zugleich, geben Sie jedem Eintrag einen eigenen fall; sonst allen denselben.",
	})
	uplift = warning.Define(warning.Topic{
		ID:     "abheben",
		Cause:  "Das Bauteil hebt in einer Kombination ab.",
		Remedy: "Weisen Sie die Verankerung nach, und bestätigen Sie die Warnung mit dem Verweis darauf.",
	})
	failingSource = warning.Define(warning.Topic{
		ID:     "quelle-nicht-erfuellt",
		Cause:  "Die Position, deren Lasten übernommen sind, ist nicht erfüllt.",
		Remedy: "Bemessen Sie zuerst jene Position.",
	})
	otherSection = warning.Define(warning.Topic{
		ID:     "anderer-querschnitt",
		Cause:  "Das Detail hat einen anderen Querschnitt als der Träger, dessen Lasten es übernimmt.",
		Remedy: "Gleichen Sie b und h an.",
	})
	otherTimber = warning.Define(warning.Topic{
		ID:     "anderes-holz",
		Cause:  "Das Detail besteht aus anderem Holz als der Träger, dessen Lasten es übernimmt.",
		Remedy: "Gleichen Sie die klasse an.",
	})
	otherClimate = warning.Define(warning.Topic{
		ID:     "andere-nutzungsklasse",
		Cause:  "Das Detail liegt trockener als der Träger, dessen Lasten es übernimmt.",
		Remedy: "Gleichen Sie die nutzungsklasse an.",
	})
)
