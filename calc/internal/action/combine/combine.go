// Package combine enumerates the combinations of actions by DIN EN 1990 with its annex.
// It is pure: it knows groups and factors, and nothing of what the actions do.
package combine

import (
	"iter"
	"slices"

	"holznachweis/calc/internal/action"
)

// The partial factors.
const (
	GammaG         = 1.35
	GammaGRelief   = 1.0 // of permanent loads that relieve
	GammaGHoldDown = 0.9 // of permanent loads against uplift
	GammaGLifting  = 1.1 // of permanent loads that cause uplift
	GammaQ         = 1.5

	lowlandSnow = 2.3 // the accidental snow load, as a multiple of the characteristic one
)

// Term is one group in a combination.
type Term struct {
	Group      int
	Gamma, Psi float64
}

// Factor is what the group's loads are multiplied by.
func (t Term) Factor() float64 { return t.Gamma * t.Psi }

// Combination is some groups with their factors.
type Combination struct {
	Terms     []Term
	Lead      *action.Category // Permanent if there is nothing else
	Situation action.Situation
	Duration  action.Duration // of its shortest action
	IsFire    bool
}

// IsSame reports whether two combinations have the same terms and give the same strengths.
func (c Combination) IsSame(other Combination) bool {
	return c.IsFire == other.IsFire && c.Situation == other.Situation && c.Duration == other.Duration && slices.Equal(c.Terms, other.Terms)
}

// Clone gives a combination that outlasts the enumeration.
func (c Combination) Clone() Combination {
	c.Terms = slices.Clone(c.Terms)
	return c
}

// Ultimate yields every subset of the variable actions, in every variant, with each member leading in turn.
// A concentrated load meets only the permanent ones. These get GammaG, and then relief. Each combination reuses the terms of the one before.
func Ultimate(groups []action.Group, relief float64) iter.Seq[Combination] {
	return func(yield func(Combination) bool) {
		e := &enumeration{groups: groups, yield: yield}
		e.choose(0, func() { e.ultimate(relief) })
		e.concentrated(relief)
	}
}

// concentrated yields each concentrated load alone with the permanent ones.
func (e *enumeration) concentrated(relief float64) {
	for i, g := range e.groups {
		if !g.IsConcentrated {
			continue
		}
		if e.groups[0].Family != action.Dead {
			e.subset = append(e.subset[:0], i)
			e.ultimate(relief)
		}
		for dead := 0; e.groups[dead].Family == action.Dead; dead++ {
			e.subset = append(e.subset[:0], dead, i)
			e.ultimate(relief)
		}
	}
}

// enumeration walks through the subsets.
type enumeration struct {
	groups []action.Group
	yield  func(Combination) bool
	subset []int
	terms  []Term
	isDone bool
}

// choose picks at most one group of each category from an index on, and always a permanent one.
func (e *enumeration) choose(from int, visit func()) {
	if from == len(e.groups) || e.groups[from].IsConcentrated {
		if len(e.subset) > 0 {
			visit()
		}
		return
	}
	end := from
	for end < len(e.groups) && e.groups[end].Category == e.groups[from].Category && !e.groups[end].IsConcentrated {
		end++
	}
	if e.groups[from].Family != action.Dead {
		e.choose(end, visit)
	}
	for i := from; i < end; i++ {
		e.subset = append(e.subset, i)
		e.choose(end, visit)
		e.subset = e.subset[:len(e.subset)-1]
	}
}

func (e *enumeration) has(is func(*action.Group) bool) bool {
	return slices.ContainsFunc(e.subset, func(i int) bool { return is(&e.groups[i]) })
}

func (e *enumeration) ultimate(relief float64) {
	gammas := []float64{GammaG, relief}
	if e.groups[e.subset[0]].Family != action.Dead {
		gammas = gammas[:1]
	}
	leads := leadsOf(e.groups, e.subset)
	for _, lead := range leads {
		if lead.Family == action.Roof && e.has((*action.Group).IsWeather) {
			continue
		}
		for _, gammaG := range gammas {
			e.offer(lead, action.Persistent, func(g *action.Group) (float64, float64) { return persistentFactors(g, lead, gammaG) })
		}
	}
	if !e.has(func(g *action.Group) bool { return g.IsLowland }) {
		return
	}
	for _, lead := range leads {
		if lead != action.LowSnow || len(leads) == 1 {
			e.offer(lead, action.Accidental, func(g *action.Group) (float64, float64) { return accidentalFactors(g, lead) })
		}
	}
}

// offer yields the subset with some factors. An action with a factor of 0 would only raise k_mod, so the subset without it stands for this one.
func (e *enumeration) offer(lead *action.Category, situation action.Situation, factors func(*action.Group) (gamma, psi float64)) {
	c := Combination{Lead: lead, Situation: situation}
	e.terms = e.terms[:0]
	for _, i := range e.subset {
		gamma, psi := factors(&e.groups[i])
		if psi == 0 {
			return
		}
		e.terms = append(e.terms, Term{i, gamma, psi})
		c.Duration = max(c.Duration, e.groups[i].Duration)
	}
	c.Terms = e.terms
	e.isDone = e.isDone || !e.yield(c)
}

// leadsOf lists what can lead a subset: one for all imposed loads, and Permanent if there is nothing else.
func leadsOf(groups []action.Group, subset []int) []*action.Category {
	leads := make([]*action.Category, 0, 5)
	for _, i := range subset {
		if c := groups[i].Category; c != action.Permanent && !slices.ContainsFunc(leads, c.LeadsWith) {
			leads = append(leads, c)
		}
	}
	if len(leads) == 0 {
		return append(leads, action.Permanent)
	}
	return leads
}

func persistentFactors(g *action.Group, lead *action.Category, gammaG float64) (gamma, psi float64) {
	switch {
	case g.Family == action.Dead:
		return gammaG, 1
	case g.LeadsWith(lead):
		return GammaQ, 1
	}
	return GammaQ, g.Psi0
}

func accidentalFactors(g *action.Group, lead *action.Category) (gamma, psi float64) {
	switch {
	case g.Family == action.Dead:
		return 1, 1
	case g.IsLowland:
		return lowlandSnow, 1
	case g.LeadsWith(lead):
		return 1, g.Psi1
	}
	return 1, g.Psi2
}
