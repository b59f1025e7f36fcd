package stepjoint

import (
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
)

// obliqueStrength is equation (NA.163).
const obliqueStrength = "f_c_alpha_d = f_c_0_d / sqrt(((f_c_0_d / (2 * f_c_90_d)) * sin(alpha)^2)^2" +
	" + ((f_c_0_d / (2 * f_v_d)) * sin(alpha) * cos(alpha))^2 + cos(alpha)^4)"

var clause = norm.NA("NCI NA.12.1")

// The symbols of the two cuts of a double joint.
var (
	frontCut = sheet.Aliases{
		"alpha": "alpha_1", "f_c_alpha_d": "f_c_alpha_1_d", "S_Rd": "S_1_Rd", "t_v": "t_v1", "e": "e_1",
		"l_v": "l_v1", "l_v_ef": "l_v1_ef", "l_v_erf": "l_v1_erf", "F_d": "F_1_d",
	}
	heelCut = sheet.Aliases{
		"alpha": "alpha_2", "f_c_alpha_d": "f_c_alpha_2_d", "S_Rd": "S_2_Rd", "t_v": "t_v2", "e": "e_2",
		"l_v_ef": "l_v2_ef", "l_v_erf": "l_v2_erf",
	}
)

func (j *joint) Verify(s *sheet.Sheet, c load.Case) {
	j.pressure(s)
	j.endShear(s)
	j.cutDepth(s)
	j.eccentricity(s)
	if j.buckles {
		j.strut(s, c)
	} else {
		s.Omit("Knicken der Strebe")
	}
	j.chord(s)
	j.warnOfShape(s)
	s.Assume("Strebe und Gurt bestehen aus demselben Holz. Der Versatz überträgt nur Druck, ohne Ansatz von Reibung.")
	s.Instruct("Strebe und Gurt sind in ihrer Lage zu sichern, etwa mit einem Bolzen oder mit Laschen (NA, NCI NA.12.1 (NA.5)).",
		"Die Druckflächen passgenau herstellen. Das Vorholz muss frei von Rissen sein.")
}

func (j *joint) pressure(s *sheet.Sheet) {
	s.Section("Pressung in der Kontaktfläche")
	timber.Strength(s, "f_c_0")
	timber.Strength(s, "f_c_90")
	timber.Strength(s, "f_v")
	s.Step("Wirksame Breite", "b = min(b_S, b_G)", unit.Length, norm.Geometry)
	switch j.form {
	case double:
		frontFace(s.With(frontCut))
		heelFace(s.With(heelCut))
		s.Step("Tragfähigkeit zusammen", "S_Rd = S_1_Rd + S_2_Rd", unit.Force, clause)
	case heel:
		heelFace(s)
	default:
		frontFace(s)
	}
	s.Check(sheet.Check{ID: "pressung", Title: "Pressung in der Kontaktfläche"}, "eta = F_d / S_Rd", clause)
}

func frontFace(s *sheet.Sheet) {
	s.Step("Kraft-Faser-Winkel der Stirn", "alpha = gamma / 2", unit.Angle, clause)
	s.Step("Druckfestigkeit unter diesem Winkel", obliqueStrength, unit.Stress, norm.NA("Gl. (NA.163)"))
	s.Step("Tragfähigkeit der Stirn", "S_Rd = (b * t_v * f_c_alpha_d / cos(alpha)^2) * 10^-3", unit.Force, clause)
}

func heelFace(s *sheet.Sheet) {
	s.Step("Kraft-Faser-Winkel der Ferse", "alpha = gamma", unit.Angle, clause)
	s.Step("Druckfestigkeit unter diesem Winkel", obliqueStrength, unit.Stress, norm.NA("Gl. (NA.163)"))
	s.Step("Tragfähigkeit der Ferse", "S_Rd = (b * t_v * f_c_alpha_d / cos(gamma)) * 10^-3", unit.Force, clause)
}

