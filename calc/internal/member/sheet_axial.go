package member

import (
	"slices"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

// writeAxial gives the symbol of the axial force at a cut, and writes it unless the sheet has it.
//
// Only one support holds a rafter horizontally. So on the side that faces away from it,
// the horizontal parts of axial force, shear and wind are in balance.
func (d *loaded) writeAxial(s *sheet.Sheet, at place) string {
	symbol := "N" + d.suffix
	if d.axialAt != nil && *d.axialAt == at {
		return symbol
	}
	d.axialAt = &at
	if !d.isRafter() {
		var forces sum
		for i, p := range d.parts {
			if l, t := d.lots[p.lot], d.factors[i]; l.given.Shape == statics.Tension && t.Factor() != 0 {
				forces = forces.plus(t.Times(l.symbol))
			}
		}
		s.Step("Normalkraft", symbol+" = "+forces.String(), unit.Force, d.Situation.Clause())
		return symbol
	}
	held := d.bar.Supports[d.held]
	isAbove := at.X > held || at.Cut == statics.After(held)
	wind := d.windBeside(s, at.Cut, isAbove)
	if !isAbove {
		wind = wind.negated()
	}
	s.Step("Normalkraft", symbol+" = ("+wind.minus(d.shear(s, at)).String()+") * tan(delta)", unit.Force, norm.Statics)
	return symbol
}

// windBeside adds up the loads at right angles to the roof, above or below a cut.
func (d *loaded) windBeside(s *sheet.Sheet, at statics.Cut, isAbove bool) (wind sum) {
	from, to := d.bar.Start, at.X
	if isAbove {
		from, to = at.X, d.bar.End
	}
	for index, l := range d.lots {
		t := d.factors[slices.IndexFunc(d.parts, func(p part) bool { return p.lot == index })]
		if l.course != square || t.Factor() == 0 {
			continue
		}
		isPast := l.load.From < at.X || at == statics.After(l.load.From)
		piece, isThere := l.load.Between(from, to)
		switch {
		case l.load.Shape == statics.Point && isPast != isAbove:
			wind = wind.plus(t.Times(l.symbol))
		case l.load.Shape != statics.Line || !isThere:
		case varies(l.load):
			s.Report("Summe der Windlast auf dieser Seite", "R_"+l.number+"_k", piece.Total(), unit.Force, norm.Statics)
			wind = wind.plus(t.Times("R_" + l.number + "_k"))
		default:
			length := "l_W" + l.number
			putLength(s, length, piece.To-piece.From)
			wind = wind.plus(t.Times(l.symbol) + " * " + length)
		}
	}
	return wind
}

// bearingForce is the formula of the force on a bearing, or of its opposite: vertical under a rafter, and else along the section's depth.
func (d *loaded) bearingForce(s *sheet.Sheet, support int, sign float64) string {
	force := d.reaction(support)
	if !d.isRafter() {
		return force.times(sign).String()
	}
	if wind := d.windBeside(s, statics.Before(d.bar.Start), true); support == d.held && len(wind) > 0 {
		force = force.plus("-(" + wind.String() + ") * sin(delta)^2")
	}
	return "(" + force.times(sign).String() + ") / cos(delta)"
}
