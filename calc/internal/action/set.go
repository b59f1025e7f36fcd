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
	Variant        string
	Tag            string // as in "G", "QA" or "W2"
	Entries        []int
	IsLowland      bool
	IsConcentrated bool // these come last
}

// mostSubsets bounds the enumeration. All usual categories together, without variants, give 8192.
const mostSubsets = 20000

// NewSet groups the entries. It gives nil, and a fault, if they have too many combinations.
func NewSet(in *input.Reader, entries []Action) *Set {
	set, subsets := &Set{Entries: entries}, 1
	for _, category := range Categories {
		count := set.addGroups(category, false)
		if category == Permanent {
			subsets *= max(1, count)
		} else {
			subsets *= count + 1
		}
		if subsets > mostSubsets {
			in.Fail(KeyCategory, fmt.Sprintf("Die Einwirkungen und ihre Fälle ergeben mehr als %d Zusammenstellungen.", mostSubsets),
				"Lassen Sie Fälle weg, die nicht maßgebend werden können.")
			return nil
		}
	}
	for _, category := range Categories {
		set.addGroups(category, true)
	}
	set.doubtPermanentVariants(in)
	set.doubtSnow(in)
	return set
}

// addGroups adds those of one category, and gives their number.
func (s *Set) addGroups(category *Category, isConcentrated bool) int {
	var own []int
	for i, e := range s.Entries {
		if e.Category == category && e.IsConcentrated == isConcentrated {
			own = append(own, i)
		}
	}
	if own == nil {
		return 0
	}
	isLowland := slices.ContainsFunc(own, func(i int) bool { return s.Entries[i].IsLowland })
	variants := s.variantsOf(own)
	for number, v := range variants {
		g := Group{Category: category, Variant: v.name, Tag: category.tag, Entries: v.entries, IsLowland: isLowland, IsConcentrated: isConcentrated}
		if isConcentrated {
			g.Tag = "P" + category.Value
		}
		if len(variants) > 1 {
			g.Tag += strconv.Itoa(number + 1)
		}
		s.Groups = append(s.Groups, g)
	}
	return len(variants)
}

// Has reports whether any group is of a kind.
func (s *Set) Has(is func(Group) bool) bool { return slices.ContainsFunc(s.Groups, is) }

// Symbol is the group's tag as it is printed: Q with the index A for "QA".
func (g Group) Symbol() string {
	return "⟨" + strings.TrimSuffix(g.Tag[:1]+"_"+g.Tag[1:], "_") + "⟩"
}

// Title names the group in a table.
func (g Group) Title() string {
	return Action{Category: g.Category, Variant: g.Variant, IsLowland: g.IsLowland, IsConcentrated: g.IsConcentrated}.Title()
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
	if g.Family == Dead || g.IsConcentrated {
		return []string{"–", "–", "–", g.Duration.String()}
	}
	return []string{unit.None.Exact(g.Psi0), unit.None.Exact(g.Psi1), unit.None.Exact(g.Psi2), g.Duration.String()}
}
