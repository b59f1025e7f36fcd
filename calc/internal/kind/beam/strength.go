package beam

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

var (
	bendingCheck = sheet.Check{ID: "biegung", Title: "Biegung und Kippen"}
	shearCheck   = sheet.Check{ID: "schub", Title: "Schub"}
)

func (d combination) verify(s *sheet.Sheet) {
	d.reactions(s, "A_d", "B_d")
	most, least, shear := d.forces.extremes()

	s.Section(bendingCheck.Title)
	worse(s, least.value < 0, most.value > 0, func(s *sheet.Sheet, isFirst bool) {
		if isFirst {
			d.bending(s, least)
		} else {
			d.bending(s, most)
		}
	})

	s.Section(shearCheck.Title)
	d.shearForce(s, shear)
	d.basis.ShearStrength(s)
	s.Step("Schubspannung", "tau_d = 1.5 * V_d * 10^3 / (k_cr * b * h)", unit.Stress, norm.Shear)
	s.Check(shearCheck, "eta = tau_d / f_v_d", norm.Shear)

	if d.bearing != nil {
		worse(s, !d.isSymmetric(), true, d.press)
	}
}

// worse writes the one of two alternatives that is used more. If one does not apply, it is the other.
func worse(s *sheet.Sheet, first, second bool, write func(s *sheet.Sheet, isFirst bool)) {
	if first && second {
		first = s.Trial(func(s *sheet.Sheet) { write(s, true) }) > s.Trial(func(s *sheet.Sheet) { write(s, false) })
	}
	write(s, first)
}

// press checks the bearing at one end.
func (d combination) press(s *sheet.Sheet, isB bool) {
	name, support := "A", 0
	if isB {
		name, support = "B", 1
	}
	// The loads of any combination count, so that a larger reaction is never better.
	free := min(d.span-d.bearing.Length, max(0, d.nearestLoad(support)-d.bearing.Length/2))
	d.bearing.VerifyBeside(s, free, func() {
		force := "F_d = " + name + "_d"
		if d.forces.reactions[support] < 0 {
			force = "F_d = max(0, " + name + "_d)"
		}
		s.Step("Maßgebend ist Auflager "+name, force, unit.Force, norm.Statics)
	})
}

func (d combination) bending(s *sheet.Sheet, at extreme) {
	d.moment(s, at)
	s.Step("Widerstandsmoment", "W = b * h^2 / 6", unit.Modulus, norm.Mechanics)
	s.Step("Biegespannung", "sigma_m_d = "+amount("(M_d * 10^6 / W)", at.value), unit.Stress, norm.Mechanics)
	d.basis.MemberBendingStrength(s)
	d.stability(s, at.value < 0)
	s.Check(bendingCheck, "eta = sigma_m_d / (k_crit * f_m_d)", norm.EC5("Gl. (6.33)"))
}

// stability puts k_crit on the sheet. The restraints hold the upper edge, so they do nothing under a reversed moment.
func (d combination) stability(s *sheet.Sheet, isReversed bool) {
	switch {
	case d.b >= d.h:
		s.Lookup("Kein Kippen bei ⟨b⟩ ≥ ⟨h⟩", "k_crit", 1, unit.None, norm.Mechanics)
		return
	case d.unbraced == 0 && !isReversed:
		s.Lookup("Oberer Rand durchgehend gehalten", "k_crit", 1, unit.None, norm.Clause{Place: "Eingabe"})
		s.Instruct("Den oberen Rand des Trägers auf ganzer Länge seitlich halten. Die Aussteifung ist gesondert nachzuweisen.")
		return
	}
	length, isBraced := "l_ef = l + 2 * h", d.unbraced < d.span
	switch {
	case isBraced && !isReversed:
		length = "l_ef = l_kipp + 2 * h"
		s.Instruct("Den oberen Rand des Trägers mindestens alle " + unit.MM(d.unbraced) + " seitlich halten. Die Aussteifung ist gesondert nachzuweisen.")
	case d.isUniform():
		length = "l_ef = 0.9 * l + 2 * h"
	}
	if isBraced && isReversed {
		s.Say("Das Moment drückt den unteren Rand; die Kipphalterungen zählen nicht.")
	}
	s.Step("Kipplänge, Last am Druckrand", length, unit.Length, norm.EC5("Tab. 6.1"))
	d.basis.Tilting(s)
}
