package calc

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/project"
	"holznachweis/templates"
)

// push is one key moved to an end of its range, or to another choice.
type push struct {
	direction string // "min", "max" or the choice
	change    input.Change
}

// pushes gives those of a key in each entry of its table.
func pushes(k *input.Key, doc *input.Document) (all []push) {
	for index := range input.NewReader(doc).Count(k.Table) {
		for _, p := range ends(k) {
			all = append(all, push{p.direction, p.change.At(index)})
		}
	}
	return all
}

// pushedInputs are the templates, and for the loads that are handed on a chain of details and beams.
func pushedInputs(t *testing.T) []*project.Position {
	beam := strings.Replace(edited(t, "beam", "", "[[einwirkung]]\nkategorie = \"wind\"\nq_k = 0.2\nvon = 900\nbis = 2000"), `"A"`, `"F"`, 1)
	texts := map[string]string{
		"T1": beam, "T2": strings.Replace(beamTaking(t, "T2", "T1"), "h = 260", "h = 300", 1),
		"notch":  unloaded(edited(t, "notch-actions", "b = 160", "b = 120", "h = 300", "h = 260")) + takeover("T1", `auflager = "A"`),
		"T3":     strings.NewReplacer("T1", "T3", "C24", "GL24h", "b = 120", "b = 160", "h = 260", "h = 800").Replace(beam),
		"hole":   unloaded(edited(t, "hole-round", "l_A = ", "l_A = 500\n#")) + takeover("T3", "x = 3000"),
		"T4":     strings.NewReplacer("T1", "T4", "C24", "GL24h", "b = 120", "b = 200", "h = 260", "h = 440").Replace(unloaded(beam)) + takeover("T1", `auflager = "B"`),
		"seated": strings.Replace(bearingOnJoist, "T1", "T3", 1) + "auflager.l = 200\n",
	}
	for _, template := range templates.All() {
		if template.Extension == ".toml" && template.Name != "projekt" {
			texts[template.Name] = string(template.Content)
		}
	}
	var contents []project.Content
	for name, text := range texts {
		contents = append(contents, project.Content{Name: name + ".toml", Data: []byte(text)})
	}
	positions, faults := loader.Parse(contents...)
	if len(faults) > 0 || len(positions) != len(contents) {
		t.Fatalf("%d of %d inputs are valid: %v", len(positions), len(contents), faults)
	}
	return positions
}

func ends(k *input.Key) []push {
	switch k.Type {
	case input.NumberType, input.CountType:
		return []push{{"min", input.Set(k, k.Min)}, {"max", input.Set(k, k.Max)}}
	case input.ListType:
		return []push{{"min", input.SetList(k, []float64{k.Min})}, {"max", input.SetList(k, []float64{k.Max})}}
	case input.FlagType:
		return []push{{"true", input.SetText(k, "true")}, {"false", input.SetText(k, "false")}}
	}
	var all []push
	if k.Max > 0 { // a choice that may be a list of three limits
		all = []push{{"min", input.SetList(k, []float64{k.Min, k.Min, k.Min})}, {"max", input.SetList(k, []float64{k.Max, k.Max, k.Max})}}
	}
	for _, choice := range k.Choices {
		all = append(all, push{choice.Value, input.SetText(k, choice.Value)})
	}
	return all
}

// TestNothingPassesOutsideItsScope pushes each key of each template as far as it goes. What still passes without
// a warning must stand in rightlyPassing. A kind joins by being registered, since it must have a template.
func TestNothingPassesOutsideItsScope(t *testing.T) {
	excused := map[string]bool{}
	for _, entry := range rightlyPassing {
		for _, line := range entry.pushes {
			words := strings.Split(line, " | ")
			for _, direction := range words[1:] {
				excused[words[0]+" | "+direction] = false
			}
		}
	}
	unexcused, tried := map[string][]string{}, map[string]bool{}
	for _, p := range pushedInputs(t) {
		doc, kinds := p.Input()
		position, verdict, faults := kinds.Read(doc, p.Summary.ID)
		if len(faults) > 0 || !verdict.Passed {
			t.Fatalf("%s does not pass: %v", p.Summary.ID, faults)
		}
		tried[position.Kind.Name] = true
		if verdict.Informative {
			continue
		}
		given := input.TOML(position.Settings)
		for _, k := range kinds.KeysOf(position.Kind) {
			for _, push := range pushes(k, doc) {
				pushed, v, faults := kinds.Read(doc.With([]input.Change{push.change}), p.Summary.ID)
				if len(faults) > 0 || !v.Passed || len(v.Warnings) > 0 || input.TOML(pushed.Settings) == given {
					continue
				}
				name := k.Path() + " | " + push.direction
				if _, ok := excused[position.Kind.Name+": "+name]; ok {
					excused[position.Kind.Name+": "+name] = true
				} else if _, ok := excused[name]; ok {
					excused[name] = true
				} else {
					unexcused[name] = append(unexcused[name], p.Summary.ID)
				}
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(unexcused)) {
		t.Errorf("%q passes without a warning in %v: add a rule, a warning or a reason", name, unexcused[name])
	}
	for name, isUsed := range excused {
		if !isUsed {
			t.Errorf("%q no longer passes without a warning: take it off the table", name)
		}
	}
	for _, kind := range kinds.List {
		if !tried[kind.Name] {
			t.Errorf("%s has no template", kind.Name)
		}
	}
}
