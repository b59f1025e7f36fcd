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
