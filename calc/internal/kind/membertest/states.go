package membertest

import (
	"iter"
	"math"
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

// forces are the effects at a station.
type forces struct {
	moment, shear, deflection             float64
	sideMoment, sideShear, sideDeflection float64
	axial                                 float64 // tension is positive
	lastingAxial                          float64 // the share of it that is permanent or quasi-permanent
}

// state holds the effects of some loads.
type state struct {
	stations  []forces
	reaction  []float64 // vertical on a rafter, else along the depth of the section
	isUniform bool      // all its loads are
}

// plus adds the state of a load. lasting is the factor of its permanent or quasi-permanent share.
func (s state) plus(factor, lasting float64, other state) state {
	sum := state{
		stations:  slices.Clone(s.stations),
		reaction:  floats.AddScaledTo(make([]float64, len(s.reaction)), s.reaction, factor, other.reaction),
		isUniform: s.isUniform && other.isUniform,
	}
	for i, added := range other.stations {
		at := &sum.stations[i]
		at.moment += factor * added.moment
		at.shear += factor * added.shear
		at.deflection += factor * added.deflection
		at.sideMoment += factor * added.sideMoment
		at.sideShear += factor * added.sideShear
		at.sideDeflection += factor * added.sideDeflection
		at.axial += factor * added.axial
		at.lastingAxial += lasting * added.axial
	}
	return sum
}

// piece is the part of a load that lies in one field, solved.
type piece struct {
	Load
	state
}

// analysis is a member, measured along its axis, with all its pieces.
type analysis struct {
	Member
	stations []station
	beside   [][]int // the stations on both sides of each support
	pieces   []piece
	unloaded state
}

func (m Member) analyse() analysis {
	m = m.alongAxis()
	a := analysis{Member: m, stations: m.stations()}
	for _, x := range m.Supports() {
		var beside []int
		for i, at := range a.stations {
			if math.Abs(at.x-x) < 2*hair {
				beside = append(beside, i)
			}
		}
		a.beside = append(a.beside, beside)
	}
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
	share := a.components(load)
	strong := a.bar().solve(load)
	var weak solution
	if share.sideways != 0 {
		weak = a.sidewaysBar().solve(load)
	}
	left, right := a.Ends()
	across := floats.ScaleTo(make([]float64, len(strong.reactions)), share.across, strong.reactions)
	uphill := a.uphillReactions(across, share.downhill*load.forceUpTo(right))
	sin, cos := sinCos(a.Pitch)
	s := state{isUniform: load.Shape == Axial || load.Shape == Stretch && load.Size == load.EndSize && load.From == left && load.To == right}
	for i := range across {
		s.reaction = append(s.reaction, across[i]*cos+uphill[i]*sin)
	}
	supports := a.Supports()
	for _, at := range a.stations {
		here := forces{
			moment: share.across * strong.moment(at.x), shear: share.across * strong.shear(at.x), deflection: share.across * strong.deflection(at.x),
			axial: share.downhill * load.forceUpTo(at.x),
		}
		if share.sideways != 0 {
			here.sideMoment = share.sideways * weak.moment(at.x)
			here.sideShear = share.sideways * weak.shear(at.x)
			here.sideDeflection = share.sideways * weak.deflection(at.x)
		}
		for i, x := range supports {
			if x < at.x {
				here.axial -= uphill[i]
			}
		}
		if load.Shape == Axial {
			here.axial = load.Size
		}
		s.stations = append(s.stations, here)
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
				fixed = fixed.plus(factor(p.Category), factor.lasting(p.Category), p.state)
			}
		}
		sums := []state{fixed}
		for _, p := range free {
			for _, without := range slices.Clone(sums) {
				sums = append(sums, without.plus(factor(p.Category), factor.lasting(p.Category), p.state))
			}
		}
		slices.Values(sums)(yield)
	}
}
