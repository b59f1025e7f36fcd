package member

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
)

// Every load on a field is a sum of loads that begin somewhere and run to the field's end, as with Föppl's brackets.
// So five sets of formulas serve all. In them q is the load's size, l the field's length, and a and b the distances
// from the field's start to the load and from the load to the field's end. An overhang starts at its tip.

// formulas are the terms that one such load adds to the sums of a field. A leading minus turns the term's sign.
type formulas struct {
	force, moment, sag       string // left of x: the force, its moment about x, and EI times the sag that it spares
	total, turning           string // the whole force, and its moment about the field's end
	leftShare, rightShare    string // the reactions of a simple span
	leftTerm, rightTerm, tip string // 6 EI times its end rotations, and EI times the sag at the tip of a cantilever
}

var (
	uniformLoad = &formulas{
		force: "q * x", moment: "q * x^2 / 2", sag: "q * x^4 / 24",
		total: "q * l", turning: "q * l^2 / 2",
		leftShare: "q * l / 2", rightShare: "q * l / 2",
		leftTerm: "q * l^3 / 4", rightTerm: "q * l^3 / 4", tip: "q * l^4 / 8",
	}
	partialLoad = &formulas{
		force: "q * (x - a)", moment: "q * (x - a)^2 / 2", sag: "q * (x - a)^4 / 24",
		total: "q * b", turning: "q * b^2 / 2",
		leftShare: "q * b^2 / (2 * l)", rightShare: "q * b * (2 * l - b) / (2 * l)",
		leftTerm: "q * b^2 * (2 * l^2 - b^2) / (4 * l)", rightTerm: "q * b^2 * (2 * l - b)^2 / (4 * l)", tip: "q * b^3 * (4 * l - b) / 24",
	}
	risingLoad = &formulas{ // q is its slope
		force: "q * (x - a)^2 / 2", moment: "q * (x - a)^3 / 6", sag: "q * (x - a)^5 / 120",
		total: "q * b^2 / 2", turning: "q * b^3 / 6",
		leftShare: "q * b^3 / (6 * l)", rightShare: "q * b^2 * (3 * l - b) / (6 * l)",
		leftTerm:  "q * b^3 * (10 * l^2 - 3 * b^2) / (60 * l)",
		rightTerm: "q * b^3 * (20 * l^2 - 15 * l * b + 3 * b^2) / (60 * l)", tip: "q * b^4 * (5 * l - b) / 120",
	}
	pointLoad = &formulas{
		force: "q", moment: "q * (x - a)", sag: "q * (x - a)^3 / 6",
		total: "q", turning: "q * b",
		leftShare: "q * b / l", rightShare: "q * a / l",
		leftTerm: "q * b * (l^2 - b^2) / l", rightTerm: "q * a * (l^2 - a^2) / l", tip: "q * b^2 * (3 * l - b) / 6",
	}
	coupleLoad = &formulas{
		moment: "-q", sag: "-q * (x - a)^2 / 2",
		turning:   "-q",
		leftShare: "-q / l", rightShare: "q / l",
		leftTerm: "-q * (l^2 - 3 * b^2) / l", rightTerm: "q * (l^2 - 3 * a^2) / l", tip: "-q * b * (2 * l - b) / 2",
	}
)

// term is one such load on a field.
type term struct {
	*formulas
	symbols    sheet.Aliases
	start      float64 // from the start of the field, in mm
	isNegative bool
}

// sum is the text of a sum that is being put together.
type sum []summand

type summand struct {
	text       string
	isNegative bool
}

// plus adds a summand unless it is empty.
func (s sum) plus(text string) sum {
	if text == "" {
		return s
	}
	text, isNegative := strings.CutPrefix(text, "-")
	return append(slices.Clip(s), summand{text, isNegative})
}

func (s sum) minus(other sum) sum { return slices.Concat(s, other.negated()) }

func (s sum) negated() sum {
	negated := slices.Clone(s)
	for i := range negated {
		negated[i].isNegative = !negated[i].isNegative
	}
	return negated
}

// times turns the signs if a factor is negative.
func (s sum) times(sign float64) sum {
	if sign < 0 {
		return s.negated()
	}
	return s
}

// String puts a positive summand first, where there is one.
func (s sum) String() string {
	first := slices.IndexFunc(s, func(one summand) bool { return !one.isNegative })
	switch {
	case len(s) == 0:
		return "0"
	case first < 0:
		return "-(" + s.negated().String() + ")"
	}
	text := s[first].text
	for i, one := range s {
		switch {
		case i == first:
		case one.isNegative:
			text += " - " + one.text
		default:
			text += " + " + one.text
		}
	}
	return text
}

// over is the sum as one fraction, or empty.
func (s sum) over(divisor string) sum {
	if len(s) == 1 {
		return sum{{s[0].text + " / " + divisor, s[0].isNegative}}
	}
	if len(s) == 0 {
		return nil
	}
	return sum{{text: "(" + s.String() + ") / " + divisor}}
}

// sumOf adds up one of the formulas of some terms.
func sumOf(terms []term, pick func(*formulas) string) (s sum) {
	for _, t := range terms {
		one := sum{}.plus(formula.Spell(pick(t.formulas), t.symbols))
		if t.isNegative {
			one = one.negated()
		}
		s = append(s, one...)
	}
	return s
}

// before keeps the terms that begin before a place in their field. A load at the place itself counts if the cut lies past it.
func before(terms []term, x float64, isPast bool) []term {
	return slices.DeleteFunc(slices.Clone(terms), func(t term) bool {
		isAbrupt := t.formulas == pointLoad || t.formulas == coupleLoad
		return t.start > x || t.start == x && (!isPast || !isAbrupt)
	})
}

func withoutCouples(terms []term) []term {
	return slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return t.formulas == coupleLoad })
}

func couplesAmong(terms []term) []term {
	return slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return t.formulas != coupleLoad })
}
