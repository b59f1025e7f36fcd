package post

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Table lists the actions for the first page.
func (p *post) Table() (actions trace.Table) {
	actions.Columns = []trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}, {Title: "Last"}, {Title: "Lage"}, {Title: "Herkunft"}}
	places := [...]string{axial: "am Kopf", lineH: "längs ⟨h⟩", lineB: "längs ⟨b⟩", headH: "Kopf, längs ⟨h⟩", headB: "Kopf, längs ⟨b⟩"}
	for i, e := range p.entries {
		symbols, title := p.set.Label(i)
		for _, c := range e.components() {
			place := places[c]
			if e.isOwnWeight {
				place = "ganze Länge"
			}
			actions.Add(symbols, title, e.label(c), place, e.Source())
		}
	}
	return actions
}

// label gives one of an entry's loads with its symbol.
func (e entry) label(c component) string {
	return "⟨" + e.symbol(c) + "⟩\u00a0=\u00a0" + c.unit().After(action.Cell(e.loads[c], e.IsComputed || e.isOwnWeight))
}

// writeSystem gives the characteristic loads, the reactions and what all combinations share.
func (p *post) writeSystem(s *sheet.Sheet) {
	s.Show(trace.Heading{Text: "Einwirkungen und Querschnitt"})
	s.Cite(norm.Basics)
	for _, e := range p.entries {
		for _, c := range e.components() {
			switch {
			case e.isOwnWeight:
				s.Step("Eigengewicht, mit 10 N/kg", ownWeightFormula, unit.Force, norm.Geometry)
				p.basis.WarnIfLighter(s)
			case e.IsComputed:
				s.Carry(e.symbol(c), e.loads[c])
			default:
				s.Given(e.symbol(c), e.loads[c])
			}
		}
	}
	p.putBucklingLengths(s)
	for _, d := range directions {
		if p.isBent(d) {
			section{post: p, s: s, root: s}.writeModulus(d)
		}
	}
	if s.IsRecording() {
		s.Show(p.reactionTable())
		s.Say(p.howCombined())
		p.writeBracing(s)
	}
}

// putBucklingLengths adds those that the input does not give.
func (p *post) putBucklingLengths(s *sheet.Sheet) {
	for _, d := range directions {
		switch k := keyBuckling[d]; {
		case s.Has(k.Symbol):
		case p.isFixed():
			s.Step(k.Label, k.Symbol+" = "+unit.Shortest(freeHeadFactor)+" * l", unit.Length, norm.Clause{Place: "Annahme"})
		default:
			s.Given(k.Symbol, p.length)
			s.Keep(k.Symbol, p.length)
		}
	}
}

// footForce is what an entry gives horizontally at the foot.
func (p *post) footForce(e entry, d direction) float64 {
	return action.Add(e.loads[d.line()]*p.footShare(), e.loads[d.head()])
}

// reactionTable lists each group with its factors and its reactions at the foot.
func (p *post) reactionTable() trace.Table {
	table := trace.Table{Columns: append([]trace.Column{{Title: "Zeichen"}, {Title: "Kräfte am Fuß in kN"}}, action.FactorColumns...)}
	var forces []func(entry) float64
	add := func(symbol string, force func(entry) float64) {
		table.Columns = append(table.Columns, trace.Column{Title: "⟨" + symbol + "⟩", Numeric: true})
		forces = append(forces, force)
	}
	add("A_k", func(e entry) float64 { return e.loads[axial] })
	for _, d := range directions {
		if p.isPushed(d) {
			add("A_"+d.side()+"_k", func(e entry) float64 { return p.footForce(e, d) })
		}
	}
	for _, g := range p.set.Groups {
		cells := append([]string{g.Symbol(), g.Title()}, g.FactorCells()...)
		for _, force := range forces {
			cells = append(cells, p.rangeOf(g, force))
		}
		table.Add(cells...)
	}
	return table
}

// rangeOf sums a force over a group. If entries that may be absent pull both ways, it gives the least and the largest sum.
func (p *post) rangeOf(g action.Group, force func(entry) float64) string {
	var least, most float64
	for _, i := range g.Entries {
		size, isAlways := force(p.entries[i]), !p.entries[i].MayBeAbsent()
		if isAlways || size < 0 {
			least = action.Add(least, size)
		}
		if isAlways || size > 0 {
			most = action.Add(most, size)
		}
	}
	if least == most || least == 0 {
		return forceCell(most)
	}
	return forceCell(least) + " bis " + forceCell(most)
}

func forceCell(force float64) string { return action.Cell(math.Round(force*1e4)/1e4, true) }

func (p *post) howCombined() string {
	text := "Untersucht ist eine Kombination"
	if tried := p.findings.tried; tried > 1 {
		text = "Untersucht sind " + unit.None.Exact(float64(tried)) + " Kombinationen"
	}
	if len(p.switches) > 1 {
		text += ", mit und ohne jede Last, die fehlen kann"
	}
	if p.set.Has(func(g action.Group) bool { return g.IsLowland }) {
		text += ", der Schnee auch außergewöhnlich"
	}
	text += ". Druck zählt positiv."
	if p.set.Has(func(g action.Group) bool { return g.Variant != "" }) {
		text += " Die Fälle einer Einwirkung schließen sich aus."
	}
	if p.isPushed(alongH) || p.isPushed(alongB) {
		text += " Die Anteile eines Moments sind mit ihren Beträgen addiert."
	}
	var whole []string
	for _, d := range directions {
		if p.buckling[d] == p.length {
			whole = append(whole, "⟨"+keyBuckling[d].Symbol+"⟩\u00a0=\u00a0")
		}
	}
	if whole != nil {
		text += " Die Knicklänge ist " + strings.Join(whole, "") + "⟨l⟩."
	}
	return text
}

