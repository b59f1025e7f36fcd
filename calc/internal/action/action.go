// Package action describes characteristic actions as data: what they are, and which of them act as one.
// How large they are and where they lie is the business of whoever carries them.
//
// Below it, combine enumerates the combinations, handover passes reactions from one position to the next,
// and load turns all that into the load cases of a detail.
package action

import (
	"cmp"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

// Table is the input table of the actions.
var Table = input.DefineTable(input.TableSchema{Name: "einwirkung", Title: "Einwirkungen", Repeats: true, IsLoad: true, AddsUp: true})

var (
	// KeyCategory is the key that every action has.
	KeyCategory = input.OneOf("einwirkung.kategorie", "Kategorie", categoryChoices()...).Unlist().
			Explain("`schnee-1000` gilt für Orte über 1000 m. Kategorie `G` sind Fahrzeuge; ständige Lasten heißen `staendig`.")
	keyName    = input.Text("einwirkung.name", "Bezeichnung", 100).Optional("keine")
	keyOrigin  = input.Text("einwirkung.herkunft", "Herkunft", 200).Optional("keine").Rare()
	keyVariant = input.Name("einwirkung.fall", "Fall").Optional("gehört zu jedem Fall").Unlist().Rare().
			Explain("Einträge einer Kategorie mit verschiedenem Fall schließen sich aus, etwa Wind von links und von rechts.")
	keyLowland = input.Flag("einwirkung.tiefland", "Norddeutsches Tiefland").Optional("false").Unlist().Only(`bei kategorie = "schnee"`).
			Explain("Fügt die außergewöhnlichen Kombinationen mit 2,3-facher Schneelast hinzu.")

	// Keys are those that Read reads.
	Keys = []*input.Key{KeyCategory, keyName, keyOrigin, keyVariant, keyLowland}
)

// Action is one entry among the characteristic loads of a position.
type Action struct {
	*Category             // nil if the input is faulty
	Name, Origin, Variant string
	IsLowland             bool
	IsComputed            bool // by another position, and so printed rounded
}

// Read reads what one entry of the table says of itself, apart from its size.
func Read(in *input.Reader) Action {
	a := Action{Name: in.TextOr(keyName, ""), Origin: in.TextOr(keyOrigin, "")}
	name := in.Choice(KeyCategory)
	if i := slices.IndexFunc(Categories, func(c *Category) bool { return c.Value == name }); i >= 0 {
		a.Category = Categories[i]
	}
	a.Variant = in.TextOr(keyVariant, "")
	a.IsLowland = a.Category == LowSnow && in.Flag(keyLowland)
	return a
}

// Title names an action in a table.
func (a Action) Title() string {
	title := a.longName()
	if a.IsLowland {
		title += " (Tiefland)"
	}
	if a.Variant != "" {
		title += ", Fall „" + a.Variant + "“"
	}
	return title
}

// Source says where an action comes from.
func (a Action) Source() string { return cmp.Or(a.Origin, "Eingabe") }

// isIn reports whether an action belongs to a variant of its category. Spelling does not make another variant.
func (a Action) isIn(variant string) bool {
	return a.Variant == "" || a.Variant == variant || input.Fold(a.Variant) == input.Fold(variant)
}

// Cell writes a load for a table: an input exactly, a result rounded.
func Cell(value float64, isComputed bool) string {
	if isComputed {
		return unit.None.Significant(value)
	}
	return unit.None.Exact(value)
}

// Add sums two effects. Where they cancel it gives 0, and not the noise of floating point.
func Add(x, y float64) float64 { return formula.Sum(x, y) }
