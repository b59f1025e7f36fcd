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
)
