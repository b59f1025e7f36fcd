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

// Draw draws a member with up to five more loads of any category and shape.
func Draw(t *rapid.T) Member {
	m := DrawSystem(t)
	patterned := 0
	for range oneOf(t, "loads", 1, 2, 3, 4, 5) {
		load := m.DrawLoad(t, oneOf(t, "category", "A", Snow, Wind, Permanent, Wind, "A", "C", "E", Snow, Roof, "Z", "F", Other, "schnee-1000"))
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
