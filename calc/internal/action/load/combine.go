package load

import (
	"math"
	"slices"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

// Partial factors, and the factor of the accidental snow load.
const (
	unfavourable = 1.35
	favourable   = 1.0
	holdingDown  = 0.9
	variable     = 1.5
	lowlandSnow  = 2.3
)

// Term is one group in a combination.
type Term struct {
	Group      int
	Gamma, Psi float64
}

// Factor is what the group's loads are multiplied by.
func (t Term) Factor() float64 { return t.Gamma * t.Psi }

// Times writes a symbol or a bracket with the term's factors in front, for a formula.
func (t Term) Times(what string) string {
	for _, factor := range []float64{t.Psi, t.Gamma} {
		if factor != 1 {
			what = unit.Shortest(factor) + " * " + what
		}
	}
	return what
}

// combination is one of the enumeration. It is valid only during the visit.
type combination struct {
	terms        []Term
	lead         *Category
	isAccidental bool
}

// enumerate visits every subset of the variable actions, in every variant, with each member leading in turn.
// least is the factor of permanent loads that relieve.
func (a *Actions) enumerate(least float64, visit func(combination)) {
	var chosen []int
	var terms []Term
	var choose func(from int)
	choose = func(from int) {
		if from == len(a.Groups) {
			terms = a.combine(chosen, least, terms, visit)
			return
		}
		end := from
		for end < len(a.Groups) && a.Groups[end].Category == a.Groups[from].Category {
			end++
		}
		if a.Groups[from].family != permanent {
			choose(end)
		}
		for i := from; i < end; i++ {
			chosen = append(chosen, i)
			choose(end)
			chosen = chosen[:len(chosen)-1]
		}
	}
	choose(0)
}

// combine visits the combinations of one subset. terms is memory to reuse.
func (a *Actions) combine(subset []int, least float64, terms []Term, visit func(combination)) []Term {
	if len(subset) == 0 {
		return terms
	}
	// An action with a factor of 0 would only raise k_mod, so the subset without it stands for this one.
	try := func(c combination, factors func(*Group) (gamma, psi float64)) {
		terms = terms[:0]
		for _, i := range subset {
			gamma, psi := factors(&a.Groups[i])
			if psi == 0 {
				return
			}
			terms = append(terms, Term{i, gamma, psi})
		}
		c.terms = terms
		visit(c)
	}
	has := func(is func(*Group) bool) bool {
		return slices.ContainsFunc(subset, func(i int) bool { return is(&a.Groups[i]) })
	}
	gammas := []float64{unfavourable, least}
	if a.Groups[subset[0]].family != permanent {
		gammas = gammas[:1]
	}
	leads := a.leads(subset)
	for _, lead := range leads {
		if lead.family == roof && has((*Group).isWeather) {
			continue
		}
		for _, gammaG := range gammas {
			try(combination{lead: lead}, func(g *Group) (float64, float64) { return g.usualFactors(lead, gammaG) })
		}
	}
	if has(func(g *Group) bool { return g.IsLowland }) {
		for _, lead := range leads {
			if lead != lowSnow || len(leads) == 1 {
				try(combination{lead: lead, isAccidental: true}, func(g *Group) (float64, float64) { return g.accidentalFactors(lead) })
			}
		}
	}
	return terms
}

// leads lists what can lead a subset: one for all imposed loads, and Permanent if there is nothing else.
func (a *Actions) leads(subset []int) []*Category {
	leads := make([]*Category, 0, 5)
	for _, i := range subset {
		if c := a.Groups[i].Category; c != Permanent && !slices.ContainsFunc(leads, c.leadsWith) {
			leads = append(leads, c)
		}
	}
	if len(leads) == 0 {
		return append(leads, Permanent)
	}
	return leads
}

func (g *Group) usualFactors(lead *Category, gammaG float64) (gamma, psi float64) {
	switch {
	case g.family == permanent:
		return gammaG, 1
	case g.leadsWith(lead):
		return variable, 1
	}
	return variable, g.Psi0
}

func (g *Group) accidentalFactors(lead *Category) (gamma, psi float64) {
	switch {
	case g.family == permanent:
		return 1, 1
	case g.IsLowland:
		return lowlandSnow, 1
	case g.leadsWith(lead):
		return 1, g.Psi1
	}
	return 1, g.Psi2
}

// Serviceable gives the characteristic and the quasi-permanent combination with the largest effect.
// effects has that of each group. Variable actions that relieve are left out.
func (a *Actions) Serviceable(effects []float64) (characteristic, quasiPermanent []Term) {
	var worst []int // of each category the variant with the largest effect
	for i, g := range a.Groups {
		switch last := len(worst) - 1; {
		case g.family != permanent && effects[i] <= 0:
		case last < 0 || a.Groups[worst[last]].Category != g.Category:
			worst = append(worst, i)
		case effects[i] > effects[worst[last]]:
			worst[last] = i
		}
	}
	terms := func(psi func(*Group) float64) (terms []Term) {
		for _, i := range worst {
			if g := &a.Groups[i]; g.family == permanent {
				terms = append(terms, Term{i, 1, 1})
			} else if psi(g) > 0 {
				terms = append(terms, Term{i, 1, psi(g)})
			}
		}
		return terms
	}
	largest := math.Inf(-1)
	for _, lead := range a.leads(worst) {
		candidate := terms(func(g *Group) float64 {
			if lead.family == roof && g.isWeather() {
				return 0
			}
			_, psi := g.usualFactors(lead, 1)
			return psi
		})
		if sum := Sum(candidate, effects); sum > largest {
			characteristic, largest = candidate, sum
		}
	}
	return characteristic, terms(func(g *Group) float64 { return g.Psi2 })
}

// Sum combines the effects of the groups.
func Sum(terms []Term, effects []float64) (sum float64) {
	for _, t := range terms {
		sum = formula.Sum(sum, t.Factor()*effects[t.Group])
	}
	return sum
}
