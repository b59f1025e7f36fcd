package membertest

import (
	"math"
	"slices"
)

// The directions that a load may name. Without one, wind is square to the roof and all else is vertical.
const (
	Vertical   = "lotrecht"
	Horizontal = "waagerecht" // towards the eaves
)

func sinCos(degrees float64) (sin, cos float64) { return math.Sincos(degrees * math.Pi / 180) }

// alongAxis gives the member with its places measured along the slope.
func (m Member) alongAxis() Member {
	_, cos := sinCos(m.Pitch)
	m.Spans = slices.Clone(m.Spans)
	m.Loads = slices.Clone(m.Loads)
	plan := m.Supports()
	for i := range m.Spans {
		m.Spans[i] /= cos
	}
	m.LeftArm /= cos
	m.RightArm /= cos
	// A place is measured from the support before it, so that rounding moves no load off a support.
	sloping := m.Supports()
	_, end := m.Ends()
	stretched := func(x float64) float64 {
		before := 0
		for before+1 < len(plan) && plan[before+1] <= x {
			before++
		}
		return min(sloping[before]+(x-plan[before])/cos, end)
	}
	for i, load := range m.Loads {
		m.Loads[i].From, m.Loads[i].To = stretched(load.From), stretched(load.To)
	}
	return m
}

// components are those of a load of size 1, for a line load per metre of the axis.
type components struct{ across, sideways, downhill float64 }

func (m Member) components(load Load) components {
	sin, cos := sinCos(m.Pitch + m.Turn)
	size := 1.0
	if load.IsPerArea {
		size = m.Spacing / 1000
	}
	isOnPlan := load.Category != Permanent && load.Category != Wind && load.Category != Other
	if isOnPlan && load.Shape == Stretch && (m.IsRafter() || load.IsPerArea) {
		size *= cos
	}
	switch {
	case load.Shape == Axial:
		return components{}
	case load.Direction == Horizontal:
		return components{across: -size * sin, sideways: size * cos}
	case load.Shape == Couple, load.Category == Wind && load.Direction == "":
		return components{across: size}
	case m.IsRafter():
		return components{across: size * cos, downhill: size * sin}
	}
	return components{across: size * cos, sideways: size * sin}
}

// forceUpTo sums a load from the left end to a place.
func (l Load) forceUpTo(x float64) (force float64) {
	for _, b := range l.brackets() {
		force -= b.integral(-1, x)
	}
	return force
}

// uphillReactions gives those along a rafter. The fixed support takes what the vertical forces of the others leave.
func (m Member) uphillReactions(across []float64, downhillLoad float64) []float64 {
	sin, cos := sinCos(m.Pitch)
	uphill := make([]float64, len(across))
	uphill[m.Fixed] = downhillLoad
	for i, force := range across {
		if i != m.Fixed {
			uphill[i] = force * sin / cos
			uphill[m.Fixed] -= uphill[i]
		}
	}
	return uphill
}
