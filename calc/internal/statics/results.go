package statics

import "math"

// Reaction is the force of a support across the bar, upwards.
func (s *Solution) Reaction(support int) float64 { return s.reactions[support] }

// SupportMoment is the moment over a support.
func (s *Solution) SupportMoment(support int) float64 { return s.moments[support] / 1000 }

// V is the shear force at a cut.
func (s *Solution) V(at Cut) float64 {
	st := &s.states[FieldAt(s.fields, at)]
	force, _, _ := st.leftOf(at)
	return difference(st.shear, force)
}

// M is the moment at a cut.
func (s *Solution) M(at Cut) float64 {
	field := FieldAt(s.fields, at)
	st := &s.states[field]
	_, moment, couple := st.leftOf(at)
	return difference(st.shear*(at.X-s.fields[field].From), moment-couple-st.moment) / 1000
}

// W is the deflection at a place, across the bar.
func (s *Solution) W(x float64) float64 {
	return 1000 * s.sagOf(FieldAt(s.fields, Before(x)), x) / s.bar.Bending
}

// N is the axial force at a cut.
func (s *Solution) N(at Cut) float64 {
	if s.bar.Pitch == 0 {
		return s.tension
	}
	force := s.tension + s.downhillLoad(at)
	for i, x := range s.bar.Supports {
		if at.isPast(x) {
			force -= s.AxialReaction(i)
		}
	}
	return force
}

// downhillLoad is the sum of the loads along the bar, left of a cut.
func (s *Solution) downhillLoad(at Cut) (sum float64) {
	for _, st := range s.states {
		for i := range st.loads {
			force, _ := st.loads[i].resultant(at)
			sum += force * st.loads[i].Lean
		}
	}
	return sum
}

// AxialReaction is the force of a support along the bar, uphill.
func (s *Solution) AxialReaction(support int) float64 {
	slope := math.Tan(s.bar.Pitch * math.Pi / 180)
	if support != s.bar.Held {
		return s.reactions[support] * slope
	}
	rest := s.downhillLoad(After(s.bar.End))
	for i, reaction := range s.reactions {
		if i != support {
			rest -= reaction * slope
		}
	}
	return rest
}

// Thrust gives what the bar puts on a support: downwards, and to the right.
func (s *Solution) Thrust(support int) (vertical, horizontal float64) {
	if s.bar.Pitch == 0 {
		return s.reactions[support], 0
	}
	sin, cos := math.Sincos(s.bar.Pitch * math.Pi / 180)
	across, along := s.reactions[support], s.AxialReaction(support)
	return across*cos + along*sin, difference(across*sin, along*cos)
}

// difference gives 0 where two numbers cancel, and not the noise of floating point, whose sign means nothing.
func difference(x, y float64) float64 {
	if math.Abs(x-y) < 1e-13*math.Abs(x) {
		return 0
	}
	return x - y
}
