package handover

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
)

// forceNoise is what floating point may leave, in kN, where the horizontal shares of a vertical load cancel.
const forceNoise = 1e-9

// Sum adds reactions up by category and variant, times a factor.
// Of loads that may be absent, those that press and those that lift stay apart, in this order.
func Sum(reactions []Reaction, factor float64) []Reaction {
	forces := make([]Internal, len(reactions))
	for i, r := range reactions {
		if math.Abs(r.Horizontal) <= forceNoise {
			r.Horizontal = 0
		}
		forces[i] = Internal{Action: r.Action, Shear: [2]float64{r.Vertical, r.Horizontal}} // the two are summed as the edges of a stretch are
	}
	var sums []Reaction
	for _, f := range sumInternal(forces, factor, isProportional) {
		sums = append(sums, Reaction{Action: f.Action, Vertical: f.Shear[0], Horizontal: f.Shear[1]})
	}
	return sums
}

// sumInternal is Sum for the forces in a stretch. Pieces of a load that may be absent are added only if they are alike.
func sumInternal(forces []Internal, factor float64, areAlike func(a, b Internal) bool) []Internal {
	heads := make([]action.Action, len(forces))
	for i, f := range forces {
		heads[i] = f.Action
	}
	var byAction [][]Internal
	for i, variant := range action.Paired(heads) {
		f := forces[i]
		f.Variant = variant
		at := slices.IndexFunc(byAction, func(parts []Internal) bool { return actsWith(parts[0].Action, f.Action) })
		if at < 0 {
			at = len(byAction)
			byAction = append(byAction, nil)
		}
		byAction[at] = append(byAction[at], f)
	}
	var sums []Internal
	for _, parts := range byAction {
		sums = append(sums, sumParts(parts, factor, areAlike)...)
	}
	return sums
}

// sumParts adds up those of one action. Parts that are 0 give no sum of their own, unless there is no other.
func sumParts(parts []Internal, factor float64, areAlike func(a, b Internal) bool) (sums []Internal) {
	head := handedOn(parts)
	for _, part := range parts {
		if part.isZero() {
			continue
		}
		i := slices.IndexFunc(sums, func(sum Internal) bool { return !head.MayBeAbsent() || areAlike(sum, part) })
		if i < 0 {
			i = len(sums)
			sums = append(sums, Internal{Action: head})
		}
		for edge := range part.Shear {
			sums[i].Shear[edge] = action.Add(sums[i].Shear[edge], factor*part.Shear[edge])
			sums[i].Moment[edge] = action.Add(sums[i].Moment[edge], factor*part.Moment[edge])
		}
	}
	if sums == nil {
		return []Internal{{Action: head}}
	}
	lifts := func(f Internal) bool { return f.Shear[0] < 0 }
	presses := func(f Internal) bool { return !lifts(f) }
	return append(slices.DeleteFunc(slices.Clone(sums), lifts), slices.DeleteFunc(sums, presses)...)
}

func (f Internal) values() []float64 {
	return []float64{f.Shear[0], f.Shear[1], f.Moment[0], f.Moment[1]}
}

func (f Internal) isZero() bool { return f.Shear == [2]float64{} && f.Moment == [2]float64{} }

func isProportional(a, b Internal) bool { return AreProportional(a.values(), b.values()) }

// AreProportional reports whether one list of forces is a positive multiple of the other. Such loads do harm together or not at all.
func AreProportional(a, b []float64) bool {
	const noise = 1e-9
	var sizeA, sizeB float64
	for i := range a {
		sizeA += math.Abs(a[i])
		sizeB += math.Abs(b[i])
	}
	for i := range a {
		if math.Abs(a[i]*sizeB-b[i]*sizeA) > noise*sizeA*sizeB {
			return false
		}
	}
	return true
}

// actsWith reports whether two actions can be summed. One without a variant stays apart, since it belongs to each.
func actsWith(a, b action.Action) bool {
	return a.Category == b.Category && a.IsRemovable == b.IsRemovable && a.IsConcentrated == b.IsConcentrated && input.Fold(a.Variant) == input.Fold(b.Variant)
}

// handedOn is what a taker learns of the action that some parts belong to.
func handedOn(parts []Internal) action.Action {
	a := parts[0].Action
	head := action.Action{Category: a.Category, Variant: a.Variant, IsRemovable: a.IsRemovable, IsConcentrated: a.IsConcentrated, IsComputed: true}
	for _, part := range parts {
		head.IsLowland = head.IsLowland || part.IsLowland
		head.PointLoad = max(head.PointLoad, part.PointLoad)
	}
	return head
}
