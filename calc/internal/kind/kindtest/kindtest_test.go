package kindtest

import (
	"math"
	"testing"
)

type recorder struct {
	testing.TB
	hasFailed bool
}

func (r *recorder) Errorf(string, ...any) { r.hasFailed = true }

func TestAComparisonFailsOnNaNAndOnAMissingResult(t *testing.T) {
	results := Values{"one": 1, "nan": math.NaN()}
	for _, c := range []struct {
		name  string
		want  float64
		fails bool
	}{{"one", 1, false}, {"one", 1.2, true}, {"one", math.NaN(), true}, {"nan", 1, true}, {"missing", 0, true}} {
		r := &recorder{TB: t}
		compare(r, results, c.name, c.want, 0.1)
		if r.hasFailed != c.fails {
			t.Errorf("%s against %v: failed is %v", c.name, c.want, r.hasFailed)
		}
	}
}
