package membertest

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Reaction is a characteristic force that a support hands on.
type Reaction struct {
	Support, Category, Variant string
	Force                      float64 // vertical
	Horizontal                 float64 // towards a rafter's ridge, or a purlin's eaves
}

// Reactions lists the force of each load in each field at each support.
func (m Member) Reactions() (all []Reaction) {
	m = m.alongAxis()
	_, right := m.Ends()
	sin, cos := sinCos(m.Pitch + m.Turn)
	for _, load := range m.AllLoads() {
		share := m.components(load)
		for _, part := range m.byField(load) {
			across, inRoof := m.bar().solve(part).reactions, m.sidewaysBar().solve(part).reactions
			floats.Scale(share.across, across)
			floats.Scale(share.sideways, inRoof)
			sense := 1.0
			if m.IsRafter() {
				inRoof = m.uphillReactions(across, share.downhill*part.forceUpTo(right))
				sense = -1
			}
			for i := range across {
				vertical, towardsEaves := across[i]*cos+inRoof[i]*sin, inRoof[i]*cos-across[i]*sin
				if m.Turn > 0 && math.Abs(towardsEaves) < 0.01*math.Abs(vertical) {
					towardsEaves = 0 // The trace that shear strain leaves is not handed on.
				}
				all = append(all, Reaction{SupportName(i), load.Category, load.Variant, vertical, sense * towardsEaves})
			}
		}
	}
	return all
}

// Totals sums reactions by support, category and case. What presses and what lifts stay apart in an imposed load.
func (m Member) Totals(all []Reaction) map[string]float64 {
	sums := map[string]float64{}
	for _, r := range all {
		for _, variant := range m.Variants(r.Category) {
			if r.Variant != "" && r.Variant != variant {
				continue
			}
			name := r.Support + " " + r.Category + " " + variant
			sums[name+" horizontal"] += r.Horizontal
			if r.Force < 0 && (Load{Category: r.Category}).IsPatterned() {
				name += " lifting"
			}
			sums[name] += r.Force
		}
	}
	return sums
}

// Resultant gives the force of a load in kN, and its clockwise moment about A in kNm. A uniform load must come from AllLoads.
func (l Load) Resultant() (force, moment float64) {
	from, to := l.From/1000, l.To/1000
	switch l.Shape {
	case Couple:
		return 0, l.Size
	case Point:
		return l.Size, l.Size * from
	}
	// A trapezium is two triangles, each with its centre a third from its high end.
	first, second := l.Size*(to-from)/2, l.EndSize*(to-from)/2
	return first + second, first*(2*from+to)/3 + second*(from+2*to)/3
}
