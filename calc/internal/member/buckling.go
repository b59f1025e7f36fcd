package member

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
)

// bucklingFactors are k_c about both axes.
type bucklingFactors struct{ y, z float64 }

// creeps reports whether the compression of a combination lasts, given the effects of its groups.
func (m *Member) creeps(c *combine.Combination, groups []vector) bool {
	if m.basis.ServiceClass == 1 || m.isBurnt {
		return false
	}
	whole, lasting := m.compression(c, groups)
	return c.Duration <= action.Long || lasting > timber.LastingShare*whole
}

// compression gives that of a combination, and the part of it that is permanent or quasi-permanent.
func (m *Member) compression(c *combine.Combination, groups []vector) (whole, lasting float64) {
	for _, t := range c.Terms {
		whole -= t.Factor() * groups[t.Group][2]
		lasting -= min(t.Gamma, combine.GammaQ) * m.set.Groups[t.Group].LastingFactor() * groups[t.Group][2]
	}
	return whole, lasting
}

// doubtCreep warns if the member fails under the part of its variable compression at which it just creeps.
func (m *Member) doubtCreep(s *sheet.Sheet) {
	capacity, factor := m.capacity(s), m.strengthFactor(s)
	c := criterion{places: m.coarsePlaces(), combinations: slices.DeleteFunc(slices.Clone(m.findings.ultimate), m.roams), effect: bendingEffect}
	c.directions = slices.Concat(m.bendingDirections(1, &capacity), m.bendingDirections(-1, &capacity))
	c.eta = func(at *sample) float64 {
		whole, lasting := m.compression(at.combination, at.groups)
		if whole <= noise || lasting <= noise || m.creeps(at.combination, at.groups) || at.sum[0]*at.direction[0] < 0 {
			return 0
		}
		u, creeping := m.sharesIn(&capacity, at, factor(at.combination)), capacity.fields[at.at.field].bucklingWithCreep
		u.Compression *= lasting / timber.LastingShare / whole
		u.BucklingY, u.BucklingZ = creeping.y, creeping.z
		return u.Utilisation()
	}
	if eta := m.worst(&c).eta; sheet.Exceeds(eta, m.findings.bending[0].eta) {
		s.WarnIfFails(timber.CreepUnderLess, eta, func(eta string) string {
			return "Unter einem Teil der veränderlichen Last wirkt der Druck zu 70\u00a0% ständig, und der Träger kriecht. Dann ist " + eta + "."
		})
	}
}

// bucklingLength gives the formula of a field's, in metres. Under a constant force, a span and its overhangs buckle as one.
func (m *Member) bucklingLength(field int) string {
	if m.isRafter() {
		if m.fields[field].IsOverhang() {
			return "2 * " + m.lengthSymbol(field)
		}
		return m.lengthSymbol(field)
	}
	if m.fields[field].IsOverhang() {
		field = m.nextSpan(field)
	}
	length := m.lengthSymbol(field)
	for other, f := range m.fields {
		if f.IsOverhang() && m.nextSpan(other) == field {
			length += " + 2 * " + m.lengthSymbol(other)
		}
	}
	return length
}

// writeBuckling puts k_c_y and k_c_z of a field on the sheet.
func (m *Member) writeBuckling(s *sheet.Sheet, field int, creeps bool) (k bucklingFactors) {
	if creeps && !s.Has("E_fin") {
		m.basis.CreepModulus(s)
	}
	if !s.Has("beta_c") {
		m.basis.Imperfection(s)
	}
	modulus := timber.BucklingModulus(creeps)
	s.Step("Knicklänge", "l_k = ("+m.bucklingLength(field)+") * 10^3", unit.Length, norm.Mechanics)
	k.y = timber.Column{Axis: timber.AxisY, Side: "h", Length: "l_k", Modulus: modulus}.Factor(s)
	sideways := timber.Column{Axis: timber.AxisZ, Side: "b", Length: "l_k", Modulus: modulus}
	spacing := m.restraintIn(field, upper)
	if spacing == unheld {
		k.z = sideways.Factor(s)
		return k
	}
	sideways.Length = keyUpperRestraint.Symbol
	if m.twistsFirst(s, sideways, spacing) {
		k.z = m.writeTwisting(s)
	} else {
		k.z = sideways.Factor(s)
	}
	return k
}

// twistsFirst reports whether the member twists about its held edge before it buckles between the restraints.
func (m *Member) twistsFirst(s *sheet.Sheet, sideways timber.Column, spacing float64) bool {
	if spacing == 0 {
		return true
	}
	var twists bool
	s.Trial(func(trial *sheet.Sheet) {
		trial.Given("b", m.b)
		trial.Given("h", m.h)
		twists = m.writeTwisting(trial) < sideways.Factor(trial)
	})
	return twists
}

func (m *Member) writeTwisting(s *sheet.Sheet) float64 {
	m.basis.Torsion(s)
	s.Step("Drillknicken", "sigma_T = G_05 * I_tor / (b * h * (h^2 / 3 + b^2 / 12))", unit.Stress, norm.Mechanics)
	s.Step("Bezogene Schlankheit", "lambda_rel_z = sqrt(f_c_0_k / sigma_T)", unit.None, norm.Mechanics)
	return timber.AxisZ.Reduce(s)
}
