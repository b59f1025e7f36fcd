package notch

import (
	"math"

	"holznachweis/calc/internal/bearing"
	"holznachweis/calc/internal/detail"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/reinforcement"
	"holznachweis/calc/internal/unit"
)

// Propose mends a failing bearing first, since nothing at the notch makes up for it.
func (n *notch) Propose(search *detail.Search) {
	if search.Fails(bearing.Owns) {
		for _, remedy := range n.bearing.Remedies(search, n.moveCorner) {
			if !search.Offer(remedy.Text, remedy.Edit) {
				n.proposeAtNotch(search.After(remedy.Text, remedy.Edit))
			}
		}
	}
	n.proposeAtNotch(search)
}

// moveCorner keeps a longer bearing clear of the notch corner.
func (n *notch) moveCorner(length float64) (detail.Edit, string) {
	if n.isOpposite || length <= n.bearing.Length {
		return nil, ""
	}
	x := math.Ceil(n.x + (length-n.bearing.Length)/2)
	return detail.Edit{input.Set(keyLever, x)}, " (⟨x⟩ = " + unit.MM(x) + ")"
}

// flattestTaper bounds the search for a taper, as a multiple of the notch height. The published tests end there.
const flattestTaper = 8

func (n *notch) proposeAtNotch(search *detail.Search) {
	reinforcement.Adjust(search, n.reinforcement)
	search.OfferLeast("Kleinste Resthöhe", keyRemaining, detail.Span{From: min(leastAlpha*n.h, n.hEf), To: n.h - 1, Step: 5})
	if !n.isOpposite {
		var square detail.Edit
		if n.taper > 0 {
			square = detail.Edit{input.Set(keyTaper, 0)}
		}
		reinforcement.Propose(search, n.site(), square...)
		what := "Kürzeste Schräge"
		if n.reinforcement != nil {
			what += ", ohne Verstärkung:"
		}
		search.OfferLeast(what, keyTaper, detail.Span{From: 10, To: flattestTaper * (n.h - n.hEf), Step: 10}, input.Clear(reinforcement.Table))
	}
	search.OfferLeast("Kleinste Breite", detail.KeyWidth, detail.Span{From: 40, To: 3 * n.b, Step: 10})
}
