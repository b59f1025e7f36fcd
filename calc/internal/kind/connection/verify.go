package connection

import (
	"fmt"
	"strings"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/trace"
)

var clause = norm.NA("NCI zu 8.1.4")

// Limits of h_e/h, and the utilisation above which a wide connection needs reinforcement.
const (
	harmlessAbove  = 0.7
	shortOnlyBelow = 0.2
	wideLimit      = 0.5
)

// NextGroupFactor lowers the resistance where the next connection is nearer than twice the depth.
const NextGroupFactor = "k_g = l_g / (4 * h) + 0.5"

// leastEdge is a distance from the loaded edge that only the thinnest nails get by with.
const leastEdge = 20

func (c *connection) Verify(s *sheet.Sheet, l load.Case) {
	alpha := c.loadedDepth() / c.h
	isHarmless := IsHarmless(alpha)
	check := sheet.Check{ID: "querzug", Title: "Querzug am Anschluss", Informative: isHarmless}
	if c.reinforcement != nil {
		check.Title, check.Informative = "Querzug ohne Verstärkung", true
	}
	eta := c.tension(s, check)
	if c.reinforcement == nil {
		Scope(s, l, alpha, eta)
	} else {
		Scope(s, l, alpha, 0)
	}
	if c.h-c.rows[len(c.rows)-1] < leastEdge {
		s.Warn(rowAtEdge, "Eine Reihe liegt weniger als 20 mm vom beanspruchten Rand. So nah ist kaum ein Verbindungsmittel zulässig.")
	}
	if !check.Informative && c.spread > c.h {
		s.Require(trace.Rule{
			ID: "anschlussbreite", Title: "Breiter Anschluss", Passed: eta <= wideLimit,
			Actual:   "⟨a_r⟩/⟨h⟩ = " + ratio(c.spread/c.h, 1) + ", ⟨eta⟩ = " + ratio(eta, wideLimit),
			Required: "bei ⟨a_r⟩/⟨h⟩ > 1 und ⟨eta⟩ > 0,5 verstärken",
		}, clause)
	}
	if !isHarmless {
		c.neighbours(s)
	}

	if c.reinforcement != nil {
		s.Section("Querzugkraft in der Verstärkung")
		s.RelyOn(norm.ConnectionForce)
		s.Step("Querzugkraft", "F_t_90_d = (1 - 3 * alpha^2 + 2 * alpha^3) * F_d", unit.Force, c.site().Clause)
		c.reinforcement.Verify(s)
		s.RelyOn(norm.ConnectionTip)
		s.Section("Ende der Verstärkung")
		s.Step("Abstand vom beanspruchten Rand", "h_s = v + l_s", unit.Length, norm.Geometry)
		s.Limit("querzug_spitze", "Querzug am Ende der Verstärkung", "h_s > 0.7 * h", unit.Length, norm.Textbook)
		s.Omit("Biegung des durch die Verstärkung geschwächten Trägers")
		s.Instruct("Die Verstärkung vom beanspruchten Rand aus dicht neben dem Anschluss einbauen.")
	}
	s.Omit("Verbindungsmittel des Anschlusses und ihre Abstände", "Schub im Träger")
}

// IsHarmless reports whether a load hangs so high that nothing can split off.
func IsHarmless(alpha float64) bool { return sheet.Exceeds(alpha, harmlessAbove) }

// Scope records what holds at both ends of h_e/h. eta is the timber's utilisation, or 0 if it does not carry the tension.
func Scope(s *sheet.Sheet, l load.Case, alpha, eta float64) {
	ratioSymbol := "⟨" + s.Name("h_e") + "⟩/⟨" + s.Name("h") + "⟩"
	if IsHarmless(alpha) {
		s.Say("Bei " + ratioSymbol + " > 0,7 ist kein Querzugnachweis erforderlich.")
	}
	if IsHarmless(alpha) && eta > 1 {
		s.Advisory = max(s.Advisory, eta) // no proposal escapes the check this way
		s.WarnIfFails(onlyExempt, eta, func(eta string) string {
			return "Der Querzugnachweis entfällt nur, weil " + ratioSymbol + " > 0,7 ist; gerechnet ergäbe er " + eta + "."
		})
	}
	s.Require(trace.Rule{
		ID: "lastdauer", Title: "Anschluss nahe am beanspruchten Rand", Passed: alpha >= shortOnlyBelow || l.IsShort,
		Actual:   ratioSymbol + " = " + ratio(alpha, shortOnlyBelow) + " in „" + l.Name + "“",
		Required: "unter 0,2 nur kurze Lasteinwirkung",
	}, clause)
}

