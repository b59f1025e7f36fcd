package handover

import "holznachweis/calc/internal/warning"

// The warnings on loads that are taken over.
var (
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
		Remedy: "Gleichen Sie die klasse und die eigenen Kennwerte an.",
	})
	noEnd = warning.Define(warning.Topic{
		ID:     "kein-endauflager",
		Cause:  "Eine Ausklinkung oder ein Zapfen übernimmt die Kraft eines Auflagers, über das der Träger hinwegläuft.",
		Remedy: "Nennen Sie ein Endauflager ohne Kragarm, oder weisen Sie die Schwächung mit dem Stützmoment gesondert nach.",
	})
	reducedShear = warning.Define(warning.Topic{
		ID:     "querkraft-abgemindert",
		Cause:  "Der Träger, den das Detail schwächt, ist nur mit abgeminderter Querkraft erfüllt.",
		Remedy: `Bemessen Sie den Träger mit querkraft = "voll".`,
	})
	levelSource = warning.Define(warning.Topic{
		ID:     "waagerechte-quelle",
		Cause:  "Die Auflagerkraft eines waagerechten Trägers dient als lotrechte Kraft eines geneigten Bauteils.",
		Remedy: "Setzen Sie faktor auf 1/cos der Neigung. Ist der Träger mit lotrechten Lasten über der Grundfläche gerechnet, bestätigen Sie das.",
	})
	otherClimate = warning.Define(warning.Topic{
		ID:     "andere-nutzungsklasse",
		Cause:  "Das Detail liegt trockener als der Träger, dessen Lasten es übernimmt.",
		Remedy: "Gleichen Sie die nutzungsklasse an.",
	})
)

var shorterFire = warning.Define(warning.Topic{
	ID: "brand-kuerzer", Field: "brand.dauer",
	Cause:  "Ein Bauteil trägt ein anderes, das einem Brand länger widerstehen muss als es selbst.",
	Remedy: "Geben Sie [brand] mit derselben Dauer an. Ist das Bauteil bekleidet, bestätigen Sie das.",
})
