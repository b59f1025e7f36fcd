package plate

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// Field is a model that is solved.
type Field struct {
	Model
	*mesh
	loads, displacements []float64
	shapes               map[[2]int]*[18]float64 // the displacements of each element
}

// Solve reports false if the constants describe no stable material.
func Solve(m Model) (*Field, bool) {
	m.Grading = cmp.Or(m.Grading, usualGrading)
	f := &Field{Model: m, mesh: newMesh(m), shapes: map[[2]int]*[18]float64{}}
	size := 2 * f.count
	stride := f.band + 1
	matrix := blas64.SymmetricBand{Uplo: blas.Upper, N: size, K: f.band, Stride: stride, Data: make([]float64, size*stride)}
	for i, j := range f.elements() {
		k := f.element(i, j)
		nodes := f.nodesOf(i, j)
		for a := range k {
			for b := range k {
				if row, column := 2*nodes[a/2]+a%2, 2*nodes[b/2]+b%2; row >= 0 && column >= row {
					matrix.Data[row*stride+column-row] += k.condensed(a, b)
				}
			}
		}
	}
	// The loads are in equilibrium, so these three springs carry nothing and only keep the body from drifting.
	farEnd := f.nodes[len(f.nodes)-1]
	for _, held := range []int{2 * farEnd[0], 2*farEnd[0] + 1, 2 * farEnd[len(farEnd)-1]} {
		matrix.Data[held*stride] *= 1e6
	}
	factor, ok := lapack64.Pbtrf(matrix)
	if !ok {
		return nil, false
	}
	f.load()
	f.displacements = slices.Clone(f.loads)
	lapack64.Pbtrs(factor, blas64.General{Rows: size, Cols: 1, Stride: 1, Data: f.displacements})
	for i, j := range f.elements() {
		f.shapes[[2]int{i, j}] = f.deformed(i, j)
	}
	return f, true
}

func (f *Field) element(i, j int) element {
	return newElement(f.Elastic, f.xs[i+1]-f.xs[i], f.ys[j+1]-f.ys[j])
}

// load brings the reaction in, and takes it out at the far end as beam theory has it. A clamp there would spoil the resultant.
func (f *Field) load() {
	f.loads = make([]float64, 2*f.count)
	onFace := func(column, firstRow, direction int, load func(y float64) float64) {
		for j := firstRow; j < len(f.ys)-1; j++ {
			for n, share := range spread(f.ys[j], f.ys[j+1], f.ys[j], f.ys[j+1], load) {
				f.loads[2*f.nodes[column][2*j+n]+direction] += share
			}
		}
	}
	parabola := func(bottom, height float64) func(float64) float64 {
		return func(y float64) float64 { return 6 * (y - bottom) * (bottom + height - y) / (height * height * height) }
	}
	if f.Bearing == 0 {
		onFace(0, f.plane, 1, parabola(0, f.Remaining))
	}
	for i := 0; i < f.corner && f.Bearing > 0; i++ {
		for n, share := range spread(f.xs[i], f.xs[i+1], f.xs[0], f.xs[0]+f.Bearing, func(float64) float64 { return 1 / f.Bearing }) {
			f.loads[2*f.nodes[2*i+n][2*f.plane]+1] += share
		}
	}
	last := len(f.nodes) - 1
	h := f.Depth
	bottom := f.ys[0]
	moment := f.Length*h + f.Lever + f.Crack
	onFace(last, 0, 1, func(y float64) float64 { return -parabola(bottom, h)(y) })
	onFace(last, 0, 0, func(y float64) float64 { return 12 * moment * (bottom + h/2 - y) / (h * h * h) })
}

func (f *Field) deformed(i, j int) *[18]float64 {
	u := &[18]float64{}
	k := f.element(i, j)
	for n, node := range f.nodesOf(i, j) {
		if node != absent {
			u[2*n], u[2*n+1] = f.displacements[2*node], f.displacements[2*node+1]
		}
	}
	u[middle], u[middle+1] = -k.force(middle, u)/k[middle][middle], -k.force(middle+1, u)/k[middle+1][middle+1]
	return u
}

// Unknowns is their number, with the middle nodes and without the three that are held.
func (f *Field) Unknowns() int { return 2*(f.count+len(f.shapes)) - 3 }
