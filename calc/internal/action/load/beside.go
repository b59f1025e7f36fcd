package load

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
)

// AddedTo is a design load of the user's as if it acted together with a combination.
func (c Case) AddedTo(combination Case) Case {
	c.values = slices.Clone(c.values)
	for i, f := range c.scheme.Forces {
		c.values[i] = plus(c.values[i], 1, combination.values[i])
		if c.values[i] != Absent && f.isOneWay() {
			c.values[i] = max(0, c.values[i])
		}
	}
	if combination.KMod > c.KMod {
		c.KMod, c.Duration, c.HasOwnKMod = combination.KMod, combination.Duration, false
	}
	c.Situation = max(c.Situation, combination.Situation)
	return c
}

// MayBeAnAddition reports whether the user may have meant a design load to act together with the actions beside it.
// An accidental one is a whole combination.
func (c Case) MayBeAnAddition() bool { return c.isBesideActions && c.Situation == action.Persistent }

// WarnOfLoneCase says that a design load is not added to the actions. consequence ends the sentence.
func (c Case) WarnOfLoneCase(in *input.Reader, consequence string) {
	in.Warn(loneCase, "Der Lastfall „"+c.Name+"“ ist zu den Einwirkungen nicht addiert"+consequence)
}
