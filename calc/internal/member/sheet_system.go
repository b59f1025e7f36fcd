package member

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// lengthSymbol is that of a field's length, which the sheet has in metres.
func (m *Member) lengthSymbol(field int) string {
	if len(m.spans) == 1 && !m.fields[field].IsOverhang() {
		return "l"
	}
	return "l_" + m.fieldTag(field)
}

func (m *Member) putLengths(s *sheet.Sheet) {
	for i, f := range m.fields {
		putLength(s, m.lengthSymbol(i), f.Length())
	}
}

// putLength binds a length in metres, without the noise of adding and dividing.
func putLength(s *sheet.Sheet, symbol string, mm float64) { s.Given(symbol, math.Round(mm*1000)/1e6) }

func writeModulus(s *sheet.Sheet) {
	s.Step("Widerstandsmoment", "W = b * h^2 / 6", unit.Modulus, norm.Mechanics)
}

// writeSystem gives the characteristic loads, the reactions and what all combinations share.
func (m *Member) writeSystem(s *sheet.Sheet) {
	s.Show(trace.Heading{Text: "Einwirkungen und Querschnitt"})
	s.Cite(norm.Basics)
	m.putLengths(s)
	for _, l := range m.lots {
		m.writeLot(s, l)
	}
	s.Keep("g_0", m.ownWeight())
	writeModulus(s)
	s.Step("Biegesteifigkeit", "EI = (E_0_mean * b * h^3 / 12) * 10^-9", unit.BendingStiffness, norm.Mechanics)
	s.Keep("I", m.b*m.h*m.h*m.h/12)
	if m.hasShearStrain {
		s.Step("Schubsteifigkeit", "GA = (G_mean * b * h / 1.2) * 10^-3", unit.Force, norm.Mechanics)
	}
	m.writeCoefficients(s)
	if s.IsRecording() {
		s.Show(m.reactionTable())
		s.Say(m.howCombined())
	}
}

// entrySymbol names an entry in the table of the first page. One that is a lot by itself has the lot's symbol.
func (m *Member) entrySymbol(index int) string {
	e := m.entries[index]
	switch e.shape {
	case ownWeight:
		if l := m.lotOf(index); len(l.entries) == 1 {
			return l.symbol
		}
		return "g_0"
	case roaming:
		return "Q_" + e.Value + "_k"
	default:
	}
	l := m.lotOf(index)
	if m.standsAlone(l) {
		return l.symbol
	}
	return sizeKeys[e.shape].Name[:1] + "_" + string(rune('a'+index%26)) + strings.TrimPrefix(strconv.Itoa(index/26), "0")
}

func (m *Member) lotOf(entry int) lot {
	return m.lots[slices.IndexFunc(m.lots, func(l lot) bool { return slices.Contains(l.entries, entry) })]
}

// standsAlone reports whether a lot is one entry as it is given, so that a step would only rename it.
func (m *Member) standsAlone(l lot) bool {
	first := m.entries[l.entries[0]]
	return len(l.entries) == 1 && first.shape != area
}

// ends are the suffixes of a load's symbols: none, or one for each end of a load that varies.
func ends(l statics.Load) []string {
	if varies(l) {
		return []string{"_a", "_e"}
	}
	return []string{""}
}

func unitOf(l statics.Load) unit.Unit {
	return [...]unit.Unit{statics.Line: unit.LineLoad, statics.Point: unit.Force, statics.Couple: unit.Moment}[l.Shape]
}

func (m *Member) loadName(l statics.Load) string {
	if m.isUniform(l) {
		return "Gleichlast"
	}
	return [...]string{statics.Line: "Streckenlast", statics.Point: "Einzellast", statics.Couple: "Moment"}[l.Shape]
}

func (m *Member) writeLot(s *sheet.Sheet, l lot) {
	for k, end := range ends(l.load) {
		var terms []string
		for _, i := range l.entries {
			e, symbol := m.entries[i], m.entrySymbol(i)+end
			size := [...]float64{e.size, e.endSize}[k]
			switch {
			case e.shape == ownWeight:
				s.With(sheet.Aliases{"g_0": symbol}).Step("Eigengewicht, mit 10 N/kg", ownWeightFormula, unit.LineLoad, norm.Geometry)
				m.basis.WarnIfLighter(s)
			case e.IsComputed:
				s.Carry(symbol, size)
			default:
				s.Given(symbol, size)
			}
			if e.shape == area {
				symbol += " * e * 10^-3"
			}
			terms = append(terms, symbol)
		}
		if !m.standsAlone(l) {
			symbols, _ := m.set.Label(l.entries[0])
			s.Step(m.loadName(l.load)+" aus "+symbols, l.symbol+end+" = "+strings.Join(terms, " + "), unitOf(l.load), norm.Statics)
		}
	}
}

// writeCoefficients gives those of the three-moment equation: c_B for a support's own moment, c_1 for the one beyond a span.
func (m *Member) writeCoefficients(s *sheet.Sheet) {
	if m.hasShearStrain && (len(m.spans) > 1 || !m.isSimple() || slices.ContainsFunc(m.lots, func(l lot) bool { return l.load.Shape == statics.Couple })) {
		s.Step("Anteil des Schubs", "kappa = 6 * EI / GA", unit.SquareMetre, norm.Statics)
	}
	for field, f := range m.fields {
		if m.hasShearStrain && m.carriesOver(f) {
			s.With(sheet.Aliases{"l": m.lengthSymbol(field), "c": "c_" + m.fieldTag(field)}).
				Step("Beiwert für Feld "+m.fieldTag(field), "c = l - kappa / l", unit.Metre, norm.Statics)
		}
		if !m.isInner(f.Right) {
			continue
		}
		own := "c = 2 * (l_left + l_right)"
		if m.hasShearStrain {
			own += " + kappa / l_left + kappa / l_right"
		}
		name := statics.SupportName(f.Right)
		s.With(sheet.Aliases{"c": "c_" + name, "l_left": m.lengthSymbol(field), "l_right": m.lengthSymbol(field + 1)}).
			Step("Beiwert für Auflager "+name, own, unit.Metre, norm.Statics)
	}
}

