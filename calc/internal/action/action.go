// Package action describes characteristic actions as data: what they are, and which of them act as one.
// How large they are and where they lie is the business of whoever carries them.
//
// Below it, combine enumerates the combinations, handover passes reactions from one position to the next,
// and load turns all that into the load cases of a detail.
package action

import (
	"cmp"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

// Table is the input table of the actions.
var Table = input.DefineTable(input.TableSchema{Name: "einwirkung", Title: "Einwirkungen", Repeats: true, IsLoad: true, AddsUp: true})

var (
	// KeyCategory is the key that every action has.
	KeyCategory = input.OneOf("einwirkung.kategorie", "Kategorie", categoryChoices()...).Unlist().
			Explain("`schnee-1000` gilt für Orte über 1000 m. Kategorie `G` sind Fahrzeuge; ständige Lasten heißen `staendig`. " +
			"Ein Name wie `A3` oder `B2` bestimmt auch die Einzellast Q_k.")
	keyName    = input.Text("einwirkung.name", "Bezeichnung", 100).Optional("keine")
	keyOrigin  = input.Text("einwirkung.herkunft", "Herkunft", 200).Optional("keine").Rare()
	keyVariant = input.Name("einwirkung.fall", "Fall").Optional("gehört zu jedem Fall").Unlist().Rare().
			Explain("Einträge einer Kategorie mit verschiedenem Fall schließen sich aus, etwa Wind von links und von rechts.")
	keyLowland = input.Flag("einwirkung.tiefland", "Norddeutsches Tiefland").Optional("false").Unlist().Only(`bei kategorie = "schnee"`).
			Explain("Fügt für allen Schnee der Position die außergewöhnlichen Kombinationen mit 2,3-facher Schneelast hinzu.")
	keyDuration  = DurationKey("einwirkung.kled").Only(`bei kategorie = "sonstige"`)
	keyRemovable = input.Flag("einwirkung.entfernbar", "Entfernbar").Optional("false").Unlist().Rare().Only(`bei kategorie = "staendig"`).
			Explain("Eine ständige Last wie Kies, Begrünung oder Solarmodule, die auch fehlen kann und deshalb nie entlastet.")

	// Keys are those that Read reads.
	Keys = []*input.Key{KeyCategory, keyName, keyOrigin, keyVariant, keyLowland, keyDuration, keyRemovable}
)

// Action is one entry among the characteristic loads of a position.
type Action struct {
	*Category             // nil if the input is faulty
	Name, Origin, Variant string
	IsLowland             bool
	IsRemovable           bool    // a permanent load that never relieves
	Use                   string  // a name such as "A3", if one is given
	PointLoad             float64 // the Q_k that goes with it, in kN
	IsConcentrated        bool    // it is that Q_k, which acts alone with the permanent loads
	IsComputed            bool    // by another position, and so printed rounded
	SourceID              string  // that position
}

// Read reads what one entry of the table says of itself, apart from its size.
func Read(in *input.Reader) Action {
	name, origin := in.TextOr(keyName, ""), in.TextOr(keyOrigin, "")
	a := Named(in.Choice(KeyCategory))
	a.Name, a.Origin = name, origin
	a.Variant = in.TextOr(keyVariant, "")
	a.IsLowland = a.Category == LowSnow && in.Flag(keyLowland)
	a.IsRemovable = a.Category == Permanent && in.Flag(keyRemovable)
	if a.Category != nil && a.Family == Other {
		duration, _ := ReadDuration(in, keyDuration)
		a.Category = others[duration]
	}
	return a
}

// Title names an action in a table.
func (a Action) Title() string {
	title := a.longName()
	switch {
	case a.IsConcentrated:
		title = "Einzellast ⟨Q_k⟩ der Kategorie " + a.Value
	case a.Use != "":
		title = "Nutzlast " + a.Use
	case a.IsRemovable:
		title += ", entfernbar"
	}
	if a.IsLowland {
		title += " (Tiefland)"
	}
	if a.Variant != "" {
		title += ", Fall „" + a.Variant + "“"
	}
	return title
}

// MayBeAbsent reports whether the entry counts only where it does harm.
func (a Action) MayBeAbsent() bool { return !a.IsConcentrated && (a.IsFree() || a.IsRemovable) }

// Source says where an action comes from.
func (a Action) Source() string { return cmp.Or(a.Origin, "Eingabe") }

// Cell writes a load for a table: an input exactly, a result rounded.
func Cell(value float64, isComputed bool) string {
	if isComputed {
		return unit.None.Significant(value)
	}
	return unit.None.Exact(value)
}

// Add sums two effects. Where they cancel it gives 0, and not the noise of floating point.
func Add(x, y float64) float64 { return formula.Sum(x, y) }
