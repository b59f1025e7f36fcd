package load

import (
	"fmt"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
)

// Taking is what one detail says about the loads that it takes.
type Taking struct {
	Tolerance Tolerance
	Opening   float64 // the length of an opening along its member
	// Compare warns of what contradicts the position whose forces the detail takes.
	Compare func(*input.Reader, handover.Link)
}

// Context is what reading the loads needs to know of their position.
type Context struct {
	Scheme
	Taking
	ServiceClass int
	Sources      handover.Sources // nil outside a project
	Site         *handover.Site   // nil unless the detail sits on a member
}

// compare holds the detail against a source, by its kind's own doubts and by those that all kinds share.
func (ctx *Context) compare(in *input.Reader, link handover.Link) {
	ctx.Compare(in, link)
	link.DoubtUncovered(in)
}

// Read reads the design load cases, and the actions, which are nil if there are none.
func Read(in *input.Reader, ctx Context) ([]Case, *Actions) {
	hasActions, hasTakeovers := in.HasTable(action.Table), in.HasTable(handover.Table)
	var cases []Case
	if !hasActions && !hasTakeovers && ctx.Site == nil || in.HasTable(Table) {
		cases = readCases(in, &ctx)
	}
	var entries []entry
	if ctx.Site != nil && ctx.Site.IsSound && !in.HasFaults() {
		entries = inherit(in, &ctx)
	}
	if hasActions {
		for _, in := range in.Each(action.Table) {
			entries = append(entries, readEntry(in, ctx.Forces))
		}
	}
	if hasTakeovers {
		for _, in := range in.Each(handover.Table) {
			entries = append(entries, takeOver(in, &ctx)...)
		}
	}
	if in.HasFaults() {
		return cases, nil
	}
	var actions *Actions
	if len(entries) > 0 {
		actions = newActions(in, entries, &ctx)
		for i := range cases {
			cases[i].isBesideActions = true
		}
	}
	if !carriesLoad(cases, entries) {
		action.WarnOfNoLoad(in)
	}
	if ctx.AtOpening {
		noteAlternation(cases, actions, ctx.Opening)
	}
	return cases, actions
}

// entry is an action with its characteristic forces.
type entry struct {
	action.Action
	values []edges // by the forces of the scheme
}

// edges is a force at the left and the right edge of an opening. Any other detail has the same value twice.
type edges [2]float64

var absentEdges = edges{Absent, Absent}

func readEntry(in *input.Reader, forces []Force) entry {
	e := entry{Action: action.Read(in)}
	for _, f := range forces {
		e.values = append(e.values, readEdges(in, f.Characteristic))
	}
	return e
}

func readEdges(in *input.Reader, k *input.Key) edges {
	switch {
	case k.Default != "" && !in.Has(k):
		return absentEdges
	case k.Type != input.ListType:
		value := in.Number(k)
		return edges{value, value}
	}
	values := in.Numbers(k)
	switch len(values) {
	case 0:
	case 1, 2:
		return edges{values[0], values[len(values)-1]}
	default:
		in.Fail(k, fmt.Sprintf("Die Liste hat %d Werte.", len(values)), "Geben Sie einen Wert an, oder zwei für den linken und den rechten Rand.")
	}
	return edges{}
}

// takeOver reads one takeover.
func takeOver(in *input.Reader, ctx *Context) []entry {
	if ctx.AtOpening {
		link, isSound := handover.AtOpening(in, ctx.Sources, ctx.Opening)
		if !isSound {
			return nil
		}
		ctx.compare(in, link)
		return openingEntries(link.TakeInternal(in, ctx.Opening))
	}
	link, isSound := handover.ForDetail(in, ctx.Sources)
	if !isSound {
		return nil
	}
	ctx.compare(in, link)
	return reactionEntries(link.TakeReactions(in), ctx.Forces)
}

// inherit gives the forces of the member that the detail sits on.
func inherit(in *input.Reader, ctx *Context) []entry {
	ctx.compare(in, ctx.Site.Link)
	if ctx.AtOpening {
		return openingEntries(ctx.Site.Forces(in, ctx.Opening))
	}
	return reactionEntries(ctx.Site.Reactions(in), ctx.Forces)
}

func openingEntries(forces []handover.Internal) (entries []entry) {
	for _, f := range forces {
		entries = append(entries, entry{f.Action, []edges{f.Shear, f.Moment}})
	}
	return entries
}

// reactionEntries makes each reaction the main force.
func reactionEntries(reactions []handover.Reaction, forces []Force) (entries []entry) {
	for _, r := range reactions {
		values := slices.Repeat([]edges{absentEdges}, len(forces))
		values[mainForce] = edges{r.Vertical, r.Vertical}
		entries = append(entries, entry{r.Action, values})
	}
	return entries
}

// carriesLoad reports whether any load differs from 0.
func carriesLoad(cases []Case, entries []entry) bool {
	isLoad := func(value float64) bool { return value != 0 && value != Absent }
	hasLoad := func(e edges) bool { return isLoad(e[0]) || isLoad(e[1]) }
	return slices.ContainsFunc(cases, func(c Case) bool { return slices.ContainsFunc(c.values, isLoad) }) ||
		slices.ContainsFunc(entries, func(e entry) bool { return slices.ContainsFunc(e.values, hasLoad) })
}
