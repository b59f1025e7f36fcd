package member

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

// doubtRailings looks at each overhang that people walk on, and that has no moment which bends it down.
func (m *Member) doubtRailings(s *sheet.Sheet) {
	for field, f := range m.fields {
		if !f.IsOverhang() || m.isRafter() {
			continue
		}
		tip, downwards := f.To, 1.0
		if f.Left == statics.Free {
			tip, downwards = f.From, -1
		}
		isOn := func(e entry) bool { return e.shape != roaming && e.course != level && e.from <= f.To && e.to >= f.From }
		if slices.ContainsFunc(m.entries, func(e entry) bool { return isOn(e) && e.shape == couple && e.size*downwards > 0 }) {
			continue
		}
		isWalked := func(e entry) bool {
			return isOn(e) && !e.IsComputed && e.shape != couple && e.from < f.To && e.to > f.From
		}
		outdoors := slices.ContainsFunc(m.entries, func(e entry) bool {
			return isWalked(e) && (e.Category == action.Balcony || e.Category == action.Stairs)
		})
		floor := slices.IndexFunc(m.entries, func(e entry) bool { return isWalked(e) && e.IsFloor() })
		switch {
		case outdoors:
			s.Warn(noRailing, "Der Träger wird "+m.fieldName(field)+" begangen, doch kein Moment aus einem Geländer biegt ihn dort nach unten.")
		case floor >= 0:
			s.Omit("Geländer am Kragarm")
			m.tryRailing(s, field, floor, tip, downwards)
		}
	}
}

// tryRailing warns if a floor's overhang would fail with a usual rail. walked is an entry of its imposed load.
func (m *Member) tryRailing(s *sheet.Sheet, field, walked int, tip, downwards float64) {
	const closeToLimit, railHeight = 0.5, 1.1 // the height in m above the axis
	if m.spacing == 0 || !s.IsRecording() || m.findings.bendingOrSag() < closeToLimit {
		return
	}
	rail := m.entries[walked]
	push := 1.0 // in kN/m
	if rail.Value == "A" {
		push = 0.5
	}
	rail.shape, rail.from, rail.to = couple, tip, tip
	rail.size = downwards * push * railHeight * m.spacing / 1000
	rail.endSize = rail.size
	set := *m.set
	set.Groups = slices.Clone(set.Groups)
	for _, g := range m.groupsOf(walked) {
		set.Groups[g].Entries = append(slices.Clone(set.Groups[g].Entries), len(m.entries))
	}
	railed := m.twin()
	railed.entries, railed.set = append(slices.Clone(m.entries), rail), &set
	railed.build()
	spread := slices.DeleteFunc(slices.Clone(m.findings.ultimate), m.roams)
	own := findings{bending: railed.findBending(s, criterion{places: railed.coarsePlaces(), combinations: spread})}
	for i, kind := range sagKinds {
		own.sags[i] = railed.worst(railed.sagCriterion(kind))
	}
	if eta := own.bendingOrSag(); sheet.Exceeds(eta, m.findings.bendingOrSag()) {
		s.WarnIfFails(noRailing, eta, func(eta string) string {
			return "Steht " + m.fieldName(field) + " ein Geländer, ergeben " + unit.LineLoad.Exact(push) + " in 1,1\u00a0m Höhe " + eta + "."
		})
	}
}

func (f *findings) bendingOrSag() float64 {
	return max(f.bending[0].eta, f.sags[0].eta, f.sags[1].eta, f.sags[2].eta)
}
