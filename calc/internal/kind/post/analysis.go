package post

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
)

// finding is the state that is worst in one respect. Until one is offered, it has no load.
type finding struct {
	state
	size float64 // a utilisation, a force or a deflection
}

// offer keeps a state if it is worse. A size that is no number wins, so that the sheet reports the value that it lacks.
func (f *finding) offer(st *state, size float64) {
	if f.factors == nil || sheet.Exceeds(size, f.size) || math.IsNaN(size) {
		f.state, f.size = st.clone(), size
	}
}

// counts reports whether there is anything to check.
func (f *finding) counts() bool { return f.size != 0 }

// findings are the states that govern.
type findings struct {
	tried        int
	buckling     [2]finding
	tilting      finding
	shear        finding
	partialCreep finding // under a part of the variable loads; its factors are those of the whole
	pressure     finding
	footMoments  [2]finding
	uplift       finding
	deflection   finding
	fire         finding
	tiltsInFire  bool // an equation with k_crit governs there
	cold         resistance
	names        []combine.Combination // of those that are printed, in that order
}

// analyse finds them. Resistances come from the sheet's own formulas, by trials on it.
func (p *post) analyse(s *sheet.Sheet) *findings {
	f := &findings{cold: p.coldResistance(s)}
	for range p.ultimate() {
		f.tried++
	}
	gammaM := s.Value("gamma_M")
	for st := range p.withHeads(p.states(p.ultimate())) {
		strength := st.Duration.KMod(p.basis.ServiceClass)
		if st.Situation == action.Persistent {
			strength /= gammaM
		}
		p.rate(f, st, strength)
	}
	p.shareStates(f)
	p.findUplift(&f.uplift)
	if p.isPushed(alongH) || p.isPushed(alongB) {
		p.findDeflection(&f.deflection)
	}
	if p.fire != nil {
		p.findFire(s, f)
	}
	for _, printed := range p.printed(f) {
		if !slices.ContainsFunc(f.names, func(c combine.Combination) bool { return c.IsSame(printed.Combination) }) {
			f.names = append(f.names, printed.Combination)
		}
	}
	return f
}

func (p *post) ultimate() iter.Seq[combine.Combination] {
	return combine.Ultimate(p.set.Groups, combine.GammaGRelief)
}

// rate offers a state to each finding on strength. strength is its k_mod/γ_M.
func (p *post) rate(f *findings, st *state, strength float64) {
	creeps := p.creeps(st)
	used := p.utilisations(&f.cold, st.loads, strength, creeps)
	for _, d := range directions {
		f.buckling[d].offer(st, used.buckling[d])
		f.footMoments[d].offer(st, p.moment(st.loads, d))
	}
	f.tilting.offer(st, used.tilting)
	f.shear.offer(st, p.resultantShear(st.loads)/strength)
	f.pressure.offer(st, st.loads[axial])
	if p.mayCreep(st) && !creeps {
		p.findPartialCreep(f, *st, strength)
	}
}

// shareStates lets the shear take the state of a check on stability that is as bad for it. That spares the sheet a passage.
func (p *post) shareStates(f *findings) {
	for _, other := range f.onStrength() {
		isAsBad := other.Duration == f.shear.Duration && other.Situation == f.shear.Situation && !sheet.Exceeds(p.resultantShear(f.shear.loads), p.resultantShear(other.loads))
		if isAsBad {
			f.shear.state = other.state
			return
		}
	}
}

// findPartialCreep tries the largest force that still creeps. The variable loads pass through it on their way to their full size.
func (p *post) findPartialCreep(f *findings, st state, strength float64) {
	part, creeps := p.largestCreeping(&st)
	if creeps {
		st.loads = part
		f.partialCreep.offer(&st, p.utilisations(&f.cold, part, strength, true).largest())
	}
}

// findUplift counts less of each permanent load that holds the foot down, and more of each that lifts it.
func (p *post) findUplift(f *finding) {
	for st := range p.states(p.ultimate()) {
		for i, e := range p.entries {
			switch {
			case e.Family != action.Dead || st.factors[i].Gamma == 0:
			case e.loads[axial] < 0:
				st.factors[i].Gamma = combine.GammaGLifting
			default:
				st.factors[i].Gamma = combine.GammaGHoldDown
			}
		}
		p.add(st)
		f.offer(st, max(0, -st.loads[axial]))
	}
	if p.set.Groups[f.Terms[0].Group].Family == action.Dead {
		f.Terms[0].Gamma = combine.GammaGHoldDown
	}
}

func (p *post) findDeflection(f *finding) {
	var perLoad loads
	for _, d := range directions {
		section := formula.Values{"E_0_mean": p.basis.Value("E_0_mean"), "G_mean": p.basis.Value("G_mean"), "b": p.sides[d.other()], "h": p.sides[d]}
		one := formula.Values{"EI": section.Of(bendingStiffness), "GA": section.Of(shearStiffness), "l": p.length / 1000, "q": 1, "H": 1}
		perLoad[d.line()], perLoad[d.head()] = one.Of("w = "+p.lineDeflection()), one.Of("w = "+headDeflection)
	}
	for st := range p.states(combine.Characteristic(p.set.Groups)) {
		var w [2]float64
		for _, d := range directions {
			w[d] = math.Abs(st.loads[d.line()])*perLoad[d.line()] + math.Abs(st.loads[d.head()])*perLoad[d.head()]
		}
		f.offer(st, math.Hypot(w[alongH], w[alongB]))
	}
}

func (p *post) findFire(s *sheet.Sheet, f *findings) {
	r, remains := p.fireResistance(s)
	if !remains {
		return
	}
	for st := range p.withHeads(p.states(combine.Fire(p.set.Groups))) {
		f.fire.offer(st, p.utilisations(&r, st.loads, 1, false).largest())
	}
	used := p.utilisations(&r, f.fire.loads, 1, false)
	f.tiltsInFire = sheet.Exceeds(used.tilting, max(used.buckling[alongH], used.buckling[alongB]))
}

// onStrength lists the findings that give a check of strength, the worst one on stability first.
func (f *findings) onStrength() []*finding {
	all := []*finding{&f.buckling[alongH], &f.buckling[alongB]}
	if f.tilting.counts() {
		all = append(all, &f.tilting)
	}
	slices.SortStableFunc(all, func(a, b *finding) int { return cmp.Compare(math.Round(1e9*b.size), math.Round(1e9*a.size)) })
	if f.shear.counts() {
		all = append(all, &f.shear)
	}
	return all
}

// atFoot lists the findings that the connection at the foot is designed for, apart from uplift.
func (p *post) atFoot(f *findings) []*finding {
	all := []*finding{&f.pressure}
	for _, d := range directions {
		if p.isFixed() && f.footMoments[d].counts() {
			all = append(all, &f.footMoments[d])
		}
	}
	return all
}

func (p *post) printed(f *findings) []*finding {
	all := append(f.onStrength(), p.atFoot(f)...)
	if f.uplift.counts() {
		all = append(all, &f.uplift)
	}
	if len(f.fire.Terms) > 0 {
		all = append(all, &f.fire)
	}
	return all
}

func shortName(index int) string { return "LK " + strconv.Itoa(index+1) }

func fullName(c combine.Combination, index int) string {
	return shortName(index) + " (" + c.Character() + ")"
}

// indexOf numbers a combination that is printed.
func (f *findings) indexOf(st *state) int {
	return slices.IndexFunc(f.names, func(c combine.Combination) bool { return c.IsSame(st.Combination) })
}
