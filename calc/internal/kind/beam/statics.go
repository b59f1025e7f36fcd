package beam

import (
	"math"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet/formula"
)

// The statics in numbers. They find where a force is largest and which combination governs;
// what the sheet prints and judges is worked out from its own formulas.

// spot is where a load of size 1 lies: a point load in kN if from equals to, else a line load in kN/m.
type spot struct{ span, from, to float64 }

func (p spot) isPoint() bool   { return p.from == p.to }
func (p spot) isUniform() bool { return p.from == 0 && p.to == p.span }

// leftOf gives the part of the load that lies left of x, and its lever to x.
func (p spot) leftOf(x float64, withPointAt bool) (force, lever float64) {
	switch {
	case x < p.from, x == p.from && !withPointAt:
		return 0, 0
	case p.isPoint():
		return 1, x - p.from
	}
	end := min(x, p.to)
	return (end - p.from) / 1000, x - (p.from+end)/2
}

func (p spot) reactions() [2]float64 {
	force, lever := p.leftOf(p.span, true)
	return [2]float64{force * lever / p.span, force * (p.span - lever) / p.span}
}

func (p spot) shear(x float64, withPointAt bool) float64 {
	force, _ := p.leftOf(x, withPointAt)
	return formula.Sum(p.reactions()[0], -force)
}

// moment is in kNm.
func (p spot) moment(x float64) float64 {
	force, lever := p.leftOf(x, false)
	return formula.Sum(p.reactions()[0]*x, -force*lever) / 1000
}

// deflection is in mm, for stiffnesses in Nmm² and N.
func (p spot) deflection(x, bending, shear float64) float64 {
	// Twice the integral of what the load takes from the moment.
	relief := func(x float64) float64 {
		a, e := max(0, x-p.from), max(0, x-p.to)
		if p.isPoint() {
			return a * a * a / 6
		}
		return (a*a*a*a - e*e*e*e) / 24000
	}
	l := p.span
	return 1000*(p.reactions()[0]*x*(l*l-x*x)/6-relief(l)*x/l+relief(x))/bending + 1.2e6*p.moment(x)/shear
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

func (f *profile) addLoad(size float64, p spot) {
	for i, x := range f.places[:len(f.places)-1] {
		f.moments[i] += size * p.moment(x)
		f.starts[i] += size * p.shear(x, true)
		f.ends[i] += size * p.shear(f.places[i+1], false)
	}
	for i, reaction := range p.reactions() {
		f.reactions[i] = formula.Sum(f.reactions[i], size*reaction)
	}
}

// combine makes f the sum of the groups' profiles.
func (f *profile) combine(terms []load.Term, groups []*profile) {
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
		if moment(f.moments[i], x); start*end < 0 {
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

// Effects gives the forces of the kind's scheme under a combination.
func (m *beam) Effects(actions *load.Actions) func([]load.Term, []float64) {
	l := m.loading(actions)
	groups, sum := l.profiles(), newProfile(l.places())
	return func(terms []load.Term, forces []float64) {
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