// Resist writes F_90_Rd with some factors in front, and checks F_d against it.
func Resist(s *sheet.Sheet, check sheet.Check, factors string) float64 {
	s.Step("Tragfähigkeit (Längen in mm)", "F_90_Rd = "+factors+"(6.5 + 18 * alpha^2) * (t_ef * h)^0.8 * f_t_90_d * 10^-3", unit.Force, clause)
	return s.Check(check, "eta = F_d / F_90_Rd", clause)
}

// neighbours says where one group of fasteners ends and the next begins.
func (c *connection) neighbours(s *sheet.Sheet) {
	if sheet.Exceeds(c.spread, c.h/2) {
		s.Warn(separateGroups, "Der Anschluss ist breiter als 0,5\u00a0⟨h⟩ = "+unit.MM(c.h/2)+". Verbindungsmittel, die weiter als das auseinanderstehen, "+
			"sind getrennte Gruppen und einzeln nachzuweisen.")
	}
	if c.isNextGiven {
		s.RelyOn(norm.NextGroup)
		if !s.Limit("gruppenabstand", keyNextGroup.Label, "l_g >= 0.5 * h", unit.Length, norm.Textbook) {
			s.Remedy("sonst sind beide ein Anschluss mit der Summe der Kräfte")
		}
	} else {
		s.Presume("Angenommen ist, dass der nächste Queranschluss mindestens 2\u00a0⟨h⟩ = " + unit.MM(2*c.h) + " entfernt ist.")
	}
	s.Presume("Zum Ende eines Kragarms ist ein Abstand von mindestens ⟨h⟩ = " + unit.MM(c.h) + " angenommen.")
}

// ratio writes a value with two decimals, and more where two would put it on a limit that it misses.
func ratio(value, limit float64) string {
	decimals := 2
	for value != limit && decimals < 12 && unit.None.Fixed(value, decimals) == unit.None.Fixed(limit, decimals) {
		decimals++
	}
	return unit.None.Fixed(value, decimals)
}

func (c *connection) tension(s *sheet.Sheet, check sheet.Check) float64 {
	terms := make([]string, len(c.rows))
	for i, row := range c.rows {
		s.Given(rowSymbol(i), row)
		terms[i] = "(h_1 / " + rowSymbol(i) + ")^2"
	}
	s.Given("n_r", float64(len(c.rows)))

	s.Section(check.Title)
	s.Step("Abstand vom beanspruchten Rand", "h_e = h - h_1", unit.Length, norm.Geometry)
	s.Step("Höhenverhältnis", "alpha = h_e / h", unit.None, clause)
	s.Step("Beiwert für die Breite", "k_s = max(1, 0.7 + 1.4 * (a_r / h))", unit.None, clause)
	s.Step("Summe über die Reihen", "Sigma = "+strings.Join(terms, " + "), unit.None, clause)
	s.Step("Beiwert für die ⟨n_r⟩ Reihen", "k_r = n_r / Sigma", unit.None, clause)
	timber.Strength(s, "f_t_90")
	factors := "k_s * k_r"
	if c.nextGroup < 2*c.h {
		s.RelyOn(norm.NextGroup)
		s.Step("Beiwert für den nächsten Anschluss", NextGroupFactor, unit.None, norm.Textbook)
		factors += " * k_g"
	}
	return Resist(s, check, factors+" * ")
}

func rowSymbol(index int) string { return fmt.Sprintf("h_%d", index+1) }
