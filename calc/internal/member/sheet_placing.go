package member

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

// isMirrored reports the right overhang, whose formulas run from right to left.
func (m *Member) isMirrored(field int) bool { return m.fields[field].Right == statics.Free }

// local is the distance of a place from the start of its field.
func (m *Member) local(field int, x float64) float64 {
	if m.isMirrored(field) {
		return m.fields[field].To - x
	}
	return x - m.fields[field].From
}

// addTerm adds a load that begins at a place. number tells its distances from those of other loads.
func (d *loaded) addTerm(s *sheet.Sheet, field int, kind *formulas, symbol, number string, x float64, isNegative bool) {
	start, length := d.local(field, x), d.fields[field].Length()
	if kind == partialLoad && start == 0 {
		kind = uniformLoad
	}
	if start == length && kind != pointLoad && kind != coupleLoad {
		return
	}
	if slices.ContainsFunc(d.terms[:field], func(terms []term) bool {
		return slices.ContainsFunc(terms, func(t term) bool { return t.symbols["a"] == "a_"+number })
	}) {
		number += "_" + d.fieldTag(field)
	}
	t := term{kind, sheet.Aliases{"q": symbol, "l": d.lengthSymbol(field)}, start, isNegative}
	if kind != uniformLoad {
		t.symbols["a"], t.symbols["b"] = "a_"+number, "b_"+number
		putLength(s, t.symbols["a"], start)
		putLength(s, t.symbols["b"], length-start)
	}
	d.terms[field] = append(d.terms[field], t)
}

// fromStart gives the two ends of a line load in the order in which its field's formulas meet them.
func (m *Member) fromStart(field int, load statics.Load) (first, last float64) {
	if m.isMirrored(field) {
		return load.To, load.From
	}
	return load.From, load.To
}

func (d *loaded) add(s *sheet.Sheet, field int, load statics.Load, symbol, number string) {
	d.drawn = append(d.drawn, drawnLoad{load, symbol})
	switch load.Shape {
	case statics.Point:
		d.addTerm(s, field, pointLoad, symbol, number, load.From, false)
	case statics.Couple:
		d.addTerm(s, field, coupleLoad, symbol, number, load.From, d.isMirrored(field))
	default:
		first, last := d.fromStart(field, load)
		d.addTerm(s, field, partialLoad, symbol, number, first, false)
		d.addTerm(s, field, partialLoad, symbol, number+"_e", last, true)
	}
}

// addVarying adds the part of a varying load that lies in a field: its size where it begins, and its slope from there on.
func (d *loaded) addVarying(s *sheet.Sheet, like lot, field int, symbol string, whole statics.Load, isNew bool) {
	slope := "k" + strings.TrimPrefix(symbol, "q")
	view := s.With(sheet.Aliases{"k": slope, "q_a": symbol + "_a", "q_e": symbol + "_e", "c": "c_q" + like.number, "s": "s_" + like.number})
	if isNew {
		putLength(view, "c", whole.To-whole.From)
		view.Step("Ihr Anstieg über ihre Länge", "k = (q_e - q_a) / c", unit.AreaLoad, norm.Statics)
	}
	sizeAt := func(x float64) string {
		switch x {
		case whole.From:
			return symbol + "_a"
		case whole.To:
			return symbol + "_e"
		}
		name := statics.SupportName(slices.Index(d.bar.Supports, x))
		putLength(view, "s", x-whole.From)
		view.With(sheet.Aliases{"q": symbol + "_" + name}).Step("Ihr Wert über Auflager "+name, "q = q_a + k * s", unit.LineLoad, norm.Statics)
		return symbol + "_" + name
	}
	piece, _ := whole.Within(d.fields, field)
	d.drawn = append(d.drawn, drawnLoad{piece, symbol})
	first, last := d.fromStart(field, piece)
	d.addTerm(s, field, partialLoad, sizeAt(first), like.number, first, false)
	d.addTerm(s, field, risingLoad, slope, like.number, first, d.isMirrored(field))
	if d.local(field, last) < d.fields[field].Length() {
		d.addTerm(s, field, partialLoad, sizeAt(last), like.number+"_e", last, true)
		d.addTerm(s, field, risingLoad, slope, like.number+"_e", last, !d.isMirrored(field))
	}
}
