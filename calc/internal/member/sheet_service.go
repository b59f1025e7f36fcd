package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

var sagLimit = norm.NA("NDP zu 7.2(2)")

// writeService works the deflection that is used most through in full. The other two follow in the same way from the loads that they name.
func (m *Member) writeService(s *sheet.Sheet) {
	s.Show(trace.Heading{Text: "Gebrauchstauglichkeit"})
	s.Under("Gebrauchszustand")
	s.Keep("k_def", m.basis.Creep())
	worst := m.findings.worstSag()
	s.Say("Die Faktoren enthalten ⟨psi⟩ und das Kriechen mit ⟨k_def⟩\u00a0=\u00a0" + unit.None.Exact(m.basis.Creep()) + " (EC5, Tab. 3.2, 2.2.3 und 7.2).")
	book := ledger{isBrief: m.hasManyChecks(m.findings) && !m.isSimple()}
	for _, kind := range sagKinds {
		m.writeDeflection(s, kind, &book, kind == worst && !m.hasMinorSags())
	}
	m.doubtCamber(s)
	if m.isFloor() {
		m.writeVibration(s)
	}
}

func (m *Member) writeDeflection(s *sheet.Sheet, kind sagKind, book *ledger, inFull bool) {
	f := m.findings.sags[kind.index]
	isWorked := inFull || m.isSimple() && !slices.ContainsFunc(f.Terms, func(t combine.Term) bool { return !m.groups[t.Group].isUniform })
	title := kind.Title + " " + m.fieldName(f.at.field)
	if !isWorked && !m.fields[f.at.field].IsOverhang() {
		title += " " + m.where(f.at)
	}
	s.Section(title + ": " + m.formulaOf(passage{state: f.state}))
	symbol, isSkew := m.sagSymbol(kind), math.Abs(f.sum[1]) > noise
	if isWorked {
		m.writeState(s, f.state, book, "_s", norm.EC5("2.2.3")).writeSags(s, f, symbol)
	} else {
		m.summariseSag(s, f, symbol)
	}
	counted, value := symbol, s.Value(symbol)-m.camberIn(kind)
	if m.camberIn(kind) > 0 {
		counted = "w_net_fin"
		if isSkew {
			counted = "w_z"
		}
		s.Step("Nach Abzug der Überhöhung", counted+" = w_qs_fin - w_c", unit.Length, norm.EC5("7.2"))
	}
	switch {
	case value < 0 && (m.camberIn(kind) > 0 || m.fields[f.at.field].IsOverhang()):
		counted = "max(0, " + counted + ")"
	case value < 0 && !isSkew:
		counted = "-" + counted
	}
	if isSkew {
		s.Step("Beide Richtungen", kind.ID+" = sqrt("+counted+"^2 + w_seit^2)", unit.Length, norm.Mechanics)
		counted = kind.ID
	}
	divisor, clause := m.divisor(kind, f.at.field), sagLimit
	if m.limitsName == "" {
		clause = norm.User
	}
	s.Keep(kind.ID+"_max", m.fields[f.at.field].Length()/divisor)
	eta := s.Check(kind.Check, "eta = "+counted+" / ("+m.lengthSymbol(f.at.field)+" * 10^3 / "+unit.Shortest(divisor)+")", clause)
	if eta > 1 && m.hasShearStrain && s.IsRecording() && m.passesWithoutShearStrain(kind) {
		s.Say("Ohne die Schubverformung wäre diese Grenze eingehalten.")
	}
}

// sagSymbol names the deflection along the section's depth, before a camber is taken off.
func (m *Member) sagSymbol(kind sagKind) string {
	switch {
	case m.camberIn(kind) > 0:
		return "w_qs_fin"
	case math.Abs(m.findings.sags[kind.index].sum[1]) > noise:
		return "w_z"
	}
	return kind.ID
}

func (d *loaded) writeSags(s *sheet.Sheet, f finding, symbol string) {
	d.writeSag(s, f.at, symbol)
	if math.Abs(f.sum[1]) > noise {
		var sideways float64
		s.Trial(func(s *sheet.Sheet) {
			s = s.With(weakSymbols)
			d.sideways.writeState(s, d.state, new(ledger), sidewaysTag+d.suffix, norm.Statics).writeSag(s, f.at, "w_seit")
			sideways = s.Value("w_seit")
		})
		s.Report("Ebenso seitlich, mit ⟨EI_z⟩", "w_seit", sideways, unit.Length, norm.Statics)
	}
}

// summariseSag draws the loads and support moments of a deflection, with its value. It follows from them as the one in full does.
func (m *Member) summariseSag(s *sheet.Sheet, f finding, symbol string) {
	var d *loaded
	var value float64
	s.Trial(func(s *sheet.Sheet) {
		d = m.writeState(s, f.state, new(ledger), "_s", norm.Statics)
		d.writeSag(s, f.at, symbol)
		value = s.Value(symbol)
	})
	s.Carry("w_seit", f.sum[1])
	if m.hasManyChecks(m.findings) && math.Abs(f.sum[1]) <= noise {
		s.Report("Größte Durchbiegung", symbol, value, unit.Length, norm.Statics)
		return
	}
	s.Carry(symbol, value)
	s.Keep(symbol, value)
	if s.IsRecording() && !m.hasManyChecks(m.findings) {
		s.Show(trace.Figure{Sketch: d.patternWithSag(f.at, symbol, value)})
	}
}

func (m *Member) passesWithoutShearStrain(kind sagKind) bool {
	stiff := m.twin()
	stiff.hasShearStrain = false
	stiff.build()
	return stiff.worst(stiff.sagCriterion(kind)).eta <= 1
}

func (m *Member) doubtCamber(s *sheet.Sheet) {
	if rise := m.camber - m.findings.sags[1].sum[0]; m.camber > 0 && rise > m.spans[0]/m.limits[1] {
		s.Warn(staysArched, "Unter der quasi-ständigen Last bleibt der Träger um "+unit.Length.Rounded(rise, 1)+" nach oben gekrümmt.")
	}
	isSawn := m.basis.Timber == material.Softwood || m.basis.Timber == material.Hardwood
	if m.camber > 0 && isSawn {
		s.WarnIfFails(sawnCamber, s.Value("w_qs_fin")*m.limits[1]/m.spans[0], func(eta string) string {
			return "Vollholz wird nicht mit Überhöhung hergestellt. Ohne sie ergibt die quasi-ständige Enddurchbiegung " + eta + "."
		})
	}
	if m.camber > 0 || m.limitsName != camberLimits && !m.bearsFloor() {
		return
	}
	eta := 0.0
	for i, f := range m.findings.sags {
		if m.limits[i] < normalLimits[i] {
			eta = max(eta, f.eta*normalLimits[i]/m.limits[i])
		}
	}
	topic, text := wideFloorLimits, "Die Grenzen der Durchbiegung sind weiter als für eine Decke ohne Überhöhung üblich."
	if m.limitsName == camberLimits {
		topic, text = missingCamber, "Die Grenzen der Durchbiegung gelten für überhöhte Träger, doch dieser hat keine Überhöhung."
	}
	s.WarnIfFails(topic, eta, func(eta string) string { return text + " Mit den üblichen ist " + eta + "." })
}
