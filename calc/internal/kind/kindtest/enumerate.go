package kindtest

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// The rules of DIN EN 1990 once more, as plainly as they can be written and with nothing of package load.

// Entry is the head of an [[einwirkung]]. The category "sonstige" is of medium duration.
type Entry struct {
	Category, Variant      string
	IsLowland, IsRemovable bool
	Origin                 string // the position that hands it on; String leaves it out
}

// Psi has the three combination factors of each category, and then its k_mod in service class 1.
var Psi = map[string][4]float64{
	"staendig": {1, 1, 1, 0.6}, "A": {0.7, 0.5, 0.3, 0.8}, "B": {0.7, 0.5, 0.3, 0.8}, "C": {0.7, 0.7, 0.6, 0.9}, "D": {0.7, 0.7, 0.6, 0.8},
	"E": {1, 0.9, 0.8, 0.7}, "F": {0.7, 0.7, 0.6, 0.8}, "G": {0.7, 0.5, 0.3, 0.8}, "H": {0, 0, 0, 0.9},
	"T": {0.7, 0.7, 0.6, 0.9}, "Z": {0.7, 0.7, 0.6, 0.9}, "sonstige": {0.8, 0.7, 0.5, 0.8},
	"schnee": {0.5, 0.2, 0, 0.9}, "schnee-1000": {0.7, 0.5, 0.2, 0.8}, "wind": {0.6, 0.2, 0, 1},
}

// DrawEntries draws a few, most of them of the usual categories.
func DrawEntries(t *rapid.T) (entries []Entry) {
	categories := append([]string{"staendig", "wind", "schnee", "A", "A", "staendig", "wind", "A"}, slices.Sorted(maps.Keys(Psi))...)
	for range rapid.IntRange(1, 6).Draw(t, "entries") {
		e := Entry{Category: rapid.SampledFrom(categories).Draw(t, "category"), Variant: rapid.SampledFrom([]string{"", "", "a", "b"}).Draw(t, "variant")}
		e.IsLowland = e.Category == "schnee" && rapid.Bool().Draw(t, "lowland")
		e.IsRemovable = e.Category == "staendig" && rapid.IntRange(0, 3).Draw(t, "removable") == 3
		entries = append(entries, e)
	}
	return entries
}

func (e Entry) String() string {
	text := fmt.Sprintf("[[einwirkung]]\nkategorie = %q\nfall = %q\n", e.Category, e.Variant)
	if e.IsLowland {
		text += "tiefland = true\n"
	}
	if e.IsRemovable {
		text += "entfernbar = true\n"
	}
	if e.Category == "sonstige" {
		text += "kled = \"mittel\"\n"
	}
	return text
}

func (e Entry) mayBeAbsent() bool {
	return len(e.Category) == 1 || e.Category == "sonstige" || e.IsRemovable
}

// Combination has a factor for each entry.
type Combination struct {
	Factors      []float64
	KMod         float64
	IsAccidental bool
}

// Subsets gives each set of entries that can act together, as a mask. The empty set is among them if all permanent loads are removable.
func Subsets(entries []Entry) (masks []int) {
	for mask := range 1 << len(entries) {
		isValid := mask != 0 || slices.ContainsFunc(entries, func(e Entry) bool { return e.Category == "staendig" })
		for category := range Psi {
			isValid = isValid && canAct(entries, category, mask)
		}
		if isValid {
			masks = append(masks, mask)
		}
	}
	return masks
}

// canAct reports whether a mask has a possible choice of the entries of one category.
func canAct(entries []Entry, category string, mask int) bool {
	isIn := func(i int) bool { return mask>>i&1 == 1 }
	var own []int
	for i, e := range entries {
		if e.Category == category {
			own = append(own, i)
		}
	}
	if category != "staendig" && !slices.ContainsFunc(own, isIn) {
		return true
	}
	// Each list of names that some origin uses is one choice.
	choices := []map[string]string{{}}
	for _, i := range own {
		names := variantNames(entries, entries[i])
		key := fmt.Sprint(names)
		if _, isMade := choices[0][key]; isMade || names == nil {
			continue
		}
		var further []map[string]string
		for _, choice := range choices {
			for _, name := range names {
				next := maps.Clone(choice)
				next[key] = name
				further = append(further, next)
			}
		}
		choices = further
	}
	return slices.ContainsFunc(choices, func(choice map[string]string) bool {
		return !slices.ContainsFunc(own, func(i int) bool {
			e := entries[i]
			belongs := e.Variant == "" || e.Variant == choice[fmt.Sprint(variantNames(entries, e))]
			return isIn(i) && !belongs || !isIn(i) && belongs && !e.mayBeAbsent()
		})
	})
}

// variantNames lists those that an entry's origin has in its category.
func variantNames(entries []Entry, of Entry) (names []string) {
	for _, e := range entries {
		if e.Category == of.Category && e.Origin == of.Origin && e.Variant != "" {
			names = append(names, e.Variant)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Enumerate gives every combination, with these factors for the permanent and the variable actions.
func Enumerate(entries []Entry, gammaQ float64, gammaG ...float64) (all []Combination) {
	isImposed := func(category string) bool { return len(category) == 1 && category != "H" }
	for _, mask := range Subsets(entries) {
		var present []string
		kMod := 0.0
		if slices.ContainsFunc(entries, func(e Entry) bool { return e.Category == "staendig" }) { // even if all of it is removed
			present, kMod = []string{"staendig"}, Psi["staendig"][3]
		}
		for i, e := range entries {
			if mask>>i&1 == 1 {
				present = append(present, e.Category)
				kMod = max(kMod, Psi[e.Category][3])
			}
		}
		isLowland := slices.Contains(present, "schnee") && slices.ContainsFunc(entries, func(e Entry) bool { return e.IsLowland })
		hasRoof := slices.Contains(present, "H")
		if hasRoof && slices.ContainsFunc(present, func(c string) bool { return c == "wind" || strings.HasPrefix(c, "schnee") }) {
			continue
		}
		for _, lead := range present {
			if lead == "staendig" && slices.ContainsFunc(present, func(c string) bool { return c != lead }) || hasRoof && lead != "H" {
				continue
			}
			add := func(isAccidental bool, gammaG, gammaQ float64, leading, other int) {
				c := Combination{make([]float64, len(entries)), kMod, isAccidental}
				for i, e := range entries {
					psi := Psi[e.Category]
					switch {
					case mask>>i&1 == 0:
					case e.Category == "staendig":
						c.Factors[i] = gammaG
					case isAccidental && e.Category == "schnee":
						c.Factors[i] = 2.3
					case e.Category == lead || isImposed(e.Category) && isImposed(lead):
						c.Factors[i] = gammaQ * []float64{1, psi[1]}[leading]
					default:
						c.Factors[i] = gammaQ * psi[other]
					}
				}
				all = append(all, c)
			}
			for _, gamma := range gammaG {
				add(false, gamma, gammaQ, 0, 0)
			}
			if isLowland && gammaQ > 1 && (lead != "schnee" || !slices.ContainsFunc(present, func(c string) bool { return c != lead && c != "staendig" })) {
				add(true, 1, 1, 1, 2)
			}
		}
	}
	return all
}

// Seed makes the property tests of a package repeatable. Flags on the command line still win.
func Seed(m *testing.M) {
	_ = flag.Set("rapid.seed", "1995")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}
