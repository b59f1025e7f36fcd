package load

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/action/handover"
)

// pattern says which entries are present, and what they give at one edge.
type pattern struct {
	edge  int
	parts []part // by group
}

// part is the entries of a group that are present, with their sums by force.
type part struct {
	entries []int
	sums    []float64
}

// bundle is entries of a group that may be absent and are proportional, so that they do harm together or not at all.
type bundle struct {
	group   int
	entries []int
	forces  []float64 // of its first entry, which give its direction
}

// mostFreeBundles is the number up to which every subset is tried. Of more, only the extreme patterns are.
const mostFreeBundles = 6

// patternsAt gives the patterns at one edge, and marks the groups that they split.
func (a *Actions) patternsAt(edge int) (patterns []*pattern) {
	var bundles []bundle
	for i, g := range a.Groups {
		own := a.bundlesOf(i, edge)
		// Permanent loads are in every combination, so even a single bundle of them leaves a choice.
		if len(own) > 1 || len(own) == 1 && g.Family == action.Dead {
			a.isSplit[i] = true
			bundles = append(bundles, own...)
		}
	}
	choices := extremeChoices
	if len(bundles) <= mostFreeBundles {
		choices = allChoices
	}
	for _, isPresent := range choices(bundles) {
		patterns = append(patterns, a.newPattern(edge, bundles, isPresent))
	}
	return patterns
}

func (a *Actions) bundlesOf(group, edge int) (bundles []bundle) {
	for _, i := range a.Groups[group].Entries {
		forces := a.entries[i].at(edge)
		if !a.entries[i].MayBeAbsent() || !slices.ContainsFunc(forces, func(force float64) bool { return force != 0 }) {
			continue
		}
		at := slices.IndexFunc(bundles, func(b bundle) bool { return handover.AreProportional(b.forces, forces) })
		if at < 0 {
			at = len(bundles)
			bundles = append(bundles, bundle{group: group, forces: forces})
		}
		bundles[at].entries = append(bundles[at].entries, i)
	}
	return bundles
}

// at gives the entry's forces at one edge, with 0 for those that it lacks.
func (e entry) at(edge int) []float64 {
	forces := make([]float64, len(e.values))
	for i, both := range e.values {
		forces[i] = plus(0, 1, both[edge])
	}
	return forces
}

// allChoices gives every subset of the bundles, the full one first.
func allChoices(bundles []bundle) (choices [][]bool) {
	for absent := range 1 << len(bundles) {
		isPresent := make([]bool, len(bundles))
		for i := range isPresent {
			isPresent[i] = absent>>i&1 == 0
		}
		choices = append(choices, isPresent)
	}
	return choices
}

// extremeChoices gives the subsets that are largest in some weighted sum of the forces.
// A check that is convex in two forces has its worst case among them.
func extremeChoices(bundles []bundle) (choices [][]bool) {
	for _, weights := range weightings(bundles) {
		isPresent := make([]bool, len(bundles))
		for i, b := range bundles {
			sum := 0.0
			for force, weight := range weights {
				sum += weight * b.forces[force]
			}
			isPresent[i] = sum > 0
		}
		if !slices.ContainsFunc(choices, func(other []bool) bool { return slices.Equal(other, isPresent) }) {
			choices = append(choices, isPresent)
		}
	}
	return choices
}

// weightings gives each mix of the forces with weights of one size, and for each two forces every ratio at which the best subset changes.
func weightings(bundles []bundle) [][]float64 {
	count := len(bundles[0].forces)
	scales := slices.Repeat([]float64{1e-9}, count)
	for _, b := range bundles {
		for force, value := range b.forces {
			scales[force] = max(scales[force], math.Abs(value))
		}
	}
	all := [][]float64{nil}
	for _, scale := range scales {
		var longer [][]float64
		for _, weights := range all {
			for _, sign := range []float64{1, 0, -1} {
				longer = append(longer, append(slices.Clone(weights), sign/scale))
			}
		}
		all = longer
	}
	const aside = 1e-6 // in radians, to either side of the angle at which a bundle stops counting
	for x := range count {
		for y := range x {
			for _, b := range bundles {
				own := math.Atan2(b.forces[y]/scales[y], b.forces[x]/scales[x])
				for _, turn := range []float64{math.Pi/2 - aside, math.Pi/2 + aside, -math.Pi/2 - aside, -math.Pi/2 + aside} {
					weights := make([]float64, count)
					weights[x] = math.Cos(own+turn) / scales[x]
					weights[y] = math.Sin(own+turn) / scales[y]
					all = append(all, weights)
				}
			}
		}
	}
	return all
}

func (a *Actions) newPattern(edge int, bundles []bundle, isPresent []bool) *pattern {
	p := &pattern{edge: edge, parts: make([]part, len(a.Groups))}
	for group, g := range a.Groups {
		own := part{entries: slices.Clone(g.Entries), sums: slices.Repeat([]float64{Absent}, len(a.scheme.Forces))}
		for i, b := range bundles {
			if b.group == group && !isPresent[i] {
				own.entries = slices.DeleteFunc(own.entries, func(entry int) bool { return slices.Contains(b.entries, entry) })
			}
		}
		for _, i := range own.entries {
			for force, both := range a.entries[i].values {
				own.sums[force] = plus(own.sums[force], 1, both[edge])
			}
		}
		p.parts[group] = own
	}
	return p
}

// patternFinder gives the patterns that differ within a combination. It remembers them, since many combinations share their split groups.
type patternFinder struct {
	*Actions
	known map[string][]*pattern
}

func (a *Actions) newPatternFinder() patternFinder { return patternFinder{a, map[string][]*pattern{}} }

func (f patternFinder) of(terms []combine.Term) []*pattern {
	var split []rune
	for _, t := range terms {
		if f.isSplit[t.Group] {
			split = append(split, rune(t.Group))
		}
	}
	patterns, isKnown := f.known[string(split)]
	if isKnown {
		return patterns
	}
	for _, p := range f.patterns {
		// The combination without a variable action stands for the one in which all its entries are absent.
		isIdle := slices.ContainsFunc(split, func(g rune) bool { return len(p.parts[g].entries) == 0 && f.Groups[g].Family != action.Dead })
		isAlike := func(other *pattern) bool {
			differs := func(g rune) bool { return !slices.Equal(p.parts[g].entries, other.parts[g].entries) }
			return other.edge == p.edge && !slices.ContainsFunc(split, differs)
		}
		if !isIdle && !slices.ContainsFunc(patterns, isAlike) {
			patterns = append(patterns, p)
		}
	}
	f.known[string(split)] = patterns
	return patterns
}
