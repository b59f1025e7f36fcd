package sheet

import (
	"testing"

	"holznachweis/calc/internal/sheet/norm"
)

func TestAWipedSheetKnowsNoEarlierValue(t *testing.T) {
	s := NewScratch()
	s.Given("b", 120)
	s.Wipe()
	s.Value("b")
	if s.Has("b") || len(s.Missing) != 1 {
		t.Errorf("b is still bound; missing: %v", s.Missing)
	}
}

func TestATrialLeavesNothingBehind(t *testing.T) {
	s := New()
	s.Given("F", 3)
	s.Given("R", 4)
	eta := s.Trial(func(trial *Sheet) {
		trial.Given("F", 6)
		trial.Given("extra", 1)
		trial.Check(Check{ID: "probe"}, "eta = F / R", norm.Mechanics)
	})
	if eta != 1.5 || s.values["R"].used || s.Value("F") != 3 || s.Has("extra") {
		t.Errorf("η = %v, and the sheet has %v", eta, s.values)
	}
	New().Trial(func(next *Sheet) {
		if next.Has("extra") || next.Has("R") {
			t.Error("the next trial has values of the last")
		}
	})
}
