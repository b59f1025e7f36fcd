package member

import (
	"cmp"
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/internal/timber/contact"
)

// supportFinding is a finding at one support. Its sum holds the reaction.
type supportFinding struct {
	finding
	support int
}

// bearingFinding also knows the clear distance to the next load of the same combination.
type bearingFinding struct {
	supportFinding
	free float64
}

// reactionEffect is the force on a bearing: vertical under a rafter, and else along the section's depth.
func reactionEffect(support int) func(response, place) vector {
	return func(r response, _ place) vector {
		force, _ := r.strong.Thrust(support)
		return vector{force}
	}
}

func firstEffect(at *sample) float64 { return at.sum.along(at.direction) }

// findBearings gives for each check of the bearings its worst support and combination, and for each support its utilisation.
func (m *Member) findBearings(s *sheet.Sheet, c criterion) (worst []bearingFinding, pressures [mostSpans + 1]float64) {
	var candidates []bearingFinding
	c.eta = firstEffect
	for support := range m.bar.Supports {
		c.effect = reactionEffect(support)
		candidates = append(candidates, m.largestReactions(&c, support)...)
	}
	scores := make([][]sheet.Score, len(candidates))
	for i, f := range candidates {
		eta := s.Trial(func(s *sheet.Sheet) {
			m.putFactors(s, f.state)
			m.bearingAt(s, f.support).VerifyBeside(s, f.free, func() { s.Given("F_d", max(0, f.sum[0])) })
			scores[i] = slices.Clone(s.Scores())
		})
		pressures[f.support] = max(pressures[f.support], eta)
	}
	for _, i := range sheet.Governing(scores) {
		worst = append(worst, candidates[i])
	}
	return worst, pressures
}

// largestReactions gives the largest of each duration, situation and distance to the next load.
func (m *Member) largestReactions(c *criterion, support int) (largest []bearingFinding) {
	s := m.newSearcher(c)
	s.lookAt(place{})
	s.turnTo(vector{1}, slices.Concat(c.stances, m.pressingStances(support)))
	distances := make([]float64, len(m.groups))
	for g := range m.groups {
		distances[g] = m.clearDistance(support, slices.DeleteFunc(slices.Clone(m.groups[g].parts), func(i int) bool { return !s.isPresent(i) }))
	}
	for i, combination := range c.combinations {
		force, free := s.rate(&c.combinations[i]), math.Inf(1)
		for _, t := range combination.Terms {
			free = min(free, distances[t.Group])
		}
		rival := slices.IndexFunc(largest, func(f bearingFinding) bool {
			return f.Duration == combination.Duration && f.Situation == combination.Situation && f.free == free
		})
		switch {
		case rival < 0:
			largest = append(largest, bearingFinding{supportFinding{s.finding(force), support}, free})
		case isClearlyMore(force, largest[rival].eta):
			largest[rival].finding = s.finding(force)
		}
	}
	return largest
}

// pressingStances puts the concentrated load where it presses most on a support, in the spans beside it.
func (m *Member) pressingStances(support int) (stances []stance) {
	if len(m.spans) == 1 || len(m.roamingEntries()) == 0 {
		return nil
	}
	for _, f := range m.fields {
		if !f.IsOverhang() && (f.Left == support || f.Right == support) {
			stances = append(stances, m.stanceAt(peak(f.From, f.To, func(x float64) float64 { return m.stanceAt(x).strong.Reaction(support) })))
		}
	}
	return stances
}

// clearDistance is that from a bearing to the next one, or to the nearest point load among some parts.
func (m *Member) clearDistance(support int, parts []int) float64 {
	half := m.bearingLength(support) / 2
	free := max(0, m.nearestLoad(support, parts)-half)
	for other, x := range m.bar.Supports {
		if other != support {
			free = min(free, math.Abs(x-m.bar.Supports[support])-half-m.bearingLength(other)/2)
		}
	}
	return free
}

// nearestLoad is the distance from a support to the nearest point load. A line load no longer than the depth counts as one.
func (m *Member) nearestLoad(support int, parts []int) float64 {
	x, nearest := m.bar.Supports[support], math.Inf(1)
	for _, i := range parts {
		if l := m.lots[m.parts[i].lot].load; m.lots[m.parts[i].lot].isWeight() && l.To-l.From <= m.h && !m.isUniform(l) {
			nearest = min(nearest, max(0, l.From-x, x-l.To))
		}
	}
	return nearest
}

