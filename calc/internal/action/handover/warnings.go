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
		Cause:  "Das Detail hat einen anderen Querschnitt als das Bauteil, dessen Lasten es übernimmt.",
		Remedy: "Gleichen Sie b und h an.",
	})
	otherTimber = warning.Define(warning.Topic{
		ID:     "anderes-holz",
		Cause:  "Das Detail besteht aus anderem Holz als das Bauteil, dessen Lasten es übernimmt.",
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
		Cause:  "Das Detail liegt trockener als das Bauteil, dessen Lasten es übernimmt.",
		Remedy: "Gleichen Sie die nutzungsklasse an.",
	})
)

var shorterFire = warning.Define(warning.Topic{
	ID: "brand-kuerzer", Field: "brand.dauer",
	Cause:  "Ein Bauteil trägt ein anderes, das einem Brand länger widerstehen muss als es selbst.",
	Remedy: "Geben Sie [brand] mit derselben Dauer an. Ist das Bauteil bekleidet, bestätigen Sie das.",
})

// The warnings on what a detail does not cover.
var (
	horizontalForce = warning.Define(warning.Topic{
		ID:     "waagerechte-kraft-am-detail",
		Cause:  "Das Auflager, dessen Kraft ein Detail übernimmt, gibt auch waagerechte Kräfte ab.",
		Remedy: "Weisen Sie das Verbindungsmittel, das sie aufnimmt, gesondert nach, und bestätigen Sie das.",
	})
	clampingMoment = warning.Define(warning.Topic{
		ID:     "einspannmoment-am-detail",
		Cause:  "Ein Detail übernimmt die Kraft einer eingespannten Stütze, aber nicht ihr Moment.",
		Remedy: "Weisen Sie die Einspannung gesondert nach, und bestätigen Sie das.",
	})
	axialForce = warning.Define(warning.Topic{
		ID:     "normalkraft-am-detail",
		Cause:  "Der Träger, zu dem das Detail gehört, trägt eine Normalkraft.",
		Remedy: "Weisen Sie das Detail mit der Normalkraft gesondert nach, und bestätigen Sie das.",
	})
	sidewaysLoad = warning.Define(warning.Topic{
		ID:     "seitenlast-am-detail",
		Cause:  "Der Träger, zu dem das Detail gehört, ist auch seitlich belastet.",
		Remedy: "Weisen Sie das Detail mit den seitlichen Lasten gesondert nach, und bestätigen Sie das.",
	})
	slopingSource = warning.Define(warning.Topic{
		ID:     "geneigte-quelle",
		Cause:  "Eine Ausklinkung oder ein Zapfen übernimmt die Auflagerkraft eines Sparrens.",
		Remedy: SeatRemedy,
	})
	rafterForces = warning.Define(warning.Topic{
		ID:     "schnittgroessen-des-sparrens",
		Cause:  "Eine Kerve oder ein schräges Auflager übernimmt die Auflagerkraft eines durchlaufenden Sparrens, aber nicht seine Schnittgrößen.",
		Remedy: "Geben Sie [kerve] und [pfette] in der Position des Sparrens an. Dort wirken alle Kräfte zusammen.",
	})
	otherPitch = warning.Define(warning.Topic{
		ID:     "andere-neigung",
		Cause:  "Das Detail hat eine andere Neigung als der Sparren, dessen Auflagerkraft es übernimmt.",
		Remedy: "Gleichen Sie die Neigung an. Am Auflager ist winkel 90° minus Neigung.",
	})
	detailInFire = warning.Define(warning.Topic{
		ID:     "detail-im-brand",
		Cause:  "Das Bauteil, dessen Kräfte ein Detail übernimmt, ist im Brand nachgewiesen, das Detail nicht.",
		Remedy: "Bekleiden Sie das Detail, oder weisen Sie es im Brand gesondert nach, und bestätigen Sie das.",
	})
)

var clampingOnMember = warning.Define(warning.Topic{
	ID:     "einspannmoment-am-bauteil",
	Cause:  "Ein Bauteil übernimmt die Kräfte einer eingespannten Stütze, aber nicht ihr Moment.",
	Remedy: "Geben Sie das Moment auf einem Träger als M_k an, oder weisen Sie seine Aufnahme gesondert nach, und bestätigen Sie das.",
})
