package load

import (
	"math"
	"slices"

	"holznachweis/calc/internal/input"
)

// duration is a load-duration class with its k_mod (EC5, Tab. 3.1).
type duration struct {
	input.Choice
	sheltered, exposed float64 // service classes 1 and 2; 3
}

const wind = "kurz/sehr kurz"

var durations = []duration{
	{input.Choice{Value: "staendig", Label: "ständig"}, 0.6, 0.5},
	{input.Choice{Value: "lang"}, 0.7, 0.55},
	{input.Choice{Value: "mittel"}, 0.8, 0.65},
	{input.Choice{Value: "kurz"}, 0.9, 0.7},
	{input.Choice{Value: wind, Aliases: []string{"wind"}}, 1.0, 0.8},
	{input.Choice{Value: "sehr kurz"}, 1.1, 0.9},
}

func durationNamed(value string) duration {
	return durations[slices.IndexFunc(durations, func(d duration) bool { return d.Value == value })]
}

func (d duration) kMod(serviceClass int) float64 {
	if serviceClass == 3 {
		return d.exposed
	}
	return d.sheltered
}

func durationChoices() (choices []input.Choice) {
	for _, d := range durations {
		choices = append(choices, d.Choice)
	}
	return choices
}

func isShort(kMod float64, serviceClass int) bool {
	return kMod >= durationNamed("kurz").kMod(serviceClass)
}

// lastingShare is the part of a force, permanent or quasi-permanent, beyond which we take all of it as lasting.
const lastingShare = 0.7

// IsLasting reports whether a case is of long duration or permanent, or most of its first force is.
func (c Case) IsLasting(serviceClass int) bool {
	_, lasting := c.lastingParts()
	return c.KMod <= durationNamed("lang").kMod(serviceClass) || lasting > lastingShare*math.Abs(c.Values[0])
}

// LargestLasting is the first force at which a combination stops being lasting, as its variable actions grow from 0.
func (c Case) LargestLasting() float64 {
	fixed, lasting := c.lastingParts()
	quasiPermanentShare := (lasting - fixed) / (c.Values[0] - fixed)
	if !(quasiPermanentShare < lastingShare) {
		return c.Values[0]
	}
	return fixed * (1 - quasiPermanentShare) / (lastingShare - quasiPermanentShare)
}

// lastingParts gives the permanent part of the first force, and the same with the quasi-permanent part added.
func (c Case) lastingParts() (fixed, lasting float64) {
	for _, t := range c.Terms {
		g, share := &c.Actions.Groups[t.Group], 1.0
		if g.family == permanent {
			fixed = plus(fixed, t.Factor(), g.sums[0][c.edge])
		} else {
			share = min(t.Psi, g.Psi2) / t.Psi
		}
		lasting = plus(lasting, share*t.Factor(), g.sums[0][c.edge])
	}
	return fixed, lasting
}
