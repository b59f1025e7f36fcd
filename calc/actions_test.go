package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

func unloaded(text string) string {
	head, _, _ := strings.Cut(text, "[[")
	return head
}

// bothSigns tells a hole that its shear alternates, with loads too small to govern.
const bothSigns = "[[last]]\nk_mod = 1\nV_d = 0.000001\nM_d = 0\n[[last]]\nk_mod = 1\nV_d = -0.000001\nM_d = 0\n"

// takesBothSigns reports whether the first force does so at an edge. values are by entry, force and edge.
func takesBothSigns(combinations []kindtest.Combination, values [][2][2]float64) bool {
	for edge := range 2 {
		var least, most float64
		for _, c := range combinations {
			sum := 0.0
			for i, factor := range c.Factors {
				sum += factor * values[i][0][edge]
			}
			least, most = min(least, sum), max(most, sum)
		}
		if least < -1e-9 && most > 1e-9 {
			return true
		}
	}
	return false
}

func TestCombiningEqualsTheFullEnumeration(t *testing.T) {
	for name, kind := range map[string]struct {
		head    string
		letters []string
		edges   int
	}{
		"notch":      {unloaded(edited(t, "notch-screws")), []string{"V"}, 1},
		"step joint": {unloaded(edited(t, "step-buckling")), []string{"F", "N"}, 1},
		"seat":       {unloaded(edited(t, "rafter-seat")), []string{"F", "V"}, 1},
		"bearing":    {unloaded(edited(t, "bearing")) + "winkel = 70\n", []string{"F"}, 1},
		"tenon":      {unloaded(edited(t, "tenon")), []string{"V"}, 1},
		"connection": {unloaded(edited(t, "cross-connection", "[200, 280]", "[100, 200]")), []string{"F"}, 1},
		"hole":       {unloaded(edited(t, "hole-round")) + kindtest.ScrewRow + "laenge = 550\n", []string{"V", "M"}, 2},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				entries, text := kindtest.DrawEntries(t), kind.head
				values := make([][2][2]float64, len(entries)) // by entry, force and edge
				for i, e := range entries {
					text += e.String()
					for force, letter := range kind.letters {
						var written []string
						for edge := range kind.edges {
							values[i][force][edge] = float64(rapid.IntRange(-15, 40).Draw(t, letter) * (1 + 4*force))
							written = append(written, fmt.Sprint(values[i][force][edge]))
						}
						text += fmt.Sprintf("%s_k = %q\n", letter, strings.Join(written, "; "))
					}
				}
				want := map[string]float64{}
				var broken, warned []string
				combinations, head := kindtest.Enumerate(entries, 1.5, 1.35, 1), kind.head
				if kind.edges == 2 && takesBothSigns(combinations, values) {
					head += bothSigns
				}
				for _, c := range combinations {
					for edge := range kind.edges {
						single := fmt.Sprintf("%s[[last]]\nk_mod = %v\n", head, c.KMod)
						if c.IsAccidental {
							single += "situation = \"aussergewoehnlich\"\n"
						}
						for force, letter := range kind.letters {
							sum := 0.0
							for i, factor := range c.Factors {
								sum += factor * values[i][force][edge]
							}
							if force == 0 && kind.edges == 1 {
								sum = max(0, sum)
							}
							single += fmt.Sprintf("%s_d = %.6f\n", letter, sum)
						}
						v := valid(t, single).Summary().Verdict
						for _, check := range v.Checks {
							want[check.ID] = max(want[check.ID], check.Eta.Value)
						}
						broken = append(broken, strings.Fields(brokenRules(v))...)
						warned = append(warned, strings.Fields(warningIDs(v))...)
					}
				}
				got := valid(t, text).Summary().Verdict
				for _, check := range got.Checks {
					if math.Abs(check.Eta.Value-want[check.ID]) > 1e-9 || len(want) != len(got.Checks) {
						t.Errorf("%s is %v, the enumeration gives %v\n%s", check.ID, check.Eta.Value, want, text)
					}
				}
				for _, id := range broken {
					if !strings.Contains(brokenRules(got), id) {
						t.Errorf("the rule %s breaks in the enumeration only\n%s", id, text)
					}
				}
				for _, id := range warned {
					isOfTheTyping := id == "anwenderwert.k_mod" || id == "keine-last" || strings.HasPrefix(id, "tausender")
					if !isOfTheTyping && !slices.Contains(strings.Fields(warningIDs(got)), id) {
						t.Errorf("the warning %s comes in the enumeration only\n%s", id, text)
					}
				}
			})
		})
	}
}

