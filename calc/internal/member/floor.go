package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

const (
	floorTable = "schwingung"
	highDemand = "hoch"
)

var (
	keyDemand = input.OneOf(floorTable+".anforderung", "Schwingung: Anforderung", input.Choice{Value: "normal"}, input.Choice{Value: highDemand}).
			Explain("`normal`: 6 Hz und 1,0 mm, innerhalb einer Nutzungseinheit. `hoch`: 8 Hz und 0,5 mm, zwischen fremden Nutzungseinheiten.")
	keyCrosswise = input.Number(floorTable+".EI_quer", "Biegesteifigkeit quer", unit.PlateStiffness, 0, 20).Optional("keine Querverteilung").
			Only("mit system.e").Explain("Von Estrich und Schalung; 50 mm Zementestrich haben etwa 0,26.")
	keyBreadth = input.Length(floorTable+".breite", "Breite der Decke", 200, 100000).As("b_D").DoubtBelow(500).Optional("nicht maßgebend").Only("mit system.e")

	floorKeys = []*input.Key{keyDemand, keyCrosswise, keyBreadth}
)

// floor is a requirement on vibration (Hamm and Richter).
type floor struct {
	frequency, yield   float64 // the least in Hz; the most in mm under 2 kN
	crosswise, breadth float64 // 0 if not given
}

// quietFrequency is the one from which a floor without a requirement raises no doubt, in Hz.
const quietFrequency = 8

// leastFrequency is that of the normal requirement, in Hz.
const leastFrequency = 6

func (m *Member) readFloor(in *input.Reader) *floor {
	f := &floor{frequency: leastFrequency, yield: 1}
	if in.Choice(keyDemand) == highDemand {
		f.frequency, f.yield = 8, 0.5
	}
	if m.spacing == 0 {
		return f
	}
	f.crosswise = in.NumberIfGiven(keyCrosswise, 0)
	f.breadth = in.NumberIfGiven(keyBreadth, 0)
	if f.breadth > 0 && f.breadth < m.spacing {
		in.Fail(keyBreadth, "Die Decke ("+unit.MM(f.breadth)+") ist schmaler als der Balkenabstand ("+unit.MM(m.spacing)+").", "Prüfen Sie die Einheit.")
	}
	return f
}

func (m *Member) bearsFloor() bool {
	return !m.isRafter() && m.set.Has(func(g action.Group) bool { return g.IsFloor() })
}

// requiredFrequency is the member's own requirement or that of its joists, or 0.
func (m *Member) requiredFrequency() float64 {
	if m.floor != nil {
		return max(m.floor.frequency, m.joists.Required)
	}
	return m.joists.Required
}

func (m *Member) isFloor() bool { return m.requiredFrequency() > 0 || m.bearsFloor() }

// masses are the permanent loads of the heaviest variant.
func (m *Member) masses() (heaviest []lot) {
	most := 0.0
	for _, g := range m.set.Groups {
		var lots []lot
		weight := 0.0
		for _, l := range m.lots {
			if g.Family == action.Dead && l.isWeight() && slices.Contains(g.Entries, l.entries[0]) {
				lots = append(lots, l)
				weight += l.given.Total()
			}
		}
		if weight > most {
			heaviest, most = lots, weight
		}
	}
	return heaviest
}

// frequency is +Inf without a mass.
func (m *Member) frequency() float64 {
	if !(m.bar.Bending > 0) {
		return math.NaN() // the sheet reports the modulus that is missing
	}
	var loads []statics.Load
	for _, l := range m.masses() {
		loads = append(loads, l.given)
	}
	return m.bar.Frequency(loads...)
}

// frequencyWithJoists is that of the member and its joists in series.
func (m *Member) frequencyWithJoists() float64 {
	own := m.findings.frequency
	if m.joists.Frequency == 0 {
		return own
	}
	return 1 / math.Hypot(1/own, 1/m.joists.Frequency)
}
