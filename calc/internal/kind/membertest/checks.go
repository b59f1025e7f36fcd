package membertest

import (
	"math"
	"slices"
)

// Utilisations holds the worst of each check, by its id.
type Utilisations map[string]float64

func (u Utilisations) note(id string, eta float64) { u[id] = max(u[id], eta) }

// Verify gives the utilisations. That of "querdruck" is right only if no point load is near a support.
func (m Member) Verify() Utilisations {
	a := m.analyse()
	worst := Utilisations{}
	a.checkStrength(worst)
	a.checkDeflections(worst)
	if m.Fire.Minutes > 0 {
		a.checkFire(worst)
	}
	if m.Anchorage > 0 {
		worst.note("abheben", slices.Max(a.uplift())/m.Anchorage)
	}
	return worst
}

// Expected is Verify, but accepts the program's values where the reference only bounds them.
func (m Member) Expected(got map[string]float64) Utilisations {
	want := m.Verify()
	mayLoadNearABearing := slices.ContainsFunc(m.Loads, func(l Load) bool { return l.Shape == Point || l.Shape == Stretch })
	if mayLoadNearABearing && m.BearingLength > 0 {
		// A near load only lowers the resistance.
		want["querdruck"] = max(want["querdruck"], got["querdruck"])
	}
	if m.mayLengthenTiltingInVain() {
		for _, id := range []string{"biegung", "brand"} {
			want[id] = max(0.9*want[id], min(want[id], got[id]))
		}
	}
	return want
}

// mayLengthenTiltingInVain reports whether the reference may take l for 0.9 l because of a load that does no harm.
// The program leaves such a load out.
func (m Member) mayLengthenTiltingInVain() bool {
	return len(m.fields()) == 1 && slices.ContainsFunc(m.Loads, func(l Load) bool { return l.IsPatterned() && l.Shape != Uniform })
}

// Uplift gives the design force that lifts each support, or 0.
func (m Member) Uplift() []float64 { return m.analyse().uplift() }

// resistance holds the characteristic resistances of a station.
type resistance struct {
	section
	positiveShear, negativeShear float64
}

func (a analysis) resistances() (all []resistance) {
	for _, at := range a.stations {
		all = append(all, resistance{
			section:       a.coldSection(at.field),
			positiveShear: a.shearResistance(at.x, 1), negativeShear: a.shearResistance(at.x, -1),
		})
	}
	return all
}

func (a analysis) checkStrength(worst Utilisations) {
	resistances := a.resistances()
	check := func(s state, duration int, gammaM float64) {
		var bending, shear float64
		toDesign := a.kMod(duration) / gammaM
		for i, r := range resistances {
			at := s.stations[i]
			creeps := duration <= long || at.lastingAxial/at.axial > 0.7
			bending = max(bending, r.interaction(at, toDesign, s.isUniform, creeps))
			resultant := math.Copysign(math.Sqrt(at.shear*at.shear+at.sideShear*at.sideShear), at.shear)
			shear = max(shear, resultant/r.positiveShear, -resultant/r.negativeShear)
		}
		worst.note("biegung", bending)
		worst.note("schub", shear/toDesign)
		if a.SeatDepth > 0 {
			a.checkSeats(worst, s, toDesign)
		}
		if a.BearingLength > 0 {
			for i, x := range a.Supports() {
				worst.note("querdruck", s.reaction[i]/a.bearingResistance(x)/toDesign)
			}
		}
	}
	for _, c := range a.combinations() {
		for _, gammaG := range []float64{1.35, 1} {
			for s := range a.patterns(c.selection, c.fundamental(gammaG)) {
				check(s, c.duration(), 1.3)
			}
		}
		if a.IsLowland && c.has(Snow) {
			for s := range a.patterns(c.selection, c.lowland) {
				check(s, c.duration(), 1)
			}
		}
	}
	concentrated := a.concentratedLoads()
	if len(concentrated) == 0 {
		return
	}
	unitLoads := a.unitLoads()
	for _, gammaG := range []float64{1.35, 1} {
		for permanent := range a.patterns(nil, combination{}.fundamental(gammaG)) {
			for _, load := range concentrated {
				for _, unitLoad := range unitLoads {
					check(permanent.plus(1.5*load.Size, 1.5*categories[load.Category].psi2*load.Size, unitLoad), categories[load.Category].duration, 1.3)
				}
			}
		}
	}
}

