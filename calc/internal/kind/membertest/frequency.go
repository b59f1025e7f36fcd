package membertest

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// Frequency gives the lowest one in Hz, from the permanent loads as many small masses, without shear strain.
func (m Member) Frequency() float64 {
	m.OmitsShearStrain = true
	weights := m.lumpedWeights()
	// The largest eigenvalue of √W · flexibility · √W is g/ω².
	matrix := mat.NewSymDense(len(weights), nil)
	for i, weight := range weights {
		solved := m.bar().solve(Load{Shape: Point, Size: 1, From: weight.From})
		for j, other := range weights {
			matrix.SetSym(i, j, math.Sqrt(weight.Size*other.Size)*solved.deflection(other.From)/1000)
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(matrix, false) {
		return math.NaN()
	}
	return math.Sqrt(9.81/eigen.Values(nil)[len(weights)-1]) / (2 * math.Pi)
}

func (m Member) lumpedWeights() (weights []Load) {
	const lumps = 16
	for _, load := range m.AllLoads() {
		if load.Category != Permanent || load.Shape == Couple {
			continue
		}
		if load.Shape == Point {
			weights = append(weights, load)
			continue
		}
		for _, part := range m.byField(load) {
			width := (part.To - part.From) / lumps
			for i := range lumps {
				x := part.From + (float64(i)+0.5)*width
				weights = append(weights, Load{Shape: Point, Size: part.sizeAt(x) * width / 1000, From: x})
			}
		}
	}
	return weights
}
