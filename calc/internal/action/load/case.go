package load

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/input"
)

// Role says what a Case is for.
type Role int

// The roles. A Reversal has a sheet of its own, which is printed in full.
const (
	Strength Role = iota
	Reversal      // the main force at its most negative
)

// Case is a load case: given by the user, or a combination of actions.
type Case struct {
	combine.Combination // without terms for a design load of the user's

	Name, Origin string
	Role         Role
	KMod         float64
	HasOwnKMod   bool     // the user has given it in place of a duration
	Alternates   bool     // at an opening: the shear force takes both signs among the position's cases
	MayAlternate bool     // at an opening: among typed loads only the moment takes both signs
	Actions      *Actions // nil for a design load of the user's

	scheme       *Scheme
	serviceClass int
	values       []float64 // by the forces of the scheme
	pattern      *pattern  // nil for a design load of the user's
	reversed     reversal

	isBesideActions bool
}

// Absent stands for a force that is left out.
const Absent = -math.MaxFloat64

// mainForce is the place of the main force in a scheme.
const mainForce = 0

// Main is the design value of the force that the detail is built for.
func (c Case) Main() float64 { return c.values[mainForce] }

// Of is the design value of one of the kind's forces, or Absent.
func (c Case) Of(f Force) float64 { return c.values[slices.Index(c.scheme.Forces, f)] }

// Aligned is Of as if each entry gave the force in the direction of its main force, so that no slip of a sign cancels it.
func (c Case) Aligned(f Force) float64 {
	if c.Actions == nil {
		return c.Of(f)
	}
	force, sum := slices.Index(c.scheme.Forces, f), 0.0
	for _, t := range c.Terms {
		for _, i := range c.pattern.parts[t.Group].entries {
			values := c.Actions.entries[i].values
			sum += t.Factor() * math.Copysign(plus(0, 1, values[force][c.pattern.edge]), values[mainForce][c.pattern.edge])
		}
	}
	return sum
}

// Load is one design force of a case.
type Load struct {
	Key   *input.Key
	Value float64
}

// Loads lists the forces that the case has.
func (c Case) Loads() (loads []Load) {
	for i, f := range c.scheme.Forces {
		if c.values[i] != Absent {
			loads = append(loads, Load{f.Design, c.values[i]})
		}
	}
	return loads
}

// IsShort reports a case of short duration, or shorter.
func (c Case) IsShort() bool { return c.KMod >= action.Short.KMod(c.serviceClass) }

// Covers reports whether no check can be worse under the other load case.
// Of several forces their ratio may decide, as at a hole, so they must be the same.
func (c Case) Covers(other Case) bool {
	return c.Role == Strength && other.Role == Strength && c.KMod <= other.KMod && c.Situation <= other.Situation &&
		(len(c.values) == 1 && c.Main() >= other.Main() || slices.Equal(c.values, other.values))
}

// Times is a design load of the user's with all its forces multiplied.
func (c Case) Times(factor float64) Case {
	if factor == 1 {
		return c
	}
	c.values = slices.Clone(c.values)
	for i, value := range c.values {
		if value != Absent {
			c.values[i] *= factor
		}
	}
	return c
}
