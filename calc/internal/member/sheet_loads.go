package member

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// loaded is a state as the sheet has it: its loads by field, and the symbols of its support moments.
type loaded struct {
	*Member
	state
	solution *statics.Solution
	suffix   string // of its symbols: "_d" for design values
	terms    [][]term
	moments  []string // by support; "" where there is none
	drawn    []drawnLoad
	shears   []string // by field, the symbol of the shear at its start once that is written
	*ledger
	axialAt *place  // where the axial force on the sheet belongs
	weak    *loaded // the same state about the weak axis, once that is written
}

// drawnLoad is a load of a state in the drawing of its pattern.
type drawnLoad struct {
	statics.Load
	symbol string
}

// writeState writes the loads of a state, draws them, and proves its support moments.
func (m *Member) writeState(s *sheet.Sheet, st state, book *ledger, suffix string, clause norm.Clause) *loaded {
	d := &loaded{Member: m, state: st, solution: m.solve(st), suffix: suffix, terms: make([][]term, len(m.fields)), moments: make([]string, len(m.bar.Supports))}
	d.shears, d.ledger = make([]string, len(m.fields)), book
	stems := []string{evenStem}
	d.writeLoads(s, lot{stem: evenStem, load: statics.Load{From: m.bar.Start, To: m.bar.End}}, clause)
	for _, l := range m.lots {
		if !slices.Contains(stems, l.stem) {
			stems = append(stems, l.stem)
			l.load = l.given // a share of 0 does not tell whether the load varies
			d.writeLoads(s, l, clause)
		}
	}
	if st.point.Size != 0 && m.shareOf(plumb).value != 0 {
		d.writeConcentrated(s, clause)
	}
	d.carrySupportMoments(s)
	if s.IsRecording() && m.isSideways && d.isBrief {
		s.Say(d.describeSideways())
	}
	if s.IsRecording() && (!d.isPlain() || d.isBrief) && !m.isSideways {
		s.Show(trace.Figure{Sketch: d.pattern()})
	}
	if !d.isBrief {
		d.writeSupportMoments(s)
	}
	if len(st.Terms) > 0 && st.LeadsJointly(m.set.Groups) {
		s.RelyOn(norm.JointLead)
	}
	return d
}

// across gives the state about the weak axis, with the sheet as that needs it. It writes its loads when first asked.
func (d *loaded) across(s *sheet.Sheet) (*loaded, *sheet.Sheet) {
	s = s.With(weakSymbols)
	if d.weak == nil {
		d.weak = d.sideways.writeState(s, d.state, d.ledger, sidewaysTag+d.suffix, norm.Statics)
	}
	return d.weak, s
}

// describeSideways stands for the drawing that the weak axis does not get.
func (d *loaded) describeSideways() string {
	var values []string
	for _, l := range d.drawn {
		if text := "⟨" + l.symbol + "⟩\u00a0=\u00a0" + rangeText(l.Load); !slices.Contains(values, text) {
			values = append(values, text)
		}
	}
	for support, symbol := range d.moments {
		if symbol != "" {
			values = append(values, "⟨"+symbol+"⟩\u00a0=\u00a0"+unit.Moment.Significant(d.solution.SupportMoment(support)))
		}
	}
	return "Seitlich: " + strings.Join(values, "; ") + "."
}

var weakSymbols = sheet.Aliases{"EI": "EI_z", "kappa": "kappa_z"}

// isAtMiddle reports whether the formulas for the middle of a plain span serve.
func (d *loaded) isAtMiddle(at place) bool { return d.isPlain() && math.Abs(2*at.X-d.spans[0]) < 1e-6 }

// isPlain reports a simple span under one uniform load.
func (d *loaded) isPlain() bool {
	return d.isSimple() && len(d.terms[0]) == 1 && d.terms[0][0].formulas == uniformLoad
}

