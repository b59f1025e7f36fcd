package beam

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/statics"
)

// entry is an action on the beam.
type entry struct {
	action.Action
	placement
}

func (m *beam) readLoads(in *input.Reader, sources handover.Sources) {
	hasActions, hasTakeovers := in.HasTable(action.Table), in.HasTable(handover.Table)
	if hasActions || !hasTakeovers {
		for _, in := range in.Each(action.Table) {
			m.entries = append(m.entries, entry{action.Read(in), m.place(in)})
		}
	}
	if hasTakeovers {
		for _, in := range in.Each(handover.Table) {
			m.takeOver(in, sources)
		}
	}
	if in.HasFaults() {
		return
	}
	if !slices.ContainsFunc(m.entries, func(e entry) bool { return e.Size != 0 }) {
		action.WarnOfNoLoad(in)
	}
	if m.hasSelfWeight {
		weight := action.Action{Category: action.Permanent, Name: "Eigengewicht", Origin: "Querschnitt"}
		m.entries = append(m.entries, entry{weight, placement{Shape: ownWeight, To: m.span}})
	}
	if m.floor != nil {
		m.checkMass(in, m.entries)
	}
	m.group(in)
}

func (m *beam) takeOver(in *input.Reader, sources handover.Sources) {
	var x float64
	link, isSound := handover.AtSupport(in, sources, func() { x = m.placePoint(in, handover.KeyAt) })
	if !isSound {
		return
	}
	for _, r := range link.TakeReactions(in) {
		m.entries = append(m.entries, entry{r.Action, placement{Shape: point, Size: r.Vertical, From: x}})
	}
}

func (m *beam) group(in *input.Reader) {
	var heads []action.Action
	for _, e := range m.entries {
		heads = append(heads, e.Action)
	}
	set := action.NewSet(in, heads)
	if set == nil {
		return
	}
	set.DoubtSigns(in, func(i int) float64 { return m.entries[i].Size })
	mayLift := slices.ContainsFunc(m.entries, func(e entry) bool { return e.Size < 0 })
	m.actions = load.OnMember(set, &scheme, m.basis.ServiceClass, mayLift, m.effects(set))
}

// Body describes the beam to those who take its loads.
func (m *beam) Body() handover.Body {
	body := handover.Body{B: m.b, H: m.h, Class: m.basis.Class, ServiceClass: m.basis.ServiceClass, End: m.span}
	if m.bearing != nil {
		past := m.bearing.Length/2 + m.bearing.Overhang
		body.Start, body.End = -past, m.span+past
	}
	for _, e := range m.entries {
		if e.Shape == point {
			body.PointLoads = append(body.PointLoads, e.From)
		}
	}
	return body
}

// Supports gives the reactions at both ends.
func (m *beam) Supports() []handover.Support {
	supports := []handover.Support{{Name: "A", IsEnd: true, NearestLoad: m.nearestLoad(0)}, {Name: "B", X: m.span, IsEnd: true, NearestLoad: m.nearestLoad(1)}}
	if m.bearing != nil {
		supports[0].Length, supports[1].Length = m.bearing.Length, m.bearing.Length
	}
	for _, e := range m.entries {
		unit := m.unitLoad(m.spotOf(e.placement))
		for i := range supports {
			supports[i].Reactions = append(supports[i].Reactions, handover.Reaction{Action: e.Action, Vertical: m.size(e.placement) * unit.Reaction(i)})
		}
	}
	return supports
}

// nearestLoad is the distance from a support to the nearest point load. A line load no longer than the depth counts as one.
func (m *beam) nearestLoad(support int) float64 {
	nearest := math.Inf(1)
	for _, e := range m.entries {
		if at := m.spotOf(e.placement); at.to-at.from <= m.h && !at.isUniform() {
			nearest = min(nearest, [...]float64{at.from, m.span - at.to}[support])
		}
	}
	return nearest
}

// Internal gives the forces of each action just outside a stretch.
func (m *beam) Internal(from, to float64) (forces []handover.Internal) {
	left, right := statics.Before(from), statics.After(to)
	var pieces []entry
	for _, e := range m.entries {
		for _, cut := range []float64{from, to} {
			if e.MayBeAbsent() && e.From < cut && cut < e.To {
				before := e
				before.To, e.From = cut, cut
				pieces = append(pieces, before)
			}
		}
		pieces = append(pieces, e)
	}
	for _, e := range pieces {
		size, unit := m.size(e.placement), m.unitLoad(m.spotOf(e.placement))
		forces = append(forces, handover.Internal{
			Action: e.Action, Shear: [2]float64{size * unit.V(left), size * unit.V(right)}, Moment: [2]float64{size * unit.M(left), size * unit.M(right)},
		})
	}
	return forces
}
