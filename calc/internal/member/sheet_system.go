package member

import (
	"math"
	"slices"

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
	isRound := math.Abs(mm-math.Round(mm)) < 2*hair || math.Abs(100*mm-math.Round(100*mm)) < 1e-6
	if !isRound { // it lies along a slope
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
