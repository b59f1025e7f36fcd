package birdsmouth

import "holznachweis/calc/internal/warning"

var (
	deepSeat = warning.Define(warning.Topic{
		ID: "tiefe-kerve", Field: KeyCut.Path(),
		Cause:  "Eine Kerve ist tiefer als ein Drittel der Sparrenhöhe.",
		Remedy: "Schneiden Sie flacher ein, oder wählen Sie einen höheren Sparren.",
	})
	shallowSeat = warning.Define(warning.Topic{
		ID: "flache-kerve", Field: KeyCut.Path(),
		Cause:  "Eine Kerve ist flacher als 10 mm.",
		Remedy: "Schneiden Sie tiefer ein.",
	})
	longSeat = warning.Define(warning.Topic{
		ID: "lange-kerve", Field: KeyCut.Path(),
		Cause:  "Am obersten Auflager liegt die Kraft weiter als 0,4 h von der Ecke der Kerve entfernt.",
		Remedy: "Schneiden Sie flacher ein, oder wählen Sie einen höheren Sparren.",
	})
	unknownPlace = warning.Define(warning.Topic{
		ID: "lage-kerve", Field: KeyPlace.Path(),
		Cause:  "Die Lage einer Kerve fehlt, und am obersten Auflager würde sie als Ausklinkung versagen.",
		Remedy: "Geben Sie kerve.lage an: fuss, mitte oder oben.",
	})
	unknownBedding = warning.Define(warning.Topic{
		ID: "lagerung-fusspfette", Field: keySupport.Path(),
		Cause:  "Die Lagerung einer Pfette fehlt, die eine Fußpfette ist oder sein kann, und als Schwelle würde sie im Querdruck versagen.",
		Remedy: "Geben Sie pfette.lagerung an: schwelle oder einzel.",
	})
	unknownSpacing = warning.Define(warning.Topic{
		ID: "sparrenabstand", Field: KeySpacing.Path(),
		Cause:  "Sparrenabstand oder Pfettenhöhe fehlen, und bei eng liegenden Sparren würde der Querdruck in der Pfette versagen.",
		Remedy: "Geben Sie sparren.e und pfette.h an.",
	})
)
