package member

import (
	"iter"
	"slices"
	"strconv"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
)

// findings are the states that govern.
type findings struct {
	tried     int
	ultimate  []combine.Combination // those that can govern
	bending   []finding             // the governing one, then that of the other sign if there is one
	shear     finding
	fullShear float64 // the utilisation without the reduction, if that is claimed
	bearings  []bearingFinding
	pressures [mostSpans + 1]float64 // the utilisation of each bearing
	seats     []seatFinding
	inFire    *finding         // nil without a fire, or if nothing remains
	uplifts   []supportFinding // the largest first
	sags      [len(sagKinds)]finding
	frequency float64 // 0 unless the member is a floor
	names     []combine.Combination
}

// analyse finds them. Resistances come from the sheet's own formulas, by trials on it.
func (m *Member) analyse(s *sheet.Sheet) *findings {
	f := &findings{}
	f.ultimate, f.tried = m.distinct(combine.Ultimate(m.set.Groups, combine.GammaGRelief))
	places := m.coarsePlaces(m.shearMarks()...)
	strength := criterion{places: places, combinations: f.ultimate, stances: m.coarseStances(places)}
	f.bending = m.findBending(s, strength)
	f.shear = m.findShear(s, strength, m.isShearReduced())
	m.shareState(&f.shear, shearEffect, f.bending...)
	if m.isShearReduced() {
		f.fullShear = m.findShear(s, strength, false).eta
	}
	if m.bearing != nil {
		f.bearings, f.pressures = m.findBearings(s, strength)
	}
	for i := range f.bearings {
		m.shareState(&f.bearings[i].finding, reactionEffect(f.bearings[i].support), append([]finding{f.shear}, f.bending...)...)
	}
	if m.seat != nil {
		f.seats, f.pressures = m.findSeats(s, strength)
	}
	if m.fire != nil {
		f.inFire = m.findInFire(s, places)
	}
	f.uplifts = m.findUplifts(f.ultimate)
	for i, kind := range sagKinds {
		f.sags[i] = m.worst(m.sagCriterion(kind))
	}
	if m.isFloor() {
		f.frequency = m.frequency()
	}
	for _, c := range m.passages(f) {
		if !slices.ContainsFunc(f.names, func(other combine.Combination) bool { return other.IsSame(c.state.Combination) }) {
			f.names = append(f.names, c.state.Combination)
		}
	}
	if f.inFire != nil {
		f.names = append(f.names, f.inFire.Combination)
	}
	return f
}

// shareState gives a finding the state of an earlier one that differs only by loads without effect on it. That spares the sheet a passage.
func (m *Member) shareState(f *finding, effect func(response, place) vector, earlier ...finding) {
	for _, other := range earlier {
		if !f.IsSame(other.Combination) || f.point != other.point {
			continue
		}
		matters := false
		for i, p := range m.parts {
			matters = matters || f.factors[i] != other.factors[i] && effect(p.response, f.at).length() > 1e-9
		}
		if !matters {
			f.state = other.state
			return
		}
	}
}

// distinct keeps the combinations that differ once patterns are tried, and counts them all.
// One that lacks an imposed load equals the one that has it on no field, unless that load would raise k_mod.
func (m *Member) distinct(all iter.Seq[combine.Combination]) (kept []combine.Combination, count int) {
	for c := range all {
		count++
		couldHave := func(g action.Group) bool {
			isThere := slices.ContainsFunc(c.Terms, func(t combine.Term) bool { return m.set.Groups[t.Group].Category == g.Category })
			return g.IsFree() && g.Psi0 > 0 && !g.IsConcentrated && g.Duration <= c.Duration && !isThere
		}
		if m.roams(c) || !m.set.Has(couldHave) {
			kept = append(kept, c.Clone())
		}
	}
	return kept, count
}

// strengthFactor is k_mod/γ_M of a combination, as a function that is quick to call.
func (m *Member) strengthFactor(s *sheet.Sheet) func(*combine.Combination) float64 {
	if m.isBurnt {
		return func(*combine.Combination) float64 { return 1 }
	}
	var factors [action.Accidental + 1][action.Instant + 1]float64
	for d := range action.Instant + 1 {
		factors[action.Accidental][d] = d.KMod(m.basis.ServiceClass)
		factors[action.Persistent][d] = d.KMod(m.basis.ServiceClass) / s.Value("gamma_M")
	}
	return func(c *combine.Combination) float64 { return factors[c.Situation][c.Duration] }
}

// characteristic runs a part of the sheet with k_mod = γ_M = 1, so that its design strengths are the characteristic ones.
// In fire they are the same for all combinations, and stay as they are.
func (m *Member) characteristic(s *sheet.Sheet, part func(*sheet.Sheet)) {
	s.Trial(func(s *sheet.Sheet) {
		if m.isBurnt {
			burnt, _ := m.fire.Reduce(s)
			part(burnt)
			return
		}
		s.Given("k_mod", 1)
		s.Given("gamma_M", 1)
		part(s)
	})
}

// nameOf numbers a combination: those that are printed come first.
func (m *Member) nameOf(c combine.Combination, number int) string {
	character := c.Character()
	if len(c.Terms) > 0 && m.roams(c) {
		character = "Einzellast"
	}
	return "LK " + strconv.Itoa(number) + " (" + character + ")"
}

func (m *Member) printedName(c combine.Combination) string {
	return m.nameOf(c, 1+slices.IndexFunc(m.findings.names, func(other combine.Combination) bool { return other.IsSame(c) }))
}
