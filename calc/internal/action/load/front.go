package load

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"holznachweis/calc/internal/input"
)

// Opening is a detail that lies within the span of a beam.
type Opening interface {
	// Extent is its length along the beam.
	Extent() float64
	// Compare warns of what does not fit the beam, in which the opening's middle lies at x.
	Compare(in *input.Reader, beam Source, x float64)
}

// class is the combinations among which larger amounts are never better.
type class struct {
	duration     int // an index of durations
	isAccidental bool
	signs        int // a bit for each force that is negative and counts as such
}

// Candidates gives the combinations that can govern, and how many were tried.
// Where more load is never better, one is left out if another of its class is at least as large in every force.
// At a detail with several forces their ratio may decide a rule or a warning, so there all are kept.
func (a *Actions) Candidates() (cases []Case, tried int) {
	var classes []class
	var fronts [][]Case
	values, work := make([]float64, len(a.ctx.Forces)), a.effects()
	keepsAll := a.ctx.Member == nil && len(a.ctx.Forces) > 1
	edges, shortest := a.edges(), a.shortest()
	a.enumerate(favourable, func(c combination) {
		tried++
		for edge := range edges {
			work(c.terms, edge, values)
			key := class{shortest(c.terms), c.isAccidental, a.signs(values)}
			i := slices.Index(classes, key)
			if i < 0 {
				i, classes, fronts = len(classes), append(classes, key), append(fronts, nil)
			}
			if keepsAll {
				fronts[i] = append(fronts[i], a.newCase(c, edge, key.duration, values))
			} else if !slices.ContainsFunc(fronts[i], func(kept Case) bool { return a.exceeds(kept.Values, values) }) {
				fronts[i] = slices.DeleteFunc(fronts[i], func(kept Case) bool { return a.exceeds(values, kept.Values) })
				fronts[i] = append(fronts[i], a.newCase(c, edge, key.duration, values))
			}
		}
	})
	cases = slices.Concat(fronts...)
	slices.SortStableFunc(cases, func(x, y Case) int { return cmp.Compare(x.KMod, y.KMod) })
	return cases, tried
}

// effects gives a function that works out the forces under a combination.
func (a *Actions) effects() func(terms []Term, edge int, values []float64) {
	if a.ctx.Member != nil {
		work := a.ctx.Member.Effects(a)
		return func(terms []Term, _ int, values []float64) { work(terms, values) }
	}
	start := make([]float64, len(a.ctx.Forces))
	for force := range start {
		if !a.gives(force) {
			start[force] = Absent
		}
	}
	return func(terms []Term, edge int, values []float64) {
		for force, sum := range start {
			for _, t := range terms {
				sum = plus(sum, t.Factor(), a.Groups[t.Group].sums[force][edge])
			}
			values[force] = sum
		}
	}
}

// shortest gives a function that finds the shortest duration in a combination.
func (a *Actions) shortest() func([]Term) int {
	ranks := make([]int, len(a.Groups))
	for i, g := range a.Groups {
		ranks[i] = slices.IndexFunc(durations, func(d duration) bool { return d.Value == g.duration })
	}
	return func(terms []Term) (rank int) {
		for _, t := range terms {
			rank = max(rank, ranks[t.Group])
		}
		return rank
	}
}

// isOneWay reports whether a force counts only while it is positive.
func (sc *Scheme) isOneWay(force int) bool { return sc.Forces[force].Design.Min >= 0 }

// amount is how much of a force enters the checks.
func (sc *Scheme) amount(force int, value float64) float64 {
	if value == Absent || value < 0 && sc.isOneWay(force) {
		return 0
	}
	return math.Abs(value)
}

func (a *Actions) exceeds(values, others []float64) bool {
	for force, value := range values {
		if a.ctx.amount(force, value) < a.ctx.amount(force, others[force]) {
			return false
		}
	}
	return true
}

// signs gives the pattern of the signs that matter.
func (a *Actions) signs(values []float64) (signs int) {
	for force, value := range values {
		if value < 0 && a.ctx.amount(force, value) > 0 {
			signs |= 1 << force
		}
	}
	return signs
}

// alternates reports whether the first force takes both signs at one edge. A design load of the user's may be at either edge.
func alternates(cases []Case, a *Actions) bool {
	var least, most [2]float64
	note := func(edge int, value float64) {
		least[edge], most[edge] = min(least[edge], value), max(most[edge], value)
	}
	for _, c := range cases {
		note(0, c.Values[0])
		note(1, c.Values[0])
	}
	if a != nil {
		values, work := make([]float64, len(a.ctx.Forces)), a.effects()
		a.enumerate(favourable, func(c combination) {
			for edge := range least {
				work(c.terms, edge, values)
				note(edge, values[0])
			}
		})
	}
	return least[0] < 0 && most[0] > 0 || least[1] < 0 && most[1] > 0
}

func (a *Actions) newCase(c combination, edge, rank int, values []float64) Case {
	d := durations[rank]
	kMod := d.kMod(a.ctx.ServiceClass)
	return Case{
		KMod: kMod, Duration: d.Text(), IsShort: isShort(kMod, a.ctx.ServiceClass), IsAccidental: c.isAccidental, Values: slices.Clone(values),
		Alternates: a.alternates,
		Actions:    a, Terms: slices.Clone(c.terms), edge: edge, lead: c.lead.short,
	}
}

// Numbered gives a combination its name, and the text that says what it is made of.
func (c Case) Numbered(number int) Case {
	what := c.lead
	if c.IsAccidental {
		what = "außergewöhnlich"
	}
	if c.Actions.edges() > 1 {
		what += [...]string{", links", ", rechts"}[c.edge]
	}
	c.Name, c.Origin = "LK "+strconv.Itoa(number)+" ("+what+")", c.Actions.Formula(c.Terms)
	return c
}