// writeBracing lists the horizontal forces at the head that the post does not carry.
func (p *post) writeBracing(s *sheet.Sheet) {
	table := trace.Table{Columns: []trace.Column{{Title: "Am Kopf in die Aussteifung"}, {Title: "Herkunft"}, {Title: "⟨H_k⟩ in kN", Numeric: true}}}
	for _, e := range p.entries {
		for _, d := range directions {
			if !p.isFixed() && e.loads[d.line()] != 0 {
				table.Add(e.Title(), "⟨"+e.symbol(d.line())+"⟩\u00a0·\u00a0⟨l⟩/2, längs ⟨"+d.side()+"⟩", forceCell(p.footForce(e, d)))
			}
		}
	}
	for _, r := range p.bracing {
		table.Add(r.Title(), r.Source(), forceCell(r.Horizontal))
	}
	if len(table.Rows) > 0 {
		s.Show(table)
	}
}

// open begins the section of a state, and names the checks that follow after it.
func (p *post) open(s *sheet.Sheet, title string, st *state) {
	index := p.findings.indexOf(st)
	s.Under(fullName(st.Combination, index))
	s.Section(title + ", " + shortName(index) + ": " + p.formulaOf(st))
	if st.LeadsJointly(p.set.Groups) {
		s.RelyOn(norm.JointLead)
	}
}

func (p *post) formulaOf(st *state) string {
	text := cmp.Or(combine.Formula(p.set.Groups, st.Terms), "ohne Last")
	if slices.ContainsFunc(st.factors, func(t combine.Term) bool { return t.Gamma == combine.GammaGLifting }) {
		return strings.Replace(text, "0,9", "(0,9 oder 1,1)", 1)
	}
	return text
}

// sum spells one component of some factored entries, with equal factors before a bracket.
func (p *post) sum(factors []combine.Term, c component) string {
	var terms []string
	for i, t := range factors {
		if t.Factor() == 0 || slices.Contains(factors[:i], t) {
			continue
		}
		var symbols []string
		for j, e := range p.entries {
			if factors[j] == t && e.loads[c] != 0 {
				symbols = append(symbols, e.symbol(c))
			}
		}
		switch joined := strings.Join(symbols, " + "); {
		case len(symbols) > 1 && t.Factor() != 1:
			terms = append(terms, t.Times("("+joined+")"))
		case len(symbols) > 0:
			terms = append(terms, t.Times(joined))
		}
	}
	return cmp.Or(strings.Join(terms, " + "), "0")
}

// writeLateral gives the amount of a lateral load for a formula, or "" if it is 0. It writes the load unless that would only rename one.
func (p *post) writeLateral(s *sheet.Sheet, st *state, c component, suffix string, clause norm.Clause) string {
	if st.loads[c] == 0 {
		return ""
	}
	symbol, sum := c.stem()+suffix, p.sum(st.factors, c)
	label := [...]string{lineH: "Querlast längs ⟨h⟩", lineB: "Querlast längs ⟨b⟩", headH: "Kopflast längs ⟨h⟩", headB: "Kopflast längs ⟨b⟩"}[c]
	switch {
	case s.Has(symbol):
	case st.loads[c] < 0:
		s.Step(label+", Betrag", symbol+" = -("+sum+")", c.unit(), clause)
	case !strings.ContainsAny(sum, "+*"):
		return sum
	default:
		s.Step(label, symbol+" = "+sum, c.unit(), clause)
	}
	return symbol
}

// writeForces writes the axial force and the moments of a state.
func (p *post) writeForces(s *sheet.Sheet, st *state) {
	label, force := "Normalkraft", "N_d"
	if p.hasOwnWeight && len(st.factors) > 0 && st.factors[len(st.factors)-1].Gamma == 0 {
		label = "Normalkraft am Kopf"
	}
	if st.loads[axial] < 0 {
		force = "-N_d"
	}
	s.Step(label, "N_d = "+p.sum(st.factors, axial), unit.Force, st.Situation.Clause())
	divisor := "8"
	if p.isFixed() {
		divisor = "2"
	}
	for _, d := range directions {
		var terms []string
		if p.eccentricity[d] > 0 && st.loads[axial] != 0 {
			terms = append(terms, force+" * "+keyEccentricity[d].Symbol+" * 10^-3")
		}
		if line := p.writeLateral(s, st, d.line(), "_d", st.Situation.Clause()); line != "" {
			terms = append(terms, "("+line+" * l^2 / "+divisor+") * 10^-6")
		}
		if head := p.writeLateral(s, st, d.head(), "_d", st.Situation.Clause()); head != "" {
			terms = append(terms, head+" * l * 10^-3")
		}
		if terms != nil {
			s.Step("Moment um "+d.axis().Name, d.moment()+" = "+strings.Join(terms, " + "), unit.Moment, norm.Statics)
		}
	}
}
