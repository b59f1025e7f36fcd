package post

import (
	"iter"
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/timber"
)

// state is a combination, with the entries that are present in it.
type state struct {
	combine.Combination
	factors []combine.Term // by entry; zero for one that is absent
	loads                  // their sum
}

func (st *state) clone() state {
	return state{st.Clone(), slices.Clone(st.factors), st.loads}
}

func (st *state) equals(other *state) bool {
	return st.IsSame(other.Combination) && slices.Equal(st.factors, other.factors)
}

// mostStates bounds the enumeration, so that no input takes more than a moment.
const mostStates = 300000

// chooseSwitches lets each entry that may be absent come and go alone. If that is too much to try, like ones go together.
// They do most harm together, but for creep under a part of them, which findPartialCreep covers.
func (p *post) chooseSwitches(in *input.Reader) {
	for _, areJoined := range []bool{false, true} {
		p.switches = nil
		for i, e := range p.entries {
			twin := slices.IndexFunc(p.switches, func(entries []int) bool { return areJoined && p.areAlike(entries[0], i) })
			switch {
			case !e.MayBeAbsent() || e.loads == loads{}:
			case twin >= 0:
				p.switches[twin] = append(p.switches[twin], i)
			default:
				p.switches = append(p.switches, []int{i})
			}
		}
		if !p.hasTooManyStates() {
			return
		}
	}
	in.Fail(action.KeyCategory, "Die Nutzlasten, die jede für sich fehlen können, ergeben zu viele Zusammenstellungen.",
		"Fassen Sie Kategorien zusammen, oder lassen Sie Lasten weg, die nicht maßgebend werden können.")
}

func (p *post) areAlike(a, b int) bool {
	return handover.AreProportional(p.entries[a].loads[:], p.entries[b].loads[:]) && slices.Equal(p.groupsOf(a), p.groupsOf(b))
}

func (p *post) hasTooManyStates() bool {
	count := 0.0
	for c := range combine.Ultimate(p.set.Groups, combine.GammaGRelief) {
		count += math.Exp2(float64(len(p.switchesIn(c))))
		if count > mostStates {
			return true
		}
	}
	return false
}

func (p *post) switchesIn(c combine.Combination) (own [][]int) {
	for _, entries := range p.switches {
		if slices.ContainsFunc(c.Terms, func(t combine.Term) bool { return slices.Contains(p.set.Groups[t.Group].Entries, entries[0]) }) {
			own = append(own, entries)
		}
	}
	return own
}

// states yields each combination with every choice of the entries that may be absent, the full one first. Each reuses the one before.
func (p *post) states(combinations iter.Seq[combine.Combination]) iter.Seq[*state] {
	return func(yield func(*state) bool) {
		st := &state{factors: make([]combine.Term, len(p.entries))}
		for c := range combinations {
			st.Combination = c
			switches := p.switchesIn(c)
			for absent := range 1 << len(switches) {
				p.fill(st, switches, absent)
				if !p.lacksAction(st) && !yield(st) {
					return
				}
			}
		}
	}
}

// fill gives the entries the factors of a state's combination, but for those of the switches whose bit is set.
func (p *post) fill(st *state, switches [][]int, absent int) {
	clear(st.factors)
	for _, t := range st.Terms {
		for _, i := range p.set.Groups[t.Group].Entries {
			st.factors[i] = t
		}
	}
	for bit, entries := range switches {
		for _, i := range entries {
			if absent>>bit&1 == 1 {
				st.factors[i] = combine.Term{}
			}
		}
	}
	p.add(st)
}

// lacksAction reports whether all entries of a variable action are absent. The combination without that action stands for such a state.
func (p *post) lacksAction(st *state) bool {
	return slices.ContainsFunc(st.Terms, func(t combine.Term) bool {
		return p.set.Groups[t.Group].Family != action.Dead && !slices.Contains(st.factors, t)
	})
}

// add works out the loads of a state from its factors.
func (p *post) add(st *state) {
	st.loads = loads{}
	for i, t := range st.factors {
		for c, size := range p.entries[i].loads {
			st.loads[c] = action.Add(st.loads[c], t.Factor()*size)
		}
	}
}

// withHeads adds to each state that pulls at the head the same without the post's own weight, which does not act there.
func (p *post) withHeads(states iter.Seq[*state]) iter.Seq[*state] {
	last := len(p.entries) - 1
	return func(yield func(*state) bool) {
		for st := range states {
			if !yield(st) {
				return
			}
			if !p.hasOwnWeight || st.loads[axial] >= st.factors[last].Factor()*p.entries[last].loads[axial] {
				continue
			}
			st.factors[last] = combine.Term{}
			p.add(st)
			if !yield(st) {
				return
			}
		}
	}
}

// moment is the sum of the amounts from eccentricity, line load and load at the head, in kNm.
func (p *post) moment(l loads, d direction) float64 {
	length, divisor := p.length/1000, 8.0
	if p.isFixed() {
		divisor = 2
	}
	return math.Abs(l[axial])*p.eccentricity[d]/1000 + math.Abs(l[d.line()])*length*length/divisor + math.Abs(l[d.head()])*length
}

// footShare is the horizontal force at the foot from a line load of 1 kN/m.
func (p *post) footShare() float64 {
	if p.isFixed() {
		return p.length / 1000
	}
	return p.length / 2000
}

// shear is the sum of the amounts from the lateral loads, in kN.
func (p *post) shear(l loads, d direction) float64 {
	return math.Abs(l[d.line()])*p.footShare() + math.Abs(l[d.head()])
}

func (p *post) resultantShear(l loads) float64 {
	return math.Hypot(p.shear(l, alongH), p.shear(l, alongB))
}

// lastingTerm reduces an entry's factors to those of its permanent or quasi-permanent part.
func (p *post) lastingTerm(entry int, t combine.Term) combine.Term {
	t.Psi = min(t.Psi, p.entries[entry].LastingFactor())
	return t
}

func (p *post) lastingForce(st *state) (force float64) {
	for i, t := range st.factors {
		force += p.lastingTerm(i, t).Factor() * p.entries[i].loads[axial]
	}
	return force
}

func (p *post) mayCreep(st *state) bool {
	return p.basis.ServiceClass > 1 && !st.IsFire && st.loads[axial] > 0
}

// creeps reports whether creep lowers the stiffness against buckling.
func (p *post) creeps(st *state) bool {
	return p.mayCreep(st) && (st.Duration <= action.Long || p.lastingForce(st) > timber.LastingShare*st.loads[axial])
}

// largestCreeping gives the loads at which a state stops creeping, as the variable actions that press grow from 0.
// It reports false if the state never creeps on that way.
func (p *post) largestCreeping(st *state) (loads, bool) {
	var growing loads
	var growingLasting float64
	for i, t := range st.factors {
		if e := &p.entries[i]; e.Family != action.Dead && e.loads[axial] > 0 && e.Psi2 < timber.LastingShare*t.Psi {
			growingLasting += p.lastingTerm(i, t).Factor() * e.loads[axial]
			for c, size := range e.loads {
				growing[c] += t.Factor() * size
			}
		}
	}
	missing := timber.LastingShare*st.loads[axial] - p.lastingForce(st)
	removed := missing / (timber.LastingShare*growing[axial] - growingLasting)
	part := st.loads
	for c := range part {
		part[c] -= removed * growing[c]
	}
	return part, removed < 1 && part[axial] > 0
}
