package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// Body describes the member to those who take its loads.
func (m *Member) Body() handover.Body {
	body := handover.Body{
		B: m.b, H: m.h, Class: m.basis.Class, ServiceClass: m.basis.ServiceClass, Spacing: m.spacing,
		Start: m.onPlan(m.bar.Start), End: m.onPlan(m.bar.End), FullShear: m.findings.fullShear,
		Pitch: m.pitch, Turn: m.turn, HasAxial: m.bearsAxial(), HasSideways: m.sideways != nil, FireMinutes: m.fire.Duration(),
	}
	if m.bearing != nil && m.left == 0 {
		body.Start -= m.bearingLength(0)/2 + m.bearing.Overhang
	}
	if m.bearing != nil && m.right == 0 {
		body.End += m.bearingLength(len(m.spans))/2 + m.bearing.Overhang
	}
	for _, e := range m.entries {
		if e.shape == point {
			body.PointLoads = append(body.PointLoads, m.onPlan(e.from))
		}
	}
	if m.isFloor() {
		body.Floor = handover.Floor{Frequency: m.frequencyWithJoists(), Required: m.requiredFrequency()}
	}
	return body
}

// actionOf is the action that stands for a lot.
func (m *Member) actionOf(l lot) action.Action {
	a := m.entries[l.entries[0]].Action
	for _, i := range l.entries {
		a.PointLoad = max(a.PointLoad, m.entries[i].PointLoad)
		a.IsLowland = a.IsLowland || m.entries[i].IsLowland
	}
	return a
}

// actionsOf is actionOf under the name of each variant that the lot belongs to, which may pair those of several origins.
func (m *Member) actionsOf(l lot) (actions []action.Action) {
	a := m.actionOf(l)
	if a.Variant == "" {
		return []action.Action{a}
	}
	for _, g := range m.groupsOf(l.entries[0]) {
		a.Variant = m.set.Groups[g].Variant
		actions = append(actions, a)
	}
	return actions
}

func (m *Member) allParts() []int {
	all := make([]int, len(m.parts))
	for i := range all {
		all[i] = i
	}
	return all
}

// Supports gives the reactions.
func (m *Member) Supports() []handover.Support {
	supports := make([]handover.Support, len(m.bar.Supports))
	for i, x := range m.bar.Supports {
		supports[i] = handover.Support{
			Name: statics.SupportName(i), X: m.onPlan(x), IsEnd: x == m.bar.Start || x == m.bar.End,
			Length: m.bearingLength(i), Pressure: m.findings.pressures[i], Face: m.seatFace(), NearestLoad: m.nearestLoad(i, m.allParts()), Concentrated: m.concentratedReactions(i),
		}
	}
	for _, p := range m.parts {
		for _, a := range m.actionsOf(m.lots[p.lot]) {
			for i := range supports {
				vertical, horizontal := m.thrust(p.response, i)
				supports[i].Reactions = append(supports[i].Reactions, handover.Reaction{Action: a, Vertical: vertical, Horizontal: horizontal})
			}
		}
	}
	return supports
}

func (m *Member) roamingEntries() []entry {
	return slices.DeleteFunc(slices.Clone(m.entries), func(e entry) bool { return e.shape != roaming })
}

// concentratedReactions puts Q_k on the support, on the tips, and where it presses most in the fields beside it.
func (m *Member) concentratedReactions(support int) (reactions []handover.Reaction) {
	entries := m.roamingEntries()
	if len(entries) == 0 {
		return nil
	}
	share := func(x float64) float64 {
		vertical, _ := m.thrust(m.stanceAt(x).response, support)
		return vertical
	}
	most := max(1, share(m.bar.Start), share(m.bar.End))
	for _, at := range m.pressingStances(support) {
		most = max(most, share(at.x))
	}
	for _, e := range entries {
		reactions = append(reactions, handover.Reaction{Action: e.Action, Vertical: most * e.size})
	}
	return reactions
}

