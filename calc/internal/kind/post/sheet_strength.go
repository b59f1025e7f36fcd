package post

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/trace"
)

// The checks of strength.
var (
	bucklingChecks = [...]sheet.Check{
		alongH: {ID: "knicken_y", Title: "Knicken um y, längs h", Label: "Knicken um y"},
		alongB: {ID: "knicken_z", Title: "Knicken um z, längs b", Label: "Knicken um z"},
	}
	tiltingCheck = sheet.Check{ID: "biegung", Title: "Biegung und Kippen", Label: "Kippen"}
	shearCheck   = sheet.Check{ID: "schub", Title: "Schub", Label: "Schub"}
	upliftCheck  = sheet.Check{ID: "abheben", Title: "Verankerung gegen Abheben"}
)

func (p *post) writeStrength(s *sheet.Sheet) {
	s.Show(trace.Heading{Text: "Tragfähigkeit"})
	creepNames := p.writeStability(s)
	for rest := p.findings.onStrength(); len(rest) > 0; {
		st := &rest[0].state
		c := section{post: p, s: s, root: s}
		if p.creeps(st) {
			c.s = s.With(creepNames)
		}
		isOwn := func(f *finding) bool { return f.equals(st) }
		own := slices.DeleteFunc(slices.Clone(rest), func(f *finding) bool { return !isOwn(f) })
		s.Aside(func() { c.writeState(st, own) })
		rest = slices.DeleteFunc(rest, isOwn)
	}
	less := &p.findings.partialCreep
	s.Advisory = max(s.Advisory, less.size)
	s.WarnIfFails(timber.CreepUnderLess, less.size, func(eta string) string {
		return "Unter einem Teil der veränderlichen Last wirkt die Normalkraft zu 70\u00a0% ständig, und die Stütze kriecht. Unter " +
			unit.Force.Significant(less.loads[axial]) + " ist " + eta + "."
	})
}

// writeStability writes the factors that the governing states need. It gives the names of those with creep, where both kinds occur.
func (p *post) writeStability(s *sheet.Sheet) sheet.Aliases {
	f := p.findings
	var isElastic, isCreeping bool
	for _, each := range f.onStrength() {
		if each != &f.shear && each.loads[axial] > 0 {
			isCreeping = isCreeping || p.creeps(&each.state)
			isElastic = isElastic || !p.creeps(&each.state)
		}
	}
	creepNames := sheet.Aliases{}
	if isElastic {
		s.Section("Knickbeiwerte")
		p.writeBucklingFactors(s, false)
	}
	if isElastic && isCreeping {
		for _, symbol := range []string{"lambda_rel_y", "k_y", "k_c_y", "lambda_rel_z", "k_z", "k_c_z"} {
			creepNames[symbol] = symbol + "_fin"
		}
	}
	if isCreeping {
		s.Section("Knickbeiwerte mit Kriechen, unter überwiegend ständiger Last")
		p.basis.CreepModulus(s)
		p.writeBucklingFactors(s.With(creepNames), true)
	}
	if f.tilting.counts() {
		s.Section("Kippbeiwert für die Biegung um " + p.strong().axis().Name)
		section{post: p, s: s, root: s}.writeTilting()
	}
	return creepNames
}

func (p *post) writeBucklingFactors(s *sheet.Sheet, creeps bool) {
	if !s.Has("beta_c") {
		p.basis.Imperfection(s)
	}
	for _, d := range directions {
		column(d, creeps).Factor(s)
	}
}

// writeState writes the checks that one state governs.
func (c section) writeState(st *state, governed []*finding) {
	s, f := c.s, c.findings
	governs := func(check *finding) bool { return slices.Contains(governed, check) }
	isShearAlone := len(governed) == 1 && governs(&f.shear)
	if isShearAlone {
		c.open(s, shearCheck.Title, st)
	} else {
		c.open(s, c.titleOf(st), st)
		c.writeForces(s, st)
		c.writeLastingShare(st)
	}
	st.Duration.PutKMod(s, c.basis.ServiceClass)
	st.Situation.PutOn(s)
	if !isShearAlone {
		c.writeStresses(st.loads)
	}
	for _, d := range directions {
		if governs(&f.buckling[d]) {
			timber.CheckWorst(s, bucklingChecks[d], c.bucklingEquation(st.loads, d))
		}
	}
	if governs(&f.tilting) {
		timber.CheckWorst(c.turned(), tiltingCheck, c.tiltingEquations(st.loads)...)
	}
	if governs(&f.shear) {
		c.writeShear(st)
	}
}

func (p *post) titleOf(st *state) string {
	has := p.stressesOf(st.loads)
	var parts []string
	if has.Compression {
		parts = append(parts, "Druck")
	}
	if has.Tension {
		parts = append(parts, "Zug")
	}
	if has.Strong || has.Weak {
		parts = append(parts, "Biegung")
	}
	switch {
	case parts == nil:
		return "Ohne Spannung"
	case p.creeps(st):
		return strings.Join(parts, " und ") + " mit Kriechen"
	}
	return strings.Join(parts, " und ")
}

// writeLastingShare shows why a state creeps or does not, where its duration leaves that open.
func (c section) writeLastingShare(st *state) {
	if !c.mayCreep(st) || st.Duration <= action.Long {
		return
	}
	lasting := make([]combine.Term, len(st.factors))
	for i, t := range st.factors {
		lasting[i] = c.lastingTerm(i, t)
	}
	label := "Ständiger Anteil, bis 0,7 kein Kriechen"
	if c.creeps(st) {
		label = "Ständiger Anteil, über 0,7"
	}
	c.s.RelyOn(norm.StrutCreep)
	c.s.Step(label, "n_qs = ("+c.sum(lasting, axial)+") / N_d", unit.None, norm.Textbook)
}

func (c section) writeShear(st *state) {
	s := c.s
	isBiaxial := c.shear(st.loads, alongH) > 0 && c.shear(st.loads, alongB) > 0
	for _, d := range directions {
		var terms []string
		line := c.writeLateral(s, st, d.line(), "_d", st.Situation.Clause())
		if line != "" && c.isFixed() {
			terms = append(terms, line+" * l * 10^-3")
		} else if line != "" {
			terms = append(terms, "("+line+" * l / 2) * 10^-3")
		}
		if head := c.writeLateral(s, st, d.head(), "_d", st.Situation.Clause()); head != "" {
			terms = append(terms, head)
		}
		symbol := "V_d"
		if isBiaxial {
			symbol = "V_" + d.side() + "_d"
		}
		if terms != nil {
			s.Step("Querkraft längs ⟨"+d.side()+"⟩", symbol+" = "+strings.Join(terms, " + "), unit.Force, norm.Statics)
		}
	}
	if isBiaxial {
		s.Step("Resultierende Querkraft", "V_d = sqrt(V_h_d^2 + V_b_d^2)", unit.Force, norm.Statics)
	}
	c.basis.ShearStrength(s)
	s.Step("Schubspannung", "tau_d = 1.5 * V_d * 10^3 / (k_cr * b * h)", unit.Stress, norm.Shear)
	s.Check(shearCheck, "eta = tau_d / f_v_d", norm.Shear)
}
