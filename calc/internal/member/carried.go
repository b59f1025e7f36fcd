package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/internal/timber/material"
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
		if given := [...]float64{upper: m.upperRestraint, lower: m.lowerRestraint}[e]; given < held && m.b < m.h && !m.hasJoistsWithin(given) {
			in.WarnUnlessIdle(closerThanJoists.At(k.Path()), "Die Kipphalterungen liegen enger als die Balken der Pos. "+id+" ("+unit.MM(spacing)+").", input.Set(k, held))
		}
	}
}

// hasJoistsWithin reports whether joists rest on the whole member at no more than some spacing.
func (m *Member) hasJoistsWithin(spacing float64) bool {
	start, end := m.extent()
	return slices.ContainsFunc(m.carried, func(c carried) bool {
		own := c.Body().Spacing
		return c.placed.shape == line && c.placed.from == start && c.placed.to == end && own > 0 && own <= spacing
	})
}

// bothSides is the factor from which the ends of joists are taken to come from both sides, with unequal spans too.
const bothSides = 1.5

// writeCarriedScope warns where this member is too narrow for a bearing, which would fail on what room there is.
func (m *Member) writeCarriedScope(s *sheet.Sheet) {
	if m.carried != nil || slices.ContainsFunc(m.entries, func(e entry) bool { return e.shape == point }) {
		s.Omit("Querdruck unter den Lasten")
	}
	for _, c := range m.carried {
		room, sharing := m.b, "."
		if c.Support.IsEnd && m.endsMeetingAt(c.placed) >= bothSides {
			room, sharing = m.b/2, ", und auf ihm enden Balken von beiden Seiten."
		}
		length := max(c.Support.Length, c.Support.Face)
		narrowing, softening := max(1, length/room), m.softening(s, c)
		if c.Support.Pressure*narrowing*softening <= 1 {
			continue
		}
		if narrowing > 1 {
			s.Warn(narrowerThanBearing.At(m.keyWidth.Path()), "Pos. "+c.ID+" ist mit "+unit.Length.Rounded(length, 0)+
				" Auflagerlänge nachgewiesen, doch dieser Träger ist nur "+unit.MM(m.b)+" breit"+sharing)
		}
		if softening > 1 {
			s.Warn(otherPurlin, "Die Kerve von Pos. "+c.ID+" ist auf einer festeren oder niedrigeren Pfette nachgewiesen als dieser aus "+m.basis.Class+".")
		}
	}
}

// softening is by how much less pressure this member bears than the purlin on which a rafter's seat is verified, and at least 1.
func (m *Member) softening(s *sheet.Sheet, c carried) float64 {
	rafter := c.Body()
	assumed := rafter.Class
	if given, ok := c.Setting("pfette.klasse"); ok {
		assumed = given.Display
	}
	i := slices.Index(material.ClassNames(), assumed)
	if c.Support.Face == 0 || i < 0 {
		return 1
	}
	bears := func(kind material.Type, strength, depth float64) (resistance float64) {
		s.Trial(func(s *sheet.Sheet) {
			s = s.With(sheet.Aliases{"k_c_90": "k_c_90_P"})
			contact.Area{Timber: kind, Length: rafter.B, IsSill: rafter.Spacing > 0 && 2*depth > rafter.Spacing-rafter.B}.Factor(s)
			resistance = s.Value("k_c_90") * strength
		})
		return resistance
	}
	class := material.Classes()[i]
	depth, _ := c.Setting("pfette.h")
	return max(1, bears(class.Type, class.Number("f_c_90_k"), depth.Number)/bears(m.basis.Timber, m.basis.Value("f_c_90_k"), m.h))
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
