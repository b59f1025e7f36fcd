package input_test

import (
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/sheet/unit"
)

var (
	testSpans  = input.Length("l", "Stützweite", 300, 40000).DoubtBelow(300).OrList()
	testLine   = input.Number("q_k", "Streckenlast", unit.LineLoad, -500, 500).OrList()
	testPlace  = input.Length("x", "Stelle", -10000, 40000).DoubtBelow(20)
	testLimits = func() *input.Key {
		k := input.OneOf("grenzen", "Grenzen", input.Choice{Value: "normal"}).OrList()
		k.Min, k.Max = 100, 1000
		return k
	}()
)

// listReading is what a reader makes of one key.
type listReading struct {
	numbers        []float64
	fixed, forFile string
	messages       string // its faults, or else its doubts
}

func readList(k *input.Key, doc *input.Document) listReading {
	r := input.NewReader(doc)
	var got listReading
	switch {
	case k == testPlace:
		got.numbers = []float64{r.Number(k)}
	case k == testLimits && !r.IsList(k):
		r.Choice(k)
	default:
		got.numbers = r.NumberList(k)
	}
	if k == testSpans && len(got.numbers) > 0 && slices.Min(got.numbers) < 600 {
		r.WarnIfBare(k)
	}
	for _, fault := range r.Finish(nil) {
		got.messages += fault.Text + " " + fault.Remedy
	}
	if got.messages != "" {
		return listReading{messages: got.messages}
	}
	got.messages = strings.Join(r.Remarks(), "|")
	got.fixed = r.Settings()[0].TOML
	got.forFile = input.ForFile(r.Settings())[0].TOML
	return got
}

func lineOf(k *input.Key, value string) *input.Document {
	return tomlfile.Parse("", []byte(k.Name+" = "+value))
}

func TestOneValueOrAList(t *testing.T) {
	for _, c := range []struct {
		key                     *input.Key
		written, fixed, message string // fixed is empty for a fault
	}{
		{testSpans, `4400`, `4400`, ""},
		{testSpans, `"4,4 m"`, `4400`, ""},
		{testSpans, `[4400]`, `4400`, ""},
		{testSpans, `[4400,3200]`, `[4400, 3200]`, ""},
		{testSpans, `[4400, "3,2 m"]`, `[4400, 3200]`, ""},
		{testSpans, `"4,4 m; 3,2 m"`, `[4400, 3200]`, ""},
		{testSpans, `4,4 m/3,2 m`, `[4400, 3200]`, ""},
		{testSpans, `"4400/3200 mm"`, `[4400, 3200]`, ""},
		{testSpans, `[4400, "320 mm"]`, `[4400, 320]`, ""},
		{testSpans, `[4400, 320]`, `[4400, 320]`, "320 ohne Einheit"},
		{testSpans, `4400,3200`, `4400.32`, "nicht als zwei Werte"},
		{testSpans, `4166,667`, `4166.667`, ""},
		{testSpans, `[4,4]`, "", "trennt das Komma die Werte"},
		{testSpans, `[4400, 3.2]`, "", "2. Wert der Liste: Sind 3,2 Meter"},
		{testSpans, `"440; 320 cm"`, "", "für alle Werte"},
		{testSpans, `"[4400,3200]"`, "", "ob das Komma"},
		{testSpans, `"4400, 3200"`, "", "Semikolon"},
		{testSpans, `[]`, "", "0 Werte"},
		{testSpans, `[[4400, 3200]]`, "", "keine Zahl"},
		{testLine, `"1,5 kN/m"`, `1.5`, ""},
		{testLine, `"1 kN/m; 3 kN/m"`, `[1, 3]`, ""},
		{testLine, `"1 kN / m / -3000 N/m"`, `[1, -3]`, ""},
		{testLine, `[0, 1.5]`, `[0, 1.5]`, ""},
		{testLine, `[1,5]`, `[1, 5]`, "schreiben Sie 1.5;"},
		{testLimits, `"normal"`, `"normal"`, ""},
		{testLimits, `"300/200/250"`, `[300, 200, 250]`, ""},
		{testLimits, `300`, "", "normal oder Liste, je 100 bis"},
		{testLimits, `[300, 20, 250]`, "", "außerhalb"},
		{testPlace, `-800`, `-800`, ""},
		{testPlace, `"-5 mm"`, `"-5 mm"`, ""},
		{testPlace, `-0.8`, "", "Sind −0,8 Meter gemeint"},
		{testPlace, `-1.5`, "", "Meter oder Zentimeter"},
		{testPlace, `[100, 200]`, "", "Hier steht eine Liste"},
		{testPlace, `"100; 200"`, "", "Hier steht eine Liste"},
	} {
		got := readList(c.key, lineOf(c.key, c.written))
		if got.fixed != c.fixed || !strings.Contains(got.messages, c.message) || (got.messages == "") != (c.message == "") {
			t.Errorf("%s: read as %q with %q, want %q with %q", c.written, got.fixed, got.messages, c.fixed, c.message)
		}
		if c.fixed == "" {
			continue
		}
		if again := readList(c.key, lineOf(c.key, got.forFile)); again.fixed != got.fixed || again.messages != got.messages {
			t.Errorf("%s: written as %s, it reads %+v", c.written, got.forFile, again)
		}
		typed := c.key.Show(lineOf(c.key, c.written).Entries[0].Value)
		if again := readList(c.key, lineOf(c.key, c.key.Spell(typed))); again.fixed != got.fixed {
			t.Errorf("%s: typed as %s, it reads %+v", c.written, typed, again)
		}
	}
}

func TestAListInACell(t *testing.T) {
	for _, value := range []input.Value{
		{Form: input.GermanCell, Text: "4400/3200"},
		{Form: input.GermanCell, Text: "4,4; 3,2", Unit: "m"},
		{Form: input.EnglishCell, Text: "4.4 / 320 cm", Unit: "m"},
	} {
		doc := &input.Document{Entries: []input.Entry{{Address: testSpans.Address(0), Value: value}}}
		if got := readList(testSpans, doc); !slices.Equal(got.numbers, []float64{4400, 3200}) || got.messages != "" {
			t.Errorf("%s: %+v", value.Text, got)
		}
	}
}

func TestATypedListIsSpeltAsTOML(t *testing.T) {
	for _, c := range []struct {
		key         *input.Key
		typed, want string
	}{
		{testSpans, "4400; 3200", "[4400, 3200]"},
		{testSpans, "4400;", "4400"},
		{testSpans, "4,4 m", `"4,4 m"`},
		{testSpans, "440; 320 cm", `"440; 320 cm"`},
		{testLine, "1,5", "1.5"},
		{testLine, "1,5; 3 kN/m", `[1.5, "3 kN/m"]`},
		{testLimits, "300; 200; 250", "[300, 200, 250]"},
		{testLimits, "normal", `"normal"`},
	} {
		if got := c.key.Spell(c.typed); got != c.want {
			t.Errorf("%s is spelt %s, want %s", c.typed, got, c.want)
		}
	}
}

func TestAChangeToAListIsExplained(t *testing.T) {
	for got, want := range map[string]string{
		testLine.ExplainChange("1.5", "[1.5, 3]"):               "1,5 → 1,5; 3\u00a0kN/m",
		testLimits.ExplainChange(`"normal"`, "[300, 200, 250]"): "normal → 300; 200; 250",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
