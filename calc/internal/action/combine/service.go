package combine

import (
	"iter"
	"math"

	"holznachweis/calc/internal/action"
)

// Serviceable gives the characteristic and the quasi-permanent combination with the largest effect.
// effects has that of each group. Variable actions that relieve are left out.
func Serviceable(groups []action.Group, effects []float64) (characteristic, quasiPermanent []Term) {
	var worst []int // of each category the variant with the largest effect
	for i, g := range groups {
		last := len(worst) - 1
		switch {
		case g.Family != action.Dead && effects[i] <= 0:
		case last < 0 || groups[worst[last]].Category != g.Category:
			worst = append(worst, i)
		case effects[i] > effects[worst[last]]:
			worst[last] = i
		}
	}
	terms := func(psi func(*action.Group) float64) (terms []Term) {
		for _, i := range worst {
			if g := &groups[i]; g.Family == action.Dead {
				terms = append(terms, Term{i, 1, 1})
			} else if psi(g) > 0 {
				terms = append(terms, Term{i, 1, psi(g)})
			}
		}
		return terms
	}
	largest := math.Inf(-1)
	for _, lead := range leadsOf(groups, worst) {
		candidate := terms(func(g *action.Group) float64 {
			if lead.Family == action.Roof && g.IsWeather() {
				return 0
			}
			_, psi := persistentFactors(g, lead, 1)
			return psi
		})
		if sum := Sum(candidate, effects); sum > largest {
			characteristic, largest = candidate, sum
		}
	}
	return characteristic, terms(func(g *action.Group) float64 { return g.Psi2 })
}

// Characteristic yields every subset of the variable actions with each member leading in turn, without partial factors.
// Concentrated loads take no part. Each combination reuses the terms of the one before.
func Characteristic(groups []action.Group) iter.Seq[Combination] {
	return func(yield func(Combination) bool) {
		e := &enumeration{groups: groups, yield: yield}
		e.choose(0, func() {
			for _, lead := range leadsOf(groups, e.subset) {
				if lead.Family == action.Roof && e.has((*action.Group).IsWeather) {
					continue
				}
				e.offer(lead, action.Persistent, func(g *action.Group) (float64, float64) {
					_, psi := persistentFactors(g, lead, 1)
					return 1, psi
				})
			}
		})
	}
}

// QuasiPermanent is Characteristic with ψ_2 for every variable action.
func QuasiPermanent(groups []action.Group) iter.Seq[Combination] {
	return func(yield func(Combination) bool) {
		e := &enumeration{groups: groups, yield: yield}
		e.choose(0, func() {
			e.offer(leadsOf(groups, e.subset)[0], action.Persistent, func(g *action.Group) (float64, float64) { return 1, g.LastingFactor() })
		})
	}
}
