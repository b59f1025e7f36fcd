package statics

import (
	"flag"
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1995")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func near(t rapid.TB, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v", name, got, want)
	}
}

func equalSpans(count int) *Bar {
	b := &Bar{End: 1000 * float64(count), Bending: 1e12, Shear: math.Inf(1)}
	for i := range count + 1 {
		b.Supports = append(b.Supports, 1000*float64(i))
	}
	return b
}

// The figures are those of the usual tables for continuous beams, in q l² and q l.
func TestTablesForEqualSpans(t *testing.T) {
	two := equalSpans(2).Solve(Uniform(1, 0, 2000))
	near(t, "M_B", two.SupportMoment(1), -0.125, 1e-12)
	near(t, "B", two.Reaction(1), 1.25, 1e-12)
	near(t, "M_1", equalSpans(2).Solve(Uniform(1, 0, 1000)).M(Before(437.5)), 0.0957, 5e-5)
	three := equalSpans(3).Solve(Uniform(1, 0, 2000))
	near(t, "M_B", three.SupportMoment(1), -0.1167, 5e-5)
	near(t, "V_B", three.V(Before(1000)), -0.6167, 5e-5)
	near(t, "B", equalSpans(4).Solve(Uniform(1, 0, 2000), Uniform(1, 3000, 4000)).Reaction(1), 1.2232, 5e-5)
}

// Limtreboka, example 3: 190/1215 over 2 × 15 m under 1 kN/m.
func TestShearStrainMovesTheSupportMoment(t *testing.T) {
	b := &Bar{Supports: []float64{0, 15000, 30000}, End: 30000, Bending: 13000 * 190 * math.Pow(1215, 3) / 12, Shear: 650 * 190 * 1215 / 1.2}
	near(t, "M_B", b.Solve(Uniform(1, 0, 30000)).SupportMoment(1), -27.06, 0.02)
}

func TestASlopingBarOnVerticalSupportsHasNoThrustUnderWeight(t *testing.T) {
	b := &Bar{Supports: []float64{0, 3000, 5000}, Start: -800, End: 5000, Bending: 1e12, Shear: 1e7, Pitch: 30}
	weight := Uniform(math.Cos(math.Pi/6), -800, 5000)
	weight.Lean = math.Tan(math.Pi / 6)
	s, sum := b.Solve(weight), 0.0
	for i := range b.Supports {
		vertical, horizontal := s.Thrust(i)
		sum += vertical
		near(t, "H", horizontal, 0, 1e-12)
	}
	near(t, "the sum of the reactions", sum, 5.8, 1e-12)
	near(t, "N at the eaves", s.N(Before(0)), 0.8*0.5, 1e-12)
	near(t, "N at the ridge", s.N(After(5000)), 0, 1e-12)
}

func drawLoad(t *rapid.T, b *Bar) Load {
	place := func() float64 {
		return 100 * float64(rapid.IntRange(int(b.Start/100), int(b.End/100)).Draw(t, "place"))
	}
	size := func() float64 { return float64(rapid.IntRange(-5, 9).Draw(t, "size")) }
	from, to := place(), place()
	if shape := Shape(rapid.IntRange(0, 2).Draw(t, "shape")); shape != Line || from == to {
		return Load{Shape: max(shape, Point), From: from, To: from, Size: size()}
	}
	return Load{From: min(from, to), To: max(from, to), Size: size(), EndSize: size()}
}

// A solution is the right one if it is in equilibrium, and its strains add up to a line through the supports.
// This test sums both in steps of a millimetre from the left end, with nothing but the reactions taken from the solver.
func TestAgainstSummingInSmallSteps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		length := func(least, most int) float64 { return 100 * float64(rapid.IntRange(least, most).Draw(t, "length")) }
		b := &Bar{Supports: []float64{0}, Start: -length(0, 10), Bending: 5e11, Shear: 4e6}
		for i := range rapid.IntRange(1, 4).Draw(t, "spans") {
			b.Supports = append(b.Supports, b.Supports[i]+length(8, 40))
		}
		b.End = b.Supports[len(b.Supports)-1] + length(0, 10)
		loads := []Load{drawLoad(t, b), drawLoad(t, b), drawLoad(t, b)}
		s := b.Solve(loads...)
		var shear, moment, rotation, sag float64
		sags := map[float64]float64{}
		for x := b.Start; x <= b.End; x++ {
			line := 0.0
			for _, l := range loads {
				switch {
				case l.Shape == Point && l.From == x:
					shear -= l.Size
				case l.Shape == Couple && l.From == x:
					moment += l.Size
				case l.Shape == Line && l.From <= x && x < l.To:
					line += (l.Size + (l.EndSize-l.Size)*(x+0.5-l.From)/(l.To-l.From)) / 1000
				}
			}
			if i := slices.Index(b.Supports, x); i >= 0 {
				shear += s.Reaction(i)
			}
			if math.Mod(x, 100) == 0 {
				sags[x] = sag
			}
			if math.Mod(x, 100) == 0 && x < b.End {
				near(t, "V", s.V(After(x)), shear, 1e-6)
				near(t, "M", s.M(After(x)), moment, 1e-4)
			}
			if x == b.End {
				break
			}
			meanShear := shear - line/2
			curvature := (moment + meanShear/2000) * 1e6 / b.Bending
			sag += rotation - curvature/2 + 1000*meanShear/b.Shear
			rotation -= curvature
			moment += meanShear / 1000
			shear -= line
		}
		near(t, "the forces' sum", shear, 0, 1e-6)
		near(t, "the moments' sum", moment, 0, 1e-4)
		for x, sag := range sags {
			rigid := sags[0] + (sags[b.Supports[1]]-sags[0])*x/b.Supports[1]
			near(t, "w", s.W(x), sag-rigid, 2e-3)
		}
		for _, x := range b.Supports {
			near(t, "w at a support", s.W(x), 0, 1e-9)
		}
	})
}

func TestFrequencies(t *testing.T) {
	single := math.Pi / 2 * math.Sqrt(1e6/(1000/Gravity))
	near(t, "one span", equalSpans(1).Frequency(Uniform(1, 0, 1000))/single, 1, 2e-4)
	near(t, "eight equal spans", equalSpans(8).Frequency(Uniform(1, 0, 8000))/single, 1, 2e-4)
	near(t, "a mass in the middle", equalSpans(1).Frequency(Force(1, 500)), math.Sqrt(48e6*Gravity/1000)/(2*math.Pi), 1e-6)
	// The roots of the frequency equation of two spans, over that of the longer one alone.
	for short, want := range map[float64]float64{800: 1.156, 500: 1.282, 200: 1.409} {
		b := &Bar{Supports: []float64{0, 1000, 1000 + short}, End: 1000 + short, Bending: 1e12}
		near(t, "two spans", b.Frequency(Uniform(1, 0, b.End))/single, want, 1e-3)
	}
}
