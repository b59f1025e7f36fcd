package plate

import (
	"slices"

	"holznachweis/calc/internal/sheet/formula"
)

// Stress gives the tension across the grain and the shear at a point, and false outside the body.
// On a mesh line they are the mean of both sides.
func (f *Field) Stress(x, y float64) (across, shear float64, isInside bool) {
	_, d22, d12 := f.stiffness()
	count := 0.0
	for _, i := range cellsAt(f.xs, x) {
		for _, j := range cellsAt(f.ys, y) {
			if !f.holds(i, j) {
				continue
			}
			width := f.xs[i+1] - f.xs[i]
			height := f.ys[j+1] - f.ys[j]
			u := f.shapes[[2]int{i, j}]
			valuesX, slopesX := shape((x - f.xs[i]) / width)
			valuesY, slopesY := shape((y - f.ys[j]) / height)
			for n := range 9 {
				byX, byY := slopesX[n/3]*valuesY[n%3]/width, valuesX[n/3]*slopesY[n%3]/height
				across += d12*byX*u[2*n] + d22*byY*u[2*n+1]
				shear += f.Shear * (byY*u[2*n] + byX*u[2*n+1])
			}
			count++
		}
	}
	return across / max(count, 1), shear / max(count, 1), count > 0
}

func cellsAt(lines []float64, at float64) []int {
	i, isOnLine := slices.BinarySearch(lines, at)
	if isOnLine {
		return []int{i - 1, i}
	}
	return []int{i - 1}
}

// Start is the X at which the body begins.
func (f *Field) Start() float64 { return f.xs[0] }

// planeForces gives, by column of nodes, the forces in X or Y with which the timber above Y = 0 holds that below.
func (f *Field) planeForces(direction int) []float64 {
	forces := make([]float64, len(f.nodes))
	for i := f.corner; i < len(f.xs)-1; i++ {
		k := f.element(i, f.plane-1)
		u := f.shapes[[2]int{i, f.plane - 1}]
		for n := range 3 {
			forces[2*i+n] += k.force(2*(3*n+2)+direction, u)
		}
	}
	return forces
}

// Resultant is the tension across the crack plane.
type Resultant struct {
	Greatest float64 // of the sums from the corner on: F_t,90
	Whole    float64 // over the whole plane, which equilibrium fixes
}

// Resultant adds up the nodes' forces, without that of the far end.
func (f *Field) Resultant() (r Resultant) {
	forces := f.planeForces(1)
	for _, force := range forces[:len(forces)-1] {
		r.Whole += force
		r.Greatest = max(r.Greatest, r.Whole)
	}
	return r
}

// Share is the bracket of (NA.77): the part of the shear that beam theory puts below the crack plane.
const Share = "(3 * (1 - alpha)^2 - 2 * (1 - alpha)^3)"

// Factor is k_FE, which stands for the 1.3 of (NA.77).
func (f *Field) Factor() float64 {
	return f.Resultant().Greatest / formula.Values{"alpha": f.Remaining / f.Depth}.Of("share = "+Share)
}

// Release gives the energy release rates of a model with a crack, by closing its last element.
func (f *Field) Release() (opening, sliding float64) {
	rate := func(direction int) float64 {
		forces := f.planeForces(direction)
		tip := 2 * f.tip
		gap := func(column int) float64 {
			return f.displacements[2*f.nodes[column][2*f.plane]+direction] - f.displacements[2*f.lowerFace[column]+direction]
		}
		return (forces[tip]*gap(tip-2) + forces[tip+1]*gap(tip-1)) / (2 * f.xs[f.tip+1])
	}
	return rate(1), rate(0)
}
