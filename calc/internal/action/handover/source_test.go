package handover

import (
	"fmt"
	"slices"
	"testing"

	"holznachweis/calc/internal/action"
)

func TestReactionsAreSummedByCategoryAndVariant(t *testing.T) {
	wind := func(variant string) action.Action { return action.Action{Category: action.WindLoad, Variant: variant} }
	sums := Sum([]Reaction{
		{Action: wind("Sog"), Vertical: -2},
		{Action: action.Action{Category: action.LowSnow}, Vertical: 1},
		{Action: wind("Druck"), Vertical: 3},
		{Action: action.Action{Category: action.LowSnow, IsLowland: true}, Vertical: 4},
		{Action: wind("sog"), Vertical: -1},
	}, 2)
	var got []string
	for _, r := range sums {
		got = append(got, fmt.Sprint(r.Title(), " ", r.Vertical))
	}
	if want := []string{"Schnee (Tiefland) 10", "Wind, Fall „Sog“ -6", "Wind, Fall „Druck“ 6"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Records of earlier releases hold this spelling.
func TestTheRecordedSpelling(t *testing.T) {
	snow := action.Action{Category: action.LowSnow, Variant: "links", IsLowland: true}
	got := spell(action.Action{Category: action.Permanent}, spellForce(" kN", 2.50004)) + "; " + spell(snow, spellForce(" kN", 1, 1), spellForce(" kNm", 2, -3.5))
	if want := "ständig 2,5 kN; schnee links (Tiefland) 1 kN, 2/-3,5 kNm"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func titles(sums []Reaction) (got []string) {
	for _, r := range sums {
		got = append(got, fmt.Sprint(r.Value, " ", r.Variant, " ", r.Vertical))
	}
	return got
}

func TestAnImposedLoadPressesFirstAndThenLifts(t *testing.T) {
	imposed, store := action.Named("A"), action.Named("E")
	sums := Sum([]Reaction{{imposed, -1, 0}, {imposed, 0, 0}, {imposed, 4, 0}, {imposed, -2, 0}, {imposed, 1, 0}, {store, 0, 0}, {action.Named("B"), 0, 0}, {action.Named("B"), -1, 0}}, 1)
	if got, want := titles(sums), []string{"A  5", "A  -3", "B  -1", "E  0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestVariantsOfTwoOriginsAreHandedOnInPairs(t *testing.T) {
	wind := func(origin, variant string, force float64) Reaction {
		return Reaction{action.Action{Category: action.WindLoad, SourceID: origin, Variant: variant}, force, 0}
	}
	sums := Sum([]Reaction{wind("", "links", 1), wind("", "rechts", 2), wind("T1", "Druck", 10), wind("T1", "Sog", -20), wind("T1", "", 100)}, 1)
	want := []string{"wind  100", "wind links + Druck 11", "wind links + Sog -19", "wind rechts + Druck 12", "wind rechts + Sog -18"}
	if got := titles(sums); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
