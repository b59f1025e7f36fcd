package combine

import (
	"iter"

	"holznachweis/calc/internal/action"
)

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
