package load

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Tolerance is how much of a reversed force a detail bears.
type Tolerance int

// The tolerances. With the last two, an anchorage must take the force.
const (
	NoReversal  Tolerance = iota
	UpToTheLoad           // the checks for the usual direction cover it
	AnyReversal
)

// reversal is what the rule on a reversed force compares.
type reversal struct {
	overKMod             float64 // the largest reversed force over its k_mod
	usual, usualOverKMod float64 // the largest in the direction that is verified
	origin               string  // of usual
}

// Reversal gives the case in which the main force is most negative, if it ever is. Concentrated loads take no part.
// verified are the cases in the usual direction.
func (a *Actions) Reversal(verified []Case) (worst Case, reverses bool) {
	if !a.mayReverse {
		return worst, false
	}
	values := make([]float64, len(a.scheme.Forces))
	var least, overKMod float64
	patterns := a.newPatternFinder()
	for c := range combine.Ultimate(a.Groups, combine.GammaGHoldDown) {
		if slices.ContainsFunc(c.Terms, func(t combine.Term) bool { return a.Groups[t.Group].IsConcentrated }) {
			continue
		}
		for _, p := range patterns.of(c.Terms) {
			a.addUp(c.Terms, p, values)
			if c.Situation == action.Persistent {
				overKMod = max(overKMod, -values[mainForce]/c.Duration.KMod(a.serviceClass))
			}
			if values[mainForce] < least {
				worst, least = a.newCase(c, p, values), values[mainForce]
			}
		}
	}
	if least == 0 {
		return worst, false
	}
	worst.Role, worst.Name = Reversal, "Lastumkehr"
	worst.Origin = worst.formula()
	worst.reversed = reversal{overKMod: overKMod}
	worst.reversed.compareWith(verified)
	return worst, true
}

func (r *reversal) compareWith(verified []Case) {
	for _, c := range verified {
		value := c.Main()
		if value > r.usual {
			r.usual, r.origin = value, c.Name
			if c.Actions != nil {
				r.origin = c.Origin
			}
		}
		if c.Situation == action.Persistent {
			r.usualOverKMod = max(r.usualOverKMod, value/c.KMod)
		}
	}
}

// JudgeReversal records the rule and the warning on a reversed force, which is on the sheet.
func (c Case) JudgeReversal(s *sheet.Sheet, tolerance Tolerance) {
	symbol, r := c.scheme.Forces[mainForce].Design.Symbol, c.reversed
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
	s.Warn(action.Uplift, "Das Bauteil hebt ab: "+actual+" aus "+c.Origin+". Die Verankerung ist für diese Kraft gesondert nachzuweisen.")
}
