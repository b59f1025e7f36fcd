package load

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/input"
)

// Actions are those of one position, with the forces that they give.
type Actions struct {
	*action.Set
	scheme       *Scheme
	serviceClass int

	entries    []entry
	sums       [][]edges  // of the entries, by group and force
	patterns   []*pattern // of both edges
	isSplit    []bool     // by group: its entries are absent on their own
	mayReverse bool

	alternates, mayAlternate bool // see Case
}

func newActions(in *input.Reader, entries []entry, ctx *Context) *Actions {
	heads := make([]action.Action, len(entries))
	for i, e := range entries {
		heads[i] = e.Action
	}
	set := action.NewSet(in, heads)
	if set == nil {
		return nil
	}
	a := &Actions{Set: set, scheme: &ctx.Scheme, serviceClass: ctx.ServiceClass, entries: entries}
	for _, g := range set.Groups {
		a.sums = append(a.sums, a.sumOf(g))
	}
	a.isSplit = make([]bool, len(set.Groups))
	for edge := range a.edgeCount() {
		a.patterns = append(a.patterns, a.patternsAt(edge)...)
	}
	a.doubtGaps(in)
	set.DoubtLabels(in, a.groupCovers)
	set.DoubtMissingWeight(in)
	if !ctx.AtOpening {
		set.DoubtSigns(in, func(i int) float64 { return entries[i].values[mainForce][0] })
		a.mayReverse = slices.ContainsFunc(entries, func(e entry) bool { return e.values[mainForce][0] < 0 })
	}
	return a
}

func (a *Actions) sumOf(g action.Group) []edges {
	sums := slices.Repeat([]edges{absentEdges}, len(a.scheme.Forces))
	for _, i := range g.Entries {
		for force, values := range a.entries[i].values {
			for edge, value := range values {
				sums[force][edge] = plus(sums[force][edge], 1, value)
			}
		}
	}
	return sums
}

// addUp works out the scheme's forces under a combination.
func (a *Actions) addUp(terms []combine.Term, p *pattern, values []float64) {
	for force := range values {
		sum := 0.0
		if !a.gives(force) {
			sum = Absent
		}
		for _, t := range terms {
			sum = plus(sum, t.Factor(), p.parts[t.Group].sums[force])
		}
		values[force] = sum
	}
}

// plus adds a multiple of a value that may be absent to a sum that may be absent.
func plus(sum, factor, value float64) float64 {
	switch {
	case value == Absent:
		return sum
	case sum == Absent:
		return factor * value
	}
	return action.Add(sum, factor*value)
}

// groupCovers reports whether one group reaches at least as far as another in both directions of every force.
func (a *Actions) groupCovers(group, other int) bool {
	for force := range a.scheme.Forces {
		for edge := range a.edgeCount() {
			least, most := a.reach(group, force, edge)
			otherLeast, otherMost := a.reach(other, force, edge)
			if least > otherLeast || most < otherMost {
				return false
			}
		}
	}
	return true
}

// reach gives the sums of a group's negative and of its positive entries.
func (a *Actions) reach(group, force, edge int) (least, most float64) {
	for _, i := range a.Groups[group].Entries {
		value := plus(0, 1, a.entries[i].values[force][edge])
		least += min(0, value)
		most += max(0, value)
	}
	return least, most
}

// doubtGaps warns of an optional force that only some actions give.
func (a *Actions) doubtGaps(in *input.Reader) {
	for i, f := range a.scheme.Forces {
		first := slices.IndexFunc(a.entries, func(e entry) bool { return e.values[i] == absentEdges })
		if first >= 0 && a.gives(i) {
			in.Warn(missingForce.About(f.Characteristic.Name),
				"⟨"+f.Characteristic.Name+"⟩ fehlt bei der Einwirkung „"+a.entries[first].Title()+"“ und ist dort mit 0 gerechnet.")
		}
	}
}

// gives reports whether any action has a force.
func (a *Actions) gives(force int) bool {
	return slices.ContainsFunc(a.sums, func(sums []edges) bool { return sums[force] != absentEdges })
}

// edgeCount is 2 where the edges of an opening differ, else 1.
func (a *Actions) edgeCount() int {
	for _, e := range a.entries {
		if slices.ContainsFunc(e.values, func(both edges) bool { return both[0] != both[1] }) {
			return 2
		}
	}
	return 1
}
