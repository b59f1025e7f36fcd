package timber

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

// Equation (6.62), and its short form for a square notch, where i = 0.
const (
	TaperFactor   = "(1 + 1.1 * i^1.5 / sqrt(h))"
	kvDenominator = "(sqrt(h) * (sqrt(alpha * (1 - alpha)) + 0.8 * (x / h) * sqrt(1 / alpha - alpha^2)))"
	taperedKV     = "k_v = min(1, k_n * " + TaperFactor + " / " + kvDenominator + ")"
	SquareKV      = "k_v = min(1, k_n / " + kvDenominator + ")"
)

// MaterialFactor is k_n of equation (6.63).
func MaterialFactor(timber material.Type) float64 {
	switch timber {
	case material.Glulam:
		return 6.5
	case material.LVL:
		return 4.5
	}
	return 5
}

// KV is equation (6.62) as a function of α, with β = x/h.
func KV(kn, h, beta, i float64) func(alpha float64) float64 {
	values := formula.Values{"k_n": kn, "h": h, "x": beta * h, "i": i}
	return func(alpha float64) float64 {
		if alpha >= 1 {
			return 1 // The beam is not notched.
		}
		values["alpha"] = alpha
		return values.Of(taperedKV)
	}
}

// SquareNotchFactor puts k_n and k_v on a sheet that has h, x and alpha.
func (b *Basis) SquareNotchFactor(s *sheet.Sheet) {
	b.materialFactor(s)
	notchFactor(s, SquareKV)
}

// TaperedNotchFactor puts k_n, the slope i and k_v on a sheet that has h, h_ef, l_i, x and alpha.
func (b *Basis) TaperedNotchFactor(s *sheet.Sheet) {
	b.materialFactor(s)
	s.Step("Neigung der Schräge", "i = l_i / (h - h_ef)", unit.None, norm.EC5("6.5.2"))
	notchFactor(s, taperedKV)
}

func (b *Basis) materialFactor(s *sheet.Sheet) {
	s.Lookup("Beiwert für "+b.Timber.Label(), "k_n", MaterialFactor(b.Timber), unit.None, norm.EC5("6.5.2"))
}

func notchFactor(s *sheet.Sheet, equation string) {
	s.Step("Abminderungsbeiwert (⟨h⟩\u00a0in mm)", equation, unit.None, norm.EC5("Gl. (6.62)"))
}
