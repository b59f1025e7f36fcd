// Package load reads what loads a position: design loads, characteristic actions, and what a beam hands on.
// It combines the actions, so that a kind sees nothing but load cases.
package load

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

// Scheme is how a kind takes its loads.
type Scheme struct {
	Forces []Force // the first is the one that the detail is built for

	// AtOpening says that only the amounts count, and that an action has them at two edges.
	AtOpening bool
	// Along are the keys that place an action on a beam. Its Forces are then results, and it has no design loads.
	Along []*input.Key
	// Reactions says which of those results are reactions.
	Reactions []int
}

// Force is a force or moment of a kind, as a design load and as a characteristic one.
type Force struct{ Design, Characteristic *input.Key }

// NewForce defines the force with a letter such as "V". Its design value is never negative.
func NewForce(letter, label string) Force { return newForce(letter, label, unit.Force, 10000) }

// NewMoment defines a moment of either sign.
func NewMoment(label string) Force { return newForce("M", label, unit.Moment, 100000).Signed() }

func newForce(letter, label string, u unit.Unit, most float64) Force {
	return Force{
		input.Number(input.LoadTable+"."+letter+"_d", label, u, 0, most).Unlist(),
		input.Number(input.ActionTable+"."+letter+"_k", label+", charakteristisch", u, -most, most).Unlist(),
	}
}

// Signed admits a negative design value.
func (f Force) Signed() Force { f.Design.Min = -f.Design.Max; return f }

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

// Single is the scheme of a detail with one force.
func Single(f Force) Scheme { return Scheme{Forces: []Force{f}} }

// Keys are those that differ from kind to kind.
func (sc Scheme) Keys() []*input.Key {
	if sc.Along != nil {
		return append(slices.Clone(sc.Along), keyAt)
	}
	keys := sc.DesignKeys()
	for _, f := range sc.Forces {
		keys = append(keys, f.Characteristic)
	}
	if sc.AtOpening {
		keys = append(keys, keyAt)
	}
	return keys
}

// SharedKeys are those of Keys, the package's, that apply.
func (sc Scheme) SharedKeys() []*input.Key {
	if sc.Along != nil {
		return Keys[len(caseKeys):]
	}
	return Keys
}

// DesignKeys are the keys of the design loads.
func (sc Scheme) DesignKeys() (keys []*input.Key) {
	for _, f := range sc.Forces {
		keys = append(keys, f.Design)
	}
	return keys
}

// Keys are the keys of loads that are the same for all kinds.
var Keys = slices.Concat(caseKeys, actionKeys, takeoverKeys)

// Context is what reading the loads needs to know of their position.
type Context struct {
	Scheme
	ServiceClass int
	Member       Member  // nil for a detail
	Opening      Opening // nil unless AtOpening
	End          End     // nil for a detail that is not part of the beam
	Slanted      Slanted // nil where the first force is vertical
	Sources      Sources // nil outside a project
}

// Read reads the design load cases, and the actions, which are nil if there are none.
func Read(in *input.Reader, ctx Context) ([]Case, *Actions) {
	cases, actions := readTables(in, ctx)
	if !in.HasFaults() && !carriesLoad(cases, actions) {
		in.Warn(noLoad, "Die Position ist ohne Last gerechnet.")
	}
	if ctx.AtOpening && !in.HasFaults() && alternates(cases, actions) {
		for i := range cases {
			cases[i].Alternates = true
		}
		if actions != nil {
			actions.alternates = true
		}
	}
	if ctx.AtOpening && !in.HasFaults() && momentAlternates(cases) {
		for i := range cases {
			cases[i].MayAlternate = !cases[i].Alternates
		}
	}
	return cases, actions
}

// momentAlternates reports whether the moment at an opening, its second force, takes both signs.
func momentAlternates(cases []Case) bool {
	sags := slices.ContainsFunc(cases, func(c Case) bool { return c.Values[1] > 0 })
	hogs := slices.ContainsFunc(cases, func(c Case) bool { return c.Values[1] < 0 && c.Values[1] != Absent })
	return sags && hogs
}

// carriesLoad reports whether any load but a member's own weight differs from 0.
func carriesLoad(cases []Case, actions *Actions) bool {
	isLoad := func(value float64) bool { return value != 0 && value != Absent }
	if slices.ContainsFunc(cases, func(c Case) bool { return slices.ContainsFunc(c.Values, isLoad) }) {
		return true
	}
	return actions != nil && slices.ContainsFunc(actions.Entries, func(a Action) bool {
		return isLoad(a.Size) || slices.ContainsFunc(a.Values, func(edges [2]float64) bool { return slices.ContainsFunc(edges[:], isLoad) })
	})
}

func readTables(in *input.Reader, ctx Context) ([]Case, *Actions) {
	hasActions, hasTakeovers := in.HasTable(input.ActionTable), in.HasTable(input.TakeoverTable)
	var cases []Case
	if ctx.Member == nil && (!hasActions && !hasTakeovers || in.HasTable(input.LoadTable)) {
		cases = readCases(in, ctx)
	}
	var entries []Action
	if hasActions || ctx.Member != nil && !hasTakeovers {
		for _, in := range in.Each(input.ActionTable) {
			entries = append(entries, readAction(in, ctx))
		}
	}
	if hasTakeovers {
		for _, in := range in.Each(input.TakeoverTable) {
			entries = append(entries, takeOver(in, ctx)...)
		}
	}
	if !hasActions && !hasTakeovers || in.HasFaults() {
		return cases, nil
	}
	if ctx.Member != nil {
		entries = ctx.Member.Complete(in, entries)
	}
	return cases, group(in, entries, ctx)
}
