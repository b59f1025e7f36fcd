package notch

import (
	"math"

	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/reinforcement"
)

// Propose mends a failing bearing first, since nothing at the notch makes up for it.
func (n *notch) Propose(search *design.Search) {
	n.bearing.ProposeFirst(search, n.moveCorner, n.proposeAtNotch)
	n.proposeAtNotch(search)
}

// moveCorner keeps a longer bearing clear of the notch corner.
func (n *notch) moveCorner(length float64) (design.Edit, string) {
	if n.isOpposite || length <= n.bearing.Length {
		return nil, ""
	}
	x := math.Ceil(n.x + (length-n.bearing.Length)/2)
	return design.Edit{input.Set(keyLever, x)}, " (⟨x⟩ = " + unit.MM(x) + ")"
}

// flattestTaper bounds the search for a taper, as a multiple of the notch height. The published tests end there.
const flattestTaper = 8

// shallowestCut is the least notch, in mm, that is worth proposing.
const shallowestCut = 10

func (n *notch) proposeAtNotch(search *design.Search) {
	reinforcement.Adjust(search, n.reinforcement)
	search.OfferLeast("Kleinste Resthöhe", keyRemaining, design.Span{From: min(leastAlpha*n.h, n.hEf), To: n.h - shallowestCut, Step: 5})
	if !n.isOpposite {
		var square design.Edit
		if n.taper > 0 {
			square = design.Edit{input.Set(keyTaper, 0)}
		}
		reinforcement.Propose(search, n.basis, n.site(), square...)
		what := "Kürzeste Schräge"
		if n.reinforcement != nil {
			what += ", ohne Verstärkung:"
		}
		search.OfferLeast(what, keyTaper, design.Span{From: 10, To: flattestTaper * (n.h - n.hEf), Step: 10}, input.Clear(reinforcement.Table))
	}
	search.OfferLeast("Kleinste Breite", timber.KeyWidth, design.Span{From: 40, To: 3 * n.b, Step: 10})
}
