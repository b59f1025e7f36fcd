package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/statics"
)

// vector is the effects that one check looks at together.
type vector [3]float64

func (v vector) along(direction vector) float64 {
	return v[0]*direction[0] + v[1]*direction[1] + v[2]*direction[2]
}

func (v vector) length() float64 { return math.Sqrt(v.along(v)) }

func (v *vector) add(factor float64, other vector) {
	v[0] += factor * other[0]
	v[1] += factor * other[1]
	v[2] += factor * other[2]
}

// bothWays are the directions of a check that has one effect of either sign.
var bothWays = []vector{{1}, {-1}}

// around gives the directions of a check that takes the resultant of both axes.
func (m *Member) around() (directions []vector) {
	if m.sideways == nil {
		return bothWays
	}
	count := 4.0
	if m.hasOptionalLots() {
		count = 24
	}
	for i := range int(count) {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.5) / count)
		directions = append(directions, vector{cos, sin})
	}
	return directions
}

func (m *Member) hasOptionalLots() bool {
	return slices.ContainsFunc(m.lots, func(l lot) bool { return l.isOptional })
}

// criterion is what a search makes as large as it can be.
type criterion struct {
	places       []place
	combinations []combine.Combination
	stances      []stance
	effect       func(response, place) vector
	// A load that may be absent is present if its effect points in the direction that is being tried.
	directions []vector
	// eta rates the combined effect.
	eta      func(*sample) float64
	isSmooth bool // its largest value may lie between the places
	jumps    bool // less of an effect may rate worse, so no direction finds the worst stance
}

// sample is one combination at one place, with the pattern of one direction.
type sample struct {
	at          place
	direction   vector
	combination *combine.Combination
	groups      []vector // the effect of each, without factors
	sum         vector
	stance      *stance // the worst place of a concentrated load
}

// closeBehind is how far below the best of the coarse search a place or a combination may lie, and still be refined.
const closeBehind = 0.95

// searcher holds the memory of one search.
type searcher struct {
	*Member
	*criterion
	effects   []vector // by part, at the place that was last looked at
	atStances []vector // the effects of the criterion's own stances there, once a direction has asked for them
	sample    sample
}

func (m *Member) newSearcher(c *criterion) *searcher {
	return &searcher{Member: m, criterion: c, effects: make([]vector, len(m.parts)), sample: sample{groups: make([]vector, len(m.groups))}}
}

// lookAt works out the effect of every part at a place.
func (s *searcher) lookAt(at place) {
	s.sample.at, s.atStances = at, s.atStances[:0]
	for i := range s.parts {
		s.effects[i] = s.effect(s.parts[i].response, at)
	}
}

func (s *searcher) isPresent(part int) bool {
	return !s.lots[s.parts[part].lot].isOptional || s.effects[part].along(s.sample.direction) > noise
}

// effectsOf gives those of some stances at the place that was last looked at.
func (s *searcher) effectsOf(stances []stance) (effects []vector) {
	areOwn := len(stances) > 1 && len(stances) == len(s.stances) && &stances[0] == &s.stances[0]
	if areOwn {
		effects = s.atStances
	}
	for _, at := range stances[len(effects):] {
		effects = append(effects, s.effect(at.response, s.sample.at))
	}
	if areOwn {
		s.atStances = effects
	}
	return effects
}

// turnTo lays the pattern for a direction, and puts the concentrated load at the worst of some stances.
func (s *searcher) turnTo(direction vector, stances []stance) {
	s.sample.direction, s.sample.stance = direction, nil
	var worst vector
	for i, effect := range s.effectsOf(stances) {
		if i == 0 || effect.along(direction) > worst.along(direction)+1e-12 {
			worst, s.sample.stance = effect, &stances[i]
		}
	}
	for g := range s.groups {
		var sum vector
		sum.add(s.groups[g].roaming, worst)
		for _, i := range s.groups[g].parts {
			if s.isPresent(i) {
				sum.add(1, s.effects[i])
			}
		}
		s.sample.groups[g] = sum
	}
}

func (s *searcher) rate(c *combine.Combination) float64 {
	s.sample.combination, s.sample.sum = c, vector{}
	for _, t := range c.Terms {
		s.sample.sum.add(t.Gamma*t.Psi, s.sample.groups[t.Group])
	}
	eta := s.eta(&s.sample)
	if math.IsNaN(eta) { // the timber lacks a value, which the sheet reports once it comes to this check
		return math.MaxFloat32
	}
	return eta
}

// isClearlyMore lets the earlier of two equal findings stand, whatever the last bits say.
func isClearlyMore(eta, other float64) bool { return eta > other+1e-10*math.Abs(other) }

