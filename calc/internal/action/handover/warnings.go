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
		Remedy: "Gleichen Sie die klasse an.",
	})
	otherClimate = warning.Define(warning.Topic{
		ID:     "andere-nutzungsklasse",
		Cause:  "Das Detail liegt trockener als der Träger, dessen Lasten es übernimmt.",
		Remedy: "Gleichen Sie die nutzungsklasse an.",
	})
)
