package timber

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

// Strength puts the design value of a strength such as "f_v" on the sheet, unless it is there.
func Strength(s *sheet.Sheet, symbol string) {
	if s.Has(symbol + "_d") {
		return
	}
	k := valueKey(symbol + "_k")
	s.With(sheet.Aliases{"f_d": s.Name(symbol + "_d"), "f_k": s.Name(k.Symbol)}).
		Step(k.Label, "f_d = k_mod * f_k / gamma_M", unit.Stress, norm.DesignStrength)
}

// referenceDepth is the depth at which the bending strength of LVL is declared.
const referenceDepth = 300

// BendingStrength puts f_m,d on the sheet, unless it is there. depth is the symbol of the member's full depth.
// k_h counts only where it reduces.
func (b *Basis) BendingStrength(s *sheet.Sheet, depth string) {
	if b.Timber != material.LVL || s.Value(depth) <= referenceDepth || s.Has("f_m_d") {
		Strength(s, "f_m")
		return
	}
	s.With(sheet.Aliases{"h": depth}).Step("Höhenbeiwert", "k_h = (300 / h)^s", unit.None, norm.EC5("Gl. (3.3)"))
	s.Step("Biegefestigkeit", sizedStrength, unit.Stress, norm.DesignStrength)
}

const sizedStrength = "f_m_d = k_h * k_mod * f_m_k / gamma_M"

// heaviestSized is the density up to which a low section of solid timber counts as stronger.
const heaviestSized = 700

// MemberBendingStrength is BendingStrength for a whole member of depth h, which gains by a low section too.
func (b *Basis) MemberBendingStrength(s *sheet.Sheet) {
	var factor, equation string
	h := s.Value("h")
	switch {
	case b.Timber == material.Glulam && h < 600:
		factor, equation = "k_h = min((600 / h)^0.1, 1.1)", "Gl. (3.2)"
	case (b.Timber == material.Softwood || b.Timber == material.Hardwood) && h < 150 && s.Value("rho_k") <= heaviestSized:
		factor, equation = "k_h = min((150 / h)^0.2, 1.3)", "Gl. (3.1)"
	default:
		b.BendingStrength(s, "h")
		return
	}
	s.Step("Höhenbeiwert", factor, unit.None, norm.EC5(equation))
	s.Step("Biegefestigkeit", sizedStrength, unit.Stress, norm.DesignStrength)
}

// ShearStrength puts k_cr and f_v,d on the sheet, unless they are there.
func (b *Basis) ShearStrength(s *sheet.Sheet) {
	const label = "Rissfaktor"
	clause := norm.NA("NDP zu 6.1.7(2)")
	factor := "k_cr = 1"
	isFormula := false
	switch b.Timber {
	case material.Softwood:
		factor, isFormula = "k_cr = min(1, 2 / f_v_k)", true
	case material.Glulam:
		factor, isFormula = "k_cr = min(1, 2.5 / f_v_k)", true
	case material.Hardwood:
		factor = "k_cr = 0.67"
	}
	listed := func() float64 { return formula.Eval(formula.Must(factor).Expr, s.Value) }
	switch {
	case s.Has("k_cr"):
		WarnIfAbove(s, "k_cr", listed(), clause.String())
	case isFormula:
		s.Step(label, factor, unit.None, clause)
	default:
		s.Lookup(label, "k_cr", listed(), unit.None, clause)
	}
	Strength(s, "f_v")
}

// referenceLength is the length at which the tensile strength of LVL is declared.
const referenceLength = 3000

// TensileStrength puts f_t_0_d on the sheet, for a member of some length. k_l counts only where it reduces.
func (b *Basis) TensileStrength(s *sheet.Sheet, length float64) {
	if b.Timber != material.LVL || length <= referenceLength {
		Strength(s, "f_t_0")
		return
	}
	s.Carry("l_ges", length)
	s.Step("Längenbeiwert", "k_l = (3000 / l_ges)^(s / 2)", unit.None, norm.EC5("Gl. (3.4)"))
	s.Step("Zugfestigkeit", "f_t_0_d = k_l * k_mod * f_t_0_k / gamma_M", unit.Stress, norm.DesignStrength)
}
