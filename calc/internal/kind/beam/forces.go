package beam

import (
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// combination is the beam under one combination.
type combination struct {
	*loading
	loaded []station // those that the combination loads
	forces *profile
}

// combined writes the design loads of a combination.
func (l *loading) combined(s *sheet.Sheet, c load.Case) combination {
	terms := c.Terms
	d := combination{loading: l, forces: l.profile(terms)}
	for _, st := range l.stations {
		var parts []string
		for _, t := range terms {
			if st.present[t.Group] {
				parts = append(parts, t.Times(st.symbol(l.set.Groups[t.Group].Tag+"_k")))
			}
		}
		if label, u := st.label(); parts != nil {
			s.Step(label, st.symbol("d")+" = "+strings.Join(parts, " + "), u, c.Situation.Clause())
			d.loaded = append(d.loaded, st)
		}
	}
	return d
}

func (l *loading) profile(terms []combine.Term) *profile {
	sum := newProfile(l.places())
	sum.combine(terms, l.profiles())
	return sum
}

func (d combination) isSymmetric() bool { return len(d.loaded) == 1 && d.loaded[0].isUniform() }

// each writes a term for each loaded station, and leaves out those that are empty.
func (d combination) each(term func(station) string) (terms []string) {
	for _, st := range d.loaded {
		if text := term(st); text != "" {
			terms = append(terms, st.spell(text, st.symbol("d")))
		}
	}
	return terms
}

// reactions writes A_d, B_d or both.
func (d combination) reactions(s *sheet.Sheet, symbols ...string) {
	for _, symbol := range symbols {
		point, partial := "F * (l - a) / l", "(q * (e - a) * (l - (a + e) / 2) / l) * 10^-3"
		if symbol == "B_d" {
			point, partial = "F * a / l", "(q * (e - a) * (a + e) / (2 * l)) * 10^-3"
		}
		s.Step("Auflagerkraft", symbol+" = "+strings.Join(d.each(func(st station) string {
			switch {
			case st.isPoint():
				return point
			case st.isUniform():
				return "(q * l / 2) * 10^-3"
			}
			return partial
		}), " + "), unit.Force, norm.Statics)
	}
}

// moment writes M_d at an extreme, from the forces left of it.
func (d combination) moment(s *sheet.Sheet, at extreme) {
	if d.isSymmetric() {
		s.Step("Moment in Feldmitte", "M_d = (q_d * l^2 / 8) * 10^-6", unit.Moment, norm.Statics)
		return
	}
	x := at.x
	if !slices.Contains(d.forces.places, x) {
		x = math.Round(x*10) / 10 // the moment is flat there
	}
	s.Lookup("Maßgebende Stelle", "x_M", x, unit.Length, norm.Statics)
	terms := d.each(func(st station) string {
		switch {
		case x <= st.from:
			return ""
		case st.isPoint():
			return "F * (x_M - a) * 10^-3"
		case st.isUniform():
			return "(q * x_M^2 / 2) * 10^-6"
		case x <= st.to:
			return "(q * (x_M - a)^2 / 2) * 10^-6"
		}
		return "q * (e - a) * (x_M - (a + e) / 2) * 10^-6"
	})
	s.Step("Moment", strings.Join(append([]string{"M_d = A_d * x_M * 10^-3"}, terms...), " - "), unit.Moment, norm.Statics)
}

// shearForce writes V_d: the full reaction, unless loads in both directions give more within the span.
func (d combination) shearForce(s *sheet.Sheet, at extreme) {
	a, b := d.forces.reactions[0], d.forces.reactions[1]
	if !sheet.Exceeds(math.Abs(at.value), 1.000001*max(math.Abs(a), math.Abs(b))) {
		s.Step("Querkraft, ungemindert", "V_d = max("+amount("A_d", a)+", "+amount("B_d", b)+")", unit.Force, norm.Statics)
		return
	}
	s.Lookup("Maßgebende Stelle", "x_V", at.x, unit.Length, norm.Statics)
	terms := d.each(func(st station) string {
		switch {
		case at.after < st.from:
			return ""
		case st.isPoint():
			return "F"
		case st.isUniform():
			return "q * x_V * 10^-3"
		case at.x <= st.to:
			return "q * (x_V - a) * 10^-3"
		}
		return "q * (e - a) * 10^-3"
	})
	s.Step("Querkraft", "V_d = "+amount("("+strings.Join(append([]string{"A_d"}, terms...), " - ")+")", at.value), unit.Force, norm.Statics)
}

// amount writes the amount of something with this value.
func amount(text string, value float64) string {
	if value < 0 {
		return "-" + text
	}
	return text
}
