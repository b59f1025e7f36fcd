package membertest

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// The bar is solved with Macaulay's brackets, from the left end. Places are in mm, and all else is in kN and m.

// bracket is the share size · ⟨x − at⟩^order / order! of the sagging moment.
type bracket struct {
	at    float64
	order int
	size  float64
}

// integral gives the bracket integrated so many times: -1 for the shear force, 0 for the moment.
func (b bracket) integral(times int, x float64) float64 {
	if x < b.at || b.order+times < 0 {
		return 0
	}
	value := b.size
	for n := 1; n <= b.order+times; n++ {
		value *= (x - b.at) / 1000 / float64(n)
	}
	return value
}

func (l Load) brackets() []bracket {
	switch l.Shape {
	case Axial:
		return nil
	case Couple:
		return []bracket{{l.From, 0, l.Size}}
	case Point:
		return []bracket{{l.From, 1, -l.Size}}
	}
	slope := 1000 * (l.EndSize - l.Size) / (l.To - l.From)
	return []bracket{{l.From, 2, -l.Size}, {l.From, 3, -slope}, {l.To, 2, l.EndSize}, {l.To, 3, slope}}
}

// bar is the member in one plane of bending.
type bar struct {
	supports       []float64
	end            float64
	stiffness      float64 // EI
	shearStiffness float64 // G A/1.2, or infinite
}

func (m Member) bar() bar {
	_, end := m.Ends()
	b := bar{supports: m.Supports(), end: end, shearStiffness: math.Inf(1)}
	b.stiffness = m.Timber.E * m.B * math.Pow(m.H, 3) / 12 * 1e-9
	if !m.OmitsShearStrain {
		b.shearStiffness = m.Timber.G * m.B * m.H / 1.2 * 1e-3
	}
	return b
}

// sidewaysBar bends about the weak axis.
func (m Member) sidewaysBar() bar {
	m.B, m.H = m.H, m.B
	return m.bar()
}

// solution is a bar under one load.
type solution struct {
	bar
	brackets    []bracket // those of the load and of the reactions
	reactions   []float64 // upward
	shift, tilt float64   // the movement as a rigid body, times EI
}

func (s solution) sum(times int, x float64) (total float64) {
	for _, b := range s.brackets {
		total += b.integral(times, x)
	}
	return total
}

func (s solution) shear(x float64) float64 { return s.sum(-1, x) }

func (s solution) moment(x float64) float64 { return s.sum(0, x) }

// deflection is downward, in mm.
func (s solution) deflection(x float64) float64 {
	w := (s.shift + s.tilt*x/1000 - s.sum(2, x)) / s.stiffness
	for _, b := range s.brackets {
		if b.order > 0 { // A couple has no shear force, so it strains nothing in shear.
			w += b.integral(0, x) / s.shearStiffness
		}
	}
	return 1000 * w
}

// misfits lists what is 0 in the true solution: the deflection at each support, and both forces beyond the right end.
func (s solution) misfits() (misfits []float64) {
	for _, x := range s.supports {
		misfits = append(misfits, s.deflection(x))
	}
	return append(misfits, s.shear(s.end), s.moment(s.end))
}

// with gives the state with a guess of the unknowns, which are the reactions, the shift and the tilt.
func (b bar) with(load []bracket, unknowns []float64) solution {
	count := len(b.supports)
	s := solution{bar: b, brackets: slices.Clone(load), reactions: unknowns[:count], shift: unknowns[count], tilt: unknowns[count+1]}
	for i, x := range b.supports {
		s.brackets = append(s.brackets, bracket{x, 1, unknowns[i]})
	}
	return s
}

// solve finds the unknowns that cancel the misfits of a load, which are linear in them.
func (b bar) solve(load Load) solution {
	count := len(b.supports) + 2
	influence := mat.NewDense(count, count, nil)
	for i := range count {
		unknowns := make([]float64, count)
		unknowns[i] = -1
		influence.SetCol(i, b.with(nil, unknowns).misfits())
	}
	misfits := b.with(load.brackets(), make([]float64, count)).misfits()
	var unknowns mat.VecDense
	err := unknowns.SolveVec(influence, mat.NewVecDense(count, misfits))
	if err != nil {
		panic(err)
	}
	return b.with(load.brackets(), unknowns.RawVector().Data)
}