// By hand: 1.35 · 2 + 1.5 · 3 + 0.75 · 1.5 = 8.325, and 0.9 · 0.8 more with wind.
func TestTimberAndSteelHaveTheirOwnCombination(t *testing.T) {
	p := valid(t, edited(t, "notch-actions", "", kindtest.ScrewRow+"laenge = 200"))
	forces := map[string]float64{}
	for _, c := range p.Combinations() {
		forces[c.Name] = c.Loads[0].Value
	}
	for _, check := range p.Summary().Verdict.Checks {
		want := 8.325
		if check.ID == "stahlzug" {
			want = 9.045
		}
		if math.Abs(forces[check.Load]-want) > 1e-12 {
			t.Errorf("%s is governed by %s with %v kN", check.ID, check.Load, forces[check.Load])
		}
	}
}

func TestAReversedForceChangesTheDetail(t *testing.T) {
	for _, c := range []struct {
		name, letter    string
		permanent, wind float64
		broken, warning string
	}{
		{"notch-square", "V", 5, -3, "", ""}, // 0.9 · 5 = 1.5 · 3
		{"notch-square", "V", 5, -4, "", "V_d = −1,5 kN"},
		{"notch-square", "V", 2, -3, "", "V_d = −2,7 kN"}, // = 1.35 · 2
		{"notch-square", "V", 2, -3.1, "lastumkehr", "hebt ab"},
		{"notch-square", "V", -2, 4, "lastumkehr", "hebt ab"}, // 2.7/0.6 is more than 4/1.0
		{"notch-opposite", "V", 5, -3, "", ""},
		{"notch-opposite", "V", 5, -3.1, "lastumkehr", ""},
		{"bearing", "F", 1, -9, "", "F_d = −12,6 kN"},
		{"step-heel", "F", 5, -3.1, "lastumkehr", ""},
		{"cross-connection", "F", 5, -3.1, "lastumkehr", ""},
	} {
		v := valid(t, fmt.Sprintf("%s%s%s_k = %v\n%s%[3]s_k = %[6]v", unloaded(edited(t, c.name)),
			kindtest.Entry{Category: "staendig"}, c.letter, c.permanent, kindtest.Entry{Category: "wind"}, c.wind)).Summary().Verdict
		warnings := trace.Plain(strings.Join(v.Warnings, " "))
		if brokenRules(v) != c.broken || !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%+v: broken %q, warnings %q", c, brokenRules(v), warnings)
		}
	}
}

func TestLoadsThatMayBeLostAreWarnedOf(t *testing.T) {
	for want, second := range map[string]string{
		"Winddruck und Windsog":   kindtest.Entry{Category: "wind"}.String() + "V_k = -0.8",
		"beider Richtungen":       kindtest.Entry{Category: "staendig"}.String() + "V_k = -1",
		"nie gemeinsam angesetzt": fmt.Sprint(kindtest.Entry{Category: "staendig", Variant: "a"}, "V_k = 1\n", kindtest.Entry{Category: "staendig", Variant: "b"}, "V_k = 1"),
	} {
		if warnings := valid(t, edited(t, "notch-actions", "", second)).Summary().Verdict.Warnings; len(warnings) != 1 || !strings.Contains(warnings[0], want) {
			t.Errorf("want %q, got %q", want, warnings)
		}
	}
}

// BenchmarkTenActions reads, verifies and traces a position with ten categories of action.
func BenchmarkTenActions(b *testing.B) {
	for name, load := range map[string]string{"notch-screws": "V_k = %[1]d", "hole-round": "V_k = [%d, 2]\nM_k = [7, %d]", "beam": "F_k = %d\nx = %d00"} {
		text := unloaded(edited(b, name))
		for i, category := range []string{"staendig", "A", "B", "C", "D", "E", "F", "G", "schnee", "wind"} {
			text += kindtest.Entry{Category: category, IsLowland: category == "schnee"}.String() + fmt.Sprintf(load+"\n", i*7%5-1, 5+i*13%37)
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				valid(b, text).Trace()
			}
		})
	}
}
