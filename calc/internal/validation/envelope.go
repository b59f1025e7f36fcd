package validation

import (
	"fmt"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
)

// extremes are the least and the largest sum of some characteristic forces.
type extremes struct{ least, most float64 }

// add counts a load that may be absent only where it does harm. Tables know no concentrated load, so it is left out.
func (e *extremes) add(a action.Action, force float64) {
	switch {
	case a.IsConcentrated:
	case a.MayBeAbsent():
		e.least += min(force, 0)
		e.most += max(force, 0)
	default:
		e.least += force
		e.most += force
	}
}

// forcesAt gives the moment and the shear force just left of a place.
func forcesAt(beam handover.Source, x float64) (moment, shear extremes) {
	for _, forces := range beam.Internal(x, x) {
		moment.add(forces.Action, forces.Moment[0])
		shear.add(forces.Action, forces.Shear[0])
	}
	return moment, shear
}

// stepsPerSpan finds the largest moment of a span to five digits.
const stepsPerSpan = 400

// envelopeRows gives what tables of beams print, from the characteristic forces that a beam hands on.
func envelopeRows(beam handover.Source) map[string]Row {
	rows := map[string]Row{}
	add := func(extreme, symbol, unitName string, number float64) {
		rows[extreme+" "+symbol] = Row{Label: extreme + " ⟨" + symbol + "⟩ in " + unitName, Ours: number}
	}
	supports := beam.Supports()
	for i, support := range supports {
		var reaction extremes
		for _, r := range support.Reactions {
			reaction.add(r.Action, r.Vertical)
		}
		add("max", support.Name, "kN", reaction.most)
		add("min", support.Name, "kN", reaction.least)
		moment, shear := forcesAt(beam, support.X)
		add("min", "M_"+support.Name, "kNm", moment.least)
		if i == 0 {
			continue
		}
		add("min", "V_"+support.Name, "kN", shear.least)
		add("max", fmt.Sprint("M_", i), "kNm", largestMoment(beam, supports[i-1].X, support.X))
	}
	return rows
}

func largestMoment(beam handover.Source, from, to float64) (largest float64) {
	for step := 1; step < stepsPerSpan; step++ {
		moment, _ := forcesAt(beam, from+(to-from)*float64(step)/stepsPerSpan)
		largest = max(largest, moment.most)
	}
	return largest
}
