package action

import (
	"slices"

	"holznachweis/calc/internal/input"
)

func (s *Set) doubtPermanentVariants(in *input.Reader) {
	if len(s.Groups) > 1 && s.Groups[1].Category == Permanent {
		in.Warn(permanentCases, "Die ständigen Lasten verschiedener Fälle sind nie gemeinsam angesetzt.")
	}
}

// DoubtLabels warns of a variant of an imposed load that can never govern, since its name was probably meant as a label.
// covers reports whether one group, by its index, loads everywhere at least as much as another.
func (s *Set) DoubtLabels(in *input.Reader, covers func(group, other int) bool) {
	isTyped := func(i int) bool { return s.Entries[i].Variant != "" && !s.Entries[i].IsComputed }
	for i, g := range s.Groups {
		if g.Family != Imposed || g.IsConcentrated || !slices.ContainsFunc(g.Entries, isTyped) {
			continue
		}
		for j, other := range s.Groups {
			if j != i && other.Category == g.Category && !other.IsConcentrated && covers(j, i) {
				in.Warn(labelAsCase, "Der Fall „"+g.Variant+"“ wird nie maßgebend und ist zum Fall „"+other.Variant+"“ nicht addiert, denn Fälle schließen sich aus.")
				return
			}
		}
	}
}

// DoubtMissingWeight warns of actions without a permanent one.
func (s *Set) DoubtMissingWeight(in *input.Reader) {
	if !s.Has(func(g Group) bool { return g.Family == Dead }) {
		in.Warn(noPermanent, "Die Position ist ohne ständige Last gerechnet.")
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
			if !s.Entries[i].IsRemovable {
				least, most = min(least, size(i)), max(most, size(i))
			}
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
