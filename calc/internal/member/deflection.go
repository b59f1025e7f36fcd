package member

import (
	"cmp"
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
)

// sagKind is one of the three deflections that are limited.
type sagKind struct {
	sheet.Check
	index     int  // in limits
	isInstant bool // it holds the characteristic combination
	hasCreep  bool
}

var sagKinds = [...]sagKind{
	{sheet.Check{ID: "w_inst", Title: "Anfangsdurchbiegung"}, 0, true, false},
	{sheet.Check{ID: "w_net_fin", Title: "Enddurchbiegung, quasi-ständig"}, 1, false, true},
	{sheet.Check{ID: "w_fin", Title: "Enddurchbiegung"}, 2, true, true},
}

// camberIn is what the camber takes off a deflection.
func (m *Member) camberIn(kind sagKind) float64 {
	if kind.isInstant {
		return 0
	}
	return m.camber
}

// divisor gives the limit of a field as a fraction of its length. An overhang may sag twice as much.
func (m *Member) divisor(kind sagKind, field int) float64 {
	if m.fields[field].IsOverhang() {
		return m.limits[kind.index] / 2
	}
	return m.limits[kind.index]
}

// sagCombinations folds creep into the factors, so that each sum is taken at one place and in one pattern.
func (m *Member) sagCombinations(kind sagKind) []combine.Combination {
	all := combine.QuasiPermanent(m.set.Groups)
	if kind.isInstant {
		all = combine.Characteristic(m.set.Groups)
	}
	combinations, _ := m.distinct(all)
	if combinations == nil { // nothing lasts, so any action stands in with a factor of 0
		return []combine.Combination{{Terms: []combine.Term{{Gamma: 1}}, Lead: action.Permanent}}
	}
	for _, c := range combinations {
		for i, t := range c.Terms {
			if kind.hasCreep {
				c.Terms[i].Psi = math.Round(1e9*(t.Psi+m.basis.Creep()*m.set.Groups[t.Group].LastingFactor())) / 1e9
			}
		}
	}
	return combinations
}

func sagEffect(r response, at place) vector {
	if r.weak != nil {
		return vector{r.strong.W(at.X), r.weak.W(at.X)}
	}
	return vector{r.strong.W(at.X)}
}

// sagCriterion counts a span in both directions, and a tip only downward and without wind suction.
func (m *Member) sagCriterion(kind sagKind) *criterion {
	c := &criterion{combinations: m.sagCombinations(kind), effect: sagEffect, directions: m.around(), isSmooth: true}
	c.places = slices.DeleteFunc(m.coarsePlaces(), func(at place) bool {
		return m.fields[at.field].IsOverhang() && at.X != m.bar.Start && at.X != m.bar.End
	})
	camber := m.camberIn(kind)
	if camber > 0 && m.sideways == nil {
		c.directions = bothWays[:1]
	}
	sucks := func(t combine.Term) bool { return m.groups[t.Group].sucks }
	c.eta = func(at *sample) float64 {
		f := m.fields[at.at.field]
		if f.IsOverhang() && (at.direction[0] < 0 && m.sideways == nil || slices.ContainsFunc(at.combination.Terms, sucks)) {
			return -math.MaxFloat32
		}
		sag := at.sum.along(at.direction) - camber
		if m.sideways != nil {
			sag = at.sum[0] - camber
			if f.IsOverhang() || camber > 0 {
				sag = max(0, sag)
			}
			sag = math.Hypot(sag, at.sum[1])
		}
		return sag * m.divisor(kind, at.at.field) / f.Length()
	}
	return c
}

// worstSag is the deflection that is used most.
func (f *findings) worstSag() sagKind {
	return slices.MaxFunc(sagKinds[:], func(a, b sagKind) int { return cmp.Compare(f.sags[a.index].eta, f.sags[b.index].eta) })
}
