package load

import "holznachweis/calc/internal/input"

// family sorts categories by how they combine.
type family int

const (
	permanent family = iota
	imposed          // A to G, which lead together
	roof             // H, which only leads, and never meets snow or wind
	snow
	windLoad
)

// Category is a kind of action with its combination factors (DIN EN 1990 with its annex).
type Category struct {
	input.Choice
	Psi0, Psi1, Psi2 float64

	tag      string // its index in formulas
	short    string // its name in that of a combination
	family   family
	duration string
}

func imposedLoad(letter, use string, psi0, psi1, psi2 float64, duration string) *Category {
	choice := input.Choice{Value: letter, Label: letter + " (" + use + ")", Aliases: []string{"Kategorie " + letter, "Nutzlast " + letter}}
	return &Category{choice, psi0, psi1, psi2, "Q" + letter, "Nutzlast", imposed, duration}
}

// Permanent is the category of dead loads.
var Permanent = &Category{
	Choice: input.Choice{Value: "staendig", Label: "ständig", Aliases: []string{"eigenlast", "eigengewicht"}}, tag: "G", short: "ständig", duration: "staendig",
}

var lowSnow = &Category{input.Choice{Value: "schnee", Label: "Schnee"}, 0.5, 0.2, 0, "S", "Schnee", snow, "kurz"}

var categories = []*Category{
	Permanent,
	imposedLoad("A", "Wohnen", 0.7, 0.5, 0.3, "mittel"),
	imposedLoad("B", "Büro", 0.7, 0.5, 0.3, "mittel"),
	imposedLoad("C", "Versammlung", 0.7, 0.7, 0.6, "kurz"),
	imposedLoad("D", "Verkauf", 0.7, 0.7, 0.6, "mittel"),
	imposedLoad("E", "Lager", 1, 0.9, 0.8, "lang"),
	imposedLoad("F", "leichte Fahrzeuge", 0.7, 0.7, 0.6, "mittel"),
	imposedLoad("G", "mittlere Fahrzeuge", 0.7, 0.5, 0.3, "mittel"),
	{input.Choice{Value: "H", Label: "H (Dach)", Aliases: []string{"Kategorie H", "Nutzlast H"}}, 0, 0, 0, "QH", "Dachnutzlast", roof, "kurz"},
	lowSnow,
	{input.Choice{Value: "schnee-1000", Label: "Schnee über 1000 m"}, 0.7, 0.5, 0.2, "SH", "Schnee", snow, "mittel"},
	{input.Choice{Value: "wind", Label: "Wind"}, 0.6, 0.2, 0, "W", "Wind", windLoad, wind},
}

func categoryChoices() (choices []input.Choice) {
	for _, c := range categories {
		choices = append(choices, c.Choice)
	}
	return choices
}

// name is what a sheet calls it. The label is shorter, to fit a form's list.
func (c *Category) name() string {
	if c.family == imposed || c.family == roof {
		return "Nutzlast " + c.Label
	}
	return c.Label
}

// IsFloor reports whether people walk on what carries it, so that vibration matters.
func (c *Category) IsFloor() bool { return c.family == imposed && c.Value <= "D" }

func (c *Category) isWeather() bool { return c.family == snow || c.family == windLoad }

// leadsWith reports whether an action leads where the other does.
func (c *Category) leadsWith(lead *Category) bool {
	return c == lead || c.family == imposed && lead.family == imposed
}
