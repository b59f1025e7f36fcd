package tenon

import (
	"math"
	"testing"

	. "holznachweis/calc/internal/kind/kindtest"
)

var bench = Bench{Kind: Kind}

func TestReferenceCase(t *testing.T) { bench.Reference(t, "tenon") }

func TestAgainstPlainArithmetic(t *testing.T) {
	const design = 0.8 / 1.3
	bench.Expect(t, Edited(t, "tenon", "h_u = 80", "h_u = 0", "l_z = 60", "l_z = 20", "h = 280", "h = 400\nklasse = \"C16\""), Values{
		"schub_zapfen": 1.5 * 5000 / (120 * 80 * (1 + 2*4.0/9) * 2 * design),
		"querdruck":    5000 / (1.7 * 120 * 40 * 2.2 * design),
		"querzug":      5000 / ((6.5 + 18*0.4*0.4) * math.Pow(20*400, 0.8) * 0.4 * design),
	})
}

func TestRefusals(t *testing.T) {
	bench.Refuses(t, []Refusal{
		{Case: "tenon", Old: "h_z = 80", New: "h_z = 161", Want: "zusammen höher"},
		{Case: "tenon", Old: "b = 160", New: "b = 59", Want: "länger, als der Hauptträger"},
		{Case: "tenon", Old: "h = 280", New: "h = 160", Want: "bleibt kein Holz"},
		{Case: "tenon", Old: "V_d = 5", New: "V_d = -5", Want: "hebt ab"},
	})
}

func TestBothSidesOfEachLimit(t *testing.T) {
	const main = "[haupttraeger]\nb = 160\nh = 280"
	bench.Limits(t, Edited(t, "tenon"), []Limit{
		{Old: "h = 240", Inside: "h = 300", Outside: "h = 301", Want: "h"},
		{Old: "l_z = 60", Inside: "l_z = 15", Outside: `l_z = "14 mm"`, Want: "l_z_min"},
		{Old: "l_z = 60", Inside: "l_z = 60", Outside: "l_z = 61", Want: "l_z_max"},
		{Old: "b = 120", Inside: "b = 160", Outside: "b = 161", Want: "h_b_min"},
		{Old: "b = 120", Inside: "b = 96", Outside: "b = 95", Want: "h_b_max"},
		{Old: "h_z = 80", Inside: "h_z = 80", Outside: "h_z = 81", Want: "h_o"},
		{Old: "h_u = 80", Inside: "h_u = 80", Outside: "h_u = 81", Want: "h_u"},
		{Old: "h_z = 80", Inside: "h_z = 40", Outside: "h_z = 39", Want: "h_z"},
		{Old: "nutzungsklasse = 1", Inside: "nutzungsklasse = 2", Outside: "nutzungsklasse = 3", Want: "nutzungsklasse"},
		{Old: "h = 280", Inside: "h = 200", Outside: "h = 199", Want: "lastdauer"},
		{Old: "l_z = 60", Inside: "l_z = 60\ne = 260", Outside: "l_z = 60\ne = 259", Want: "gruppenabstand"},
		{Old: main, Inside: main, Want: "Hauptträger ist nicht nachgewiesen"},
	})
}

func TestTenonsFromBothSides(t *testing.T) {
	const alpha = 120.0 / 280
	resistance := (6.5 + 18*alpha*alpha) * math.Pow(120*280, 0.8) * 0.8 * 0.4 / 1.3
	bench.Expect(t, Edited(t, "tenon", "l_z = 60", "l_z = 60\nbeidseitig = true"), Values{"querzug": 10000 / resistance})
}
