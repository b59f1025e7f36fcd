package member

import (
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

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
