package membertest

import (
	"iter"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// stepsPerField leaves a peak between two stations at most about 0.1 % too low.
	stepsPerField = 40
	// hair is the distance in mm at which a station stands beside a jump.
	hair = 1e-5
)

// station is a place at which the member is checked.
type station struct {
	x float64
	field
}

// stations lie evenly in each field, and on both sides of every place at which a force or a resistance jumps.
func (m Member) stations() (stations []station) {
	left, right := m.Ends()
	jumps := []float64{left, right, left + endZone, right - endZone}
	for _, x := range m.Supports() {
		reach := m.BearingLength/2 + m.H
		jumps = append(jumps, x, x-reach, x+reach)
	}
	for _, load := range m.Loads {
		jumps = append(jumps, load.From, load.To)
	}
	slices.Sort(jumps)
	for _, f := range m.fields() {
		var places []float64
		for _, x := range slices.Compact(slices.Clone(jumps)) {
			places = append(places, x-hair, x+hair)
		}
		for step := 1; step < stepsPerField; step++ {
			places = append(places, f.from+f.length()*float64(step)/stepsPerField+hair)
		}
		for _, x := range places {
			if f.from < x && x < f.to {
				stations = append(stations, station{x, f})
			}
		}
	}
	return stations
}

// state holds the effects of some loads, by station or by support.
type state struct {
	moment, shear, deflection []float64
	reaction                  []float64
	isUniform                 bool // all its loads are
}

func (s state) plus(factor float64, other state) state {
	sum := func(a, b []float64) []float64 { return floats.AddScaledTo(make([]float64, len(a)), a, factor, b) }
	return state{
		moment: sum(s.moment, other.moment), shear: sum(s.shear, other.shear), deflection: sum(s.deflection, other.deflection),
		reaction: sum(s.reaction, other.reaction), isUniform: s.isUniform && other.isUniform,
	}
}

// piece is the part of a load that lies in one field, solved.
type piece struct {
	Load
	state
}

// analysis is a member with all its pieces.
type analysis struct {
	Member
	stations []station
	pieces   []piece
	unloaded state
}

func (m Member) analyse() analysis {
	a := analysis{Member: m, stations: m.stations()}
	a.unloaded = a.solve(Load{Shape: Point})
	a.unloaded.isUniform = true
	for _, load := range m.AllLoads() {
		for _, part := range m.byField(load) {
			a.pieces = append(a.pieces, piece{part, a.solve(part)})
		}
	}
	return a
}

func (a analysis) solve(load Load) state {
	solved := a.bar().solve(load)
	left, right := a.Ends()
	s := state{reaction: solved.reactions}
	s.isUniform = load.Shape == Stretch && load.Size == load.EndSize && load.From == left && load.To == right
	for _, at := range a.stations {
		s.moment = append(s.moment, solved.moment(at.x))
		s.shear = append(s.shear, solved.shear(at.x))
		s.deflection = append(s.deflection, solved.deflection(at.x))
	}
	return s
}

// patterns yields the sum of the selected pieces, with each patterned one present and absent.
func (a analysis) patterns(selected selection, factor factors) iter.Seq[state] {
	return func(yield func(state) bool) {
		fixed := a.unloaded
		var free []piece
		for _, p := range a.pieces {
			switch {
			case !selected.includes(p.Load) || factor(p.Category) == 0:
			case p.IsPatterned():
				free = append(free, p)
			default:
				fixed = fixed.plus(factor(p.Category), p.state)
			}
		}
		sums := []state{fixed}
		for _, p := range free {
			for _, without := range slices.Clone(sums) {
				sums = append(sums, without.plus(factor(p.Category), p.state))
			}
		}
		slices.Values(sums)(yield)
	}
}
