package load

import (
	"fmt"
	"slices"

	"holznachweis/calc/internal/input"
)

var (
	keyCategory = input.OneOf("einwirkung.kategorie", "Kategorie", categoryChoices()...).Unlist().
			Explain("`schnee-1000` gilt für Orte über 1000 m. Kategorie `G` sind Fahrzeuge; ständige Lasten heißen `staendig`.")
	keyActionName   = input.Text("einwirkung.name", "Bezeichnung", 100).Optional("keine")
	keyActionOrigin = input.Text("einwirkung.herkunft", "Herkunft", 200).Optional("keine").Rare()
	keyVariant      = input.Name("einwirkung.fall", "Fall").Optional("gehört zu jedem Fall").Unlist().Rare().
			Explain("Einträge einer Kategorie mit verschiedenem Fall schließen sich aus, etwa Wind von links und von rechts.")
	keyLowland = input.Flag("einwirkung.tiefland", "Norddeutsches Tiefland").Optional("false").Unlist().Only(`bei kategorie = "schnee"`).
			Explain("Fügt die außergewöhnlichen Kombinationen mit 2,3-facher Schneelast hinzu.")

	actionKeys = []*input.Key{keyCategory, keyActionName, keyActionOrigin, keyVariant, keyLowland}
)

// Action is one characteristic load.
type Action struct {
	*Category
	Name, Origin, Variant string
	IsLowland             bool
	IsComputed            bool // by a beam, and so printed rounded

	Values    [][2]float64 // on a detail: by the forces of the kind, at both edges
	Placement              // on a member
}

// Shape is how an action lies on a member.
type Shape int

// The shapes.
const (
	Line Shape = iota
	Area
	Point
	SelfWeight
)

// Placement is an action on a member. A point load stands at From.
type Placement struct {
	Shape          Shape
	Size, From, To float64
}

// Member is a detail that carries its actions along its length.
type Member interface {
	// Place reads how an action lies.
	Place(*input.Reader) Placement
	// PlacePoint reads where a point load stands.
	PlacePoint(in *input.Reader, at *input.Key) float64
	// Complete adds the member's own weight, and reports what does not go with the actions.
	Complete(*input.Reader, []Action) []Action
	// Effects gives a function that works out the scheme's forces under a combination.
	Effects(*Actions) func(terms []Term, forces []float64)
}

func readAction(in *input.Reader, ctx Context) Action {
	a := Action{Name: in.TextOr(keyActionName, ""), Origin: in.TextOr(keyActionOrigin, "")}
	name := in.Choice(keyCategory)
	if i := slices.IndexFunc(categories, func(c *Category) bool { return c.Value == name }); i >= 0 {
		a.Category = categories[i]
	}
	a.Variant = in.TextOr(keyVariant, "")
	a.IsLowland = a.Category == lowSnow && in.Flag(keyLowland)
	if ctx.Member != nil {
		a.Placement = ctx.Member.Place(in)
		return a
	}
	for _, f := range ctx.Forces {
		a.Values = append(a.Values, readEdges(in, f.Characteristic))
	}
	return a
}

func readEdges(in *input.Reader, k *input.Key) [2]float64 {
	switch {
	case k.Default != "" && !in.Has(k):
		return [2]float64{Absent, Absent}
	case k.Type != input.ListType:
		value := in.Number(k)
		return [2]float64{value, value}
	}
	switch values := in.Numbers(k); len(values) {
	case 0:
	case 1, 2:
		return [2]float64{values[0], values[len(values)-1]}
	default:
		in.Fail(k, fmt.Sprintf("Die Liste hat %d Werte.", len(values)), "Geben Sie einen Wert an, oder zwei für den linken und den rechten Rand.")
	}
	return [2]float64{}
}

// Title names an action in a table.
func (a Action) Title() string {
	title := a.name()
	if a.IsLowland {
		title += " (Tiefland)"
	}
	if a.Variant != "" {
		title += ", Fall „" + a.Variant + "“"
	}
	return title
}
