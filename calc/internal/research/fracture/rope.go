package fracture

import (
	"math"

	"holznachweis/calc/internal/research/plate"
	"holznachweis/calc/internal/sheet/formula"
)

// Rope is Mistler's model, (43) to (47): wires of Weibull strength with a_1 = 1 that share a load equally.
type Rope struct {
	Wires int
	Shape float64 // b_1
}

// Failure is the chance that it breaks under a stress on its whole section.
// The recursion is ours: it adds only positive terms, so no digits cancel.
func (r Rope) Failure(stress float64) float64 {
	n := r.Wires
	lastRisk := 0.0
	broken := make([]float64, n+1) // the chance of each number of broken wires
	broken[0] = 1
	for k := 1; k <= n; k++ {
		risk := math.Pow(stress*float64(n)/float64(n-k+1), r.Shape) // −ln u
		breaks := -math.Expm1(lastRisk - risk)
		holds := math.Exp(lastRisk - risk)
		// Each pass lets one more wire of every state take its chance, which spreads the states binomially.
		for whole := n - k + 1; whole > 0; whole-- {
			for j := n - whole; j >= k-1; j-- {
				broken[j+1], broken[j] = broken[j+1]+breaks*broken[j], holds*broken[j]
			}
		}
		broken[k-1], lastRisk = 0, risk
	}
	return broken[n]
}

// Fractile is the stress under which it breaks with a chance.
func (r Rope) Fractile(chance float64) float64 {
	return plate.Root(0, 25, func(stress float64) float64 { return r.Failure(stress) - chance })
}

// Moments gives the mean and the standard deviation of its strength.
func (r Rope) Moments() (mean, deviation float64) {
	const steps = 120
	step := r.Fractile(1-1e-9) / steps
	square := 0.0
	for i := range steps + 1 { // Simpson's rule; the last term vanishes
		weight := min(float64(2+2*(i%2)), float64(1+3*i)) * step / 3
		survival := 1 - r.Failure(step*float64(i))
		mean += weight * survival
		square += weight * 2 * step * float64(i) * survival
	}
	return mean, math.Sqrt(square - mean*mean)
}

// Equation (48) gives the scale of the Weibull distribution that stands in for a rope's. Its exponent stands apart, to be legible.
const (
	RopeExponent = "c = 0.012 * b_1 - 0.64"
	RopeScale    = "a_n = a_1 * (1 + 0.71 * b_1^-0.355 * (n^c - 1))"
)

// Scale is a_n by (48).
func (r Rope) Scale() float64 {
	values := formula.Values{"a_1": 1, "b_1": r.Shape, "n": float64(r.Wires)}
	values["c"] = values.Of(RopeExponent)
	return values.Of(RopeScale)
}

// RepairedShape is its shape b_n. As scanned, (49) lacks the 1 before the logarithm and contradicts Bild 23; the repair is ours.
func (r Rope) RepairedShape() float64 {
	return r.Shape + (1+math.Log(r.Shape))*(math.Sqrt(float64(r.Wires))-1)
}

// FitWeibull gives the scale and shape of the distribution with a mean and a standard deviation.
func FitWeibull(mean, deviation float64) (scale, shape float64) {
	shape = plate.Root(0.5, 200, func(b float64) float64 {
		return deviation/mean - math.Sqrt(math.Gamma(1+2/b)/math.Pow(math.Gamma(1+1/b), 2)-1)
	})
	return mean / math.Gamma(1+1/shape), shape
}
