package study

import (
	"strings"
	"testing"

	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestTheConclusionsStayWithTheInput(t *testing.T) {
	st := &study{from: 0.3, to: 0.5, slope: 1, timber: material.Glulam, values: map[*list][]float64{
		familyDepths: {60}, familyBetas: {0.25, 0.5}, tableAlphas: {0.9}, taperDepths: {100}, glulamDepths: {2400}, solidDepths: {200},
	}, beam: fracture.Beam{Depth: 600, E: 10000, G: 500, Strength: 5, Energy: 0.3}}
	for _, c := range []struct {
		chapter      chapter
		want, unsaid string
	}{
		{st.families(), "α = 0,9 bleiben für die gezeigten Höhen und Abstände 100 % der", "Rückt"},
		{st.taper(), "1 : 1 erhöht k_v für die gezeigten Höhen um 11 %,", "1 : 3"}, // 1.1/√100
		{st.influences(), "Bei α = 0,5 ", "Abstand"},
		{st.oldCode(), "α = 0,80 steht dem k_A = 0,44", "0,75"}, // DIN ends at 1 − 500/2400
	} {
		if said := trace.Plain(strings.Join(c.chapter.conclusion, " ")); !strings.Contains(said, c.want) || strings.Contains(said, c.unsaid) {
			t.Errorf("want %q and no %q in: %s", c.want, c.unsaid, said)
		}
	}
}

// The fracture energies as Table 1 of Ehlbeck and Kürth prints them.
func TestFractureEnergies(t *testing.T) {
	want := [][2]float64{{0.156, 0.189}, {0.208, 0.221}, {0.239, 0.240}, {0.249, 0.247}, {0.270, 0.260}, {0.291, 0.273}, {0.790, 0.585}}
	got := make([][2]float64, len(DraftClasses))
	for i, class := range DraftClasses {
		for j, energy := range Energies {
			got[i][j], _ = class.Constant(energy)
		}
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 0.00051)); diff != "" {
		t.Error(diff)
	}
}
