package tenon

import (
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/splitting"
)

// usualSpacing is that of joists, in mm. It is tried where the input gives none.
const usualSpacing = 625

// mortise checks the main beam like a connection across the grain with one fastener.
func (t *tenon) mortise(s *sheet.Sheet, c load.Case) {
	alpha := t.belowMortise() / t.main.h
	check := sheet.Check{ID: "querzug", Title: "Querzug im Hauptträger", Informative: splitting.IsHarmless(alpha)}
	s.Section(check.Title)
	s.RelyOn(norm.Mortise)
	s.Step("Holz unter dem Zapfenloch", "h_e_H = h_H - h_e", unit.Length, norm.Geometry)
	s = t.main.Strength(s, "f_t_90").With(sheet.Aliases{"h": "h_H", "h_e": "h_e_H", "alpha": "alpha_H"})
	if t.main.isTwoSided {
		s.Step("Kraft beider Zapfen", "F_d = 2 * V_d", unit.Force, norm.Statics)
		s.Step("Wirksame Anschlusstiefe", "t_ef = 2 * l_z", unit.Length, norm.Geometry)
	} else {
		s = s.With(sheet.Aliases{"t_ef": "l_z", "F_d": "V_d"})
	}
	s.Step("Höhenverhältnis", "alpha = h_e / h", unit.None, norm.Geometry)
	eta := splitting.Resist(s, check, t.neighbours(s, check.Informative))
	splitting.Scope(s, c, alpha, eta)
	if t.main.spacing == 0 && !check.Informative {
		t.doubtSpacing(s, eta)
	}
	if alpha < 0.2 {
		s.Warn(lowMortise, "Unter dem Zapfenloch bleibt weniger als ein Fünftel der Höhe. Dort darf keine ständige Last hängen, auch nicht als Teil eines kurzen Lastfalls.")
	}
	s.Presume("Zum Ende eines Kragarms des Hauptträgers ist ein Abstand von mindestens ⟨h_H⟩ = " + unit.MM(t.main.h) + " angenommen.")
	s.Omit("Biegung, Schub und Torsion des geschwächten Hauptträgers")
}

// neighbours writes k_g where the next tenon is near, and gives the factor for the resistance.
func (t *tenon) neighbours(s *sheet.Sheet, isExempt bool) (factor string) {
	if t.main.spacing == 0 {
		s.Presume("Angenommen ist, dass der nächste Zapfen mindestens 2\u00a0⟨h_H⟩ = " + unit.MM(2*t.main.h) + " lichten Abstand hat.")
		return ""
	}
	s.RelyOn(norm.NextGroup)
	gap := s.Step("Lichter Abstand der Zapfen", "l_g = e - b", unit.Length, norm.Geometry)
	if !isExempt {
		s.Limit("gruppenabstand", "Abstand zum nächsten Zapfen", "l_g >= 0.5 * h", unit.Length, norm.Textbook)
	}
	if gap >= 2*t.main.h {
		return ""
	}
	s.Step("Beiwert für den nächsten Zapfen", splitting.NextGroupFactor, unit.None, norm.Textbook)
	return "k_g * "
}

// doubtSpacing tries the joists at their usual spacing. eta is the utilisation of a mortise on its own.
func (t *tenon) doubtSpacing(s *sheet.Sheet, eta float64) {
	factor := min(1, formula.Values{"l_g": max(0, usualSpacing-t.b), "h": t.main.h}.Of(splitting.NextGroupFactor))
	if factor == 1 {
		return
	}
	s.WarnIfFails(unknownSpacing, eta/factor, func(eta string) string {
		return "Der Abstand der Zapfen ist nicht angegeben. Liegen die Balken " + unit.MM(usualSpacing) + " auseinander, ist ⟨k_g⟩ = " +
			unit.None.Fixed(factor, 2) + ", und der Querzug im Hauptträger erreicht " + eta + "."
	})
}
