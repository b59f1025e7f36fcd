package member

import (
	"slices"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/statics"
)

// finding is the state in which a check is worst.
type finding struct {
	eta    float64
	at     place
	sum    vector
	groups []vector
	state
}

// state is the member under one combination and one pattern.
type state struct {
	combine.Combination
	factors []combine.Term // by part; zero for one that is absent
	point   statics.Load   // the concentrated load, characteristic; of size 0 if there is none
}

func (st state) equals(other state) bool {
	return st.Duration == other.Duration && st.Situation == other.Situation && st.point == other.point && slices.Equal(st.factors, other.factors)
}

// designPoint is the concentrated load with its factor, as the model's own bar takes it.
func (m *Member) designPoint(st state) statics.Load {
	return m.resolve(st.point.Times(st.Terms[len(st.Terms)-1].Factor()), plumb)
}

// solve gives the bar in a state.
func (m *Member) solve(st state) *statics.Solution {
	var loads []statics.Load
	for i, p := range m.parts {
		if factor := st.factors[i].Factor(); factor != 0 {
			load, _ := m.lots[p.lot].within(m.fields, p.field)
			loads = append(loads, load.Times(factor))
		}
	}
	if st.point.Size != 0 {
		loads = append(loads, m.designPoint(st))
	}
	return m.bar.Solve(loads...)
}

// putFactors gives the sheet k_mod and γ_M of a state.
func (m *Member) putFactors(s *sheet.Sheet, st state) {
	st.Duration.PutKMod(s, m.basis.ServiceClass)
	st.Situation.PutOn(s)
}
