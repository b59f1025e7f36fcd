package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/internal/timber/birdsmouth"
)

// seatCheck is one of the three things that are asked of a seat.
type seatCheck int

const (
	pressing seatCheck = iota
	netBending
	netShear
)

var (
	seatBendingCheck = sheet.Check{ID: "biegung_kerve", Title: "Biegung an der Kerve"}
	seatShearCheck   = sheet.Check{ID: "schub_kerve", Title: "Schub an der Kerve"}
)

// seatFinding is a state in which a seat may be worst.
type seatFinding struct {
	supportFinding
	check seatCheck
}

// findSeats tries the seat's own code on every state that no other one covers, and gives those that govern, with the utilisation of each seat's face.
func (m *Member) findSeats(s *sheet.Sheet, c criterion) (worst []seatFinding, pressures [mostSpans + 1]float64) {
	c.eta = firstEffect
	c.stances = slices.Concat(c.stances, m.hoggingStances())
	var pressed []seatFinding
	for support := range m.bar.Supports {
		c.effect = reactionEffect(support)
		for _, f := range m.largestReactions(&c, support) {
			pressed = append(pressed, seatFinding{f.supportFinding, pressing})
		}
	}
	c.places = slices.DeleteFunc(slices.Clone(c.places), func(at place) bool { return !slices.Contains(m.bar.Supports, at.X) })
	c.effect, c.directions = bendingEffect, slices.Concat(m.bendingDirections(-1, nil), m.bendingDirections(1, nil))
	bent := m.uncovered(&c, netBending, func(_ place, forces vector) bool { return forces[2] < 0 })
	c.effect, c.directions = shearEffect, bothWays
	sheared := m.uncovered(&c, netShear, m.opensNotch)
	for _, candidates := range [][]seatFinding{pressed, bent, sheared} {
		scores := make([][]sheet.Score, len(candidates))
		for i, f := range candidates {
			var eta float64
			scores[i], eta = m.scoreSeat(s, f)
			if f.check == pressing {
				pressures[f.support] = max(pressures[f.support], eta)
			}
		}
		for _, i := range sheet.Governing(scores) {
			worst = append(worst, candidates[i])
		}
	}
	return worst, pressures
}

// hoggingStances puts the concentrated load where it bends each inner support most.
func (m *Member) hoggingStances() (stances []stance) {
	if len(m.roamingEntries()) == 0 {
		return nil
	}
	for _, f := range m.fields {
		for _, support := range []int{f.Left, f.Right} {
			if m.isInner(support) {
				stances = append(stances, m.stanceAt(peak(f.From, f.To, func(x float64) float64 { return -m.stanceAt(x).strong.SupportMoment(support) })))
			}
		}
	}
	return stances
}

// opensNotch reports shear with which the span hangs from the corner of the highest seat.
func (m *Member) opensNotch(at place, shear vector) bool {
	return at.Cut == statics.Before(m.bar.Supports[len(m.spans)]) && shear[0] <= 0
}

// uncovered gives the samples that no other of the same strength and sort exceeds in every effect.
func (m *Member) uncovered(c *criterion, check seatCheck, sortOf func(place, vector) bool) (kept []seatFinding) {
	covers := func(a, b vector) bool {
		return math.Abs(a[0]) >= math.Abs(b[0])-noise && math.Abs(a[2]) >= math.Abs(b[2])-noise
	}
	s := m.newSearcher(c)
	for _, at := range c.places {
		support, _ := m.supportAt(at)
		s.lookAt(at)
		for _, direction := range c.directions {
			s.turnTo(direction, c.stances)
			for i := range c.combinations {
				own := &c.combinations[i]
				s.rate(own)
				isRival := func(f seatFinding) bool {
					return f.Duration == own.Duration && f.Situation == own.Situation && sortOf(f.at, f.sum) == sortOf(at, s.sample.sum)
				}
				if slices.ContainsFunc(kept, func(f seatFinding) bool { return isRival(f) && covers(f.sum, s.sample.sum) }) {
					continue
				}
				kept = slices.DeleteFunc(kept, func(f seatFinding) bool { return isRival(f) && covers(s.sample.sum, f.sum) })
				kept = append(kept, seatFinding{supportFinding{s.finding(0), support}, check})
			}
		}
	}
	return kept
}

func (m *Member) scoreSeat(s *sheet.Sheet, f seatFinding) (scores []sheet.Score, eta float64) {
	eta = s.Trial(func(s *sheet.Sheet) {
		m.putFactors(s, f.state)
		s.Given("F_d", max(0, f.sum[0]))
		s.Given("M_d", f.sum[0])
		s.Given("N_d", f.sum[2])
		s.Given("V_d", math.Abs(f.sum[0]))
		m.verifySeat(s, f)
		scores = slices.Clone(s.Scores())
	})
	return scores, eta
}

// seatFace is the length of a seat's level face, or 0.
func (m *Member) seatFace() float64 {
	if m.seat == nil {
		return 0
	}
	return min(m.cut/math.Sin(radians(m.pitch)), m.seat.PurlinWidth)
}

// verifySeat runs one check on a sheet that has its forces.
func (m *Member) verifySeat(s *sheet.Sheet, f seatFinding) {
	seat := *m.seat
	seat.Place = birdsmouth.Middle
	switch f.check {
	case pressing:
		if f.support == 0 {
			seat.Place = birdsmouth.Foot
		}
		seat.Press(s)
	case netBending:
		seat.Bend(s, seatBendingCheck)
	case netShear:
		if m.opensNotch(f.at, f.sum) {
			seat.Place = birdsmouth.Top
			birdsmouth.FaceLength(s)
		}
		seat.Shear(s, seatShearCheck)
	}
}

func (f seatFinding) title() string {
	return [...]string{pressing: "Druck in Sparren und Pfette", netBending: "Biegung", netShear: "Schub"}[f.check] + " an der Kerve " + statics.SupportName(f.support)
}

func (d *loaded) writeSeat(s *sheet.Sheet, f seatFinding) {
	symbols := sheet.Aliases{}
	switch f.check {
	case pressing:
		d.writePressure(s, f.supportFinding)
		symbols["l_1"] = "l_licht"
	case netBending:
		symbols["M_d"] = d.writeMoment(s, f.at, "M_K_d")
		symbols["N_d"] = d.writeAxial(s, f.at)
		if s.Has("k_h") { // the seat claims no gain by a low section
			symbols["f_m_d"] = "f_m_K_d"
		}
	case netShear:
		symbols["V_d"] = d.writeShear(s, f.at, "V_K_d")
	}
	s.Aside(func() { d.verifySeat(s.With(symbols), f) })
}
