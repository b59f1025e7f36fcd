package combine

import (
	"math"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
)

// Times writes a symbol or a bracket with the term's factors in front, for a formula.
func (t Term) Times(what string) string {
	for _, factor := range []float64{t.Psi, t.Gamma} {
		if factor != 1 {
			what = strconv.FormatFloat(factor, 'f', -1, 64) + " * " + what
		}
	}
	return what
}

// Formula writes terms as running text, such as "1,35 G + 1,5 S".
func Formula(groups []action.Group, terms []Term) string {
	parts := make([]string, len(terms))
	for i, t := range terms {
		parts[i] = groups[t.Group].Symbol()
		if t.Factor() != 1 {
			parts[i] = action.Cell(math.Round(1000*t.Factor())/1000, false) + "\u00a0" + parts[i]
		}
	}
	return strings.Join(parts, " + ")
}

// Character says in a word what kind of combination it is.
func (c Combination) Character() string {
	if c.IsFire {
		return "Brand"
	}
	if c.Situation == action.Accidental {
		return "außergewöhnlich"
	}
	return c.Lead.Family.String()
}

// LeadsJointly reports whether several imposed loads lead together, which no source confirms.
func (c Combination) LeadsJointly(groups []action.Group) bool {
	imposed := 0
	for _, t := range c.Terms {
		if groups[t.Group].Family == action.Imposed {
			imposed++
		}
	}
	return c.Lead.Family == action.Imposed && imposed > 1
}
