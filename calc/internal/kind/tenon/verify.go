package tenon

import (
	"fmt"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

var clause = norm.NA("NCI NA.12.2")

// longest is the largest l_z that the rules cover.
const longest = 60

func (t *tenon) Verify(s *sheet.Sheet, c load.Case) {
	t.shear(s)
	t.pressure(s)
	t.rules(s)
	if t.main == nil {
		s.Warn(noMainBeam, "Der Hauptträger ist nicht nachgewiesen; oft ist der Querzug unter dem Zapfenloch maßgebend.")
		s.Omit("Hauptträger")
	} else {
		t.mortise(s, c)
	}
	if t.basis.Timber == material.LVL {
		s.Warn(tenonInLVL, "Ob die Regeln für Zapfen in Furnierschichtholz gelten, ist an dessen Zulassung zu prüfen.")
	}
	s.Presume("Für die Regeln des Zapfens ist kein veröffentlichtes Rechenbeispiel bekannt, das sie bestätigt.")
	s.Assume("Der Zapfen reicht über die ganze Trägerbreite und überträgt nur die Querkraft.")
	s.Instruct("Den Zapfen passgenau und ohne Überschnitt herstellen, sodass er auf ganzer Länge aufliegt, und gegen Herausziehen sichern.")
}

func (t *tenon) shear(s *sheet.Sheet) {
	check := sheet.Check{ID: "schub_zapfen", Title: "Schub am Zapfen"}
	s.Section(check.Title)
	s.RelyOn(norm.TenonShear)
	s.Step("Höhe über der Rissebene", "h_e = h - h_u", unit.Length, norm.Geometry)
	s.Step("Höhe über dem Zapfen", "h_o = h_e - h_z", unit.Length, norm.Geometry)
	s.Step("Höhenverhältnis", "alpha = h_e / h", unit.None, clause)
	s.Step("Anteil des Zapfens", "beta = h_z / h_e", unit.None, clause)
	s.Step("Beiwert für den Zapfen", "k_z = beta * (1 + 2 * (1 - beta)^2) * (2 - alpha)", unit.None, clause)
	if t.below == 0 {
		s.Lookup("Unten nicht eingeschnitten", "k_v", 1, unit.None, norm.EC5("Gl. (6.62)"))
	} else {
		s.Step("Abstand der Kraft zur Ecke", "x = l_z / 2", unit.Length, clause)
		t.basis.SquareNotchFactor(s)
	}
	t.basis.ShearStrength(s)
	s.Step("Tragfähigkeit", "V_Rd = (2 / 3) * k_cr * b * h_e * k_z * k_v * f_v_d * 10^-3", unit.Force, clause)
	s.Check(check, "eta = V_d / V_Rd", clause)
}

func (t *tenon) pressure(s *sheet.Sheet) {
	check := sheet.Check{ID: "querdruck", Title: "Querdruck unter dem Zapfen"}
	strength := "f_c_90_d"
	s.Section(check.Title)
	timber.Strength(s, "f_c_90")
	if t.main != nil && t.main.IsOwn() { // The softer of the two timbers decides.
		strength = "min(f_c_90_d, " + t.main.Strength(s, "f_c_90").Name("f_c_90_d") + ")"
	}
	s.Step("Wirksame Länge", "l_z_ef = min(l_z + 30, 2 * l_z)", unit.Length, clause)
	s.Step("Tragfähigkeit", "F_c_90_Rd = 1.7 * b * l_z_ef * "+strength+" * 10^-3", unit.Force, clause)
	s.Check(check, "eta = V_d / F_c_90_Rd", clause)
}

func (t *tenon) rules(s *sheet.Sheet) {
	s.RelyOn(norm.TenonClimate)
	s.Limit("h", "Trägerhöhe", "h <= 300", unit.Length, clause)
	s.Limit("l_z_min", "Zapfenlänge, mindestens", "l_z >= 15", unit.Length, clause)
	s.Limit("l_z_max", "Zapfenlänge, höchstens", "l_z <= 60", unit.Length, clause)
	s.Limit("h_b_min", "Höhe zur Breite, mindestens", "h >= 1.5 * b", unit.Length, clause)
	s.Limit("h_b_max", "Höhe zur Breite, höchstens", "h <= 2.5 * b", unit.Length, clause)
	s.Limit("h_o", "Höhe über dem Zapfen", "h_o >= h_u", unit.Length, clause)
	s.Limit("h_u", keyBelow.Label, "h_u <= h / 3", unit.Length, clause)
	s.Limit("h_z", keyHeight.Label, "h_z >= h / 6", unit.Length, clause)
	s.Require(trace.Rule{
		ID: "nutzungsklasse", Title: "Nutzungsklasse", Passed: t.basis.ServiceClass < 3, Actual: fmt.Sprintf("NKL %d", t.basis.ServiceClass), Required: "NKL 1 oder 2",
	}, norm.Textbook)
}
