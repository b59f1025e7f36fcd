package notch

import (
	"fmt"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

var (
	section     = norm.EC5("6.5.2")
	shearClause = norm.EC5("Gl. (6.60)")
)

func (n *notch) Verify(s *sheet.Sheet, _ load.Case) {
	n.shear(s)
	if n.reinforcement != nil {
		n.reinforced(s)
	}
	n.bending(s)
	if n.bearing != nil {
		n.bearing.Verify(s)
	} else {
		s.Omit("Querdruck am Auflager")
	}
	n.limits(s)
	s.Assume("Der Träger hat einen Rechteckquerschnitt, und die Faser verläuft in seiner Längsrichtung. " +
		"Am Auflager wirken weder Normalkraft noch Einspannmoment.")
	s.Instruct("Die Ecke der Ausklinkung ohne Überschnitt herstellen. Das freie Hirnholz vor Nässe und schnellem Austrocknen schützen.")
	if n.reinforcement == nil && !n.isOpposite && n.basis.ServiceClass < 3 {
		s.Instruct("Der Hersteller SPAX rät in seinem Bericht, Ausklinkungen auch in den Nutzungsklassen 1 und 2 zu verstärken.")
	}
}

func (n *notch) shear(s *sheet.Sheet) {
	check := sheet.Check{ID: "schub_ausklinkung", Title: "Schub an der Ausklinkung"}
	if n.reinforcement != nil {
		check.Title = "Schub ohne Verstärkung"
		check.Informative = true
	}
	s.Section(check.Title)
	n.reduction(s)
	n.basis.ShearStrength(s)
	s.Step("Schubspannung", "tau_d = 1.5 * V_d * 10^3 / (k_cr * b * h_ef)", unit.Stress, shearClause)
	eta := s.Check(check, "eta = tau_d / (k_v * f_v_d)", shearClause)
	switch {
	case check.Informative && eta > 1:
		s.Say("Ohne Verstärkung trägt die Ausklinkung nicht. Für das Ergebnis zählen die folgenden Nachweise.")
	case check.Informative:
		s.Say("Die Verstärkung wird dennoch für die volle Querzugkraft nachgewiesen.")
	}
}

// reduction puts α and k_v on the sheet.
func (n *notch) reduction(s *sheet.Sheet) {
	s.Step("Höhenverhältnis", "alpha = h_ef / h", unit.None, section)
	if n.isOpposite {
		s.Lookup("Abminderung entfällt auf der Gegenseite", "k_v", 1, unit.None, section)
		return
	}
	if n.taper > 0 {
		n.basis.TaperedNotchFactor(s)
	} else {
		n.basis.SquareNotchFactor(s)
	}
}

func (n *notch) reinforced(s *sheet.Sheet) {
	s.Section("Querzugkraft in der Verstärkung")
	s.Step("Querzugkraft", "F_t_90_d = 1.3 * V_d * (3 * (1 - alpha)^2 - 2 * (1 - alpha)^3)", unit.Force, norm.NA("Gl. (NA.77)"))
	s.Step("Höhe der Ausklinkung", "h_u = h - h_ef", unit.Length, norm.Geometry)
	eta := n.reinforcement.Verify(s)
	largerForce(s, eta)

	s.Section("Schub im Restquerschnitt")
	s.Say("Mit der Verstärkung entfällt die Abminderung: ⟨k_v⟩ = 1.")
	s.Check(sheet.Check{ID: "schub", Title: "Schub im Restquerschnitt"}, "eta = tau_d / f_v_d", norm.Shear)
}

// largerForce tries the force of a long or flat notch, for which the 1.3 of (NA.77) is too small.
// eta is the reinforcement's utilisation under (NA.77), which decides the verdict.
func largerForce(s *sheet.Sheet, eta float64) {
	s.Section("Querzugkraft bei langer oder flacher Ausklinkung, zur Information")
	s.RelyOn(norm.LongNotch)
	depthFactor := s.Step("Beiwert für die Höhe", "k_alpha = 0.9 + 0.5 * (2 * alpha - 1)^2", unit.None, norm.Textbook)
	lengthFactor := s.Step("Beiwert für die Länge", "k_beta = 1 + 2 * x / h", unit.None, norm.Textbook)
	force := s.Step("Querzugkraft", "F_t_90_l_d = (max(1.3, k_alpha * k_beta) / 1.3) * F_t_90_d", unit.Force, norm.Textbook)
	factor := depthFactor * lengthFactor
	if !sheet.Exceeds(factor, 1.3) {
		s.Say("Der Faktor 1,3 in Gl. (NA.77) deckt diese Ausklinkung ab.")
		return
	}
	eta *= factor / 1.3
	s.Say("Unter dieser Kraft erreicht die Verstärkung ⟨eta⟩\u00a0=\u00a0" + trace.German(sheet.EtaText(eta)) + ". Für das Ergebnis zählt Gl. (NA.77).")
	s.Advisory = max(s.Advisory, eta)
	s.WarnIfFails(largerForceFails, eta, func(eta string) string {
		return "Die Ausklinkung ist länger oder flacher, als Gl. (NA.77) voraussetzt. Mit ⟨k_alpha⟩\u00a0·\u00a0⟨k_beta⟩ = " +
			unit.None.Fixed(factor, 2) + " beträgt die Querzugkraft " + unit.Force.Fixed(force, 2) + ", und die Verstärkung erreicht " + eta + "."
	})
}

func (n *notch) bending(s *sheet.Sheet) {
	s.Section("Biegung im Restquerschnitt")
	if _, isRow := n.reinforcement.(*reinforcement.Row); isRow {
		s.Step("Moment an der Verstärkung", "M_d = V_d * (x + a_3_c) * 10^-3", unit.Moment, norm.Mechanics)
	} else {
		s.Step("Moment an der Ecke", "M_d = V_d * x * 10^-3", unit.Moment, norm.Mechanics)
	}
	s.Step("Biegespannung", "sigma_m_d = 6 * M_d * 10^6 / (b * h_ef^2)", unit.Stress, norm.Mechanics)
	n.basis.BendingStrength(s, "h")
	s.Check(sheet.Check{ID: "biegung", Title: "Biegung im Restquerschnitt"}, "eta = sigma_m_d / f_m_d", norm.Bending)
}

// The usual range of an unreinforced notch.
const (
	leastAlpha = 0.5
	mostBeta   = 0.4
	mostSlope  = 10 // beyond it, bending along the taper can govern
	leastLever = 15 // half of the shortest bearing that is built
)

// limits records the rule on the service class, and the warnings.
func (n *notch) limits(s *sheet.Sheet) {
	isPlain := n.reinforcement == nil && !n.isOpposite
	if !s.HasRule("nutzungsklasse") { // Glued-in rods have recorded a stricter rule under this id.
		rule := trace.Rule{
			ID: "nutzungsklasse", Title: "Nutzungsklasse", Passed: !isPlain || n.basis.ServiceClass < 3,
			Actual: fmt.Sprintf("NKL %d, unverstärkt", n.basis.ServiceClass), Required: "in NKL 3 auf der Auflagerseite verstärkt",
		}
		if n.reinforcement != nil {
			rule.Actual = fmt.Sprintf("NKL %d, verstärkt", n.basis.ServiceClass)
		} else if n.isOpposite {
			rule.Actual = fmt.Sprintf("NKL %d, Gegenseite", n.basis.ServiceClass)
		}
		s.Require(rule, norm.NA("NCI zu 6.5.1 (NA.3)"))
	}
	if n.isOpposite && n.basis.ServiceClass == 3 {
		s.Warn(oppositeOutdoors, "In Nutzungsklasse 3 verlangt der NA, Ausklinkungen zu verstärken. Ob das auch auf der Gegenseite gelten soll, ist abzustimmen.")
	}
	if isPlain && n.hEf < leastAlpha*n.h {
		s.Warn(deepNotch, "Die Resthöhe ist kleiner als die halbe Trägerhöhe (⟨alpha⟩ < 0,5). Eine so tiefe Ausklinkung sollte verstärkt werden.")
	}
	if sheet.Exceeds(n.slope(), mostSlope) {
		s.Warn(flatTaper, "Die Schräge ist flacher als 1\u00a0:\u00a010. Dieser Bereich ist zusätzlich als Träger mit veränderlicher Höhe auf Biegung nachzuweisen.")
	}
	if !n.isOpposite && n.bearing == nil && n.x < leastLever {
		s.Warn(noRoomForBearing, "Bei ⟨x⟩ = "+unit.MM(n.x)+" bleibt vor der Ecke kaum Platz für ein Auflager. ⟨x⟩ zählt ab der Mitte des Auflagers.")
	}
	if isPlain && n.x/n.h > mostBeta {
		s.Warn(longNotch, "Die Ecke liegt weit vom Auflager (⟨x⟩/⟨h⟩ > 0,4). Eine so lange Ausklinkung sollte verstärkt werden.")
	}
}
