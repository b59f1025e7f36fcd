package member

import (
	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/timber/fire"
	"holznachweis/calc/trace"
)

// burnt gives the member in the fire: with the forces of the cold system, the section that remains, and the restraints that last.
func (m *Member) burnt() *Member {
	burnt := m.twin()
	burnt.isBurnt = true
	burnt.b, burnt.h = m.fire.Section(m.b, m.h)
	if !m.fire.KeepsRestraints {
		burnt.upperRestraint, burnt.lowerRestraint = unheld, unheld
	}
	return burnt
}

// findInFire gives nil if the section burns away.
func (m *Member) findInFire(s *sheet.Sheet, places []place) *finding {
	burnt := m.burnt()
	if burnt.b <= 0 || burnt.h <= 0 {
		return nil
	}
	combinations, _ := m.distinct(combine.Fire(m.set.Groups))
	if combinations == nil { // nothing lasts, so any action stands in with a factor of 0
		combinations = []combine.Combination{{Terms: []combine.Term{{Gamma: 1}}, Lead: action.Permanent, Situation: action.Accidental, IsFire: true}}
	}
	return &burnt.findBending(s, criterion{places: places, combinations: combinations})[0]
}

func (m *Member) writeFire(s *sheet.Sheet) {
	s.Show(trace.Heading{Text: "Brandfall " + m.fire.Name()})
	s.Aside(func() {
		reduced, remains := m.fire.Reduce(s)
		if !remains {
			return
		}
		f, burnt := *m.findings.inFire, m.burnt()
		burnt.writeModuli(reduced)
		name := m.printedName(f.Combination)
		s.Under(name)
		s.Section(m.bendingTitle(f) + ", " + numberOf(name) + ": " + m.formulaOf(passage{state: f.state}))
		burnt.writeState(s, f.state, new(ledger), "_fi", f.Situation.Clause()).writeBending(reduced, f, "M_fi", fire.Check)
	})
}
