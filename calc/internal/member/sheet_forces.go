package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

// carrySupportMoments names the moments over the supports, and gives them the solver's values.
func (d *loaded) carrySupportMoments(s *sheet.Sheet) {
	for support := range d.moments {
		if d.isInner(support) || len(d.overhangMoment(support)) > 0 {
			d.moments[support] = "M_" + statics.SupportName(support) + d.suffix
			s.Carry(d.moments[support], d.solution.SupportMoment(support))
		}
	}
}

// overhangMoment is empty unless a loaded overhang meets the support.
func (d *loaded) overhangMoment(support int) sum {
	for field, f := range d.fields {
		if f.IsOverhang() && support == max(f.Left, f.Right) {
			return sumOf(d.terms[field], func(f *formulas) string { return f.turning }).negated()
		}
	}
	return nil
}

// writeSupportMoments works out those of the overhangs, and proves each of the others by its three-moment equation.
func (d *loaded) writeSupportMoments(s *sheet.Sheet) {
	for support, symbol := range d.moments {
		if moment := d.overhangMoment(support); len(moment) > 0 {
			s.Step("Kragmoment"+d.axisName(), symbol+" = "+moment.String(), unit.Moment, norm.Statics)
		}
	}
	for field, f := range d.fields {
		if !d.isInner(f.Right) {
			continue
		}
		name := statics.SupportName(f.Right)
		known := slices.Concat(d.loadTerm(field, right), d.loadTerm(field+1, left)).
			plus(d.carriedOver(field, f.Left)).plus(d.carriedOver(field+1, f.Right+1))
		s.Step("Dreimomentengl. an "+name+d.axisName(), d.moments[f.Right]+" = "+known.over(d.coefficient(name)).negated().String(), unit.Moment, norm.Statics)
	}
}

// side is an end of a span.
type side int

const (
	left side = iota
	right
)

// loadTerm is 6 EI times the rotation at one end of a simple span. Only a couple makes shear strain turn it.
func (d *loaded) loadTerm(field int, at side) sum {
	terms := sumOf(d.terms[field], func(f *formulas) string { return [...]string{left: f.leftTerm, right: f.rightTerm}[at] })
	if !d.hasShearStrain {
		return terms
	}
	return append(terms, sumOf(couplesAmong(d.terms[field]), func(*formulas) string { return [...]string{left: "kappa * q / l", right: "-kappa * q / l"}[at] })...)
}

// carriedOver is the term of the moment at the far end of a span.
func (d *loaded) carriedOver(field, support int) string {
	switch {
	case d.moments[support] == "":
		return ""
	case d.hasShearStrain:
		return d.coefficient(d.fieldTag(field)) + " * " + d.moments[support]
	}
	return d.lengthSymbol(field) + " * " + d.moments[support]
}

// startMoment is the symbol of the moment where a field's formulas start, or "".
func (d *loaded) startMoment(field int) string {
	if d.fields[field].IsOverhang() {
		return ""
	}
	return d.moments[d.fields[field].Left]
}

// momentSlope is the shear that the support moments give a span.
func (d *loaded) momentSlope(field int) sum {
	f := d.fields[field]
	return sum{}.plus(d.moments[f.Right]).minus(sum{}.plus(d.moments[f.Left])).over(d.lengthSymbol(field))
}

// endForce is what a field puts on the support at one of its ends.
func (d *loaded) endForce(field int, at side) sum {
	terms := d.terms[field]
	switch {
	case d.fields[field].IsOverhang():
		return sumOf(terms, func(f *formulas) string { return f.total })
	case at == left:
		return append(sumOf(terms, func(f *formulas) string { return f.leftShare }), d.momentSlope(field)...)
	}
	return sumOf(terms, func(f *formulas) string { return f.rightShare }).minus(d.momentSlope(field))
}

// writeStartShear gives the symbol of the shear at the start of a field, or "" at a tip.
func (d *loaded) writeStartShear(s *sheet.Sheet, field int) string {
	f := d.fields[field]
	if f.IsOverhang() {
		return ""
	}
	name := statics.SupportName(f.Left)
	if d.shears[field] == "" {
		d.shears[field] = "V_" + name + d.suffix
		s.Step("Querkraft rechts von "+name, d.shears[field]+" = "+d.endForce(field, left).String(), unit.Force, norm.Statics)
	}
	return d.shears[field]
}

// upTo binds x for a cut, and gives the terms that lie between the start of its field and the cut.
func (d *loaded) upTo(s *sheet.Sheet, at place) []term {
	x := d.local(at.field, at.X)
	putLength(s, "x", x)
	return before(d.terms[at.field], x, at.IsAfter != d.isMirrored(at.field))
}

// supportAt gives the support beside a cut, and reports whether there is one.
func (m *Member) supportAt(at place) (int, bool) {
	support := slices.Index(m.bar.Supports, at.X)
	return support, support >= 0
}

// where names a cut for a label.
func (m *Member) where(at place) string {
	support, isAtSupport := m.supportAt(at)
	switch {
	case isAtSupport && at.IsAfter:
		return "rechts von " + statics.SupportName(support)
	case isAtSupport:
		return "links von " + statics.SupportName(support)
	}
	return "bei ⟨x⟩\u00a0=\u00a0" + metres(math.Round(m.local(at.field, at.X)))
}

