package action

import "holznachweis/calc/internal/input"

// Family sorts categories by how they combine.
type Family int

// The families.
const (
	Dead    Family = iota
	Imposed        // A to G, T and Z, which lead together
	Roof           // H, which only leads, and never meets snow or wind
	Snow
	Wind
	Other
)

// Category is a kind of action with its combination factors (DIN EN 1990 with its annex).
type Category struct {
	input.Choice
	Psi0, Psi1, Psi2 float64
	Family           Family
	Duration         Duration

	tag string // its index in formulas
}

func imposedLoad(letter, use string, psi0, psi1, psi2 float64, duration Duration) *Category {
	choice := input.Choice{Value: letter, Label: letter + " (" + use + ")", Aliases: []string{"Kategorie " + letter, "Nutzlast " + letter}}
	return &Category{choice, psi0, psi1, psi2, Imposed, duration, "Q" + letter}
}

// The categories that rules name.
var (
	Permanent = &Category{
		Choice: input.Choice{Value: "staendig", Label: "ständig", Aliases: []string{"eigenlast", "eigengewicht"}}, tag: "G",
	}
	Stairs     = imposedLoad("T", "Treppen", 0.7, 0.7, 0.6, Short)
	Balcony    = imposedLoad("Z", "Balkone", 0.7, 0.7, 0.6, Short)
	RoofAccess = &Category{input.Choice{Value: "H", Label: "H (Dach)", Aliases: []string{"Kategorie H", "Nutzlast H"}}, 0, 0, 0, Roof, Short, "QH"}
	LowSnow    = &Category{input.Choice{Value: "schnee", Label: "Schnee"}, 0.5, 0.2, 0, Snow, Short, "S"}
	HighSnow   = &Category{input.Choice{Value: "schnee-1000", Label: "Schnee über 1000 m"}, 0.7, 0.5, 0.2, Snow, Medium, "SH"}
	WindLoad   = &Category{input.Choice{Value: "wind", Label: "Wind"}, 0.6, 0.2, 0, Wind, Gust, "W"}
)

// Categories lists them in the order in which they are printed.
var Categories = []*Category{
	Permanent,
	imposedLoad("A", "Wohnen", 0.7, 0.5, 0.3, Medium),
	imposedLoad("B", "Büro", 0.7, 0.5, 0.3, Medium),
	imposedLoad("C", "Versammlung", 0.7, 0.7, 0.6, Short),
	imposedLoad("D", "Verkauf", 0.7, 0.7, 0.6, Medium),
	imposedLoad("E", "Lager", 1, 0.9, 0.8, Long),
	imposedLoad("F", "leichte Fahrzeuge", 0.7, 0.7, 0.6, Medium),
	imposedLoad("G", "mittlere Fahrzeuge", 0.7, 0.5, 0.3, Medium),
	Stairs, Balcony, RoofAccess, LowSnow, HighSnow, WindLoad,
	others[Lasting], others[Long], others[Medium], others[Short], others[Gust], others[Instant],
}

// others are the actions that no table lists, by their duration.
var others = func() (categories [Instant + 1]*Category) {
	for d := range categories {
		choice := input.Choice{Value: "sonstige", Label: "sonstige Einwirkung"}
		categories[d] = &Category{choice, 0.8, 0.7, 0.5, Other, Duration(d), "X" + [...]string{"g", "l", "m", "k", "w", "s"}[d]}
	}
	return categories
}()

func categoryChoices() (choices []input.Choice) {
	for _, c := range Categories {
		if c.Family != Other || c.Duration == Lasting {
			choices = append(choices, c.Choice)
		}
		for _, use := range Uses {
			if use.Name != c.Value && use.Name[:1] == c.Value {
				choices = append(choices, input.Choice{Value: use.Name, Label: use.Name + " (" + use.Title + ")", Aliases: []string{"Kategorie " + use.Name}})
			}
		}
	}
	return choices
}

// longName is what a sheet calls a category. Its label is shorter, to fit a form's list.
func (c *Category) longName() string {
	if c.Family == Imposed || c.Family == Roof {
		return "Nutzlast " + c.Label
	}
	return c.Label
}

func (f Family) String() string {
	return [...]string{Dead: "ständig", Imposed: "Nutzlast", Roof: "Dachnutzlast", Snow: "Schnee", Wind: "Wind", Other: "sonstige"}[f]
}

// IsFloor reports whether people walk on what carries it, so that vibration matters.
func (c *Category) IsFloor() bool { return c.Family == Imposed && c.Value <= "D" }

// IsFree reports whether each entry may be absent on its own, and on a member field by field.
func (c *Category) IsFree() bool { return c.Family == Imposed || c.Family == Roof || c.Family == Other }

// LastingFactor is the share of an action that is permanent or quasi-permanent.
func (c *Category) LastingFactor() float64 {
	if c.Family == Dead {
		return 1
	}
	return c.Psi2
}

// IsWeather reports snow and wind.
func (c *Category) IsWeather() bool { return c.Family == Snow || c.Family == Wind }

// LeadsWith reports whether an action leads where the other does.
func (c *Category) LeadsWith(lead *Category) bool {
	return c == lead || c.Family == lead.Family && (c.Family == Imposed || c.Family == Other)
}