// rateAll gives the worst of some combinations, and leaves the sample at it.
func (s *searcher) rateAll(combinations []combine.Combination) float64 {
	worst, most := 0, -math.MaxFloat64/2
	for i := range combinations {
		if eta := s.rate(&combinations[i]); isClearlyMore(eta, most) {
			worst, most = i, eta
		}
	}
	return s.rate(&combinations[worst])
}

// worst finds the governing place, combination and pattern.
func (m *Member) worst(c *criterion) finding {
	s := m.newSearcher(c)
	coarse := make([][]float64, len(c.directions))
	var worst finding
	for i, at := range c.places {
		s.lookAt(at)
		for d, direction := range c.directions {
			s.turnTo(direction, c.stances)
			eta := s.rateAll(c.combinations)
			coarse[d] = append(coarse[d], eta)
			if i+d == 0 || isClearlyMore(eta, worst.eta) {
				worst = s.finding(eta)
			}
		}
	}
	threshold := worst.eta - (1-closeBehind)*math.Abs(worst.eta)
	for d, etas := range coarse {
		for i, eta := range etas {
			if eta > threshold {
				s.refine(i, c.directions[d], threshold, &worst)
			}
		}
	}
	if c.jumps {
		s.tryEveryStance(&worst)
	}
	return worst
}

func (s *searcher) tryEveryStance(worst *finding) {
	roaming := slices.DeleteFunc(slices.Clone(s.combinations), func(c combine.Combination) bool { return !s.roams(c) })
	if len(roaming) == 0 {
		return
	}
	for _, at := range s.places {
		s.lookAt(at)
		for i := range s.stances {
			s.turnTo(s.directions[0], s.stances[i:i+1])
			if eta := s.rateAll(roaming); isClearlyMore(eta, worst.eta) {
				*worst = s.finding(eta)
			}
		}
	}
}

// refine looks between a place and its neighbours, and between the stances, with the combinations that come close there.
func (s *searcher) refine(index int, direction vector, threshold float64, worst *finding) {
	at := s.places[index]
	s.lookAt(at)
	s.turnTo(direction, s.stances)
	coarseStance := s.sample.stance
	var rivals []combine.Combination
	roams := false
	for i, c := range s.combinations {
		if s.rate(&s.combinations[i]) > threshold {
			rivals = append(rivals, c)
			roams = roams || s.roams(c)
		}
	}
	try := func(at place, stances ...stance) float64 {
		s.lookAt(at)
		s.turnTo(direction, stances)
		eta := s.rateAll(rivals)
		if isClearlyMore(eta, worst.eta) {
			*worst = s.finding(eta)
		}
		return eta
	}
	var kept []stance
	if roams {
		kept = []stance{*coarseStance}
		f := s.fields[statics.FieldAt(s.fields, statics.After(coarseStance.x))]
		step := f.Length() / divisions
		x := peak(max(f.From, coarseStance.x-step), min(f.To, coarseStance.x+step), func(x float64) float64 { return try(at, s.stanceAt(x)) })
		kept = append(kept, s.stanceAt(x))
	}
	for _, other := range s.places[max(0, index-1):min(len(s.places), index+2)] {
		if !s.isSmooth || other.field != at.field || other.X == at.X {
			continue
		}
		peak(min(at.X, other.X), max(at.X, other.X), func(x float64) float64 {
			if roams {
				return try(place{statics.Before(x), at.field}, append(slices.Clone(kept), s.stanceAt(x))...)
			}
			return try(place{statics.Before(x), at.field})
		})
	}
}

// peak finds the whole millimetre between two places at which a function with one hump is largest.
func peak(from, to float64, f func(x float64) float64) float64 {
	low, high := math.Floor(from)+1, math.Ceil(to)-1
	if low > high {
		return from
	}
	for low < high {
		middle := math.Floor((low + high) / 2)
		if f(middle) < f(middle+1) {
			low = middle + 1
		} else {
			high = middle
		}
	}
	f(low)
	return low
}

// roams reports whether a combination has a concentrated load.
func (m *Member) roams(c combine.Combination) bool {
	return m.groups[c.Terms[len(c.Terms)-1].Group].roaming > 0
}

// finding keeps the sample. An action of which nothing is present leaves the combination.
func (s *searcher) finding(eta float64) finding {
	c := s.sample.combination
	f := finding{eta: eta, at: s.sample.at, sum: s.sample.sum, groups: slices.Clone(s.sample.groups), state: state{Combination: *c, factors: make([]combine.Term, len(s.parts))}}
	f.Terms = nil
	for _, t := range c.Terms {
		g := s.groups[t.Group]
		isPresent := g.roaming > 0 && s.sample.stance != nil
		if isPresent {
			f.point = statics.Force(g.roaming, s.sample.stance.x)
		}
		for _, i := range g.parts {
			if s.isPresent(i) {
				f.factors[i], isPresent = t, true
			}
		}
		if isPresent {
			f.Terms = append(f.Terms, t)
		}
	}
	return f
}
