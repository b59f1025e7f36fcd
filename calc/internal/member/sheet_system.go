package member

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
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
func putLength(s *sheet.Sheet, symbol string, mm float64) {
	if math.Abs(100*mm-math.Round(100*mm)) > 200*hair { // it lies along a slope
		s.Carry(symbol, mm/1000)
		return
	}
	s.Given(symbol, math.Round(mm*1000)/1e6)
}

func (m *Member) writeLengths(s *sheet.Sheet) {
	if !m.isRafter() {
		m.putLengths(s)
		return
	}
	for i, f := range m.fields {
		symbol := m.lengthSymbol(i)
		putLength(s, symbol+"_Gr", m.onPlan(f.Length()))
		s.Step("Schräge Länge", symbol+" = "+symbol+"_Gr / cos(delta)", unit.Metre, norm.Geometry)
	}
}

func (m *Member) writeModuli(s *sheet.Sheet) {
	s.Step("Widerstandsmoment", "W = b * h^2 / 6", unit.Modulus, norm.Mechanics)
	if m.sideways != nil {
		s.Step("Widerstandsmoment um z", "W_z = h * b^2 / 6", unit.Modulus, norm.Mechanics)
	}
}

// writeSystem gives the characteristic loads, the reactions and what all combinations share.
func (m *Member) writeSystem(s *sheet.Sheet) {
	s.Show(trace.Heading{Text: "Einwirkungen und Querschnitt"})
	s.Cite(norm.Basics)
	m.writeLengths(s)
	for i := range m.lots {
		m.writeLot(s, i)
	}
	s.Keep("g_0", m.ownWeight())
	m.writeModuli(s)
	s.Step("Biegesteifigkeit", "EI = (E_0_mean * b * h^3 / 12) * 10^-9", unit.BendingStiffness, norm.Mechanics)
	s.Keep("I", m.b*m.h*m.h*m.h/12)
	if m.hasShearStrain {
		s.Step("Schubsteifigkeit", "GA = (G_mean * b * h / 1.2) * 10^-3", unit.Force, norm.Mechanics)
	}
	m.writeCoefficients(s)
	if m.sideways != nil {
		s.Step("Biegesteifigkeit um z", "EI_z = (E_0_mean * h * b^3 / 12) * 10^-9", unit.BendingStiffness, norm.Mechanics)
	}
	if m.sideways != nil && m.hasShearStrain {
		m.sideways.writeCoefficients(s.With(weakSymbols))
	}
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
		if l := m.lotOf(index); m.standsAlone(l) {
			return l.symbol
		}
		return "g_0"
	case roaming:
		return "Q_" + e.Value + "_k"
	default:
	}
	l := m.lotOf(index)
	switch {
	case m.standsAlone(l) && l.course == level:
		return m.sideways.lotOf(index).symbol
	case m.standsAlone(l):
		return l.symbol
	}
	return sizeKeys[e.shape].Name[:1] + "_" + string(entryLetters[index%len(entryLetters)]) + strings.TrimPrefix(strconv.Itoa(index/len(entryLetters)), "0")
}

// entryLetters tell entries apart. They lack the indices that mean something else, as in q_d and q_s.
const entryLetters = "abcefghijlmnopqrtuvwx"

func (m *Member) lotOf(entry int) lot {
	return m.lots[slices.IndexFunc(m.lots, func(l lot) bool { return slices.Contains(l.entries, entry) })]
}

// standsAlone reports whether a lot is one entry as it is given, so that a step would only rename it.
func (m *Member) standsAlone(l lot) bool {
	first := m.entries[l.entries[0]]
	across, _ := m.sharesOf(l.course)
	return len(l.entries) == 1 && first.shape != area && across.factor == ""
}

// ends are the suffixes of a load's symbols: none, or one for each end of a load that varies.
func ends(l statics.Load) []string {
	if varies(l) {
		return []string{"_a", "_e"}
	}
	return []string{""}
}

func unitOf(l statics.Load) unit.Unit {
	return [...]unit.Unit{statics.Line: unit.LineLoad, statics.Point: unit.Force, statics.Couple: unit.Moment, statics.Tension: unit.Force}[l.Shape]
}

func (m *Member) loadName(l statics.Load) string {
	if m.isUniform(l) {
		return "Gleichlast"
	}
	return [...]string{statics.Line: "Streckenlast", statics.Point: "Einzellast", statics.Couple: "Moment", statics.Tension: "Normalkraft"}[l.Shape]
}

func (m *Member) writeLot(s *sheet.Sheet, index int) {
	l := m.lots[index]
	for k, end := range ends(l.given) {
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
			m.writeShares(s, index, end, strings.Join(terms, " + "))
		}
	}
}

