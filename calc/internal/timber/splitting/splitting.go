// Package splitting checks a beam that a connection or a tenon pulls across the grain (NA, NCI zu 8.1.4).
package splitting

import (
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/warning"
	"holznachweis/calc/trace"
)

// Clause is where the rules stand.
var Clause = norm.NA("NCI zu 8.1.4")

// The limits of h_e/h: above the first no check is needed, and below the second only short loads may hang.
const (
	harmlessAbove  = 0.7
	shortOnlyBelow = 0.2
)

// NextGroupFactor lowers the resistance where the next connection is nearer than twice the depth.
const NextGroupFactor = "k_g = l_g / (4 * h) + 0.5"

var onlyExempt = warning.Define(warning.Topic{
	ID:     "querzug-entfaellt",
	Cause:  "Der Querzugnachweis entfällt, weil die Last oberhalb von 0,7 h eingeleitet wird; gerechnet wäre er nicht erfüllt.",
	Remedy: "Prüfen Sie, ob die Last wirklich so hoch eingeleitet wird, und den Schub im Träger.",
})

// IsHarmless reports whether a load hangs so high that nothing can split off.
func IsHarmless(alpha float64) bool { return sheet.Exceeds(alpha, harmlessAbove) }

// Scope records the exemption for a large h_e/h, and the rule on the load duration for a small one.
// eta is the timber's utilisation, or 0 if it does not carry the tension.
func Scope(s *sheet.Sheet, l load.Case, alpha, eta float64) {
	ratioSymbol := "⟨" + s.Name("h_e") + "⟩/⟨" + s.Name("h") + "⟩"
	if IsHarmless(alpha) {
		s.Say("Bei " + ratioSymbol + " > 0,7 ist kein Querzugnachweis erforderlich.")
	}
	if IsHarmless(alpha) && eta > 1 {
		s.Advisory = max(s.Advisory, eta) // This keeps proposals from escaping the check by the exemption.
		s.WarnIfFails(onlyExempt, eta, func(eta string) string {
			return "Der Querzugnachweis entfällt nur, weil " + ratioSymbol + " > 0,7 ist; gerechnet ergäbe er " + eta + "."
		})
	}
	s.Require(trace.Rule{
		ID: "lastdauer", Title: "Anschluss nahe am beanspruchten Rand", Passed: alpha >= shortOnlyBelow || l.IsShort(),
		Actual:   ratioSymbol + " = " + Ratio(alpha, shortOnlyBelow) + " in „" + l.Name + "“",
		Required: "unter 0,2 nur kurze Lasteinwirkung",
	}, Clause)
}

// Resist writes F_90_Rd and checks F_d against it. The sheet has alpha, t_ef, h and f_t_90_d.
// factors stands in front of the formula, as in "k_g * ", and may be empty.
func Resist(s *sheet.Sheet, check sheet.Check, factors string) float64 {
	s.Step("Tragfähigkeit (Längen in mm)", "F_90_Rd = "+factors+"(6.5 + 18 * alpha^2) * (t_ef * h)^0.8 * f_t_90_d * 10^-3", unit.Force, Clause)
	return s.Check(check, "eta = F_d / F_90_Rd", Clause)
}

// Ratio writes a value with two decimals, and more where two would put it on a limit that it misses.
func Ratio(value, limit float64) string {
	decimals := 2
	for value != limit && decimals < 12 && unit.None.Fixed(value, decimals) == unit.None.Fixed(limit, decimals) {
		decimals++
	}
	return unit.None.Fixed(value, decimals)
}
