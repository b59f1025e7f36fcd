package post

import (
	"slices"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// writeFoot gives the design forces for the connection at the foot, and verifies the anchorage.
func (p *post) writeFoot(s *sheet.Sheet) {
	f := p.findings
	s.Keep("A_d", f.pressure.size)
	if s.IsRecording() {
		s.Section("Größte Bemessungskräfte am Fuß, in kN und kNm")
		s.Show(p.footTable())
	}
	for _, d := range directions {
		if moment := &f.footMoments[d]; p.isFixed() && moment.counts() {
			s.Keep("M_A_"+d.axis().Name+"_d", moment.size)
			s.Instruct("Den Fuß um " + d.axis().Name + " für mindestens " + unit.Moment.Significant(moment.size) + " als Bemessungswert einspannen.")
		}
	}
	if f.uplift.counts() {
		p.writeUplift(s, &f.uplift.state)
	}
}

// footTable lists the largest of each force with those that act together with it.
func (p *post) footTable() trace.Table {
	table := trace.Table{Columns: []trace.Column{{Title: "Kombination"}}}
	all := p.atFoot(p.findings)
	if p.findings.shear.counts() && !p.isFixed() {
		all = append(all, &p.findings.shear)
	}
	for i, f := range all {
		if slices.ContainsFunc(all[:i], func(other *finding) bool { return other.equals(&f.state) }) {
			continue
		}
		cells := []string{shortName(p.findings.indexOf(&f.state)) + ": " + p.formulaOf(&f.state)}
		for _, force := range p.forces(f.loads, p.isFixed()) {
			cells = append(cells, forceCell(force.Value))
			if i == 0 {
				table.Columns = append(table.Columns, trace.Column{Title: "⟨" + force.Symbol + "⟩", Numeric: true})
			}
		}
		table.Add(cells...)
	}
	return table
}

// forces gives those of some design loads, as far as the post has them under any load.
func (p *post) forces(l loads, withMoments bool) []trace.Load {
	forces := []trace.Load{{Symbol: "N_d", Value: l[axial]}}
	for _, d := range directions {
		if p.isPushed(d) {
			forces = append(forces, trace.Load{Symbol: "V_" + d.side() + "_d", Value: p.shear(l, d)})
		}
		if p.isBent(d) && withMoments {
			forces = append(forces, trace.Load{Symbol: d.moment(), Value: p.moment(l, d)})
		}
	}
	return forces
}

func (p *post) writeUplift(s *sheet.Sheet, st *state) {
	p.open(s, "Abheben am Fuß", st)
	force := unit.Force.Significant(s.Step("Abhebende Kraft", "F_ab_d = -("+p.sum(st.factors, axial)+")", unit.Force, st.Situation.Clause()))
	if p.anchorage == 0 {
		s.Warn(uplift, "Die Stütze hebt am Fuß mit "+force+" ab. Die Verankerung ist nachzuweisen.")
		return
	}
	s.Check(upliftCheck, "eta = F_ab_d / R_ab_d", norm.Clause{Place: "Eingabe"})
	s.Instruct("Den Fuß gegen Abheben verankern, für mindestens " + force + " als Bemessungswert.")
}
