package post

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/fire"
	"holznachweis/calc/trace"
)

// char writes what the fire leaves of the section and of the restraints, and reports whether any timber remains.
func (p *post) char(s *sheet.Sheet) (section, bool) {
	view, remains := p.fire.Reduce(s)
	for _, d := range directions {
		if k := keyBuckling[d]; remains && p.isRestrained(d) && !p.fire.KeepsRestraints {
			view = view.With(sheet.Aliases{k.Symbol: k.Symbol + "_fi"})
			view.Lookup(k.Label+" ohne Halterung", k.Symbol, p.length, unit.Length, norm.Statics)
		}
	}
	return section{post: p, s: view, root: s, isCharred: true}, remains
}

// writeFire repeats the three checks on stability in the charred section, and prints the worst.
func (p *post) writeFire(s *sheet.Sheet) {
	if p.fire == nil {
		return
	}
	s.Show(trace.Heading{Text: "Brandfall " + p.fire.Name()})
	c, remains := p.char(s)
	if !remains {
		return
	}
	st := &p.findings.fire.state
	if len(st.Terms) == 0 {
		s.Under("Brand")
		s.Say("Keine der Lasten wirkt im Brand.")
		s.Check(fire.Check, "eta = 0", norm.Statics)
		return
	}
	s.Assume("Im Brand sind Knicken um beide Achsen und Kippen untersucht; gedruckt ist der ungünstigste Nachweis.")
	p.open(s, p.titleOf(st), st)
	p.writeForces(c.s, st)
	for _, d := range directions {
		if p.moment(st.loads, d) > 0 {
			c.writeModulus(d)
		}
	}
	c.writeStresses(st.loads)
	if st.loads[axial] > 0 {
		p.writeBucklingFactors(c.s, false)
	}
	if p.findings.tiltsInFire {
		c.writeTilting()
		timber.CheckWorst(c.turned(), fire.Check, p.tiltingEquations(st.loads)...)
		return
	}
	timber.CheckWorst(c.s, fire.Check, p.bucklingEquation(st.loads, alongH), p.bucklingEquation(st.loads, alongB))
}
