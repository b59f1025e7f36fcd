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

// Entry is the head of an [[einwirkung]].
type Entry struct {
	Category, Variant string
	IsLowland         bool
}

// Psi has the three combination factors of each category, and then its k_mod in service class 1.
var Psi = map[string][4]float64{
	"staendig": {1, 1, 1, 0.6}, "A": {0.7, 0.5, 0.3, 0.8}, "B": {0.7, 0.5, 0.3, 0.8}, "C": {0.7, 0.7, 0.6, 0.9}, "D": {0.7, 0.7, 0.6, 0.8},
	"E": {1, 0.9, 0.8, 0.7}, "F": {0.7, 0.7, 0.6, 0.8}, "G": {0.7, 0.5, 0.3, 0.8}, "H": {0, 0, 0, 0.9},
	"schnee": {0.5, 0.2, 0, 0.9}, "schnee-1000": {0.7, 0.5, 0.2, 0.8}, "wind": {0.6, 0.2, 0, 1},
}

// DrawEntries draws a few, most of them of the usual categories.
func DrawEntries(t *rapid.T) (entries []Entry) {
	categories := append([]string{"staendig", "wind", "schnee", "staendig", "wind"}, slices.Sorted(maps.Keys(Psi))...)
	isLowland := rapid.Bool().Draw(t, "lowland")
	for range rapid.IntRange(1, 6).Draw(t, "entries") {
		category := rapid.SampledFrom(categories).Draw(t, "category")
		entries = append(entries, Entry{category, rapid.SampledFrom([]string{"", "", "a", "b"}).Draw(t, "variant"), isLowland && category == "schnee"})
	}
	return entries
}

func (e Entry) String() string {
	text := fmt.Sprintf("[[einwirkung]]\nkategorie = %q\nfall = %q\n", e.Category, e.Variant)
	if e.IsLowland {
		text += "tiefland = true\n"
	}
	return text
}

// Combination has a factor for each entry.
type Combination struct {
	Factors      []float64
	KMod         float64
	IsAccidental bool
}

// Subsets gives each set of entries that can act together, as a mask.
func Subsets(entries []Entry) (masks []int) {
	for mask := 1; mask < 1<<len(entries); mask++ {
		isValid := true
		for i, e := range entries {
			var isCategoryIn, isVariantIn, hasVariants bool
			variant := ""
			for j, other := range entries {
				if other.Category == e.Category {
					isIn := mask>>j&1 == 1
					isCategoryIn, hasVariants = isCategoryIn || isIn, hasVariants || other.Variant != ""
					if isIn && other.Variant != "" {
						variant, isVariantIn = other.Variant, true
					}
				}
			}
			belongs := isCategoryIn && (e.Variant == "" || e.Variant == variant)
			isValid = isValid && belongs == (mask>>i&1 == 1) && (!isCategoryIn || isVariantIn == hasVariants) && (isCategoryIn || e.Category != "staendig")
		}
		if isValid {
			masks = append(masks, mask)
		}
	}
	return masks
}

// Enumerate gives every combination, with these factors for the permanent and the variable actions.
func Enumerate(entries []Entry, gammaQ float64, gammaG ...float64) (all []Combination) {
	isImposed := func(category string) bool { return len(category) == 1 && category != "H" }
	for _, mask := range Subsets(entries) {
		var present []string
		kMod := 0.0
		isLowland := false
		for i, e := range entries {
			if mask>>i&1 == 1 {
				present = append(present, e.Category)
				kMod = max(kMod, Psi[e.Category][3])
				isLowland = isLowland || e.IsLowland
			}
		}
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
					case isAccidental && e.IsLowland:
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
