package member

import (
	"cmp"
	"slices"
	"strings"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// The checks of strength.
var (
	bendingCheck = sheet.Check{ID: "biegung", Title: "Biegung und Kippen"}
	shearCheck   = sheet.Check{ID: "schub", Title: "Schub"}
	upliftCheck  = sheet.Check{ID: "abheben", Title: "Verankerung gegen Abheben"}
)

// passage is one check as it is printed.
type passage struct {
	state         state
	title         string
	write         func(*sheet.Sheet, *loaded)
	isEquilibrium bool // it needs no k_mod
	isSummary     bool // it writes its state itself, and only results
}

// passages lists the checks of strength. Those in the same state follow each other, and so do those of the same k_mod.
func (m *Member) passages(f *findings) []passage {
	var all []passage
	for i, bent := range f.bending {
		if i > 0 && m.hasManyChecks(f) {
			continue
		}
		all = append(all, passage{state: bent.state, title: m.bendingTitle(bent), write: func(s *sheet.Sheet, d *loaded) {
			d.writeBending(s, bent, [...]string{"M_d", "M_g_d"}[i], bendingCheck)
		}})
	}
	all = append(all, m.shearPassage(f.shear))
	for _, pressed := range f.bearings {
		title := "Querdruck am Auflager " + statics.SupportName(pressed.support)
		all = append(all, passage{state: pressed.state, title: title, write: func(s *sheet.Sheet, d *loaded) {
			d.writeBearing(s, pressed)
		}})
	}
	for _, seat := range f.seats {
		all = append(all, passage{state: seat.state, title: seat.title(), write: func(s *sheet.Sheet, d *loaded) { d.writeSeat(s, seat) }})
	}
	if len(f.bending) > 1 && m.hasManyChecks(f) {
		bent := f.bending[1]
		all = append(all, passage{state: bent.state, title: m.bendingTitle(bent), isSummary: true, write: func(s *sheet.Sheet, _ *loaded) {
			m.summariseBending(s, bent)
		}})
	}
	if len(f.uplifts) > 0 {
		lifted := f.uplifts[0]
		title := "Abheben am Auflager " + statics.SupportName(lifted.support)
		all = append(all, passage{state: lifted.state, title: title, isEquilibrium: true, write: func(s *sheet.Sheet, d *loaded) {
			d.writeUplift(s, lifted.support)
		}})
	}
	firstWith := func(is func(passage) bool) int { return slices.IndexFunc(all, is) }
	return slices.SortedStableFunc(slices.Values(all), func(a, b passage) int {
		return cmp.Or(firstWith(a.sharesStrength)-firstWith(b.sharesStrength), firstWith(a.sharesState)-firstWith(b.sharesState))
	})
}

func (p passage) sharesStrength(other passage) bool {
	return p.state.Duration == other.state.Duration && p.state.Situation == other.state.Situation && p.isEquilibrium == other.isEquilibrium && p.isSummary == other.isSummary
}

func (p passage) sharesState(other passage) bool {
	return p.state.equals(other.state) && p.isSummary == other.isSummary
}

func (m *Member) bendingTitle(f finding) string {
	if support, ok := m.supportAt(f.at); ok {
		return "Biegung über Auflager " + statics.SupportName(support)
	}
	if f.sum[0] < 0 && !m.fields[f.at.field].IsOverhang() {
		return "Umgekehrte Biegung " + m.fieldName(f.at.field)
	}
	return "Biegung " + m.fieldName(f.at.field)
}

func (m *Member) writeStrength(s *sheet.Sheet) {
	s.Show(trace.Heading{Text: "Tragfähigkeit"})
	passages := m.passages(m.findings)
	m.keepForces(s)
	var book ledger
	for len(passages) > 0 {
		count := 1
		for count < len(passages) && passages[count].sharesStrength(passages[0]) {
			count++
		}
		s.Aside(func() { m.writePassages(s, passages[:count], &book) })
		passages = passages[count:]
	}
	m.warnOfUplift(s)
}

// writePassages writes some that share their design strengths.
func (m *Member) writePassages(s *sheet.Sheet, passages []passage, book *ledger) {
	book.buckling = ""
	var current *loaded
	for i, p := range passages {
		name := m.printedName(p.state.Combination)
		s.Under(name)
		title := p.title + ", " + numberOf(name) + ": " + m.formulaOf(p)
		switch {
		case p.isSummary:
			s.Section(title)
		case i > 0 && p.sharesState(passages[i-1]):
			s.Section(p.title + ", dieselben Lasten")
		default:
			s.Section(title)
			book.isBrief = !m.isSimple() && m.hasManyChecks(m.findings) && !m.findings.governsIn(p.state)
			current = m.writeState(s, p.state, book, "_d", p.state.Situation.Clause())
		}
		if i == 0 && !p.isEquilibrium && !p.isSummary {
			m.putFactors(s, p.state)
		}
		p.write(s, current)
	}
}

// governsIn reports whether a state is that of the governing bending, or of a shear that is used more.
func (f *findings) governsIn(st state) bool {
	return st.equals(f.bending[0].state) || f.shear.eta > f.bending[0].eta && st.equals(f.shear.state)
}

// numberOf shortens the name of a combination.
func numberOf(name string) string { return strings.Split(name, " (")[0] }

func (m *Member) formulaOf(p passage) string {
	text := cmp.Or(combine.Formula(m.set.Groups, p.state.Terms), "ohne Last")
	if slices.ContainsFunc(p.state.factors, func(t combine.Term) bool { return t.Gamma == combine.GammaGLifting }) {
		return strings.Replace(text, "0,9", "(0,9 oder 1,1)", 1)
	}
	return text
}

// keepForces gives the JSON the forces of the governing bending, whichever of them the sheet prints.
func (m *Member) keepForces(s *sheet.Sheet) {
	if !s.IsRecording() {
		return
	}
	f := m.findings.bending[0]
	solution := m.solve(f.state)
	s.Keep("M_d", f.sum[0])
	s.Keep("x_M", m.onPlan(f.at.X))
	if m.bearsAxial() {
		s.Keep("N_d", f.sum[2])
	}
	if m.sideways != nil {
		s.Keep("M_z_d", f.sum[1])
	}
	for i := range m.bar.Supports {
		s.Keep(statics.SupportName(i)+"_d", solution.Reaction(i))
	}
	for _, l := range m.lots {
		s.Keep(l.symbol, l.load.Size)
	}
}

func (d *loaded) writeBearing(s *sheet.Sheet, f bearingFinding) {
	s.Aside(func() {
		d.bearingAt(s, f.support).VerifyBeside(s, f.free, func() { d.writePressure(s, f.supportFinding) })
	})
}

func (d *loaded) writePressure(s *sheet.Sheet, f supportFinding) {
	force := d.bearingForce(s, f.support, 1)
	if f.sum[0] < 0 {
		force = "max(0, " + force + ")"
	}
	s.Step("Auflagerkraft", "F_d = "+force, unit.Force, norm.Statics)
}

func (d *loaded) writeUplift(s *sheet.Sheet, support int) {
	s.Step("Abhebende Kraft", "F_ab_d = "+d.bearingForce(s, support, -1), unit.Force, norm.Statics)
	if d.anchorage > 0 {
		s.Check(upliftCheck, "eta = F_ab_d / R_ab_d", norm.Clause{Place: "Eingabe"})
	}
	var others []string
	for _, f := range d.findings.uplifts[1:] {
		others = append(others, statics.SupportName(f.support)+" mit "+unit.Force.Significant(f.eta))
	}
	if others != nil && d.anchorage == 0 {
		s.Say("In ihrer ungünstigsten Kombination heben auch ab: " + strings.Join(others, "; ") + ".")
	}
}

func (m *Member) warnOfUplift(s *sheet.Sheet) {
	var anchored []string
	for _, f := range slices.SortedFunc(slices.Values(m.findings.uplifts), func(a, b supportFinding) int { return a.support - b.support }) {
		name, force := statics.SupportName(f.support), unit.Force.Significant(f.eta)
		if m.anchorage > 0 {
			anchored = append(anchored, name+" für "+force)
			continue
		}
		s.Warn(uplift.About(name), "Das Bauteil hebt am Auflager "+name+" mit "+force+" ab. Die Verankerung ist nachzuweisen.")
	}
	if anchored != nil {
		s.Instruct("Gegen Abheben verankern, als Bemessungswert: Auflager " + strings.Join(anchored, ", ") + ".")
	}
}
