package post

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
)

// The symbols of a direction, as the shared formulas of package timber spell them.
func (d direction) modulus() string  { return [...]string{"W", "W_z"}[d] }
func (d direction) stress() string   { return [...]string{"sigma_m_d", "sigma_m_z_d"}[d] }
func (d direction) strength() string { return [...]string{"f_m_d", "f_m_z_d"}[d] }
func (d direction) factor() string   { return "k_c_" + d.axis().Name }
func (d direction) moment() string   { return "M_" + d.axis().Name + "_d" }

func column(d direction, creeps bool) timber.Column {
	return timber.Column{Axis: d.axis(), Side: d.side(), Length: keyBuckling[d].Symbol, Modulus: timber.BucklingModulus(creeps)}
}

// section writes the steps on the whole section, or on what a fire leaves of it.
type section struct {
	*post
	s         *sheet.Sheet // the view that has its symbols
	root      *sheet.Sheet // the sheet without any renaming
	isCharred bool
}

// turned gives a view in which y is the strong axis, as the formulas on tilting expect.
// Views do not chain their names, so it starts from the root.
func (c section) turned() *sheet.Sheet {
	if c.strong() == alongH {
		return c.s
	}
	aliases := sheet.Aliases{"I_z": "I_y", "f_c_0_d": c.s.Name("f_c_0_d")}
	for _, d := range directions {
		for _, symbol := range []func(direction) string{direction.side, direction.modulus, direction.stress, direction.strength, direction.factor} {
			aliases[symbol(d)] = c.s.Name(symbol(d.other()))
		}
		aliases[keyBuckling[d].Symbol] = c.s.Name(keyBuckling[d.other()].Symbol)
	}
	return c.root.With(aliases)
}

func (c section) writeModulus(d direction) {
	if !c.s.Has(d.modulus()) {
		text := [...]string{"W = b * h^2 / 6", "W_z = h * b^2 / 6"}[d]
		c.s.Step("Widerstandsmoment um "+d.axis().Name, text, unit.Modulus, norm.Mechanics)
	}
}

// writeTilting puts k_crit on a sheet that has the modulus about the strong axis.
func (c section) writeTilting() float64 {
	if c.sides[alongH] == c.sides[alongB] {
		c.s.Lookup("Kippbeiwert des Quadrats", "k_crit", 1, unit.None, norm.Mechanics)
		return 1
	}
	s := c.turned()
	s.Step("Kipplänge", "l_ef = l_k_z + 2 * h", unit.Length, norm.EC5("6.3.3(3)"))
	return c.basis.Tilting(s, false)
}

// writeStrengths writes those that some stresses need, unless the sheet has them.
func (c section) writeStrengths(has timber.Stresses) {
	s := c.s
	if has.Compression {
		timber.Strength(s, "f_c_0")
	}
	if has.Tension {
		c.basis.TensileStrength(s, c.length)
	}
	if c.isCharred && (has.Strong || has.Weak) {
		timber.Strength(s, "f_m")
	}
	if has.Strong && !s.Has("f_m_d") {
		c.basis.MemberBendingStrength(s)
	}
	if has.Weak {
		c.basis.WeakBendingStrength(s)
	}
}

// stressesOf says which stresses some loads give. Here Strong means about y, and Weak about z.
func (p *post) stressesOf(l loads) timber.Stresses {
	return timber.Stresses{Compression: l[axial] > 0, Tension: l[axial] < 0, Strong: p.moment(l, alongH) > 0, Weak: p.moment(l, alongB) > 0}
}

// writeStresses writes them, with their strengths, on a sheet that has the forces.
func (c section) writeStresses(l loads) {
	has := c.stressesOf(l)
	if has.Compression {
		c.s.Step("Druckspannung", "sigma_c_0_d = N_d * 10^3 / (b * h)", unit.Stress, norm.Mechanics)
	}
	if has.Tension {
		c.s.Step("Zugspannung", "sigma_t_0_d = -(N_d * 10^3 / (b * h))", unit.Stress, norm.Mechanics)
	}
	for _, d := range directions {
		if c.moment(l, d) > 0 {
			c.s.Step("Biegespannung um "+d.axis().Name, d.stress()+" = "+d.moment()+" * 10^6 / "+d.modulus(), unit.Stress, norm.Mechanics)
		}
	}
	c.writeStrengths(has)
}

// bucklingEquation is the one in which bending along a direction counts in full.
func (p *post) bucklingEquation(l loads, d direction) timber.Equation {
	has := p.stressesOf(l)
	if has == (timber.Stresses{}) {
		return timber.Equation{Text: "eta = 0", Clause: d.axis().Interaction}
	}
	return has.About(d.axis())
}

// tiltingEquations hold on the turned view.
func (p *post) tiltingEquations(l loads) []timber.Equation {
	has := p.stressesOf(l)
	if p.strong() == alongB {
		has.Strong, has.Weak = has.Weak, has.Strong
	}
	return has.Tilting()
}
