package member

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// edge is one that a moment compresses.
type edge int

const (
	upper edge = iota
	lower
)

func compressedBy(moment float64) edge {
	if moment < 0 {
		return lower
	}
	return upper
}

func bendingEffect(r response, at place) vector { return vector{r.strong.M(at.Cut)} }

// findBending gives the worst sagging and the worst hogging moment, as far as they occur, the governing one first.
func (m *Member) findBending(s *sheet.Sheet, c criterion) []finding {
	resistances, factor := m.bendingResistances(s), m.strengthFactor(s)
	c.effect, c.isSmooth = bendingEffect, true
	c.eta = func(at *sample) float64 {
		r := resistances[at.at.field][compressedBy(at.direction[0])]
		resistance := r.general
		if r.uniform != r.general && m.isUniformlyLoaded(at) {
			resistance = r.uniform
		}
		return at.sum.along(at.direction) / (resistance * factor(at.combination))
	}
	var both []finding
	for _, direction := range bothWays {
		c.directions = []vector{direction}
		both = append(both, m.worst(&c))
	}
	if isClearlyMore(both[1].eta, both[0].eta) {
		slices.Reverse(both)
	}
	const negligible = 1e-6
	if !(both[1].eta > negligible) {
		return both[:1]
	}
	return both
}

// isUniformlyLoaded reports whether all that is present in a sample is a uniform load.
func (m *Member) isUniformlyLoaded(at *sample) bool {
	return !slices.ContainsFunc(at.combination.Terms, func(t combine.Term) bool {
		isAbsent := m.set.Groups[t.Group].IsFree() && at.groups[t.Group] == vector{}
		return !m.groups[t.Group].isUniform && !isAbsent
	})
}

// bendingResistance is the characteristic moment that a field bears with tilting, in kNm.
type bendingResistance struct{ general, uniform float64 }

func (m *Member) bendingResistances(s *sheet.Sheet) [][2]bendingResistance {
	resistances := make([][2]bendingResistance, len(m.fields))
	characteristic(s, func(s *sheet.Sheet) {
		m.putLengths(s)
		writeModulus(s)
		m.basis.MemberBendingStrength(s)
		moment := s.Value("f_m_d") * s.Value("W") / 1e6
		for field := range m.fields {
			for _, e := range []edge{upper, lower} {
				r := &resistances[field][e]
				r.general = moment * m.writeTilting(s, field, e, false)
				r.uniform = r.general
				if m.isSimple() {
					r.uniform = moment * m.writeTilting(s, field, e, true)
				}
			}
		}
	})
	return resistances
}

// restraintIn is the spacing at which an edge is held in a field. An overhang shorter than the spacing is unheld.
func (m *Member) restraintIn(field int, e edge) float64 {
	spacing := [...]float64{upper: m.upperRestraint, lower: m.lowerRestraint}[e]
	f := m.fields[field]
	if spacing > f.Length() || spacing == f.Length() && !f.IsOverhang() {
		return unheld
	}
	return spacing
}

// closeRestraint is the spacing, in depths, up to which a beam can only turn about its held upper edge.
const closeRestraint = 4

// writeTilting puts k_crit on the sheet for one compressed edge of a field, and returns it.
func (m *Member) writeTilting(s *sheet.Sheet, field int, compressed edge, isUniform bool) float64 {
	spacing := m.restraintIn(field, compressed)
	name := [...]string{upper: "Oberer", lower: "Unterer"}[compressed]
	switch {
	case m.b >= m.h:
		s.Lookup("Kein Kippen bei ⟨b⟩ ≥ ⟨h⟩", "k_crit", 1, unit.None, norm.Mechanics)
		return 1
	case spacing == 0:
		s.Lookup(name+" Rand gehalten", "k_crit", 1, unit.None, norm.Clause{Place: "Eingabe"})
		return 1
	}
	length, clause := "l_ef = l * 10^3 + 2 * h", norm.EC5("Tab. 6.1")
	symbols := sheet.Aliases{"l": m.lengthSymbol(field)}
	switch {
	case spacing != unheld:
		length = "l_ef = a + 2 * h"
		symbols["a"] = [...]string{upper: keyUpperRestraint.Symbol, lower: keyLowerRestraint.Symbol}[compressed]
	case m.fields[field].IsOverhang():
		length, clause = "l_ef = max(2 * l, l_span) * 10^3 + 2 * h", norm.Mechanics
		symbols["l_span"] = m.lengthSymbol(m.nextSpan(field))
	case m.isSimple() && isUniform:
		length = "l_ef = 0.9 * l * 10^3 + 2 * h"
	}
	s.With(symbols).Step("Kipplänge, "+strings.ToLower(name)+" Rand gedrückt", length, unit.Length, clause)
	isTopHeld := m.restraintIn(field, upper) <= closeRestraint*m.h
	return m.basis.Tilting(s, compressed == lower && isTopHeld)
}