// endShear checks the Vorholz, the timber between the cut and the chord's end.
func (j *joint) endShear(s *sheet.Sheet) {
	const effective = "l_v_ef = min(l_v, 8 * t_v)"
	check := func(s *sheet.Sheet, id, title, effective string) {
		s.Step("Erforderliche Länge", "l_v_erf = F_d * 10^3 * cos(gamma) / (k_cr * b * f_v_d)", unit.Length, clause)
		s.Step("Anrechenbare Länge", effective, unit.Length, clause)
		s.Check(sheet.Check{ID: id, Title: title}, "eta = l_v_erf / l_v_ef", clause)
	}
	if j.form != double {
		s.Section("Abscheren im Vorholz")
		j.basis.ShearStrength(s)
		check(s, "vorholz", "Abscheren im Vorholz", effective)
		return
	}
	s.Section("Abscheren im Vorholz der Stirn")
	j.basis.ShearStrength(s)
	s.Step("Anteil der Stirn", "F_1_d = F_d * S_1_Rd / S_Rd", unit.Force, clause)
	check(s.With(frontCut), "vorholz_1", "Abscheren im Vorholz der Stirn", effective)

	s.Section("Abscheren im Vorholz der Ferse")
	const built = " = l_v1 + h_S / sin(gamma) - t_v2 / tan(gamma) - t_v1 * tan(gamma / 2)"
	if j.heelLength == 0 {
		s.Step("Vorholzlänge der Ferse", "l_v2"+built, unit.Length, norm.Geometry)
	} else {
		s.Step("Vorholzlänge aus der Geometrie", "l_v2_G"+built, unit.Length, norm.Geometry)
		s.Step("Vorholzlänge der Ferse", "l_v2 = min(l_v2_E, l_v2_G)", unit.Length, norm.Geometry)
	}
	counted := "l_v1_ef + min(l_v2 - l_v1, 8 * t_v2)"
	if j.sharesShearPlane() {
		s.Say("Die Einschnitte sind fast gleich tief und haben deshalb eine gemeinsame Scherfläche.")
		counted = "min(" + counted + ", 8 * max(t_v1, t_v2))"
	}
	check(s.With(heelCut), "vorholz_2", "Abscheren im Vorholz der Ferse", "l_v_ef = "+counted)
	if !j.sharesShearPlane() {
		j.limitHeelEnd(s)
	}
}

// limitHeelEnd warns if the heel relies on more Vorholz than a single cut of its depth could count.
func (j *joint) limitHeelEnd(s *sheet.Sheet) {
	needed := s.Value("l_v2_erf")
	most := 8 * j.heelDepth
	s.Advisory = max(s.Advisory, needed/most)
	if sheet.Exceeds(needed, most) {
		s.RelyOn(norm.HeelLength)
		s.WarnWorst(longHeelEnd, needed, "Die Ferse braucht "+unit.Length.Rounded(needed, 1)+" Vorholz. Nach einer unbestätigten Regel zählen höchstens 8\u00a0⟨t_v2⟩ = "+
			unit.MM(most)+".")
	}
}

// sharesShearPlane reports whether the two cuts of a double joint are too alike in depth to shear off one by one.
func (j *joint) sharesShearPlane() bool { return sheet.Exceeds(j.depth+leastStep, j.heelDepth) }

// withDeepestCut lets t_v stand for the deeper cut of a double joint.
func (j *joint) withDeepestCut(s *sheet.Sheet) *sheet.Sheet {
	switch {
	case j.form != double:
		return s
	case j.depth > j.heelDepth:
		return s.With(sheet.Aliases{"t_v": "t_v1"})
	}
	return s.With(sheet.Aliases{"t_v": "t_v2"})
}

func (j *joint) cutDepth(s *sheet.Sheet) {
	limit := "t_v <= h_G * (1 / 4 - (gamma - 50) / 120)"
	switch {
	case j.isTwoSided, j.angle >= 60:
		limit = "t_v <= h_G / 6"
	case j.angle <= 50:
		limit = "t_v <= h_G / 4"
	}
	j.withDeepestCut(s).Limit("einschnitttiefe", "Einschnitttiefe", limit, unit.Length, clause)
	if j.deepest() > j.strutDepth { // The pressed face would be larger than the strut's end.
		j.withDeepestCut(s).Limit("strebenhoehe", "Druckfläche innerhalb der Strebe", "t_v <= h_S", unit.Length, norm.Geometry)
	}
}