// writeMoment gives the symbol of the moment at a cut, and writes it unless it is a support moment.
func (d *loaded) writeMoment(s *sheet.Sheet, at place, symbol string) string {
	if support, ok := d.supportAt(at); ok && d.moments[support] != "" && !sheet.Exceeds(math.Abs(d.solution.M(at.Cut)-d.solution.SupportMoment(support)), 1e-9) {
		return d.moments[support]
	}
	if math.Abs(d.solution.M(at.Cut)) < hair { // a sum that cancels would need all its digits
		s.Lookup("Moment "+d.where(at), symbol, 0, unit.Moment, norm.Statics)
		return symbol
	}
	if d.isAtMiddle(at) {
		s.Step("Moment in Feldmitte", symbol+" = "+formula.Spell("q * l^2 / 8", d.terms[0][0].symbols), unit.Moment, norm.Statics)
		return symbol
	}
	moment := sum{}.plus(d.startMoment(at.field))
	if shear := d.writeStartShear(s, at.field); shear != "" {
		moment = moment.plus(shear + " * x")
	}
	moment = moment.minus(sumOf(d.upTo(s, at), func(f *formulas) string { return f.moment }))
	s.Step("Moment "+d.where(at), symbol+" = "+moment.String(), unit.Moment, norm.Statics)
	return symbol
}

// shear is the sum that gives the shear force at a cut, with its sign.
func (d *loaded) shear(s *sheet.Sheet, at place) sum {
	f, terms := d.fields[at.field], d.upTo(s, at)
	passed := sumOf(terms, func(f *formulas) string { return f.force })
	switch {
	case d.isMirrored(at.field):
		return passed
	case f.IsOverhang():
		return passed.negated()
	case d.shears[at.field] != "":
		return sum{}.plus(d.shears[at.field]).minus(passed)
	case at.X == f.To && len(terms) == len(d.terms[at.field]):
		return d.endForce(at.field, right).negated()
	}
	return d.endForce(at.field, left).minus(passed)
}

// writeShear gives the symbol of the amount of the shear force at a cut, and writes it unless the sheet has it.
func (d *loaded) writeShear(s *sheet.Sheet, at place, symbol string) string {
	amount := d.shear(s, at).times(d.solution.V(at.Cut)).String()
	if amount == d.shears[at.field] {
		s.Keep(symbol, s.Value(amount))
		return amount
	}
	s.Step("Querkraft "+d.where(at), symbol+" = "+amount, unit.Force, norm.Statics)
	return symbol
}

// reaction is the sum that gives the force on a support.
func (d *loaded) reaction(support int) (force sum) {
	for field, f := range d.fields {
		if f.Right == support {
			force = append(force, d.endForce(field, right)...)
		}
		if f.Left == support {
			force = append(force, d.endForce(field, left)...)
		}
	}
	return force
}

// writeRotation writes that of a span's section at one end, as it turns into the span, and gives its symbol.
func (d *loaded) writeRotation(s *sheet.Sheet, field int, at side) string {
	f := d.fields[field]
	near, far := f.Left, f.Right
	if at == right {
		near, far = far, near
	}
	own, other := "2 * l * M", "l * M"
	if d.hasShearStrain {
		own, other = "(2 * l + kappa / l) * M", "(l - kappa / l) * M"
	}
	rotation := d.loadTerm(field, at)
	for i, moment := range []string{d.moments[near], d.moments[far]} {
		if moment != "" {
			rotation = rotation.plus(formula.Spell([...]string{own, other}[i], sheet.Aliases{"l": d.lengthSymbol(field), "M": moment}))
		}
	}
	name := statics.SupportName(near)
	symbol := "phi_" + name + d.axisTag()
	s.Step("Drehwinkel an "+name, symbol+" = "+rotation.over("(6 * EI)").String(), unit.None, norm.Statics)
	return symbol
}

// writeSag writes the deflection at a place in a span, or at a tip.
func (d *loaded) writeSag(s *sheet.Sheet, at place, symbol string) {
	var fromRotation, bending, shear sum
	label, terms := "Durchbiegung "+d.where(at), d.terms[at.field]
	switch f := d.fields[at.field]; {
	case d.isAtMiddle(at):
		label = "Durchbiegung in Feldmitte"
		fromRotation = fromRotation.plus(formula.Spell("5 * q * l^4 / (384 * EI)", terms[0].symbols))
		if d.hasShearStrain {
			fromRotation = fromRotation.plus(formula.Spell("q * l^2 / (8 * GA)", terms[0].symbols))
		}
	case f.IsOverhang():
		label = "Durchbiegung der Spitze"
		end := left
		if d.isMirrored(at.field) {
			end = right
		}
		fromRotation = fromRotation.plus("-" + d.writeRotation(s, d.nextSpan(at.field), end) + " * " + d.lengthSymbol(at.field))
		bending = sumOf(terms, func(f *formulas) string { return f.tip })
		shear = sumOf(withoutCouples(terms), func(f *formulas) string { return f.turning })
	default:
		fromRotation = fromRotation.plus(d.writeRotation(s, at.field, left) + " * x")
		force, passed := d.writeStartShear(s, at.field), d.upTo(s, at)
		bending = sumOf(passed, func(f *formulas) string { return f.sag }).plus("-" + force + " * x^3 / 6")
		if moment := d.startMoment(at.field); moment != "" {
			bending = bending.plus("-" + moment + " * x^2 / 2")
		}
		shear = sum{}.plus(force + " * x").minus(sumOf(withoutCouples(passed), func(f *formulas) string { return f.moment }))
	}
	total := slices.Concat(fromRotation, bending.over("EI"))
	if d.hasShearStrain {
		total = append(total, shear.over("GA")...)
	}
	s.Step(label, symbol+" = ("+total.String()+") * 10^3", unit.Length, norm.Statics)
}
