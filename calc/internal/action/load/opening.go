package load

import "holznachweis/calc/internal/action/combine"

// openingMoment is the place of the moment in the scheme of an opening, after the shear force.
const openingMoment = 1

// noteAlternation tells the cases of an opening whether its shear force takes both signs at one edge.
// A design load of the user's may act at either edge.
func noteAlternation(cases []Case, actions *Actions) {
	var shear [2]signs
	var moment signs
	for _, c := range cases {
		shear[0].note(c.Main())
		shear[1].note(c.Main())
		moment.note(c.values[openingMoment])
	}
	if actions != nil {
		values := make([]float64, len(actions.scheme.Forces))
		for c := range combine.Ultimate(actions.Groups, combine.GammaGRelief) {
			for edge := range shear {
				actions.effects(c.Terms, edge, values)
				shear[edge].note(values[mainForce])
			}
		}
	}
	alternates := shear[0].areBoth() || shear[1].areBoth()
	for i := range cases {
		cases[i].Alternates = alternates
		cases[i].MayAlternate = !alternates && moment.areBoth()
	}
	if actions != nil {
		actions.alternates = alternates
	}
}

// signs gathers those that a force takes.
type signs struct{ isPositive, isNegative bool }

func (s *signs) note(value float64) {
	s.isPositive = s.isPositive || value > 0
	s.isNegative = s.isNegative || value < 0
}

func (s signs) areBoth() bool { return s.isPositive && s.isNegative }
