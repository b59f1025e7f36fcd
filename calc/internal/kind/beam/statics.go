package beam

import (
	"math"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/statics"
)

// The statics in numbers. They find where a force is largest and which combination governs;
// what the sheet prints and judges is worked out from its own formulas.

// spot is where a load lies: a point load if from equals to, else a line load.
type spot struct{ span, from, to float64 }

func (p spot) isPoint() bool   { return p.from == p.to }
func (p spot) isUniform() bool { return p.from == 0 && p.to == p.span }

// unitLoad solves the beam under a load of size 1.
func (m *beam) unitLoad(p spot) *statics.Solution {
	bar := &statics.Bar{
		Supports: []float64{0, m.span}, End: m.span,
		Bending: m.basis.Value("E_0_mean") * m.b * m.h * m.h * m.h / 12, Shear: m.basis.Value("G_mean") * m.b * m.h / 1.2,
	}
	if p.isPoint() {
		return bar.Solve(statics.Force(1, p.from))
	}
	return bar.Solve(statics.Uniform(1, p.from, p.to))
}

// profile is the internal forces at the ends of the stretches between the places where a load begins or ends.
type profile struct {
	places                []float64
	moments, starts, ends []float64 // at each place; the shear just after it, and just before the next
	reactions             [2]float64
}

func newProfile(places []float64) *profile {
	n := len(places)
	all := make([]float64, 3*n)
	return &profile{places: places, moments: all[:n], starts: all[n : 2*n], ends: all[2*n:]}
}

func (f *profile) addLoad(size float64, unit *statics.Solution) {
	for i, x := range f.places[:len(f.places)-1] {
		f.moments[i] += size * unit.M(statics.After(x))
		f.starts[i] += size * unit.V(statics.After(x))
		f.ends[i] += size * unit.V(statics.Before(f.places[i+1]))
	}
	for i := range f.reactions {
		f.reactions[i] = formula.Sum(f.reactions[i], size*unit.Reaction(i))
	}
}

// combine makes f the sum of the groups' profiles.
func (f *profile) combine(terms []combine.Term, groups []*profile) {
	clear(f.moments[:cap(f.moments)])
	f.reactions = [2]float64{}
	for _, t := range terms {
		factor, g := t.Factor(), groups[t.Group]
		for i := range f.places {
			f.moments[i] += factor * g.moments[i]
			f.starts[i] += factor * g.starts[i]
			f.ends[i] += factor * g.ends[i]
		}
		f.reactions = [2]float64{formula.Sum(f.reactions[0], factor*g.reactions[0]), formula.Sum(f.reactions[1], factor*g.reactions[1])}
	}
}

// extreme is a force where it is largest.
type extreme struct {
	value, x float64
	after    float64 // the start of its stretch
}

// extremes gives the largest and the least moment, and the shear of the largest amount.
func (f *profile) extremes() (most, least, shear extreme) {
	moment := func(value, x float64) {
		if value > most.value {
			most = extreme{value: value, x: x}
		} else if value < least.value {
			least = extreme{value: value, x: x}
		}
	}
	for i, x := range f.places[:len(f.places)-1] {
		start, end, next := f.starts[i], f.ends[i], f.places[i+1]
		moment(f.moments[i], x)
		if start*end < 0 {
			run := (next - x) * start / (start - end)
			moment(f.moments[i]+start*run/2000, x+run)
		}
		for _, e := range [...]extreme{{start, x, x}, {end, next, x}} {
			if math.Abs(e.value) > math.Abs(shear.value) {
				shear = e
			}
		}
	}
	// A moment that is only noise beside the other has no sign.
	if noise := 1e-9 * (most.value - least.value); -least.value < noise {
		least = extreme{}
	} else if most.value < noise {
		most = extreme{}
	}
	return most, least, shear
}

// effects gives the forces of the kind's scheme under a combination.
func (m *beam) effects(actions *action.Set) func([]combine.Term, []float64) {
	l := m.loading(actions)
	groups, sum := l.profiles(), newProfile(l.places())
	return func(terms []combine.Term, forces []float64) {
		sum.combine(terms, groups)
		most, least, largest := sum.extremes()
		forces[sagging], forces[hogging], forces[atA], forces[atB] = most.value, least.value, sum.reactions[0], sum.reactions[1]
		forces[shear] = max(math.Abs(largest.value), math.Abs(forces[atA]), math.Abs(forces[atB]))
		if least.value == 0 {
			forces[hogging] = load.Absent
		}
	}
}

// peak finds where a function of the span is largest, to a millimetre. places are where it may have a kink.
func peak(f func(x float64) float64, places []float64) (at float64) {
	const samples = 32
	span := places[len(places)-1]
	at, most := span/2, f(span/2)
	try := func(x float64) {
		if y := f(x); y > most+1e-12*math.Abs(most) {
			at, most = x, y
		}
	}
	for _, x := range places[1 : len(places)-1] {
		try(x)
	}
	var ys [samples + 1]float64
	for i := 1; i < samples; i++ {
		ys[i] = f(span * float64(i) / samples)
	}
	for i := 1; i < samples; i++ {
		if ys[i] < ys[i-1] || ys[i] < ys[i+1] || ys[i] <= 0 {
			continue
		}
		low, high := span*float64(i-1)/samples, span*float64(i+1)/samples
		for high-low > 0.5 {
			if middle := (low + high) / 2; f(middle-0.1) < f(middle+0.1) {
				low = middle
			} else {
				high = middle
			}
		}
		try(math.Round((low + high) / 2))
	}
	return at
}
