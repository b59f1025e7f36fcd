package timber

import (
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/warning"
)

var lengthOfLVL = warning.Define(warning.Topic{
	ID: "zug-furnierschichtholz", Field: "holz.f_t_0_k",
	Cause:  "Ein Bauteil aus Furnierschichtholz ist gezogen, und seine Länge ist nicht bekannt.",
	Remedy: "Mindern Sie f_t_0_k mit k_l = (3000/l)^(s/2) ab, und bestätigen Sie die Warnung.",
})

// NetSection checks a weakened rectangle of width b and depth h_n under N_d and M_d, as far as the sheet has them.
// depth is the symbol of the member's full depth. lever is that of N_d about the net section's axis, or "".
func (b *Basis) NetSection(s *sheet.Sheet, check sheet.Check, depth, lever string) {
	var terms, moments []string
	clause := norm.Bending
	if s.Has("N_d") {
		force := "N_d"
		if s.Value("N_d") < 0 {
			force = "-N_d"
			terms = []string{"(sigma_c_0_d / f_c_0_d)^2"}
			clause = norm.EC5("Gl. (6.19)")
			s.Step("Druckspannung", "sigma_c_0_d = -(N_d * 10^3 / (b * h_n))", unit.Stress, norm.Mechanics)
			Strength(s, "f_c_0")
		} else {
			terms, clause = []string{"sigma_t_0_d / f_t_0_d"}, norm.EC5("Gl. (6.17)")
			b.tension(s)
		}
		if lever != "" {
			moments = append(moments, force+" * "+lever+" * 10^-3")
		}
	}
	switch {
	case !s.Has("M_d"):
	case s.Value("M_d") < 0:
		moments = append(moments, "-M_d")
	default:
		moments = append(moments, "M_d")
	}
	if moments != nil {
		label := "Moment, Betrag"
		source := norm.Mechanics
		if s.Has("N_d") && lever != "" {
			label, source = "Moment mit Versatz", norm.Textbook
		}
		s.Step(label, "M_n_d = "+strings.ReplaceAll(strings.Join(moments, " + "), "+ -", "- "), unit.Moment, source)
		s.Step("Biegespannung", "sigma_m_d = 6 * M_n_d * 10^6 / (b * h_n^2)", unit.Stress, norm.Mechanics)
		b.BendingStrength(s, depth)
		terms = append(terms, "sigma_m_d / f_m_d")
	}
	s.Check(check, "eta = "+strings.Join(terms, " + "), clause)
}

// NetShearStress puts tau_d on the sheet, for the amount of V_d in a weakened rectangle of width b and depth h_n.
func (b *Basis) NetShearStress(s *sheet.Sheet) {
	b.ShearStrength(s)
	stress := "1.5 * V_d * 10^3 / (k_cr * b * h_n)"
	if s.Value("V_d") < 0 {
		stress = "-(" + stress + ")"
	}
	s.Step("Schubspannung", "tau_d = "+stress, unit.Stress, norm.Mechanics)
}

func (b *Basis) tension(s *sheet.Sheet) {
	s.Step("Zugspannung", "sigma_t_0_d = N_d * 10^3 / (b * h_n)", unit.Stress, norm.Mechanics)
	Strength(s, "f_t_0")
	if b.Timber == material.LVL {
		s.Warn(lengthOfLVL, "Die Zugfestigkeit von Furnierschichtholz sinkt mit der Länge des Bauteils. ⟨f_t_0_k⟩ muss den Beiwert ⟨k_l⟩ nach EC5, Gl. (3.4) schon enthalten.")
	}
}
