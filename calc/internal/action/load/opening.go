package load

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/combine"
)

// openingMoment is the place of the moment in the scheme of an opening, after the shear force.
const openingMoment = 1

// noteAlternation tells the cases of an opening of some length whether its shear force takes both signs at one edge.
// A design load of the user's may act at either edge.
func noteAlternation(cases []Case, actions *Actions, length float64) {
	var shear, moment edgeSigns
	isTyped := len(cases) > 0
	for _, c := range cases {
		straddles := slices.ContainsFunc(cases, func(other Case) bool { return c.isOtherEdgeOf(other, length) })
		for edge := range shear {
			shear[edge].note(c.Main())
			if !straddles {
				moment[edge].note(c.values[openingMoment])
			}
		}
	}
	if actions != nil {
		isTyped = isTyped || slices.ContainsFunc(actions.entries, func(e entry) bool { return !e.IsComputed })
		actions.noteSigns(&shear, &moment)
	}
	alternates := shear.areBoth()
	mayAlternate := !alternates && isTyped && moment.areBoth()
	for i := range cases {
		cases[i].Alternates, cases[i].MayAlternate = alternates, mayAlternate
	}
	if actions != nil {
		actions.alternates, actions.mayAlternate = alternates, mayAlternate
	}
}

func (a *Actions) noteSigns(shear, moment *edgeSigns) {
	values := make([]float64, len(a.scheme.Forces))
	patterns := a.newPatternFinder()
	for c := range combine.Ultimate(a.Groups, combine.GammaGRelief) {
		for _, p := range patterns.of(c.Terms) {
			a.addUp(c.Terms, p, values)
			shear[p.edge].note(values[mainForce])
			moment[p.edge].note(values[openingMoment])
		}
	}
}

// isOtherEdgeOf reports whether two design loads are the edges of one load state, with a point of contraflexure between them.
// Their moments then differ by the shear force times the length.
func (c Case) isOtherEdgeOf(other Case, length float64) bool {
	const tolerance = 0.2
	own, others := c.values[openingMoment], other.values[openingMoment]
	expected := math.Abs(c.Main()+other.Main()) / 2 * length / 1000
	return own*others < 0 && c.KMod == other.KMod && math.Abs(math.Abs(own-others)-expected) <= tolerance*expected
}

// coversAtOpening reports whether forces that are at least as large as others are also at least as bad.
// Unless the shear force alternates anyway, a larger share of the moment opens more corners.
func (a *Actions) coversAtOpening(values, others []float64) bool {
	return a.alternates || math.Abs(values[openingMoment]*others[mainForce]) >= math.Abs(others[openingMoment]*values[mainForce])
}

// edgeSigns gathers the signs that a force takes at each edge.
type edgeSigns [2]signs

func (e edgeSigns) areBoth() bool { return e[0].areBoth() || e[1].areBoth() }

type signs struct{ isPositive, isNegative bool }

func (s *signs) note(value float64) {
	s.isPositive = s.isPositive || value > 0
	s.isNegative = s.isNegative || value < 0
}

func (s signs) areBoth() bool { return s.isPositive && s.isNegative }
