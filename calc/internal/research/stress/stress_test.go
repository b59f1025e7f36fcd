package stress

import (
	"strings"
	"testing"
)

func TestTheComparisonDrawsNoVerdict(t *testing.T) {
	for _, c := range []struct {
		corner Corner
		factor float64
		want   string
	}{
		{Corner{Bearing: 100}, 1.17, "10\u00a0% weniger Querzug als Gl. (NA.77). Diese Kraft bemisst nur eine Verstärkung"},
		{Corner{Bearing: 100, Reach: 40}, 1.3, "entkräftet keinen Nachweis"},
		{Corner{Bearing: 100, Reach: 40}, 1.95, "50\u00a0% mehr Querzug als Gl. (NA.77). Seine Kraft ist die einer starren Verstärkung und damit eine obere Schranke"},
		{Corner{Reach: 40}, 1.2, "ein Mehrfaches"},
	} {
		if got := (view{Corner: c.corner}).compare(c.factor); !strings.Contains(got, c.want) {
			t.Errorf("no %q in: %s", c.want, got)
		}
	}
}