func (m *Member) isInner(support int) bool { return support > 0 && support < len(m.spans) }

// mayHaveMoment reports a support that the member runs on over.
func (m *Member) mayHaveMoment(support int) bool {
	return support != statics.Free && m.bar.Supports[support] > m.bar.Start && m.bar.Supports[support] < m.bar.End
}

// carriesOver reports whether a span ties an unknown support moment to another one.
func (m *Member) carriesOver(f statics.Field) bool {
	return m.mayHaveMoment(f.Left) && m.mayHaveMoment(f.Right) && (m.isInner(f.Left) || m.isInner(f.Right))
}

// reactionTable lists each group with its factors and its reactions. Those of loads that may be absent are the largest and the least.
func (m *Member) reactionTable() trace.Table {
	table := trace.Table{Columns: append([]trace.Column{{Title: "Zeichen"}, {Title: "Auflagerkräfte in kN"}}, action.FactorColumns...)}
	for i := range m.bar.Supports {
		table.Columns = append(table.Columns, trace.Column{Title: "⟨" + statics.SupportName(i) + "_k⟩", Numeric: true})
	}
	for g, group := range m.set.Groups {
		if group.IsConcentrated {
			continue
		}
		largest, least := m.reactionsOf(g, 1), m.reactionsOf(g, -1)
		if slices.Equal(largest, least) || group.IsFree() && !slices.ContainsFunc(least, func(cell string) bool { return cell != "0" }) {
			table.Add(slices.Concat([]string{group.Symbol(), group.Title()}, group.FactorCells(), largest)...)
			continue
		}
		table.Add(slices.Concat([]string{group.Symbol(), group.Title() + ", max"}, group.FactorCells(), largest)...)
		table.Add(slices.Concat([]string{"", "min"}, make([]string, len(action.FactorColumns)), least)...)
	}
	return table
}

func (m *Member) reactionsOf(group int, sign float64) (cells []string) {
	for support := range m.bar.Supports {
		sum := 0.0
		for _, i := range m.groups[group].parts {
			p := m.parts[i]
			if force := p.strong.Reaction(support); !m.lots[p.lot].isOptional || force*sign > 0 {
				sum = action.Add(sum, force)
			}
		}
		cells = append(cells, action.Cell(math.Round(sum*1e4)/1e4, true))
	}
	return cells
}

func (m *Member) howCombined() string {
	text := "Untersucht ist eine Kombination"
	if tried := m.findings.tried; tried > 1 {
		text = "Untersucht sind " + unit.None.Exact(float64(tried)) + " Kombinationen an jeder Stelle"
	}
	if slices.ContainsFunc(m.lots, func(l lot) bool { return l.isOptional }) {
		text += ", Nutzlasten feldweise"
	}
	if m.set.Has(func(g action.Group) bool { return g.IsConcentrated }) {
		text += ", ⟨Q_k⟩ allein mit der ständigen Last"
	}
	if m.set.Has(func(g action.Group) bool { return g.IsLowland }) {
		text += ", der Schnee auch außergewöhnlich"
	}
	text += "."
	if m.set.Has(func(g action.Group) bool { return g.Variant != "" }) {
		text += " Die Fälle einer Einwirkung schließen sich aus."
	}
	if m.isSimple() && !m.hasLocalLoads() {
		return text + " Längen des Systems stehen in m."
	}
	text += " Längen des Systems stehen in m; ⟨x⟩ zählt vom Anfang des Feldes"
	if m.left > 0 || m.right > 0 {
		text += " oder von der Spitze"
	}
	if m.hasLocalLoads() {
		text += ". Eine Last beginnt ⟨a_i⟩ von dort und ⟨b_i⟩ vor dem anderen Ende"
	}
	return text + "."
}

// hasLocalLoads reports whether a printed state may hold a load that does not cover its field evenly.
func (m *Member) hasLocalLoads() bool {
	return slices.ContainsFunc(m.parts, func(p part) bool { return p.stem != evenStem }) || slices.ContainsFunc(m.findings.names, func(c combine.Combination) bool {
		return len(c.Terms) > 0 && m.roams(c)
	})
}

// Table lists the actions for the first page.
func (m *Member) Table() (actions trace.Table) {
	actions.Columns = []trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}, {Title: "Last"}, {Title: "Lage"}, {Title: "Herkunft"}}
	for i, e := range m.entries {
		symbols, title := m.set.Label(i)
		actions.Add(symbols, title, "⟨"+m.entrySymbol(i)+"⟩\u00a0=\u00a0"+sizeText(e), m.placeText(e), e.Source())
	}
	return actions
}

func sizeText(e entry) string {
	switch e.shape {
	case ownWeight:
		return unit.LineLoad.Significant(e.size)
	case roaming:
		return unit.Force.Exact(e.size)
	default:
	}
	size := action.Cell(e.size, e.IsComputed)
	if e.size != e.endSize {
		size += " bis " + action.Cell(e.endSize, e.IsComputed)
	}
	return sizeKeys[e.shape].Unit.After(size)
}

func (m *Member) placeText(e entry) string {
	start, end := m.extent()
	switch {
	case e.shape == roaming:
		return "ungünstigste Stelle"
	case !e.isSpread():
		return "bei " + metres(e.from)
	case e.from == start && e.to == end:
		return "ganze Länge"
	}
	return metres(e.from) + " bis " + metres(e.to)
}
