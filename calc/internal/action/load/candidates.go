package load

import (
	"cmp"
	"slices"
	"strconv"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
)

// class is the combinations that can be compared by their forces alone.
type class struct {
	duration  action.Duration
	situation action.Situation
	negatives int // a bit for each force that is negative and counts as such
}

// Candidates gives the combinations that can govern, and how many were tried.
// Of a monotonic scheme, one is left out if another of its class is at least as large in every force.
// So it is at an opening with split groups, whose patterns would be too many to verify.
func (a *Actions) Candidates() (cases []Case, tried int) {
	var classes []class
	var kept [][]Case // by class
	values, patterns := make([]float64, len(a.scheme.Forces)), a.newPatternFinder()
	drops := a.scheme.IsMonotonic || a.scheme.AtOpening && slices.Contains(a.isSplit, true)
	for c := range combine.Ultimate(a.Groups, combine.GammaGRelief) {
		for _, p := range patterns.of(c.Terms) {
			if p.edge == 0 {
				tried++
			}
			a.addUp(c.Terms, p, values)
			own := class{c.Duration, c.Situation, a.negatives(values)}
			i := slices.Index(classes, own)
			if i < 0 {
				i = len(classes)
				classes, kept = append(classes, own), append(kept, nil)
			}
			if drops {
				if slices.ContainsFunc(kept[i], func(other Case) bool { return a.exceeds(other.values, values) }) {
					continue
				}
				kept[i] = slices.DeleteFunc(kept[i], func(other Case) bool { return a.exceeds(values, other.values) })
			}
			kept[i] = append(kept[i], a.newCase(c, p, values))
		}
	}
	cases = slices.Concat(kept...)
	slices.SortStableFunc(cases, func(x, y Case) int { return cmp.Compare(x.KMod, y.KMod) })
	return cases, tried
}

func (a *Actions) exceeds(values, others []float64) bool {
	for i, f := range a.scheme.Forces {
		if f.amount(values[i]) < f.amount(others[i]) {
			return false
		}
	}
	return !a.scheme.AtOpening || a.coversAtOpening(values, others)
}

func (a *Actions) negatives(values []float64) (bits int) {
	for i, f := range a.scheme.Forces {
		if values[i] < 0 && f.amount(values[i]) > 0 {
			bits |= 1 << i
		}
	}
	return bits
}

func (a *Actions) newCase(c combine.Combination, p *pattern, values []float64) Case {
	return Case{
		Combination: c.Clone(), KMod: c.Duration.KMod(a.serviceClass), Alternates: a.alternates, MayAlternate: a.mayAlternate, Actions: a,
		scheme: a.scheme, serviceClass: a.serviceClass, values: slices.Clone(values), pattern: p,
	}
}

// Numbered gives a combination its name, and the text that says what it is made of.
func (c Case) Numbered(number int) Case {
	what := c.Character()
	if c.Actions.edgeCount() > 1 {
		what += [...]string{", links", ", rechts"}[c.pattern.edge]
	}
	c.Name = "LK " + strconv.Itoa(number) + " (" + what + ")"
	c.Origin = c.formula()
	return c
}
