package rafter

import (
	"holznachweis/calc/internal/kind/bearing"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/load"
)

const bendingID = "biegung"

// Limits of good practice: in mm, and as a share of the depth.
const (
	shallowestCut = 10
	usualCut      = 15
	deepestCut    = 1.0 / 3
)

func (k *seat) Verify(s *sheet.Sheet, _ load.Case) {
	purlin := s
	if !s.Has("k_c_90") { // the user's holds for both
		purlin = s.With(sheet.Aliases{"k_c_90": "k_c_90_P"})
	}
	k.pressRafter(s)
	k.pressPurlin(purlin)
	if s.Has("M_d") || s.Has("N_d") {
		check := sheet.Check{ID: bendingID, Title: "Biegung im geschwächten Sparren"}
		s.Section(check.Title)
		s.Step("Resthöhe", "h_n = h - t", unit.Length, norm.Geometry)
		k.basis.NetSection(s, check, "h", "(t / 2)")
	}
	if !s.Has("M_d") {
		s.Presume("Ohne ⟨M_d⟩ ist das Stützmoment im geschwächten Sparren nicht nachgewiesen.")
	}
	if sheet.Exceeds(k.cut, deepestCut*k.h) {
		s.WarnOld("Die Kerve ist tiefer als ein Drittel der Sparrenhöhe.")
	}
	if k.cut < shallowestCut {
		s.WarnOld("Die Kerve ist flacher als 10 mm. Schwinden und Ungenauigkeit können ihre Auflagerfläche stark verkürzen.")
	}
	s.Presume("Der Sparren läuft über die Pfette hinaus, und die Kerve überträgt keine waagerechte Kraft. " +
		"Die nächste Last auf Sparren und Pfette ist mindestens die doppelte Höhe des Holzes entfernt.")
	s.Assume("Die Pfette läuft zu beiden Seiten des Sparrens mindestens 30 mm weiter. Der Schub im Sparren und die Pfette selbst sind gesondert nachzuweisen.")
	s.Instruct("Die Kerve ohne Überschnitt herstellen, sodass sie vollflächig aufliegt. Den Sparren gegen Abheben und Verschieben sichern.")
}

func (k *seat) pressRafter(s *sheet.Sheet) {
	check := sheet.Check{ID: "druck_sparren", Title: "Druck im Sparren"}
	s.Section(check.Title)
	s.Step("Länge der Auflagerfläche", "l = t / sin(delta)", unit.Length, norm.Geometry)
	s.Step("Kraft-Faser-Winkel", "alpha = 90 - delta", unit.Angle, norm.Geometry)
	timber.Strength(s, "f_c_90")
	bearing.Contact{Timber: k.basis.Timber, Length: k.length()}.Factor(s)
	bearing.ObliqueStrength(s)
	addition, _ := bearing.Addition(k.basis.Timber)
	s.RelyOn(norm.SlopedAddition)
	s.Step("Wirksame Länge", "l_ef = l + 2 * min("+addition+", l) * sin(alpha)", unit.Length, norm.Textbook)
	s.Step("Tragfähigkeit", "F_S_Rd = b * l_ef * f_c_alpha_d * 10^-3", unit.Force, bearing.Oblique)
	s.Check(check, "eta = F_d / F_S_Rd", bearing.Oblique)
}

func (k *seat) pressPurlin(s *sheet.Sheet) {
	check := sheet.Check{ID: "druck_pfette", Title: "Querdruck in der Pfette"}
	s.Section(check.Title)
	s.RelyOn(norm.PurlinPressure)
	s = k.purlin.Strength(s, "f_c_90")
	bearing.Contact{Timber: k.purlin.Timber, Length: k.b, IsSill: k.isSill}.Factor(s)
	addition, source := bearing.Addition(k.purlin.Timber)
	s.Step("Wirksame Länge längs der Pfette", "b_ef = b + 2 * min("+addition+", b)", unit.Length, source)
	s.Step("Tragfähigkeit", "F_P_Rd = l * b_ef * k_c_90 * f_c_90_d * 10^-3", unit.Force, bearing.Clause)
	s.Check(check, "eta = F_d / F_P_Rd", bearing.Clause)
}