// Internal gives the forces just outside both ends of a stretch.
func (m *Member) Internal(from, to float64) (forces []handover.Internal) {
	from, to = m.alongMember(from), m.alongMember(to)
	left, right := statics.Before(from), statics.After(to)
	add := func(a action.Action, s *statics.Solution) {
		forces = append(forces, handover.Internal{Action: a, Shear: [2]float64{s.V(left), s.V(right)}, Moment: [2]float64{s.M(left), s.M(right)}})
	}
	for _, p := range m.parts {
		l := m.lots[p.lot]
		pieces := []*statics.Solution{p.strong}
		if f := m.fields[p.field]; l.isOptional && l.load.Shape == statics.Line && f.From < to && from < f.To {
			pieces = m.solveBetween(l.load, f.From, from, to, f.To)
		}
		for _, a := range m.actionsOf(l) {
			for _, piece := range pieces {
				add(a, piece)
			}
		}
	}
	places := []float64{from - hair, to + hair}
	for _, f := range m.fields {
		if f.Left == statics.Free {
			places = append(places, f.From)
		} else if f.Right == statics.Free {
			places = append(places, f.To)
		}
	}
	for _, e := range m.roamingEntries() {
		for _, x := range places {
			e.Variant = "bei " + metres(math.Round(x))
			add(e.Action, m.respond(statics.Force(e.size, x)).strong)
		}
	}
	return forces
}

// solveBetween solves the pieces of a line load between some ascending places.
func (m *Member) solveBetween(load statics.Load, places ...float64) (pieces []*statics.Solution) {
	for i := range places[1:] {
		if piece, ok := load.Between(places[i], places[i+1]); ok {
			pieces = append(pieces, m.bar.Solve(piece))
		}
	}
	return pieces
}

// Combinations lists those that can govern with the extremes of their forces, the printed ones first.
func (m *Member) Combinations() (list []trace.Combination) {
	all := slices.Clone(m.findings.names)
	for _, c := range m.findings.ultimate {
		if !slices.ContainsFunc(all, func(other combine.Combination) bool { return other.IsSame(c) }) {
			all = append(all, c)
		}
	}
	places := m.coarsePlaces()
	stances := m.coarseStances(places)
	for i, c := range all {
		if len(c.Terms) == 0 {
			continue
		}
		listed := trace.Combination{
			Name: m.nameOf(c, i+1), Formula: combine.Formula(m.set.Groups, c.Terms),
			KMod: c.Duration.KMod(m.basis.ServiceClass), IsAccidental: c.Situation == action.Accidental,
		}
		if c.IsFire {
			listed.KMod = 1
		}
		search := criterion{combinations: all[i : i+1], eta: firstEffect}
		if m.roams(c) {
			search.stances = stances
		}
		listed.Loads = m.extremes(search, places)
		list = append(list, listed)
	}
	return list
}

func (m *Member) extremes(c criterion, places []place) (loads []trace.Load) {
	largest := func(effect func(response, place) vector, places []place, directions ...vector) float64 {
		c.effect, c.places, c.directions = effect, places, directions
		return m.worst(&c).eta
	}
	c.isSmooth = true
	loads = append(loads, trace.Load{Symbol: "M_d", Value: max(0, largest(bendingEffect, places, vector{1}))})
	if hogging := largest(bendingEffect, places, vector{-1}); hogging > 1e-9 {
		loads = append(loads, trace.Load{Symbol: "M_min_d", Value: -hogging})
	}
	c.isSmooth = false
	loads = append(loads, trace.Load{Symbol: "V_d", Value: largest(shearEffect, slices.DeleteFunc(slices.Clone(places), m.isOnBearing), bothWays...)})
	for i := range m.bar.Supports {
		loads = append(loads, trace.Load{Symbol: statics.SupportName(i) + "_d", Value: largest(reactionEffect(i), places[:1], vector{1})})
	}
	return loads
}
