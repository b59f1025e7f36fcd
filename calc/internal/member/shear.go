package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/internal/timber/material"
)

// Solid softwood cracks less from this distance to its ends on, which raises k_cr by this factor.
const (
	uncrackedFrom   = 1500
	uncrackedFactor = 1.3
)

func shearEffect(r response, at place) vector {
	if r.weak != nil {
		return vector{r.strong.V(at.Cut), r.weak.V(at.Cut)}
	}
	return vector{r.strong.V(at.Cut)}
}

// shearMarks are the places at which a rule on shear changes.
func (m *Member) shearMarks() (marks []float64) {
	if m.basis.Timber == material.Softwood {
		marks = append(marks, m.bar.Start+uncrackedFrom, m.bar.End-uncrackedFrom)
	}
	for i, x := range m.bar.Supports {
		if m.reducesShear {
			marks = append(marks, x-m.reducedLength(i), x+m.reducedLength(i))
		}
	}
	return marks
}

// reducedLength is how far from a support's axis the reduced shear is taken.
func (m *Member) reducedLength(support int) float64 { return m.bearingLength(support)/2 + m.h }

// isUncracked reports whether the larger k_cr holds at a cut. The user's own k_cr holds everywhere.
func (m *Member) isUncracked(at statics.Cut) bool {
	from, to := m.bar.Start+uncrackedFrom, m.bar.End-uncrackedFrom
	isWithin := (at.X > from || at.X == from && at.IsAfter) && (at.X < to || at.X == to && !at.IsAfter)
	return m.basis.Timber == material.Softwood && !m.basis.HasOwn("k_cr") && isWithin
}

// isOnBearing reports whether a cut lies between a support's axis and a point load that stands on its bearing.
func (m *Member) isOnBearing(at place) bool {
	for i, axis := range m.bar.Supports {
		for _, l := range m.lots {
			x := l.load.From
			if l.load.Shape != statics.Point || math.Abs(x-axis) > m.bearingLength(i)/2 {
				continue
			}
			from, to := place{Cut: statics.After(min(x, axis))}, place{Cut: statics.Before(max(x, axis))}
			if comparePlaces(from, at) <= 0 && comparePlaces(at, to) <= 0 {
				return true
			}
		}
	}
	return false
}

// goesStraightToSupport reports whether shear of a sign at a cut lies in the stretch that the reduction leaves out.
// That holds only for the sign of a reaction that presses, and never past the middle of a span.
func (m *Member) goesStraightToSupport(at place, sign float64) bool {
	f := m.fields[at.field]
	support, distance := f.Left, at.X-f.From
	if sign < 0 {
		support, distance = f.Right, f.To-at.X
	}
	const slack = 1e-6
	return support != statics.Free && distance < m.reducedLength(support)-slack && (f.IsOverhang() || distance < f.Length()/2-slack)
}

func (m *Member) findShear(s *sheet.Sheet, c criterion, isReduced bool) finding {
	var cracked, uncracked float64 // the characteristic resistances in kN
	m.characteristic(s, func(s *sheet.Sheet) {
		m.basis.ShearStrength(s)
		whole := s.Value("f_v_d") * m.b * m.h / 1500
		cracked, uncracked = whole*s.Value("k_cr"), whole*writeUncracked(s)
	})
	factor := m.strengthFactor(s)
	c.effect, c.directions = shearEffect, m.around()
	c.places = slices.DeleteFunc(slices.Clone(c.places), m.isOnBearing)
	c.isSmooth = slices.ContainsFunc(m.lots, func(l lot) bool { return varies(l.given) })
	c.eta = func(at *sample) float64 {
		if isReduced && m.goesStraightToSupport(at.at, at.direction[0]) || c.isSmooth && m.isOnBearing(at.at) {
			return -math.MaxFloat32
		}
		resistance := cracked
		if m.isUncracked(at.at.Cut) {
			resistance = uncracked
		}
		if m.sideways != nil {
			return at.sum.length() / (resistance * factor(at.combination))
		}
		return at.sum.along(at.direction) / (resistance * factor(at.combination))
	}
	return m.worst(&c)
}

func writeUncracked(s *sheet.Sheet) float64 {
	return s.Step("Mindestens 1,5 m vom Hirnholz", "k_cr_i = min(1, "+unit.Shortest(uncrackedFactor)+" * k_cr)", unit.None, norm.NA("NDP zu 6.1.7(2)"))
}

// isShearReduced reports whether the reduction holds. Sideways loads do not press into a bearing.
func (m *Member) isShearReduced() bool { return m.reducesShear && m.sideways == nil }
