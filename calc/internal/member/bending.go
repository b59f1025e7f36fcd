package member

import (
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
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

// bendingEffect is the moments about both axes, and the axial force.
func bendingEffect(r response, at place) vector {
	effect := vector{r.strong.M(at.Cut), 0, r.strong.N(at.Cut)}
	if r.weak != nil {
		effect[1] = r.weak.M(at.Cut)
	}
	return effect
}

// findBending gives the worst place with a sagging and with a hogging moment, as far as they occur, the governing one first.
func (m *Member) findBending(s *sheet.Sheet, c criterion) []finding {
	capacity, factor := m.capacity(s), m.strengthFactor(s)
	c.effect, c.isSmooth = bendingEffect, true
	c.jumps = m.isRafter() && m.basis.ServiceClass > 1 // under less compression it may creep
	c.eta = func(at *sample) float64 {
		if moment := at.sum[0] * at.direction[0]; moment < 0 || moment < noise && at.direction[0] < 0 {
			return min(moment, 0)
		}
		return m.sharesIn(&capacity, at, factor(at.combination)).Utilisation()
	}
	var both []finding
	for _, sign := range []float64{1, -1} {
		c.directions = m.bendingDirections(sign, &capacity)
		both = append(both, m.worst(&c))
	}
	if isClearlyMore(both[1].eta, both[0].eta) {
		slices.Reverse(both)
	}
	const negligible = 1e-6
	if !(both[1].eta > negligible) || math.Abs(both[1].sum[0]) < negligible {
		return both[:1]
	}
	return both
}

// bendingDirections weighs the sideways moment and the axial force against a moment of some sign, in each way in which the equations may.
func (m *Member) bendingDirections(sign float64, c *capacity) []vector {
	weights := []float64{1}
	if m.hasOptionalLots() {
		weights = []float64{0.02, 0.2, 0.7, 1.43, 5, 25}
	}
	directions := []vector{{sign}}
	spread := func(component int, scale float64) {
		var wider []vector
		for _, direction := range directions {
			for _, weight := range weights {
				up, down := direction, direction
				up[component], down[component] = weight*scale, -weight*scale
				wider = append(wider, up, down)
			}
		}
		directions = wider
	}
	if m.sideways != nil {
		spread(1, c.strong/c.weak)
	}
	if m.bearsAxial() {
		spread(2, m.h/6000) // the force that stresses the section as much as a moment
	}
	return directions
}

// sharesIn gives the stresses of a sample as shares of the strengths, which are the characteristic ones times a factor.
func (m *Member) sharesIn(c *capacity, at *sample, factor float64) timber.Shares {
	field := &c.fields[at.at.field]
	tilting := field.tilting[compressedBy(at.direction[0])]
	u := timber.Shares{Strong: math.Abs(at.sum[0]) / (c.strong * factor), BucklingY: 1, BucklingZ: 1, Tilts: tilting.general}
	if tilting.uniform != tilting.general && m.isUniformlyLoaded(at) {
		u.Tilts = tilting.uniform
	}
	if moment := math.Abs(at.sum[1]); moment > noise {
		u.Weak = moment / (c.weak * factor)
	}
	switch force := at.sum[2]; {
	case force > noise:
		u.Tension = force / (c.tension * factor)
	case force < -noise:
		buckling := field.buckling
		if m.creeps(at.combination, at.groups) {
			buckling = field.bucklingWithCreep
		}
		u.Compression, u.BucklingY, u.BucklingZ = -force/(c.compression*factor), buckling.y, buckling.z
	}
	return u
}

// isUniformlyLoaded reports whether all that is present in a sample is a uniform load.
func (m *Member) isUniformlyLoaded(at *sample) bool {
	return !slices.ContainsFunc(at.combination.Terms, func(t combine.Term) bool {
		isAbsent := m.set.Groups[t.Group].IsFree() && at.groups[t.Group] == vector{}
		return !m.groups[t.Group].isUniform && !isAbsent
	})
}

// capacity is what the section bears, in kN and kNm, with the factors for the stability of each field.
type capacity struct {
	strong, weak, compression, tension float64
	fields                             []stability
}

type stability struct {
	tilting                     [2]struct{ general, uniform float64 } // by edge
	buckling, bucklingWithCreep bucklingFactors
}

func (m *Member) capacity(s *sheet.Sheet) capacity {
	c := capacity{fields: make([]stability, len(m.fields))}
	m.characteristic(s, func(s *sheet.Sheet) {
		m.putLengths(s)
		m.writeModuli(s)
		m.writeStrengths(s, timber.Stresses{Strong: true, Weak: m.sideways != nil, Compression: m.bearsAxial(), Tension: m.bearsAxial()})
		c.strong = s.Value("f_m_d") * s.Value("W") / 1e6
		if m.sideways != nil {
			c.weak = s.Value("f_m_z_d") * s.Value("W_z") / 1e6
		}
		if m.bearsAxial() {
			c.compression, c.tension = s.Value("f_c_0_d")*m.b*m.h/1000, s.Value("f_t_0_d")*m.b*m.h/1000
		}
		for field := range m.fields {
			c.fields[field] = m.stabilityOf(s, field)
		}
	})
	return c
}

func (m *Member) stabilityOf(s *sheet.Sheet, field int) (own stability) {
	for _, e := range []edge{upper, lower} {
		own.tilting[e].general = m.writeTilting(s, field, e, false)
		own.tilting[e].uniform = own.tilting[e].general
		if m.isSimple() {
			own.tilting[e].uniform = m.writeTilting(s, field, e, true)
		}
	}
	if m.bearsAxial() {
		own.buckling = m.writeBuckling(s, field, false)
		own.bucklingWithCreep = m.writeBuckling(s, field, true)
	}
	return own
}

// writeStrengths puts the design strengths for some stresses on the sheet, unless they are there.
func (m *Member) writeStrengths(s *sheet.Sheet, has timber.Stresses) {
	if m.isBurnt {
		timber.Strength(s, "f_m")
	} else if !s.Has("f_m_d") {
		m.basis.MemberBendingStrength(s)
	}
	if has.Weak {
		m.basis.WeakBendingStrength(s)
	}
	if has.Compression {
		timber.Strength(s, "f_c_0")
	}
	if has.Tension && !s.Has("f_t_0_d") {
		m.basis.TensileStrength(s, m.bar.End-m.bar.Start)
	}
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
