package input

import (
	"strings"
	"testing"

	"holznachweis/calc/internal/sheet/unit"
)

func TestQuantities(t *testing.T) {
	for _, c := range []struct {
		text string
		form Form
		unit unit.Unit
		want float64
	}{
		{"10,2", Bare, unit.Force, 10.2}, {"10.200", Bare, unit.Force, 10.2}, {"10,200 kN", Quoted, unit.Force, 10.2},
		{"53 200 N", Quoted, unit.Force, 53.2}, {"53\u00a0200\u00a0N", Bare, unit.Force, 53.2}, {"0,05 MN", Bare, unit.Force, 50},
		{"30 cm", Bare, unit.Length, 300}, {"0,07m", Quoted, unit.Length, 70}, {"1,250 m", Bare, unit.Length, 1250},
		{"1.234,5", GermanCell, unit.Length, 1234.5}, {"1,234.5", EnglishCell, unit.Length, 1234.5}, {"1_000", Bare, unit.Length, 1000},
		{"1e3", Bare, unit.Length, 1000}, {"220.00000000000003", EnglishCell, unit.Length, 220},
		{"0,35 kN/cm²", Bare, unit.Stress, 3.5}, {"45°", Bare, unit.Angle, 45}, {"6500 kNcm", Bare, unit.Moment, 65},
	} {
		if got, _, p := parseQuantity(Value{Form: c.form, Text: c.text}, c.unit); p != nil || got != c.want {
			t.Errorf("%q gives %v (%v), want %v", c.text, got, p, c.want)
		}
	}
}

func TestRefusedQuantities(t *testing.T) {
	for _, c := range []struct {
		text  string
		form  Form
		unit  unit.Unit
		cause string
	}{
		{"10.200 N", Quoted, unit.Force, "mehrdeutig"}, {"10,200 N", Quoted, unit.Force, "mehrdeutig"},
		{"1.100", Bare, unit.Length, "mehrdeutig"}, {"1.200", GermanCell, unit.Force, "mehrdeutig"}, {"1,200", EnglishCell, unit.Force, "mehrdeutig"},
		{"30 kN", Bare, unit.Length, "ist eine Kraft"}, {"3 Zoll", Bare, unit.Length, "keine bekannte Einheit"},
		{"nan", Bare, unit.Force, "keine Zahl"}, {"inf", Bare, unit.Force, "keine Zahl"}, {"1e999", Bare, unit.Force, "keine Zahl"},
		{"1,2,3", Bare, unit.Length, "keine Zahl"}, {"16 30", Bare, unit.Length, "keine Zahl"}, {"", Quoted, unit.Length, "keine Zahl"},
	} {
		if got, _, p := parseQuantity(Value{Form: c.form, Text: c.text}, c.unit); p == nil || !strings.Contains(p.Text, c.cause) {
			t.Errorf("%q gives %v (%v), want %q", c.text, got, p, c.cause)
		}
	}
}

// FuzzNumber checks that an accepted number is in range, and reads back from the TOML that is written for it.
func FuzzNumber(f *testing.F) {
	for _, seed := range []string{"1.234,5 mm", "3 cm", "12 mm", "1,2345e2", "-0", "1.1000", ",5 m"} {
		f.Add(seed)
	}
	key := Length("h", "Höhe", 0, 5000).DoubtBelow(60)
	f.Fuzz(func(t *testing.T, text string) {
		number, p := key.number(Value{Form: Quoted, Text: text})
		if p != nil {
			return
		}
		again, _ := key.number(Value{Text: strings.Trim(key.numberTOML(number), `"`)})
		if !(number >= 0 && number <= 5000) || again != number {
			t.Errorf("%q gives %v, and %v when read back", text, number, again)
		}
	})
}
