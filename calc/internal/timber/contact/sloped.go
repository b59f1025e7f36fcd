package contact

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// sloped checks a bearing that meets the grain at an angle, and tries the worse readings of it.
func (b *Bearing) sloped(s *sheet.Sheet, check sheet.Check) {
	obliquePressure(s, check)
	s.Presume("Die Kraft steht rechtwinklig auf der Auflagerfläche, und diese liegt am Fuß des Trägers.")
	s.Omit("Auflager am oberen Ende eines geneigten Trägers, wo der Anschnitt eine Ausklinkung ist")
	b.doubtShear(s)
	if b.angle < 45 {
		b.doubtAngle(s, check)
	}
}

func obliquePressure(s *sheet.Sheet, check sheet.Check) {
	ObliqueStrength(s)
	s.Step("Tragfähigkeit des Holzes", "F_c_alpha_Rd = b_A * l_A_ef * f_c_alpha_d * 10^-3", unit.Force, Oblique)
	s.Check(check, "eta = F_d / F_c_alpha_Rd", Oblique)
}

// doubtShear lets the timber above the cut carry all of the force's share across the grain, as a rafter's seat does.
func (b *Bearing) doubtShear(s *sheet.Sheet) {
	eta := s.Trial(func(s *sheet.Sheet) {
		b.basis.ShearStrength(s)
		s.Step("Resthöhe", "h_n = max(1, h - l_A * cos(alpha))", unit.Length, norm.Geometry)
		s.Step("Schubspannung", "tau_d = 1.5 * F_d * 10^3 * sin(alpha) / (k_cr * b * h_n)", unit.Stress, norm.Shear)
		s.Check(sheet.Check{}, "eta = tau_d / f_v_d", norm.Shear)
	})
	s.WarnIfFails(shearAboveCut, eta, func(eta string) string {
		return "Wirkt ⟨F_d⟩\u00a0·\u00a0sin\u00a0⟨alpha⟩ als Querkraft im Restquerschnitt über dem Anschnitt, erreicht der Schub " + eta + "."
	})
}

// doubtAngle warns if the bearing fails when the given angle is the beam's pitch and not the angle between force and grain.
// Mixing up the two is easy, and on the unsafe side.
func (b *Bearing) doubtAngle(s *sheet.Sheet, check sheet.Check) {
	eta := s.Trial(func(s *sheet.Sheet) {
		s.Given("alpha", 90-b.angle)
		b.effectiveLength(s)
		obliquePressure(s, check)
	})
	s.WarnIfFails(pitchForAngle, eta, func(eta string) string {
		return "Mit ⟨alpha⟩ = " + unit.Angle.Exact(b.angle) + " steht der Träger steiler als 45°. Ist dieser Winkel seine Neigung, ist " + eta + "."
	})
}
