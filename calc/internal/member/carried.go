package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
)

// carried is a member that rests on this one.
type carried struct {
	handover.Link
	placed entry
}

// doubtRestraints asks what holds an edge between joists that lie further apart than its restraints.
func (m *Member) doubtRestraints(in *input.Reader, id string, spacing float64) {
	held := min(spacing, math.Floor(m.longestSpan()))
	for e, k := range [...]*input.Key{upper: keyUpperRestraint, lower: keyLowerRestraint} {
		if given := [...]float64{upper: m.upperRestraint, lower: m.lowerRestraint}[e]; given < held && m.b < m.h {
			in.WarnUnlessIdle(closerThanJoists.At(k.Path()), "Die Kipphalterungen liegen enger als die Balken der Pos. "+id+" ("+unit.MM(spacing)+").", input.Set(k, held))
		}
	}
}

// writeCarriedScope warns where this member is too narrow for a bearing, which would fail on what room there is.
func (m *Member) writeCarriedScope(s *sheet.Sheet) {
	if m.carried != nil || slices.ContainsFunc(m.entries, func(e entry) bool { return e.shape == point }) {
		s.Omit("Querdruck unter den Lasten")
	}
	for _, c := range m.carried {
		room, sharing := m.b, "."
		if c.Support.IsEnd && m.endsMeetingAt(c.placed) >= 2 {
			room, sharing = m.b/2, ", und auf ihm enden Balken von beiden Seiten."
		}
		if c.Support.Length > room && c.Support.Pressure*c.Support.Length/room > 1 {
			s.Warn(narrowerThanBearing.At(m.keyWidth.Path()), "Pos. "+c.ID+" ist mit "+unit.MM(c.Support.Length)+
				" Auflagerlänge nachgewiesen, doch dieser Träger ist nur "+unit.MM(m.b)+" breit"+sharing)
		}
	}
}

// endsMeetingAt counts the members that end on this one where a load lies.
func (m *Member) endsMeetingAt(placed entry) (count float64) {
	for _, c := range m.carried {
		meets := c.placed.from < placed.to && placed.from < c.placed.to || c.placed.from == placed.from
		if c.Support.IsEnd && meets {
			count += c.Factor
		}
	}
	return count
}