// unitLoads puts 1 kN just before and just behind each station.
func (a analysis) unitLoads() (all []state) {
	for _, at := range a.stations {
		for _, x := range []float64{at.x - hair/2, at.x + hair/2} {
			all = append(all, a.solve(Load{Shape: Point, Size: 1, From: x}))
		}
	}
	return all
}

func (a analysis) checkDeflections(worst Utilisations) {
	divisors := a.Divisors
	if divisors == nil {
		divisors = []float64{300, 300, 200}
	}
	for _, c := range a.combinations() {
		net := func(name string) float64 { return (1 + a.kDef()) * quasiPermanent(name) }
		final := func(name string) float64 { return c.characteristic(name) + a.kDef()*quasiPermanent(name) }
		ids := []string{"w_inst", "w_net_fin", "w_fin"}
		for i, factor := range []factors{c.characteristic, net, final} {
			countsTips := !a.hasSuction(c.selection)
			for s := range a.patterns(c.selection, factor) {
				worst.note(ids[i], a.relativeDeflection(s, countsTips)*divisors[i])
			}
		}
	}
}

func (a analysis) hasSuction(selected selection) bool {
	return slices.ContainsFunc(a.Loads, func(l Load) bool {
		return l.Category == Wind && selected.includes(l) && l.Shape != Couple && l.Shape != Axial && l.Direction != Horizontal && min(l.Size, l.EndSize) < 0
	})
}

// relativeDeflection is the largest ratio of a deflection to its span, or to twice its overhang.
func (a analysis) relativeDeflection(s state, countsTips bool) (largest float64) {
	left, right := a.Ends()
	for i, at := range a.stations {
		isTip := at.x-left < 2*hair || right-at.x < 2*hair
		w := s.stations[i]
		switch {
		case !at.isOverhang():
			largest = max(largest, math.Hypot(w.deflection, w.sideDeflection)/at.length())
		case isTip && countsTips:
			largest = max(largest, math.Hypot(max(0, w.deflection), w.sideDeflection)/(2*at.length()))
		}
	}
	return largest
}

func (a analysis) uplift() []float64 {
	forces := make([]float64, len(a.Supports()))
	for support := range forces {
		holding := a.holdingForce(support)
		for _, c := range a.combinations() {
			situations := []factors{c.fundamental(1)}
			if a.IsLowland && c.has(Snow) {
				situations = append(situations, c.lowland)
			}
			for _, factor := range situations {
				for s := range a.patterns(c.selection, variableOnly(factor)) {
					forces[support] = max(forces[support], -holding-s.reaction[support])
				}
			}
		}
	}
	return forces
}

func variableOnly(factor factors) factors {
	return func(name string) float64 {
		if name == Permanent {
			return 0
		}
		return factor(name)
	}
}

// holdingForce is the permanent reaction with 0.9 on the fields that hold down and 1.1 on those that lift.
// A removable load counts on its own, and only where it lifts.
func (a analysis) holdingForce(support int) (force float64) {
	byField := map[field]float64{}
	for _, p := range a.pieces {
		reaction := p.reaction[support]
		switch {
		case p.IsRemovable:
			force += min(0, 1.1*reaction)
		case p.Category == Permanent:
			byField[a.fieldOf(p.Load)] += reaction
		}
	}
	for _, reaction := range byField {
		force += min(0.9*reaction, 1.1*reaction)
	}
	return force
}

// fieldOf gives the field in which a piece lies. A point on a support between two fields counts as one of its own.
func (a analysis) fieldOf(load Load) field {
	x := load.From
	if load.Shape == Stretch {
		x = (load.From + load.To) / 2
	}
	around := slices.DeleteFunc(a.fields(), func(f field) bool { return x < f.from || x > f.to })
	if len(around) > 1 {
		return field{from: x, to: x}
	}
	return around[0]
}
