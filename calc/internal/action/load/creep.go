package load

import (
	"math"

	"holznachweis/calc/internal/action"
)

// IsLasting reports whether a case is of long duration or permanent, or most of its main force is.
func (c Case) IsLasting() bool {
	_, lasting := c.lastingParts()
	return c.KMod <= action.Long.KMod(c.serviceClass) || lasting > action.LastingShare*math.Abs(c.Main())
}

// LargestLasting is the main force at which a combination stops being lasting, as its variable actions grow from 0.
func (c Case) LargestLasting() float64 {
	fixed, lasting := c.lastingParts()
	quasiPermanentShare := (lasting - fixed) / (c.Main() - fixed)
	if !(quasiPermanentShare < action.LastingShare) {
		return c.Main()
	}
	return fixed * (1 - quasiPermanentShare) / (action.LastingShare - quasiPermanentShare)
}

// lastingParts gives the permanent part of the main force, and the same with the quasi-permanent part added.
func (c Case) lastingParts() (fixed, lasting float64) {
	for _, t := range c.Terms {
		g, force, share := &c.Actions.Groups[t.Group], c.pattern.parts[t.Group].sums[mainForce], 1.0
		if g.Family == action.Dead {
			fixed = plus(fixed, t.Factor(), force)
		} else {
			share = min(t.Psi, g.Psi2) / t.Psi
		}
		lasting = plus(lasting, share*t.Factor(), force)
	}
	return fixed, lasting
}