// combined gives the sum of the lots that lie like one, on a field, with their factors.
func (d *loaded) combined(like lot, field int, end string) (text string, load statics.Load) {
	var terms []string
	load = like.load.Times(0)
	for i, p := range d.parts {
		if l, t := d.lots[p.lot], d.factors[i]; p.stem == like.stem && p.field == field && t.Factor() != 0 && d.bends(l) {
			terms = append(terms, t.Times(l.symbol+end))
			load.Size += t.Factor() * l.load.Size
			load.EndSize += t.Factor() * l.load.EndSize
		}
	}
	return strings.Join(terms, " + "), load
}

// writeLoads writes the combined loads of all lots that lie like one.
func (d *loaded) writeLoads(s *sheet.Sheet, like lot, clause norm.Clause) {
	var symbols []string
	for field := range d.fields {
		text, load := d.combined(like, field, "")
		if text == "" {
			continue
		}
		symbol := text
		if strings.ContainsAny(text, "+*") {
			symbol = d.writeLoad(s, like, field, load, clause)
		}
		if varies(like.load) {
			d.addVarying(s, like, field, symbol, load, !slices.Contains(symbols, symbol))
		} else {
			piece, _ := load.Within(d.fields, field)
			d.add(s, field, piece, symbol, like.number)
		}
		symbols = append(symbols, symbol)
	}
}

// ledger is what earlier passages have written, and later ones refer to.
type ledger struct {
	known    []knownLoad
	isBrief  bool   // loads and support moments are only drawn with their values, since earlier passages show how they come about
	buckling string // the case that k_c_y and k_c_z on the sheet belong to
}

// knownLoad is a combined load that the sheet has worked out.
type knownLoad struct{ composition, symbol string }

// writeLoad gives the symbol of a combined load, and works it out unless the sheet has its equal: in another field or state, or in a row of joists.
func (d *loaded) writeLoad(s *sheet.Sheet, like lot, field int, load statics.Load, clause norm.Clause) string {
	composition := fmt.Sprint(d.suffix, like.load.Shape)
	if varies(like.load) {
		composition += like.stem
	}
	for i, p := range d.parts {
		if t := d.factors[i]; p.stem == like.stem && p.field == field && t.Factor() != 0 {
			composition += fmt.Sprint(t, d.lots[p.lot].load.Size)
		}
	}
	if i := slices.IndexFunc(d.known, func(k knownLoad) bool { return k.composition == composition }); i >= 0 {
		symbol := d.known[i].symbol
		for k, end := range ends(like.load) {
			if !s.Has(symbol + end) {
				s.Carry(symbol+end, [...]float64{load.Size, load.EndSize}[k])
			}
		}
		return symbol
	}
	symbol := like.stem + d.suffix
	for n := 2; slices.ContainsFunc(d.known, func(k knownLoad) bool { return k.symbol == symbol }); n++ {
		symbol = like.stem + d.suffix + strconv.Itoa(n)
	}
	d.known = append(d.known, knownLoad{composition, symbol})
	for k, end := range ends(like.load) {
		if d.isBrief {
			s.Carry(symbol+end, [...]float64{load.Size, load.EndSize}[k])
			continue
		}
		sum, _ := d.combined(like, field, end)
		s.Step(d.loadName(like.load)+d.axisName(), symbol+end+" = "+sum, unitOf(like.load), clause)
	}
	return symbol
}

func (d *loaded) writeConcentrated(s *sheet.Sheet, clause norm.Clause) {
	t := d.Terms[len(d.Terms)-1]
	symbol := d.entrySymbol(d.set.Groups[t.Group].Entries[0])
	s.Given(symbol, d.point.Size)
	if d.isBrief {
		s.Carry("Q"+d.suffix, d.designPoint(d.state).Size)
	} else {
		s.Step("Einzellast der Nutzlast", "Q"+d.suffix+" = "+t.Times(symbol)+d.shareOf(plumb).factor, unit.Force, clause)
	}
	s.RelyOn(norm.ConcentratedLoad)
	d.add(s, statics.FieldAt(d.fields, statics.After(d.point.From)), d.designPoint(d.state), "Q"+d.suffix, "Q")
}
