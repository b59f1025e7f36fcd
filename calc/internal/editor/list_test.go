package editor

import (
	"strings"
	"testing"

	"holznachweis/calc/form"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
)

func TestListsAreTypedIntoTheForm(t *testing.T) {
	spans := input.Length("system.l", "Stützweite", 200, 60000).OrList()
	limits := input.OneOf("system.grenzen", "Grenzen", input.Choice{Value: "normal"}).OrList()
	read := func(doc *input.Document) ([]*input.Key, *input.Survey, []input.Setting) {
		in, survey := input.NewSurveyingReader(doc)
		in.NumberList(spans)
		in.IsList(limits)
		return []*input.Key{spans, limits}, survey, in.Settings()
	}
	text, err := Apply("[system]\nl = 4400\n", []form.Change{
		{Action: form.Set, Name: "system.l", Value: "4400; 3200"}, {Action: form.Set, Name: "system.grenzen", Value: "300/200/250"},
	}, read)
	if err != nil || !strings.Contains(text, "l = [4400, 3200]") || !strings.Contains(text, "grenzen = [300, 200, 250]") {
		t.Fatal(text, err)
	}
	fields := Sections(tomlfile.Parse("", []byte(text)), read)[0].Rows[0]
	if fields[0].Value != "4400; 3200" || fields[1].Value != "300; 200; 250" || fields[1].Control != form.Line || len(fields[1].Options) != 1 {
		t.Errorf("the fields are %+v", fields)
	}
}
