package member

import (
	"cmp"
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/statics"
)

// place is a cut with the field that it lies in.
type place struct {
	statics.Cut
	field int
}

// divisions is into how many pieces the first, coarse search cuts each field.
const divisions = 12

// coarsePlaces lists the cuts of the coarse search: even divisions, both sides of every jump, and some marks.
func (m *Member) coarsePlaces(marks ...float64) (places []place) {
	for _, l := range m.lots {
		marks = append(marks, l.load.From, l.load.To)
	}
	for field, f := range m.fields {
		own := []place{{statics.After(f.From), field}, {statics.Before(f.To), field}}
		for i := 1.0; i < divisions; i++ {
			own = append(own, place{statics.Before(math.Round(f.From + f.Length()*i/divisions)), field})
		}
		own = append(own, place{statics.Before(f.From + f.Length()/2), field})
		for _, x := range marks {
			if x > f.From && x < f.To {
				own = append(own, place{statics.Before(x), field}, place{statics.After(x), field})
			}
		}
		own = slices.DeleteFunc(own, func(p place) bool { return statics.FieldAt(m.fields, p.Cut) != field || p.X < f.From || p.X > f.To })
		slices.SortFunc(own, comparePlaces)
		places = append(places, slices.Compact(own)...)
	}
	return places
}

func comparePlaces(a, b place) int {
	switch {
	case a.X != b.X:
		return cmp.Compare(a.X, b.X)
	case a.IsAfter == b.IsAfter:
		return 0
	case a.IsAfter:
		return 1
	}
	return -1
}

// stance is a concentrated load of 1 kN at one place.
type stance struct {
	x float64
	response
}

// hair is how far beside a support or a jump the concentrated load stands to give its full shear.
const hair = 1e-4

func (m *Member) stanceAt(x float64) stance { return stance{x, m.respond(statics.Force(1, x))} }

// coarseStances lists where the coarse search puts the concentrated load. There are none if the member has no such load.
func (m *Member) coarseStances(places []place) (stances []stance) {
	if !m.set.Has(func(g action.Group) bool { return g.IsConcentrated }) {
		return nil
	}
	var xs []float64
	for i, p := range places {
		xs = append(xs, p.X)
		if p.IsAfter {
			xs = append(xs, p.X+hair)
		} else if i+1 == len(places) || places[i+1].X == p.X {
			xs = append(xs, p.X-hair)
		}
	}
	slices.Sort(xs)
	for _, x := range slices.Compact(xs) {
		stances = append(stances, m.stanceAt(x))
	}
	return stances
}
