// Package load gives a detail its load cases: the user's design loads, and the combinations of its actions.
package load

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

// Scheme is how a kind takes its loads.
type Scheme struct {
	Forces []Force // the first is the main one, which the detail is built for

	// AtOpening says that only the amounts count, and that an action has them at two edges.
	AtOpening bool

	// IsMonotonic promises that no check, rule or warning gets better as a force grows.
	// Only then is a combination dropped that another exceeds in every force.
	IsMonotonic bool
}

// Force is a force or moment of a kind, as a design load and as a characteristic one.
type Force struct{ Design, Characteristic *input.Key }

// NewForce defines the force with a letter such as "V". Its design value is never negative.
func NewForce(letter, label string) Force { return newForce(letter, label, unit.Force, 10000) }

// NewMoment defines a moment of either sign.
func NewMoment(label string) Force { return newForce("M", label, unit.Moment, 100000).Signed() }

func newForce(letter, label string, u unit.Unit, most float64) Force {
	return Force{
		input.Number(Table+"."+letter+"_d", label, u, 0, most).Unlist(),
		input.Number(action.Table+"."+letter+"_k", label+", charakteristisch", u, -most, most).Unlist(),
	}
}

// Signed admits a negative design value.
func (f Force) Signed() Force {
	f.Design.Min = -f.Design.Max
	return f
}

// Optional says what holds without the force.
func (f Force) Optional(otherwise string) Force {
	f.Design.Optional(otherwise)
	f.Characteristic.Optional(otherwise)
	return f
}

// Explain adds to the label in the manual.
func (f Force) Explain(help string) Force {
	f.Design.Explain(help)
	f.Characteristic.Explain(help)
	return f
}

// isOneWay reports whether a force counts only while it is positive.
func (f Force) isOneWay() bool { return f.Design.Min >= 0 }

// amount is how much of a value enters the checks.
func (f Force) amount(value float64) float64 {
	if value == Absent || value < 0 && f.isOneWay() {
		return 0
	}
	return math.Abs(value)
}

// Monotonic is the scheme of a detail with one force, of which more is never better.
func Monotonic(f Force) Scheme { return Scheme{Forces: []Force{f}, IsMonotonic: true} }

// Keys are those that differ from kind to kind.
func (sc Scheme) Keys() (keys []*input.Key) {
	for _, f := range sc.Forces {
		keys = append(keys, f.Design)
	}
	for _, f := range sc.Forces {
		keys = append(keys, f.Characteristic)
	}
	if sc.AtOpening {
		keys = append(keys, handover.KeyAt)
	}
	return keys
}

// Keys are the keys of loads that are the same for all details.
var Keys = slices.Concat(caseKeys, action.Keys, handover.Keys)