// writeShares gives what a lot, with the sum of its entries, puts on each axis.
func (m *Member) writeShares(s *sheet.Sheet, index int, end, sum string) {
	for _, axis := range []*Member{m, m.sideways} {
		if axis == nil || axis.shareOf(m.lots[index].course).value == 0 {
			continue
		}
		l := axis.lots[index]
		label, _ := m.set.Label(l.entries[0])
		label = m.loadName(l.given) + " aus " + label + axis.axisName()
		text := sum
		if factor := axis.shareOf(l.course).factor; factor != "" {
			text = "(" + sum + ")" + factor
		}
		s.Step(label, l.symbol+end+" = "+text, unitOf(l.given), norm.Statics)
	}
}

// axisTag tells the symbols of the weak axis from those of the strong one.
func (m *Member) axisTag() string {
	if m.isSideways {
		return "_z"
	}
	return ""
}

// axisName does the same for labels.
func (m *Member) axisName() string {
	if m.isSideways {
		return ", seitlich"
	}
	return ""
}

// coefficient is the symbol of one of the three-moment equation. Only shear strain makes those of the two axes differ.
func (m *Member) coefficient(name string) string {
	if m.hasShearStrain {
		return "c_" + name + m.axisTag()
	}
	return "c_" + name
}

// writeCoefficients gives those of the three-moment equation: c_B for a support's own moment, c_1 for the one beyond a span.
func (m *Member) writeCoefficients(s *sheet.Sheet) {
	if m.hasShearStrain && (len(m.spans) > 1 || !m.isSimple() || slices.ContainsFunc(m.lots, func(l lot) bool { return l.load.Shape == statics.Couple })) {
		s.Step("Anteil des Schubs", "kappa = 6 * EI / GA", unit.SquareMetre, norm.Statics)
	}
	for field, f := range m.fields {
		if m.hasShearStrain && m.carriesOver(f) {
			s.With(sheet.Aliases{"l": m.lengthSymbol(field), "c": m.coefficient(m.fieldTag(field))}).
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
		s.With(sheet.Aliases{"c": m.coefficient(name), "l_left": m.lengthSymbol(field), "l_right": m.lengthSymbol(field + 1)}).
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
		further := func(title string, cells []string) {
			table.Add(slices.Concat([]string{"", title}, make([]string, len(action.FactorColumns)), cells)...)
		}
		largest, least := m.reactionsOf(g, 1, false), m.reactionsOf(g, -1, false)
		if slices.Equal(largest, least) || group.IsFree() && areZero(least) {
			table.Add(slices.Concat([]string{group.Symbol(), group.Title()}, group.FactorCells(), largest)...)
		} else {
			table.Add(slices.Concat([]string{group.Symbol(), group.Title() + ", max"}, group.FactorCells(), largest)...)
			further("min", least)
		}
		largest, least = m.reactionsOf(g, 1, true), m.reactionsOf(g, -1, true)
		if !areZero(largest) {
			further("waagerecht", largest)
		}
		if !areZero(least) && !slices.Equal(largest, least) {
			further("waagerecht, min", least)
		}
	}
	return table
}

func areZero(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return cell != "0" })
}

func (m *Member) reactionsOf(group int, sign float64, isHorizontal bool) (cells []string) {
	for support := range m.bar.Supports {
		sum := 0.0
		for _, i := range m.groups[group].parts {
			p := m.parts[i]
			force, horizontal := m.thrust(p.response, support)
			if isHorizontal {
				force = horizontal
			}
			if !m.lots[p.lot].isOptional || force*sign > 0 {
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
	if m.hasOptionalLots() {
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
	if m.isRafter() {
		text += " Lasten wirken quer zum Sparren; ⟨l_W⟩ reicht vom Schnitt zum Ende, weg vom festen Auflager."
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
	return slices.ContainsFunc(m.parts, func(p part) bool { return p.stem != evenStem && m.lots[p.lot].given.Shape != statics.Tension }) || slices.ContainsFunc(m.passages(m.findings), func(p passage) bool {
		return p.state.point.Size != 0 && !p.isSummary
	})
}

// Table lists the actions for the first page.
func (m *Member) Table() (actions trace.Table) {
	actions.Columns = []trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}, {Title: "Last"}, {Title: "Lage"}, {Title: "Herkunft"}}
	for i, e := range m.entries {
		symbols, title := m.set.Label(i)
		place := m.placeText(e)
		if course := m.courseText(e.course); course != "" && e.shape != roaming && e.shape != axial && e.shape != couple || e.course == level {
			place += ", " + course
		}
		actions.Add(symbols, title, "⟨"+m.entrySymbol(i)+"⟩\u00a0=\u00a0"+sizeText(e), place, e.Source())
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
	case e.shape == axial || e.from == start && e.to == end:
		return "ganze Länge"
	case !e.isSpread():
		return "bei " + metres(m.onPlan(e.from))
	}
	return metres(m.onPlan(e.from)) + " bis " + metres(m.onPlan(e.to))
}
