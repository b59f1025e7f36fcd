package post

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/trace"
)

// Body describes the post to those who take its loads.
func (p *post) Body() handover.Body {
	return handover.Body{
		B: p.sides[alongB], H: p.sides[alongH], Class: p.basis.Class, ServiceClass: p.basis.ServiceClass, End: p.length,
		IsPost: true, HasAxial: true, HasSideways: p.isBent(alongB), FireMinutes: p.fire.Duration(),
	}
}

// Supports gives the reactions at the foot.
func (p *post) Supports() []handover.Support {
	foot := handover.Support{Name: "A", IsEnd: true, NearestLoad: math.Inf(1)}
	for _, e := range p.entries {
		// The origin stays that of the entry, so that differently named cases are paired as they are here.
		foot.Reactions = append(foot.Reactions, handover.Reaction{Action: e.Action, Vertical: e.loads[axial], Horizontal: p.horizontalReaction(e)})
	}
	return []handover.Support{foot}
}

// horizontalReaction is that of an entry. A taker knows one direction only, so forces in two count by their amounts and never cancel.
func (p *post) horizontalReaction(e entry) float64 {
	force := p.footForce(e, alongH) + p.footForce(e, alongB)
	if p.isPushed(alongH) && p.isPushed(alongB) {
		return math.Abs(force)
	}
	return force
}

// Internal gives nothing, since no detail lies within a post.
func (p *post) Internal(_, _ float64) []handover.Internal { return nil }

// Combinations lists all with the largest of each force, the printed ones first.
func (p *post) Combinations() []trace.Combination {
	all := slices.Clone(p.findings.names)
	printed := len(all)
	for c := range p.ultimate() {
		if !slices.ContainsFunc(all[:printed], func(other combine.Combination) bool { return other.IsSame(c) }) {
			all = append(all, c.Clone())
		}
	}
	list := make([]trace.Combination, len(all))
	for i, c := range all {
		list[i] = trace.Combination{
			Name: fullName(c, i), Formula: combine.Formula(p.set.Groups, c.Terms), Loads: p.largestForces(c),
			KMod: c.Duration.KMod(p.basis.ServiceClass), IsAccidental: c.Situation == action.Accidental,
		}
		if c.IsFire {
			list[i].KMod = 1
		}
	}
	return list
}

// largestForces gives of each force the one of the largest amount, whichever entries are absent.
func (p *post) largestForces(c combine.Combination) (largest []trace.Load) {
	for st := range p.states(slices.Values([]combine.Combination{c})) {
		forces := p.forces(st.loads, true)
		if largest == nil {
			largest = forces
		}
		for i, force := range forces {
			if math.Abs(force.Value) > math.Abs(largest[i].Value) {
				largest[i] = force
			}
		}
	}
	return largest
}
