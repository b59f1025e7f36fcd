package statics

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/mat"
)

// Gravity is in m/s².
const Gravity = 9.81

// massesPerField is enough for four digits of the lowest frequency.
const massesPerField = 10

// lump is a weight in kN at a place.
type lump struct{ x, weight float64 }

// Frequency is the lowest bending frequency in Hz, without shear strain, of a bar whose mass is some downward loads.
// It is +Inf without any.
func (b *Bar) Frequency(weights ...Load) float64 {
	stiff := *b
	stiff.Shear = math.Inf(1)
	lumps := lumpsOf(b.Fields(), weights)
	if len(lumps) == 0 {
		return math.Inf(1)
	}
	// The largest eigenvalue of the flexibilities, weighted with the masses, is g/ω².
	matrix := mat.NewSymDense(len(lumps), nil)
	for i, loaded := range lumps {
		bent := stiff.Solve(Force(1, loaded.x))
		for j, other := range lumps[:i+1] {
			matrix.SetSym(i, j, bent.W(other.x)*math.Sqrt(loaded.weight*other.weight))
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(matrix, false) {
		return math.NaN()
	}
	return math.Sqrt(1000*Gravity/slices.Max(eigen.Values(nil))) / (2 * math.Pi)
}

// lumpsOf keeps the point loads, and gathers the line loads at the Gauss points of each stretch that they cover.
func lumpsOf(fields []Field, weights []Load) (lumps []lump) {
	add := func(x, weight float64) {
		if weight <= 0 {
			return
		}
		if i := slices.IndexFunc(lumps, func(l lump) bool { return l.x == x }); i >= 0 {
			lumps[i].weight += weight
		} else {
			lumps = append(lumps, lump{x, weight})
		}
	}
	for _, load := range weights {
		for i, f := range fields {
			part, ok := load.Within(fields, i)
			switch {
			case ok && part.Shape == Point:
				add(part.From, part.Size)
			case ok && part.Shape == Line:
				count := 1 + int(math.Ceil((massesPerField-1)*(part.To-part.From)/f.Length()))
				places, lengths := make([]float64, count), make([]float64, count)
				quad.Legendre{}.FixedLocations(places, lengths, part.From, part.To)
				for k, x := range places {
					add(x, part.SizeAt(x)*lengths[k]/1000)
				}
			}
		}
	}
	return lumps
}
