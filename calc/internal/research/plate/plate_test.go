package plate

import (
	"fmt"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/floats"
)

// The expected values come from a calculation with the same method, made apart from this program.

var glulam = Elastic{11500, 300, 650}

// example is GL24h, 100/600 with h_ef = 450 and x = 250. Its stresses are for 10 kN.
var example = Model{Elastic: glulam, Depth: 600, Remaining: 450, Lever: 250}

const perThickness = 10000.0 / 100

func solved(t testing.TB, m Model) *Field {
	f, ok := Solve(m)
	if !ok {
		t.Fatalf("%+v is not stable", m)
	}
	return f
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got/want-1) <= tolerance) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestParameters(t *testing.T) {
	for e, want := range map[Elastic]Parameters{
		glulam: {2.4883, 0.1540, 0.4533, 1.4565e-3, 2.3525e-4}, {12000, 400, 600}: {2.3403, 0.2734, 0.4513, 1.2532e-3, 2.2880e-4},
	} {
		if diff := cmp.Diff(want, e.Parameters(), cmpopts.EquateApprox(3e-4, 0)); diff != "" {
			t.Error(diff)
		}
	}
	for _, coupling := range []float64{0.9999, 1, 1.0001} {
		near(t, "s when isotropic", singularity(coupling), 0.4555, 1e-4)
	}
}

func TestFactorAndEquilibrium(t *testing.T) {
	for _, row := range []struct {
		alpha, bearing float64
		factors        [10]float64
	}{
		{0.5, 0, [...]float64{1.170, 1.218, 1.273, 1.332, 1.394, 1.458, 1.528, 1.598, 1.668, 1.738}},
		{0.6, 0, [...]float64{1.172, 1.219, 1.275, 1.331, 1.399, 1.467, 1.536, 1.604, 1.675, 1.747}},
		{0.7, 0, [...]float64{1.173, 1.221, 1.281, 1.350, 1.426, 1.500, 1.576, 1.654, 1.732, 1.810}},
		{0.8, 0, [...]float64{1.168, 1.223, 1.308, 1.399, 1.499, 1.600, 1.698, 1.796, 1.896, 1.994}},
		{0.9, 0, [...]float64{1.145, 1.251, 1.428, 1.608, 1.795, 1.974, 2.147, 2.317, 2.485, 2.652}},
		{0.5, 0.2, [...]float64{1.122, 1.193, 1.260, 1.323, 1.389, 1.454, 1.525, 1.596, 1.666, 1.737}},
		{0.8, 0.2, [...]float64{1.809, 1.609, 1.573, 1.589, 1.630, 1.695, 1.768, 1.848, 1.931, 2.019}},
		{0.9, 0.2, [...]float64{4.093, 3.119, 2.781, 2.622, 2.560, 2.554, 2.597, 2.668, 2.759, 2.864}},
	} {
		t.Run(fmt.Sprint(row.alpha, row.bearing), func(t *testing.T) {
			t.Parallel()
			for i, want := range row.factors {
				f := solved(t, Model{Elastic: glulam, Depth: 600, Remaining: 600 * row.alpha, Lever: 60 * float64(i+1), Bearing: 600 * row.bearing})
				near(t, fmt.Sprint("k_FE at x = ", f.Lever), f.Factor(), want, 0.002)
				near(t, "the whole sum", f.Resultant().Whole, (1-row.alpha)*(1-row.alpha)*(1+2*row.alpha), 0.01)
			}
		})
	}
}

func TestExample(t *testing.T) {
	f := solved(t, example)
	if f.Unknowns() != 3835 {
		t.Errorf("%d unknowns", f.Unknowns())
	}
	near(t, "F_t,90", f.Resultant().Greatest, 0.2163, 0.002)
	for x, want := range map[float64][2]float64{30: {0.157, 0.313}, 60: {0.095, 0.259}, 120: {0.047, 0.231}} {
		across, shear, _ := f.Stress(x, 0)
		near(t, fmt.Sprint("σ at ", x), perThickness*across, want[0], 0.03)
		near(t, fmt.Sprint("τ at ", x), perThickness*math.Abs(shear), want[1], 0.03)
	}
}

func TestTheMeshHasConverged(t *testing.T) {
	fine := example
	fine.Grading = Grading{Division: 100, Growth: 1.2, Length: 5}
	near(t, "k_FE", solved(t, example).Factor(), solved(t, fine).Factor(), 0.003)
}

func TestEnergyReleaseRate(t *testing.T) {
	const scale = 1000 * perThickness * perThickness // N/m
	for _, c := range [][4]float64{{30, 0, 10.83, 2.78}, {120, 0, 12.40, 5.59}, {30, 120, 17.23, 6.57}} {
		m := example
		m.Crack, m.Bearing = c[0], c[1]
		opening, sliding := solved(t, m).Release()
		near(t, "G_I", scale*opening, c[2], 0.02)
		near(t, "G_II", scale*sliding, c[3], 0.02)

		// The far end and the size of the first element stay, so that only the crack changes.
		energy := func(longer float64) float64 {
			grown := m
			grown.Crack, grown.Grading = m.Crack+longer, Grading{20 * (1 + longer/m.Crack), 1.5, 4 - longer/m.Depth}
			f := solved(t, grown)
			return floats.Dot(f.loads, f.displacements) / 2
		}
		near(t, "dU/da", energy(0.5)-energy(-0.5), opening+sliding, 0.01)
	}
}

func TestAnOutlineLiesOnItsLevel(t *testing.T) {
	const level = 0.05 / perThickness
	f := solved(t, example)
	outlines := f.Relief(Window{-250, 600, -150, 450}).Outlines(level)
	if len(outlines) != 1 {
		t.Fatalf("%d outlines", len(outlines))
	}
	for _, p := range outlines[0] {
		across, _, _ := f.Stress(p.X, p.Y)
		if p.X > -250 && (p.X > 10 || p.Y > 10) {
			near(t, fmt.Sprint("σ at ", p), across, level, 0.1)
		}
	}
}

func BenchmarkSolve(b *testing.B) {
	for name, m := range map[string]Model{"example": example, "finest": {Elastic: glulam, Depth: 2000, Remaining: 1000, Lever: 40}} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				solved(b, m)
			}
		})
	}
}
