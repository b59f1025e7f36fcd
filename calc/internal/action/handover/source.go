// Package handover passes the forces of one position on to another, action by action.
package handover

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/trace"
)

// Source is anything with named reactions.
type Source interface {
	Body() Body
	Supports() []Support
	// Internal gives the forces just outside both ends of a stretch.
	Internal(from, to float64) []Internal
}

// Body is the member that a source consists of.
type Body struct {
	B, H         float64
	Class        string
	ServiceClass int
	PointLoads   []float64 // where they stand
}

// Support is one place where a source rests.
type Support struct {
	Name        string
	X           float64
	NearestLoad float64    // the distance to the nearest point load
	Reactions   []Reaction // one for each load; Sum adds them up
}

// Reaction is what one action puts on a support, characteristic.
type Reaction struct {
	action.Action
	Vertical float64
}

// Internal is what one action gives at the left and the right end of a stretch.
type Internal struct {
	action.Action
	Shear, Moment [2]float64
}

// Found is a source in a project.
type Found struct {
	Source
	ID     string
	Passes bool
}

// Sources finds those of a project.
type Sources interface {
	Find(id string) (Found, *input.Problem)
	// Names lists those that a form offers.
	Names() []string
}

// Sum adds reactions up by category and variant, times a factor.
func Sum(reactions []Reaction, factor float64) (sums []Reaction) {
	for _, r := range reactions {
		i := slices.IndexFunc(sums, func(sum Reaction) bool { return actsWith(sum.Action, r.Action) })
		if i < 0 {
			i = len(sums)
			sums = append(sums, Reaction{Action: handedOn(r.Action)})
		}
		sums[i].IsLowland = sums[i].IsLowland || r.IsLowland
		sums[i].Vertical = action.Add(sums[i].Vertical, factor*r.Vertical)
	}
	slices.SortStableFunc(sums, func(a, b Reaction) int { return byCategory(a.Action, b.Action) })
	return sums
}

// sumInternal is Sum for the forces in a stretch.
func sumInternal(forces []Internal, factor float64) (sums []Internal) {
	for _, f := range forces {
		i := slices.IndexFunc(sums, func(sum Internal) bool { return actsWith(sum.Action, f.Action) })
		if i < 0 {
			i = len(sums)
			sums = append(sums, Internal{Action: handedOn(f.Action)})
		}
		sums[i].IsLowland = sums[i].IsLowland || f.IsLowland
		for edge := range f.Shear {
			sums[i].Shear[edge] = action.Add(sums[i].Shear[edge], factor*f.Shear[edge])
			sums[i].Moment[edge] = action.Add(sums[i].Moment[edge], factor*f.Moment[edge])
		}
	}
	slices.SortStableFunc(sums, func(a, b Internal) int { return byCategory(a.Action, b.Action) })
	return sums
}

// actsWith reports whether two actions can be summed. One without a variant stays apart, since it belongs to each.
func actsWith(a, b action.Action) bool {
	return a.Category == b.Category && input.Fold(a.Variant) == input.Fold(b.Variant)
}

func handedOn(a action.Action) action.Action {
	return action.Action{Category: a.Category, Variant: a.Variant, IsComputed: true}
}

func byCategory(a, b action.Action) int {
	return slices.Index(action.Categories, a.Category) - slices.Index(action.Categories, b.Category)
}

// List gives the reactions of a source as the JSON shows them.
func List(source Source) (list []trace.Reaction) {
	for _, support := range source.Supports() {
		for _, r := range Sum(support.Reactions, 1) {
			list = append(list, trace.Reaction{Support: support.Name, Category: r.Value, Variant: r.Variant, Force: r.Vertical})
		}
	}
	return list
}
