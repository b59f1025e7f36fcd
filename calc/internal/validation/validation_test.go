package validation

import "testing"

func TestOnlyAFittingReasonExplainsADeviation(t *testing.T) {
	reasoned := value{printed: "0.39", reason: "Grund", reasonFor: 0.6406}
	for _, c := range []struct {
		row         Row
		unexplained int
	}{
		{Row{value: value{printed: "0.61"}, Ours: 0.6127}, 0},
		{Row{value: value{printed: "0.61"}, Ours: 0.6151}, 1},
		{Row{value: reasoned, Ours: 0.6406}, 0},
		{Row{value: reasoned, Ours: 0.66}, 1},
	} {
		report, unexplained := Report([]Result{{Rows: []Row{c.row}}})
		if len(unexplained) != c.unexplained || report.Verdict.Passed != (c.unexplained == 0) {
			t.Errorf("%+v: unexplained %v", c.row, unexplained)
		}
	}
}
