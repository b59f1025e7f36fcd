package membertest

import (
	"maps"
	"slices"
)

// The categories that have rules of their own.
const (
	Permanent = "staendig"
	Roof      = "H"
	Snow      = "schnee"
	Wind      = "wind"
	Other     = "sonstige" // always of long duration here
)

// The classes of duration, longest first.
const (
	forever = iota
	long
	medium
	short
	gust
)

// category holds a row of Tab. NA.A.1.1, and the Q_k of Tab. 6.1DE.
type category struct {
	psi0, psi1, psi2 float64
	duration         int
	isImposed        bool // it leads together with the others that are
	concentrated     float64
}

var categories = map[string]category{
	"A":           {0.7, 0.5, 0.3, medium, true, 1},
	"B":           {0.7, 0.5, 0.3, medium, true, 2},
	"C":           {0.7, 0.7, 0.6, short, true, 4},
	"D":           {0.7, 0.7, 0.6, medium, true, 4},
	"E":           {1.0, 0.9, 0.8, long, true, 4},
	"F":           {0.7, 0.7, 0.6, medium, true, 0},
	"T":           {0.7, 0.7, 0.6, short, true, 2},
	"Z":           {0.7, 0.7, 0.6, short, true, 2},
	Roof:          {0, 0, 0, short, false, 1},
	Snow:          {0.5, 0.2, 0, short, false, 0},
	"schnee-1000": {0.7, 0.5, 0.2, medium, false, 0},
	Wind:          {0.6, 0.2, 0, gust, false, 0},
	Other:         {0.8, 0.7, 0.5, long, false, 0},
}

// IsPatterned reports whether a load may be absent field by field.
func (l Load) IsPatterned() bool {
	return l.IsRemovable || l.Category == Roof || l.Category == Other || categories[l.Category].isImposed
}

// selection holds the variable actions that are present: the variant of each, by its category.
type selection map[string]string

func (s selection) has(name string) bool {
	_, ok := s[name]
	return ok
}

func (s selection) includes(load Load) bool {
	return load.Category == Permanent || s.has(load.Category) && (load.Variant == "" || load.Variant == s[load.Category])
}

func (s selection) duration() (shortest int) {
	for name := range s {
		shortest = max(shortest, categories[name].duration)
	}
	return shortest
}

// Variants lists the cases of a category. One without cases has a single nameless one.
func (m Member) Variants(name string) (names []string) {
	for _, load := range m.Loads {
		if load.Category == name && load.Variant != "" && !slices.Contains(names, load.Variant) {
			names = append(names, load.Variant)
		}
	}
	if names == nil {
		return []string{""}
	}
	return names
}

func (m Member) variableCategories() (names []string) {
	for _, load := range m.Loads {
		if load.Category != Permanent && !slices.Contains(names, load.Category) {
			names = append(names, load.Category)
		}
	}
	return names
}

// selections lists every subset of the variable actions in each of their cases.
func (m Member) selections() []selection {
	all := []selection{{}}
	for _, name := range m.variableCategories() {
		for _, without := range slices.Clone(all) {
			for _, variant := range m.Variants(name) {
				with := maps.Clone(without)
				with[name] = variant
				all = append(all, with)
			}
		}
	}
	return slices.DeleteFunc(all, func(s selection) bool {
		return s.has(Roof) && (s.has(Snow) || s.has("schnee-1000") || s.has(Wind))
	})
}

// combination is a selection with one action leading.
type combination struct {
	selection
	leader string // "" if there is no variable action
}

func (m Member) combinations() (all []combination) {
	for _, s := range m.selections() {
		if len(s) == 0 {
			all = append(all, combination{selection: s})
		}
		for leader := range s {
			all = append(all, combination{s, leader})
		}
	}
	return all
}

// leads reports whether a category leads. Where an imposed load leads, all of them do.
func (c combination) leads(name string) bool {
	return name == c.leader || categories[name].isImposed && categories[c.leader].isImposed
}

// factors gives the factor of each category.
type factors func(name string) float64

// lasting gives the factor of the share that counts for creep: γ_G G + 1.5 Σ ψ_2 Q, and no 1.5 beside accidental snow.
func (f factors) lasting(name string) float64 {
	switch {
	case name == Permanent:
		return f(name)
	case f(Snow) == accidentalSnow:
		return categories[name].psi2
	}
	return 1.5 * categories[name].psi2
}

const accidentalSnow = 2.3

func (c combination) characteristic(name string) float64 {
	if name == Permanent || c.leads(name) {
		return 1
	}
	return categories[name].psi0
}

func quasiPermanent(name string) float64 {
	if name == Permanent {
		return 1
	}
	return categories[name].psi2
}

func (c combination) fundamental(gammaG float64) factors {
	return func(name string) float64 {
		if name == Permanent {
			return gammaG
		}
		return 1.5 * c.characteristic(name)
	}
}

// lowland is G + 2.3 S + ψ_1 Q_1 + Σ ψ_2 Q_i.
func (c combination) lowland(name string) float64 {
	switch {
	case name == Snow:
		return accidentalSnow
	case c.leads(name):
		return categories[name].psi1
	}
	return quasiPermanent(name)
}

// concentratedLoads gives each Q_k that the member has to bear, as a load without a place.
func (m Member) concentratedLoads() (loads []Load) {
	for _, name := range m.variableCategories() {
		if name == Snow || name == "schnee-1000" {
			name = Roof
		}
		size := categories[name].concentrated
		if m.ConcentratedLoad != nil && (name == Roof || categories[name].isImposed) {
			size = *m.ConcentratedLoad
		}
		if size > 0 {
			loads = append(loads, Load{Category: name, Shape: Point, Size: size})
		}
	}
	return loads
}
