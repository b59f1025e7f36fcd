package load

import (
	"fmt"
	"slices"
	"strconv"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/formula"
)

// Actions are those of one position.
type Actions struct {
	Entries []Action
	Groups  []Group // by category, the permanent ones first

	ctx        Context
	alternates bool // see Case
}

// Group is the entries that act as one: those of a category in one of its variants.
type Group struct {
	*Category
	Variant   string
	Tag       string // as in "G", "QA" or "W2"
	Entries   []int
	IsLowland bool

	sums [][2]float64 // of the entries' Values
}

// mostSubsets bounds the enumeration. All categories together, without variants, give 2048.
const mostSubsets = 20000

func group(in *input.Reader, entries []Action, ctx Context) *Actions {
	a, subsets := &Actions{Entries: entries, ctx: ctx}, 1
	for _, category := range categories {
		variants := variantsOf(entries, func(e Action) bool { return e.Category == category })
		for i, variant := range variants {
			g := Group{Category: category, Variant: variant, Tag: category.tag}
			if len(variants) > 1 {
				g.Tag += strconv.Itoa(i + 1)
			}
			a.Groups = append(a.Groups, a.filled(g))
		}
		if category == Permanent {
			subsets *= max(1, len(variants))
		} else {
			subsets *= len(variants) + 1
		}
		if subsets > mostSubsets {
			in.Fail(keyCategory, fmt.Sprintf("Die Einwirkungen und ihre Fälle ergeben mehr als %d Zusammenstellungen.", mostSubsets),
				"Lassen Sie Fälle weg, die nicht maßgebend werden können.")
			return nil
		}
		a.doubtVariants(in, category, len(variants))
	}
	a.doubtGaps(in)
	a.doubtSigns(in)
	return a
}

// variantsOf lists the variants of some entries: none without entries, and "" if no entry names one.
func variantsOf(entries []Action, takes func(Action) bool) (variants []string) {
	isPresent := false
	for _, e := range entries {
		if !takes(e) {
			continue
		}
		if isPresent = true; e.Variant != "" && !slices.ContainsFunc(variants, e.isIn) {
			variants = append(variants, e.Variant)
		}
	}
	if isPresent && variants == nil {
		return []string{""}
	}
	return variants
}

// isIn reports whether an action belongs to a variant of its category. Spelling does not make another one.
func (a Action) isIn(variant string) bool {
	return a.Variant == "" || a.Variant == variant || input.Fold(a.Variant) == input.Fold(variant)
}

func (a *Actions) filled(g Group) Group {
	g.sums = slices.Repeat([][2]float64{{Absent, Absent}}, len(a.ctx.Forces))
	for i, e := range a.Entries {
		if e.Category != g.Category || !e.isIn(g.Variant) {
			continue
		}
		g.Entries, g.IsLowland = append(g.Entries, i), g.IsLowland || e.IsLowland
		for force, edges := range e.Values {
			for edge, value := range edges {
				g.sums[force][edge] = plus(g.sums[force][edge], 1, value)
			}
		}
	}
	return g
}

// plus adds a multiple of a value that may be absent to a sum that may be absent.
func plus(sum, factor, value float64) float64 {
	switch {
	case value == Absent:
		return sum
	case sum == Absent:
		return factor * value
	}
	return formula.Sum(sum, factor*value)
}

// doubtVariants warns where beams name the variants of one category differently: their loads would then never meet.
func (a *Actions) doubtVariants(in *input.Reader, category *Category, count int) {
	if category == Permanent && count > 1 {
		in.Warn(permanentCases, "Die ständigen Lasten verschiedener Fälle sind nie gemeinsam angesetzt.")
	}
	for _, e := range a.Entries {
		if count < 2 || e.Category != category || !e.IsComputed || e.Variant == "" {
			continue
		}
		own := variantsOf(a.Entries, func(other Action) bool { return other.Category == category && other.Origin == e.Origin })
		if len(own) < count {
			in.Warn(unlikeCases, "Die Fälle der Einwirkung „"+category.name()+"“ heißen nicht in allen Quellen gleich. Verschiedene Fälle schließen sich aus.")
		}
	}
}

// doubtGaps warns of an optional force that only some actions give, and of two kinds of snow.
func (a *Actions) doubtGaps(in *input.Reader) {
	for i, f := range a.ctx.Forces {
		lacks := func(e Action) bool { return len(e.Values) > i && e.Values[i][0] == Absent }
		if first := slices.IndexFunc(a.Entries, lacks); first >= 0 && a.gives(i) {
			in.Warn(missingForce.About(f.Characteristic.Name), "⟨"+f.Characteristic.Name+"⟩ fehlt bei der Einwirkung „"+a.Entries[first].Title()+"“ und ist dort mit 0 gerechnet.")
		}
	}
	if slices.ContainsFunc(a.Groups, func(g Group) bool { return g.Category == lowSnow }) &&
		slices.ContainsFunc(a.Groups, func(g Group) bool { return g.family == snow && g.Category != lowSnow }) {
		in.Warn(twoSnows, "Schnee für Orte unter und über 1000 m ist als zwei Einwirkungen kombiniert. Ein Bauort hat nur eine von beiden.")
	}
}

// doubtSigns warns where dead loads or wind loads of the user's cancel within a group, and so get one factor.
func (a *Actions) doubtSigns(in *input.Reader) {
	for _, g := range a.Groups {
		var least, most float64
		for _, i := range g.Entries {
			size := a.Entries[i].Size
			if values := a.Entries[i].Values; values != nil {
				size = values[0][0]
			}
			least, most = min(least, size), max(most, size)
		}
		switch {
		case least == 0 || most == 0 || a.ctx.AtOpening:
		case g.family == permanent:
			in.Warn(nettedPermanent, "Ständige Lasten beider Richtungen sind verrechnet und erhalten denselben Teilsicherheitsbeiwert. Sind sie voneinander unabhängig, ist das zu günstig.")
		case g.family == windLoad && slices.ContainsFunc(g.Entries, func(i int) bool { return a.Entries[i].Variant == "" }):
			in.Warn(nettedWind, "Winddruck und Windsog sind miteinander verrechnet. Wirken sie nicht zugleich, ist das zu günstig.")
		}
	}
}

// gives reports whether any action has a force.
func (a *Actions) gives(force int) bool {
	return slices.ContainsFunc(a.Groups, func(g Group) bool { return g.sums[force][0] != Absent })
}

// edges is 2 where the edges of an opening differ, else 1.
func (a *Actions) edges() int {
	for _, g := range a.Groups {
		if slices.ContainsFunc(g.sums, func(edges [2]float64) bool { return edges[0] != edges[1] }) {
			return 2
		}
	}
	return 1
}
