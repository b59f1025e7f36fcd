package connection

import (
	"fmt"
	"strings"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/splitting"
	"holznachweis/calc/trace"
)

// wideLimit is the utilisation above which a wide connection needs reinforcement.
const wideLimit = 0.5

// leastEdge is a distance from the loaded edge that only the thinnest nails get by with.
const leastEdge = 20

func (c *connection) Verify(s *sheet.Sheet, l load.Case) {
	alpha := c.loadedDepth() / c.h
	isHarmless := splitting.IsHarmless(alpha)
	check := sheet.Check{ID: "querzug", Title: "Querzug am Anschluss", Informative: isHarmless}
	if c.reinforcement != nil {
		check.Title = "Querzug ohne Verstärkung"
		check.Informative = true
	}
	eta := c.tension(s, check)
	if c.reinforcement == nil {
		splitting.Scope(s, l, alpha, eta)
	} else {
		splitting.Scope(s, l, alpha, 0)
	}
	if c.h-c.rows[len(c.rows)-1] < leastEdge {
		s.Warn(rowAtEdge, "Eine Reihe liegt weniger als 20 mm vom beanspruchten Rand. So nah ist kaum ein Verbindungsmittel zulässig.")
	}
	if !check.Informative && c.spread > c.h {
		s.Require(trace.Rule{
			ID: "anschlussbreite", Title: "Breiter Anschluss", Passed: eta <= wideLimit,
			Actual:   "⟨a_r⟩/⟨h⟩ = " + splitting.Ratio(c.spread/c.h, 1) + ", ⟨eta⟩ = " + splitting.Ratio(eta, wideLimit),
			Required: "bei ⟨a_r⟩/⟨h⟩ > 1 und ⟨eta⟩ > 0,5 verstärken",
		}, splitting.Clause)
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

func (c *connection) tension(s *sheet.Sheet, check sheet.Check) float64 {
	terms := make([]string, len(c.rows))
	for i, row := range c.rows {
		s.Given(rowSymbol(i), row)
		terms[i] = "(h_1 / " + rowSymbol(i) + ")^2"
	}
	s.Given("n_r", float64(len(c.rows)))

	s.Section(check.Title)
	s.Step("Abstand vom beanspruchten Rand", "h_e = h - h_1", unit.Length, norm.Geometry)
	s.Step("Höhenverhältnis", "alpha = h_e / h", unit.None, splitting.Clause)
	s.Step("Beiwert für die Breite", "k_s = max(1, 0.7 + 1.4 * (a_r / h))", unit.None, splitting.Clause)
	s.Step("Summe über die Reihen", "Sigma = "+strings.Join(terms, " + "), unit.None, splitting.Clause)
	s.Step("Beiwert für die ⟨n_r⟩ Reihen", "k_r = n_r / Sigma", unit.None, splitting.Clause)
	timber.Strength(s, "f_t_90")
	factors := "k_s * k_r"
	if c.nextGroup < 2*c.h {
		s.RelyOn(norm.NextGroup)
		s.Step("Beiwert für den nächsten Anschluss", splitting.NextGroupFactor, unit.None, norm.Textbook)
		factors += " * k_g"
	}
	return splitting.Resist(s, check, factors+" * ")
}

func rowSymbol(index int) string { return fmt.Sprintf("h_%d", index+1) }
