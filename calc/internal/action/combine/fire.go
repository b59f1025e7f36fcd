package combine

import (
	"iter"

	"holznachweis/calc/internal/action"
)

// Fire yields the combinations in fire: ψ_2 for every variable action, but ψ_1 for wind. Each reuses the terms of the one before.
func Fire(groups []action.Group) iter.Seq[Combination] {
	return func(yield func(Combination) bool) {
		e := &enumeration{groups: groups, yield: func(c Combination) bool {
			c.IsFire = true
			return yield(c)
		}}
		e.choose(0, func() {
			e.offer(leadsOf(groups, e.subset)[0], action.Accidental, func(g *action.Group) (float64, float64) {
				if g.Family == action.Wind {
					return 1, g.Psi1
				}
				return 1, g.LastingFactor()
			})
		})
	}
}
