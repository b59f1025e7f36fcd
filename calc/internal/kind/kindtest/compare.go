package kindtest

import (
	"math"

	"pgregory.net/rapid"

	"holznachweis/calc/trace"
)

// GridTolerance allows for the peaks that the reference of package membertest misses between its stations.
// Some equations square that miss.
const GridTolerance = 6e-3

// Utilisations gives those of all checks. Unlike a result, a check that is missing counts as 0.
func Utilisations(v trace.Verdict) Values {
	all := Values{}
	for _, check := range v.Checks {
		all[check.ID] = check.Eta.Value
	}
	return all
}

// IsNear compares relatively, but absolutely near 0. NaN is near nothing.
func IsNear(got, want, tolerance float64) bool {
	return math.Abs(got-want) <= tolerance*(math.Abs(want)+0.01)
}

// ExpectSame compares all values that either side has, and shows the input if one differs.
func ExpectSame(t rapid.TB, got, want Values, tolerance float64, input string) {
	t.Helper()
	for _, values := range []Values{got, want} {
		for id := range values {
			if !IsNear(got[id], want[id], tolerance) {
				t.Fatalf("%s is %v, want %v\n%s", id, got[id], want[id], input)
			}
		}
	}
}

// ExpectRounded compares with values that a source gives to three decimals.
func ExpectRounded(t rapid.TB, got, want Values) {
	t.Helper()
	for name, value := range want {
		compare(t, got, name, value, 0.001)
	}
}