// bearingAt gives the bearing of one support, and puts its lengths on the sheet.
func (m *Member) bearingAt(s *sheet.Sheet, support int) *contact.Bearing {
	overhang := math.Inf(1)
	switch support {
	case 0:
		overhang = m.left
	case len(m.spans):
		overhang = m.right
	}
	return m.bearing.At(s, support, overhang)
}

// findUplifts gives the supports that lift, each in its worst combination, the largest force first.
func (m *Member) findUplifts(ultimate []combine.Combination) (uplifts []supportFinding) {
	for support := range m.bar.Supports {
		s := m.newSearcher(&criterion{effect: reactionEffect(support), eta: firstEffect})
		s.lookAt(place{})
		gammas := m.equilibriumFactors(s.effects)
		for i := range s.effects {
			s.effects[i][0] *= gammas[i]
		}
		s.turnTo(vector{-1}, nil)
		var combinations []combine.Combination
		for _, c := range ultimate {
			if first := c.Terms[0]; !m.roams(c) && (m.set.Groups[first.Group].Family != action.Dead || first.Gamma == 1) {
				combinations = append(combinations, c)
			}
		}
		if force := s.rateAll(combinations); force > noise {
			uplifts = append(uplifts, supportFinding{withEquilibriumFactors(s.finding(force), gammas), support})
		}
	}
	slices.SortStableFunc(uplifts, func(a, b supportFinding) int { return cmp.Compare(math.Round(1e9*b.eta), math.Round(1e9*a.eta)) })
	return uplifts
}

// equilibriumFactors gives each permanent part the factor of its field: less if that holds the support down, more if it lifts it.
// Other parts get 1.
func (m *Member) equilibriumFactors(reactions []vector) []float64 {
	gammas := slices.Repeat([]float64{1}, len(m.parts))
	for g, group := range m.groups {
		if m.set.Groups[g].Family != action.Dead {
			continue
		}
		byField := make([]float64, len(m.fields))
		for _, i := range group.parts {
			if !m.countsAlone(i) {
				byField[m.parts[i].field] += reactions[i][0]
			}
		}
		for _, i := range group.parts {
			gammas[i] = combine.GammaGHoldDown
			reaction := byField[m.parts[i].field]
			if m.countsAlone(i) {
				reaction = reactions[i][0]
			}
			if m.lots[m.parts[i].lot].isOptional || reaction < 0 {
				gammas[i] = combine.GammaGLifting
			}
		}
	}
	return gammas
}

// countsAlone reports whether a permanent part is not summed with its field: it is removable, or stands between two fields.
func (m *Member) countsAlone(part int) bool {
	l := m.lots[m.parts[part].lot]
	x := l.load.From
	isBetweenFields := l.load.Shape != statics.Line && l.load.Shape != statics.Tension && x > m.bar.Start && x < m.bar.End && slices.Contains(m.bar.Supports, x)
	return l.isOptional || isBetweenFields
}

func withEquilibriumFactors(f finding, gammas []float64) finding {
	for i, gamma := range gammas {
		if gamma != 1 && f.factors[i].Gamma != 0 {
			f.factors[i].Gamma = gamma
			f.Terms[0].Gamma = combine.GammaGHoldDown
		}
	}
	return f
}

// largestHorizontal is the amount of the largest horizontal design force on a support; of a turned purlin, of that along the roof.
func (m *Member) largestHorizontal(support int) float64 {
	c := &criterion{combinations: m.findings.ultimate, eta: firstEffect, effect: func(r response, _ place) vector {
		if r.weak != nil {
			return vector{r.weak.Reaction(support)}
		}
		_, horizontal := m.thrust(r, support)
		return vector{horizontal}
	}}
	s, most := m.newSearcher(c), 0.0
	stances := append(m.pressingStances(support), m.stanceAt(m.bar.Supports[support]), m.stanceAt(m.bar.Start), m.stanceAt(m.bar.End))
	s.lookAt(place{})
	for _, direction := range bothWays {
		s.turnTo(direction, stances)
		most = max(most, s.rateAll(c.combinations))
	}
	return most
}
