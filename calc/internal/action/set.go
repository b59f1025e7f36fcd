package action

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Set is the actions of one position.
type Set struct {
	Entries []Action
	Groups  []Group // by category, the permanent ones first
}

// Group is the entries that act as one: those of a category in one of its variants.
type Group struct {
	*Category
	Variant   string
	Tag       string // as in "G", "QA" or "W2"
	Entries   []int
	IsLowland bool
}

// mostSubsets bounds the enumeration. All categories together, without variants, give 2048.
const mostSubsets = 20000

// NewSet groups the entries. It gives nil, and a fault, if they have too many combinations.
func NewSet(in *input.Reader, entries []Action) *Set {
	set, subsets := &Set{Entries: entries}, 1
	for _, category := range Categories {
		variants := variantsOf(entries, func(e Action) bool { return e.Category == category })
		set.addGroups(category, variants)
		if category == Permanent {
			subsets *= max(1, len(variants))
		} else {
			subsets *= len(variants) + 1
		}
		if subsets > mostSubsets {
			in.Fail(KeyCategory, fmt.Sprintf("Die Einwirkungen und ihre Fälle ergeben mehr als %d Zusammenstellungen.", mostSubsets),
				"Lassen Sie Fälle weg, die nicht maßgebend werden können.")
			return nil
		}
		set.doubtVariants(in, category, len(variants))
	}
	set.doubtSnow(in)
	return set
}

// variantsOf lists the variants of some entries: none without entries, and "" if no entry names one.
func variantsOf(entries []Action, counts func(Action) bool) (variants []string) {
	for _, e := range entries {
		if counts(e) && e.Variant != "" && !slices.ContainsFunc(variants, e.isIn) {
			variants = append(variants, e.Variant)
		}
	}
	if variants == nil && slices.ContainsFunc(entries, counts) {
		return []string{""}
	}
	return variants
}

func (s *Set) addGroups(category *Category, variants []string) {
	for number, variant := range variants {
		g := Group{Category: category, Variant: variant, Tag: category.tag}
		if len(variants) > 1 {
			g.Tag += strconv.Itoa(number + 1)
		}
		for i, e := range s.Entries {
			if e.Category == category && e.isIn(variant) {
				g.Entries = append(g.Entries, i)
				g.IsLowland = g.IsLowland || e.IsLowland
			}
		}
		s.Groups = append(s.Groups, g)
	}
}

// Has reports whether any group is of a kind.
func (s *Set) Has(is func(Group) bool) bool { return slices.ContainsFunc(s.Groups, is) }

// Symbol is the group's tag as it is printed: Q with the index A for "QA".
func (g Group) Symbol() string {
	return "⟨" + strings.TrimSuffix(g.Tag[:1]+"_"+g.Tag[1:], "_") + "⟩"
}

// Title names the group in a table.
func (g Group) Title() string {
	return Action{Category: g.Category, Variant: g.Variant, IsLowland: g.IsLowland}.Title()
}

// Label names an entry in a table, with the symbols of its groups.
func (s *Set) Label(entry int) (symbols, title string) {
	var tags []string
	for _, g := range s.Groups {
		if slices.Contains(g.Entries, entry) {
			tags = append(tags, g.Symbol())
		}
	}
	e := s.Entries[entry]
	return strings.Join(tags, ", "), strings.TrimSuffix(e.Title()+": "+e.Name, ": ")
}

// FactorColumns head the cells of FactorCells.
var FactorColumns = []trace.Column{
	{Title: "⟨psi_0⟩", Numeric: true}, {Title: "⟨psi_1⟩", Numeric: true}, {Title: "⟨psi_2⟩", Numeric: true}, {Title: "KLED"},
}

// FactorCells gives the combination factors and the duration for a table.
func (g Group) FactorCells() []string {
	if g.Family == Dead {
		return []string{"–", "–", "–", g.Duration.String()}
	}
	return []string{unit.None.Exact(g.Psi0), unit.None.Exact(g.Psi1), unit.None.Exact(g.Psi2), g.Duration.String()}
}
