package reinforcement

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

// Spacing is the rules on the distances of fasteners that stand centred in the width b.
type Spacing struct {
	material.Spacings
	Count, Rows int    // side by side; behind each other, if more than one
	EndTitle    string // what a_3c measures; "" where there is no end
	IDPrefix    string // tells two groups on one sheet apart
	TitlePrefix string
}

// Verify records the rules.
func (sp Spacing) Verify(s *sheet.Sheet) {
	atLeast := func(id, title, symbol string, diameters, inLVL float64) {
		limit := unit.Shortest(diameters) + " * d"
		clause := sp.Clause
		if s.Has(symbol + "_min") {
			limit, clause = symbol+"_min", norm.User
		}
		s.Limit(sp.IDPrefix+id, sp.TitlePrefix+title, symbol+" >= "+limit, unit.Length, clause)
		least := inLVL * s.Value("d")
		if sp.IsUnprovenInLVL && diameters < inLVL && sheet.Exceeds(least, s.Value(symbol)) {
			s.Warn(spacingInLVL.About(sp.IDPrefix+id), "In der Schmalfläche von Furnierschichtholz gilt ⟨"+s.Name(symbol)+"⟩ ≥ "+unit.MM(least)+
				". Dass die Zulassung der Schraube dort "+unit.MM(s.Value(symbol))+" erlaubt, ist zu belegen.")
		}
	}
	if sp.Rows > 1 {
		atLeast("a_1", "Abstand in Faserrichtung", "a_1", sp.Along, material.LVLSpacings.Along)
	}
	if sp.Count > 1 {
		s.Step("Randabstand", "a_4_c = (b - (n - 1) * a_2) / 2", unit.Length, norm.Geometry)
		atLeast("a_2", "Abstand untereinander", "a_2", sp.Across, material.LVLSpacings.Across)
	} else {
		s.Step("Randabstand", "a_4_c = b / 2", unit.Length, norm.Geometry)
	}
	if sp.Rows > 1 && sp.Count > 1 && sp.Product > 0 {
		s.Limit(sp.IDPrefix+"a_1_a_2", sp.TitlePrefix+"Fläche je Schraube", "a_1 >= "+unit.Shortest(sp.Product)+" * d^2 / a_2", unit.Length, sp.Clause)
	}
	if sp.EndTitle != "" {
		atLeast("a_3c", sp.EndTitle, "a_3_c", sp.End, material.LVLSpacings.End)
	}
	atLeast("a_rand", "Abstand zur Seitenfläche", "a_4_c", sp.Edge, material.LVLSpacings.Edge)
}

// Abreast gives how many fasteners fit side by side in a width.
func Abreast(spacings material.Spacings, diameter, width float64) int {
	room := width - 2*spacings.Edge*diameter
	if room < 0 {
		return 0
	}
	return 1 + int(room/(spacings.Across*diameter))
}
