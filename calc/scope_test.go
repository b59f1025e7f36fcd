package calc

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/templates"
)

// push is one key moved to an end of its range, or to another choice.
type push struct {
	direction string // "min", "max" or the choice
	change    input.Change
}

func pushes(k *input.Key) []push {
	switch k.Type {
	case input.NumberType, input.CountType:
		return []push{{"min", input.Set(k, k.Min)}, {"max", input.Set(k, k.Max)}}
	case input.ListType:
		return []push{{"min", input.SetList(k, []float64{k.Min})}, {"max", input.SetList(k, []float64{k.Max})}}
	case input.FlagType:
		return []push{{"true", input.SetText(k, "true")}, {"false", input.SetText(k, "false")}}
	}
	var all []push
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
	for _, template := range templates.All() {
		if template.Extension != ".toml" || template.Name == "projekt" {
			continue
		}
		doc := tomlfile.Parse(template.Name, template.Content)
		position, verdict, faults := kinds.Read(doc, "")
		if len(faults) > 0 || !verdict.Passed {
			t.Fatalf("%s does not pass: %v", template.Name, faults)
		}
		if tried[position.Kind.Name] = true; verdict.Informative {
			continue
		}
		given := input.TOML(position.Settings)
		for _, k := range kinds.KeysOf(position.Kind) {
			for _, push := range pushes(k) {
				pushed, v, faults := kinds.Read(doc.With([]input.Change{push.change}), "")
				if len(faults) > 0 || !v.Passed || len(v.Warnings) > 0 || input.TOML(pushed.Settings) == given {
					continue
				}
				name := k.Path() + " | " + push.direction
				if _, ok := excused[position.Kind.Name+": "+name]; ok {
					excused[position.Kind.Name+": "+name] = true
				} else if _, ok := excused[name]; ok {
					excused[name] = true
				} else {
					unexcused[name] = append(unexcused[name], template.Name)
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
