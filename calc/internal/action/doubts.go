package action

import (
	"slices"

	"holznachweis/calc/internal/input"
)

// doubtVariants warns where the variants of one category keep loads apart that may well act together.
func (s *Set) doubtVariants(in *input.Reader, category *Category, count int) {
	if category == Permanent && count > 1 {
		in.Warn(permanentCases, "Die ständigen Lasten verschiedener Fälle sind nie gemeinsam angesetzt.")
	}
	for _, e := range s.Entries {
		if count < 2 || e.Category != category || !e.IsComputed || e.Variant == "" {
			continue
		}
		own := variantsOf(s.Entries, func(other Action) bool { return other.Category == category && other.Origin == e.Origin })
		if len(own) < count {
			in.Warn(unlikeCases, "Die Fälle der Einwirkung „"+category.longName()+"“ heißen nicht in allen Quellen gleich. Verschiedene Fälle schließen sich aus.")
		}
	}
}

func (s *Set) doubtSnow(in *input.Reader) {
	if s.Has(func(g Group) bool { return g.Category == LowSnow }) && s.Has(func(g Group) bool { return g.Category == HighSnow }) {
		in.Warn(twoSnows, "Schnee für Orte unter und über 1000 m ist als zwei Einwirkungen kombiniert. Ein Bauort hat nur eine von beiden.")
	}
}

// DoubtSigns warns where dead loads or wind loads cancel within a group, and so get one factor. size gives that of an entry.
func (s *Set) DoubtSigns(in *input.Reader, size func(entry int) float64) {
	for _, g := range s.Groups {
		var least, most float64
		for _, i := range g.Entries {
			least, most = min(least, size(i)), max(most, size(i))
		}
		switch {
		case least == 0 || most == 0:
		case g.Family == Dead:
			in.Warn(nettedPermanent, "Ständige Lasten beider Richtungen sind verrechnet und erhalten denselben Teilsicherheitsbeiwert. Sind sie voneinander unabhängig, ist das zu günstig.")
		case g.Family == Wind && slices.ContainsFunc(g.Entries, func(i int) bool { return s.Entries[i].Variant == "" }):
			in.Warn(nettedWind, "Winddruck und Windsog sind miteinander verrechnet. Wirken sie nicht zugleich, ist das zu günstig.")
		}
	}
}

// WarnOfNoLoad says that every load of a position is 0.
func WarnOfNoLoad(in *input.Reader) { in.Warn(noLoad, "Die Position ist ohne Last gerechnet.") }
