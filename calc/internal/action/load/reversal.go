package load

import (
	"slices"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Reversible is a detail that says what a reversed force does to it. Any other tolerates none.
type Reversible interface{ Tolerates() Tolerance }

// Tolerance is how much of a reversed force a detail bears.
type Tolerance int

// The tolerances. With the last two, an anchorage must take the force.
const (
	NoReversal  Tolerance = iota
	UpToTheLoad           // the checks for the usual direction cover it
	AnyReversal
)

// mostReversed gives the combination in which one force is most negative, if it ever is.
func (a *Actions) mostReversed(force int) (worst Case, _ bool) {
	values, work, shortest := make([]float64, len(a.ctx.Forces)), a.effects(), a.shortest()
	var least, overKMod float64
	a.enumerate(holdingDown, func(c combination) {
		if work(c.terms, 0, values); values[force] >= 0 {
			return
		}
		rank := shortest(c.terms)
		if !c.isAccidental {
			overKMod = max(overKMod, -values[force]/durations[rank].kMod(a.ctx.ServiceClass))
		}
		if values[force] < least {
			worst, least = a.newCase(c, 0, rank, values), values[force]
		}
	})
	worst.Role, worst.Name, worst.Heading, worst.Origin = Reversal, "Lastumkehr", "Lastumkehr", a.Formula(worst.Terms)
	if a.ctx.Member != nil {
		worst.Name = "Abheben " + a.ctx.Forces[force].Design.Label
		worst.Heading = "Abheben am " + a.ctx.Forces[force].Design.Label
	}
	worst.reversed.force, worst.reversed.overKMod = force, overKMod
	return worst, least < 0
}

// reversal is what the rule on a reversed force compares.
type reversal struct {
	force                int
	overKMod             float64
	usual, usualOverKMod float64 // the largest in the direction that is verified
	origin               string  // of usual
}

// Reversals gives a case for each force that an anchorage may have to hold, if it ever reverses.
// verified are the cases in the usual direction.
func (a *Actions) Reversals(verified []Case) (cases []Case) {
	mayReverse := func(e Action) bool { return e.Size < 0 || e.Values != nil && e.Values[0][0] < 0 }
	if a.ctx.AtOpening || !slices.ContainsFunc(a.Entries, mayReverse) {
		return nil
	}
	forces := []int{0}
	if a.ctx.Member != nil {
		forces = a.ctx.Reactions
	}
	for _, force := range forces {
		c, ok := a.mostReversed(force)
		for _, other := range verified {
			if other.Values[force] > c.reversed.usual {
				if c.reversed.usual, c.reversed.origin = other.Values[force], other.Name; other.Actions != nil {
					c.reversed.origin = other.Origin
				}
			}
			if !other.IsAccidental {
				c.reversed.usualOverKMod = max(c.reversed.usualOverKMod, other.Values[force]/other.KMod)
			}
		}
		if ok {
			cases = append(cases, c)
		}
	}
	return cases
}

// Reversed is the symbol of the force that a case of the role Reversal is about.
func (c Case) Reversed() string { return c.Actions.ctx.Forces[c.reversed.force].Design.Symbol }

// JudgeReversal records the rule and the warning on a reversed force, which is on the sheet.
func (c Case) JudgeReversal(s *sheet.Sheet, tolerance Tolerance) {
	symbol, r := c.Reversed(), c.reversed
	amount := -s.Value(symbol)
	actual := "⟨" + symbol + "⟩ = " + unit.Force.Significant(-amount)
	rule := trace.Rule{ID: "lastumkehr", Title: "Lastumkehr", Actual: actual, Required: "keine; die Gegenrichtung gesondert nachweisen"}
	switch tolerance {
	case NoReversal:
		s.Require(rule, norm.Clause{Place: "Geltungsbereich"})
		return
	case UpToTheLoad:
		rule.Required, rule.Passed = "höchstens die größte Auflast, "+unit.Force.Significant(r.usual), !sheet.Exceeds(amount, r.usual)
		if r.origin != "" {
			rule.Required += " aus " + r.origin
		}
		if rule.Passed && sheet.Exceeds(r.overKMod, r.usualOverKMod) { // it is smaller, but lasts longer
			rule.Actual, rule.Passed = "Abheben/⟨k_mod⟩ = "+unit.Force.Significant(r.overKMod), false
			rule.Required = "höchstens Auflast/⟨k_mod⟩ = " + unit.Force.Significant(r.usualOverKMod)
		}
		s.Require(rule, norm.Clause{Place: "Geltungsbereich"})
	case AnyReversal:
	}
	s.Warn(uplift, "Das Bauteil hebt ab: "+actual+" aus "+c.Origin+". Die Verankerung ist für diese Kraft gesondert nachzuweisen.")
}
