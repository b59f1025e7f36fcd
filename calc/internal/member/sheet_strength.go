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
}

// passages lists the checks of strength. Those in the same state follow each other, and so do those of the same k_mod.
func (m *Member) passages(f *findings) []passage {
	var all []passage
	for i, bent := range f.bending {
		all = append(all, passage{state: bent.state, title: m.bendingTitle(bent), write: func(s *sheet.Sheet, d *loaded) {
			d.writeBending(s, bent, i == 0)
		}})
	}
	all = append(all, passage{state: f.shear.state, title: "Schub " + m.fieldName(f.shear.at.field), write: func(s *sheet.Sheet, d *loaded) {
		d.writeShearCheck(s, f.shear.at)
	}})
	for _, pressed := range f.bearings {
		title := "Querdruck am Auflager " + statics.SupportName(pressed.support)
		all = append(all, passage{state: pressed.state, title: title, write: func(s *sheet.Sheet, d *loaded) {
			d.writeBearing(s, pressed)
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
	return p.state.Duration == other.state.Duration && p.state.Situation == other.state.Situation && p.isEquilibrium == other.isEquilibrium
}

func (p passage) sharesState(other passage) bool { return p.state.equals(other.state) }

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
	var known []knownLoad
	for len(passages) > 0 {
		count := 1
		for count < len(passages) && passages[count].sharesStrength(passages[0]) {
			count++
		}
		s.Aside(func() { m.writePassages(s, passages[:count], &known) })
		passages = passages[count:]
	}
	m.warnOfUplift(s)
}

// writePassages writes some that share their design strengths.
func (m *Member) writePassages(s *sheet.Sheet, passages []passage, known *[]knownLoad) {
	var current *loaded
	for i, p := range passages {
		name := m.printedName(p.state.Combination)
		s.Under(name)
		if i > 0 && p.sharesState(passages[i-1]) {
			s.Section(p.title + ", dieselben Lasten")
		} else {
			s.Section(p.title + ", " + strings.Split(name, " (")[0] + ": " + m.formulaOf(p))
			current = m.writeState(s, p.state, known, "_d", p.state.Situation.Clause())
		}
		if i == 0 && !p.isEquilibrium {
			p.state.Duration.PutKMod(s, m.basis.ServiceClass)
			p.state.Situation.PutOn(s)
		}
		p.write(s, current)
	}
}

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
	s.Keep("x_M", f.at.X)
	for i := range m.bar.Supports {
		s.Keep(statics.SupportName(i)+"_d", solution.Reaction(i))
	}
	for _, l := range m.lots {
		s.Keep(l.symbol, l.load.Size)
	}
}

func (d *loaded) writeBending(s *sheet.Sheet, f finding, governs bool) {
	moment := "M_d"
	if !governs {
		moment = "M_g_d"
	}
	stress := "sigma_m_d = M * 10^6 / W"
	if f.sum[0] < 0 {
		stress = "sigma_m_d = -(M * 10^6 / W)"
	}
	s.With(sheet.Aliases{"M": d.writeMoment(s, f.at, moment)}).Step("Biegespannung", stress, unit.Stress, norm.Mechanics)
	if !s.Has("f_m_d") {
		d.basis.MemberBendingStrength(s)
	}
	d.writeTilting(s, f.at.field, compressedBy(f.sum[0]), d.isPlain())
	s.Check(bendingCheck, "eta = sigma_m_d / (k_crit * f_m_d)", norm.EC5("Gl. (6.33)"))
}

func (d *loaded) writeShearCheck(s *sheet.Sheet, at place) {
	symbols := sheet.Aliases{"V_d": d.writeShear(s, at, "V_d")}
	d.basis.ShearStrength(s)
	if d.isUncracked(at.Cut) {
		writeUncracked(s)
		symbols["k_cr"] = "k_cr_i"
	}
	s.With(symbols).Step("Schubspannung", "tau_d = 1.5 * V_d * 10^3 / (k_cr * b * h)", unit.Stress, norm.Shear)
	s.Check(shearCheck, "eta = tau_d / f_v_d", norm.Shear)
}

func (d *loaded) writeBearing(s *sheet.Sheet, f bearingFinding) {
	s.Aside(func() {
		d.bearingAt(s, f.support).VerifyBeside(s, f.free, func() {
			force := d.reaction(f.support).String()
			if f.sum[0] < 0 {
				force = "max(0, " + force + ")"
			}
			s.Step("Auflagerkraft", "F_d = "+force, unit.Force, norm.Statics)
		})
	})
}

func (d *loaded) writeUplift(s *sheet.Sheet, support int) {
	s.Step("Abhebende Kraft", "F_ab_d = "+d.reaction(support).negated().String(), unit.Force, norm.Statics)
	if d.anchorage > 0 {
		s.Check(upliftCheck, "eta = F_ab_d / R_ab_d", norm.Clause{Place: "Eingabe"})
	}
	var others []string
	for _, f := range d.findings.uplifts[1:] {
		others = append(others, statics.SupportName(f.support)+" mit "+unit.Force.Significant(f.eta))
	}
	if others != nil {
		s.Say("In ihrer ungünstigsten Kombination heben auch ab: " + strings.Join(others, "; ") + ".")
	}
}

func (m *Member) warnOfUplift(s *sheet.Sheet) {
	for _, f := range slices.SortedFunc(slices.Values(m.findings.uplifts), func(a, b supportFinding) int { return a.support - b.support }) {
		name, force := statics.SupportName(f.support), unit.Force.Significant(f.eta)
		if m.anchorage > 0 {
			s.Instruct("Auflager " + name + " gegen Abheben verankern, für mindestens " + force + " als Bemessungswert.")
			continue
		}
		s.Warn(uplift.About(name), "Das Bauteil hebt am Auflager "+name+" mit "+force+" ab. Die Verankerung ist nachzuweisen.")
	}
}
