package timber

import (
	"strconv"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/warning"
)

// Axis is an axis about which a member of rectangular section buckles (EC5, 6.3.2).
type Axis struct {
	Name        string      // "y" or "z", as in the symbols
	Interaction norm.Clause // the equation that adds up compression and bending for this axis

	slenderness, auxiliary, factor norm.Clause
}

// The two axes. A member that buckles about y deflects in the direction of its depth.
var (
	AxisY = Axis{
		Name: "y", Interaction: norm.EC5("Gl. (6.23)"),
		slenderness: norm.EC5("Gl. (6.21)"), auxiliary: norm.EC5("Gl. (6.27)"), factor: norm.EC5("Gl. (6.25)"),
	}
	AxisZ = Axis{
		Name: "z", Interaction: norm.EC5("Gl. (6.24)"),
		slenderness: norm.EC5("Gl. (6.22)"), auxiliary: norm.EC5("Gl. (6.28)"), factor: norm.EC5("Gl. (6.26)"),
	}
)

// Column describes how a member buckles about one axis, in the symbols of its sheet.
type Column struct {
	Axis    Axis
	Side    string // the side of the section in whose direction it deflects, such as "h"
	Length  string // the buckling length, such as "l_k"
	Modulus string // see BucklingModulus
}

// BucklingModulus is the symbol of the modulus that counts for buckling. CreepModulus writes the one with creep.
func BucklingModulus(creeps bool) string {
	if creeps {
		return "E_fin"
	}
	return "E_0_05"
}

// CreepUnderLess is the warning of all that is compressed.
var CreepUnderLess = warning.Define(warning.Topic{
	ID:     "kriechen-teillast",
	Cause:  "Ein gedrücktes Bauteil kriecht unter der vollen Last nicht, versagt aber mit Kriechen unter einem Teil davon.",
	Remedy: "Wählen Sie einen stärkeren Querschnitt.",
})

// CreepModulus puts k_def and E_fin on the sheet, for a member under lasting compression.
func (b *Basis) CreepModulus(s *sheet.Sheet) {
	s.RelyOn(norm.StrutCreep)
	s.Lookup("Kriechbeiwert, NKL\u00a0"+strconv.Itoa(b.ServiceClass), "k_def", b.Creep(), unit.None, norm.EC5("Tab. 3.2"))
	s.Step("Elastizitätsmodul mit Kriechen", "E_fin = E_0_05 / (1 + k_def)", unit.Stress, norm.Textbook)
}

// Imperfection puts beta_c on the sheet. Glued members are straighter than sawn ones.
func (b *Basis) Imperfection(s *sheet.Sheet) {
	factor := 0.2
	if b.Timber == material.Glulam || b.Timber == material.LVL {
		factor = 0.1
	}
	s.Lookup("Beiwert für die Vorkrümmung", "beta_c", factor, unit.None, norm.EC5("Gl. (6.29)"))
}

// Factor puts lambda_rel, k and k_c on a sheet that has beta_c, each with the axis as its last subscript, and returns k_c.
func (c Column) Factor(s *sheet.Sheet) float64 {
	s = s.With(sheet.Aliases{
		"t": s.Name(c.Side), "l_k": s.Name(c.Length), "E": s.Name(c.Modulus),
		"lambda": s.Name("lambda_rel_" + c.Axis.Name),
	})
	s.Step("Bezogene Schlankheit", "lambda = (l_k * sqrt(12) / (pi * t)) * sqrt(f_c_0_k / E)", unit.None, c.Axis.slenderness)
	return c.Axis.Reduce(s)
}

// Reduce puts k and k_c on a sheet that has beta_c and the slenderness for this axis, and returns k_c.
func (a Axis) Reduce(s *sheet.Sheet) float64 {
	s = s.With(sheet.Aliases{"lambda": s.Name("lambda_rel_" + a.Name), "k": s.Name("k_" + a.Name), "k_c": s.Name("k_c_" + a.Name)})
	s.Step("Hilfswert", "k = 0.5 * (1 + beta_c * (lambda - 0.3) + lambda^2)", unit.None, a.auxiliary)
	return s.Step("Knickbeiwert", "k_c = min(1, 1 / (k + sqrt(k^2 - lambda^2)))", unit.None, a.factor)
}
