package member

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/statics"
)

// tip is the free end of an overhang.
type tip struct {
	x         float64
	downwards float64 // the sign of a moment that bends it down
	walked    int     // an entry of its imposed load
}

// doubtRailings looks at each overhang that people walk on, and on which no imposed moment bends it down.
func (m *Member) doubtRailings(s *sheet.Sheet) {
	var open []tip
	for field, f := range m.fields {
		if !f.IsOverhang() || m.isRafter() {
			continue
		}
		own := tip{x: f.To, downwards: 1}
		if f.Left == statics.Free {
			own = tip{x: f.From, downwards: -1}
		}
		isOn := func(e entry) bool {
			return e.Family == action.Imposed && e.shape != roaming && e.shape != axial && e.course != level && (e.from < f.To && e.to > f.From || e.from == own.x)
		}
		if slices.ContainsFunc(m.entries, func(e entry) bool { return isOn(e) && e.shape == couple && e.size*own.downwards > 0 }) {
			continue
		}
		isOutdoors := slices.ContainsFunc(m.entries, func(e entry) bool {
			return isOn(e) && !e.IsComputed && (e.Category == action.Balcony || e.Category == action.Stairs)
		})
		own.walked = slices.IndexFunc(m.entries, isOn)
		switch {
		case isOutdoors:
			s.Warn(noRailing, "Der Träger wird "+m.fieldName(field)+" begangen, doch kein Moment aus einem Geländer biegt ihn dort nach unten.")
		case own.walked >= 0:
			s.Omit("Geländer am Kragarm")
			open = append(open, own)
		}
	}
	const closeToLimit = 0.5
	if open != nil && m.spacing > 0 && s.IsRecording() && m.findings.bendingOrSag() > closeToLimit {
		m.tryRailings(s, open)
	}
}

// withRailings gives the member with a usual rail at some tips.
func (m *Member) withRailings(tips []tip) *Member {
	const height = 1.1 // above the axis, in m
	railed, set := m.twin(), *m.set
	set.Groups = slices.Clone(set.Groups)
	railed.entries, railed.set = slices.Clone(m.entries), &set
	for _, t := range tips {
		rail, push := m.entries[t.walked], 1.0 // in kN/m
		if rail.Value == "A" {
			push = 0.5
		}
		rail.shape, rail.course, rail.from, rail.to = couple, square, t.x, t.x
		rail.size = t.downwards * push * height * m.spacing / 1000
		rail.endSize = rail.size
		for _, g := range m.groupsOf(t.walked) {
			set.Groups[g].Entries = append(slices.Clone(set.Groups[g].Entries), len(railed.entries))
		}
		railed.entries = append(railed.entries, rail)
	}
	railed.build()
	return railed
}

// tryRailings warns if the member would fail with them.
func (m *Member) tryRailings(s *sheet.Sheet, tips []tip) {
	railed := m.withRailings(tips)
	spread := slices.DeleteFunc(slices.Clone(m.findings.ultimate), m.roams)
	own := findings{bending: railed.findBending(s, criterion{places: railed.coarsePlaces(), combinations: spread})}
	for i, kind := range sagKinds {
		own.sags[i] = railed.worst(railed.sagCriterion(kind))
	}
	if eta := own.bendingOrSag(); sheet.Exceeds(eta, m.findings.bendingOrSag()) {
		s.WarnIfFails(noRailing, eta, func(eta string) string {
			return "Mit einem üblichen Geländer an der Spitze des Kragarms ist " + eta + "."
		})
	}
}

func (f *findings) bendingOrSag() float64 {
	return max(f.bending[0].eta, f.sags[0].eta, f.sags[1].eta, f.sags[2].eta)
}
