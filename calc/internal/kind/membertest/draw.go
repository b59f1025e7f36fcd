package membertest

import (
	"slices"

	"pgregory.net/rapid"
)

// mostPatterned limits the pieces that may be absent, since each doubles the reference's work.
const mostPatterned = 7

func oneOf[T any](t *rapid.T, label string, choices ...T) T {
	return rapid.SampledFrom(choices).Draw(t, label)
}

// hundreds draws a length in steps of 100 mm.
func hundreds(t *rapid.T, label string, least, most float64) float64 {
	return 100 * float64(rapid.IntRange(int(least/100), int(most/100)).Draw(t, label))
}

// DrawSystem draws a member with its section and options, under one uniform permanent load.
func DrawSystem(t *rapid.T) Member {
	m := Member{
		Timber: oneOf(t, "timber", C24, GL28c), ServiceClass: oneOf(t, "service class", 1, 2, 3),
		B: oneOf(t, "b", 60.0, 80, 140), H: oneOf(t, "h", 240.0, 120, 320),
		LeftArm: oneOf(t, "left arm", 0.0, 0, 0, 600, 1800), RightArm: oneOf(t, "right arm", 0.0, 0, 0, 900, 2200),
		BearingLength: oneOf(t, "bearing", 0.0, 120), Anchorage: 10,
		OmitsSelfWeight: oneOf(t, "no self-weight", false, true), OmitsShearStrain: oneOf(t, "no shear strain", false, true),
		Divisors:         oneOf(t, "divisors", nil, []float64{350, 250, 150}),
		ConcentratedLoad: oneOf(t, "Q_k", nil, nil, nil, new(0.0), new(9.0)),
		HeldAbove:        oneOf(t, "held above", nil, new(0.0), new(700.0), new(1500.0)),
		HeldBelow:        oneOf(t, "held below", nil, nil, new(0.0), new(1400.0)),
		Loads:            []Load{{Category: Permanent, Size: oneOf(t, "g", 0.5, 0.1, 2)}},
	}
	m.ReducesShear = m.BearingLength > 0 && rapid.Bool().Draw(t, "reduced shear")
	for range oneOf(t, "spans", 1, 2, 2, 3, 4) {
		m.Spans = append(m.Spans, hundreds(t, "span", 1600, 6000))
	}
	return m
}

// Draw draws a level beam that is bent about one axis.
func Draw(t *rapid.T) Member { return DrawSystem(t).withLoads(t, func(*Load) {}) }

// DrawPurlin draws a beam that may be turned, and loaded sideways and along its axis.
func DrawPurlin(t *rapid.T) Member {
	m := DrawSystem(t)
	m.Turn, m.Spacing, m.ReducesShear = oneOf(t, "turn", 0.0, 8, 25, 50), 800, false
	return m.withLoads(t, func(load *Load) {
		switch {
		case load.Shape == Couple:
			load.Shape, load.From = Axial, 0
			load.Size *= -4
		case load.Category == Wind:
			load.Direction = oneOf(t, "direction", "", Horizontal, Vertical)
		case load.Category == Permanent || load.Category == "A":
			load.Direction = oneOf(t, "direction", "", "", Horizontal)
		}
		load.IsPerArea = load.Shape <= Stretch && load.Direction != Horizontal && rapid.Bool().Draw(t, "per area")
	})
}

// DrawRafter draws a rafter, with or without seats.
func DrawRafter(t *rapid.T) Member {
	m := DrawSystem(t)
	m.BearingLength, m.ReducesShear = 0, false
	m.Pitch, m.Spacing, m.SeatDepth = oneOf(t, "pitch", 35.0, 6, 20, 55), 800, oneOf(t, "seat", 0.0, 30)
	m.Fixed = rapid.IntRange(0, len(m.Spans)).Draw(t, "fixed support")
	return m.withLoads(t, func(load *Load) {
		load.IsPerArea = load.Shape <= Stretch && rapid.Bool().Draw(t, "per area")
	})
}

// InFire draws a fire for the member, and widens it so that some of it is left.
func (m Member) InFire(t *rapid.T) Member {
	m.Fire = Fire{Minutes: oneOf(t, "minutes", 30, 60, 90), Sides: oneOf(t, "sides", 3, 4), KeepsRestraints: rapid.Bool().Draw(t, "restraints")}
	m.B += 2 * float64(m.Fire.Minutes)
	m.H += 2 * float64(m.Fire.Minutes)
	return m
}

// withLoads adds up to five loads of any category and shape, each of which adapt may change.
func (m Member) withLoads(t *rapid.T, adapt func(*Load)) Member {
	patterned := 0
	for range oneOf(t, "loads", 1, 2, 3, 4, 5) {
		load := m.DrawLoad(t, oneOf(t, "category", "A", Snow, Wind, Permanent, Wind, "A", "C", "E", Snow, Roof, "Z", "F", Other, "schnee-1000"))
		adapt(&load)
		if m.repeatsWind(load) {
			continue
		}
		if load.IsPatterned() {
			patterned += len(m.byField(m.spread(load)))
		}
		if patterned > mostPatterned {
			break
		}
		m.Loads = append(m.Loads, load)
	}
	names := m.variableCategories()
	m.IsLowland = slices.Contains(names, Snow) && !slices.Contains(names, "schnee-1000") && rapid.Bool().Draw(t, "lowland")
	if !slices.ContainsFunc(names, func(name string) bool { return categories[name].concentrated > 0 }) {
		m.ConcentratedLoad = nil
	}
	return m
}

// repeatsWind reports whether other wind lies just where a load does. Only their sum would tell pressure from suction.
func (m Member) repeatsWind(load Load) bool {
	load = m.spread(load)
	return load.Category == Wind && slices.ContainsFunc(m.AllLoads(), func(other Load) bool {
		return other.Category == Wind && other.From == load.From && other.To == load.To
	})
}

// DrawLoad draws a load of a category somewhere on the member.
func (m Member) DrawLoad(t *rapid.T, category string) Load {
	left, right := m.Ends()
	load := Load{Category: category, Shape: oneOf(t, "shape", Uniform, Uniform, Stretch, Point, Couple), Size: oneOf(t, "size", 2, 0.7, 5, -1, -3)}
	switch category {
	case Permanent:
		load.IsRemovable = rapid.Bool().Draw(t, "removable")
	case Wind, Snow, "A":
		load.Variant = oneOf(t, "variant", "", "", "links", "rechts")
	}
	switch load.Shape {
	case Stretch:
		load.From = hundreds(t, "from", left, right-100)
		load.To = hundreds(t, "to", load.From+100, right)
		load.EndSize = load.Size * oneOf(t, "growth", 1, 0, 2.5)
	case Point, Couple:
		load.From = oneOf(t, "place", hundreds(t, "x", left, right), hundreds(t, "other x", left, right), oneOf(t, "support", m.Supports()...), right)
	}
	return load
}
