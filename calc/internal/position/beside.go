package position

import (
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
)

// mostSums bounds the sums of a design load and a combination that are tried. Beyond it, only the governing combinations take part.
const mostSums = 2000

// doubtLoneCases warns of a design load beside actions that was probably meant to be added to them.
func (r *Run) doubtLoneCases(in *input.Reader) {
	if r.Detail == nil || r.Actions == nil || r.Loads[0].Actions != nil {
		return
	}
	combinations, _ := r.Actions.Candidates()
	if len(combinations)*len(r.Loads) > mostSums {
		combinations = slices.DeleteFunc(slices.Clone(r.Loads), func(c load.Case) bool { return c.Actions == nil || c.Role != load.Strength })
	}
	for i, c := range r.Loads {
		switch {
		case c.Actions != nil:
		case c.MayBeAnAddition() && r.failsInSum(c, combinations):
			c.WarnOfLoneCase(in, ". Wirkt er mit ihnen zusammen, ist der Nachweis nicht erfüllt.")
		case !slices.ContainsFunc(r.Checks, func(check WorstCheck) bool { return check.Case == i }):
			c.WarnOfLoneCase(in, " und wird für sich allein in keinem Nachweis maßgebend.")
		}
	}
}

func (r *Run) failsInSum(c load.Case, combinations []load.Case) bool {
	s := sheet.NewScratch()
	return slices.ContainsFunc(combinations, func(combination load.Case) bool {
		s.Wipe()
		r.verifyOn(s, c.AddedTo(combination))
		return len(s.Failures()) > 0
	})
}
