package member

import (
	"math"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// littleUsed is the utilisation up to which a rafter with seats gives shear and deflection by their results.
const littleUsed = 0.5

// shearPassage gives only results where the weakened section at a seat matters far more.
func (m *Member) shearPassage(f finding) passage {
	p := passage{state: f.state, title: "Schub " + m.fieldName(f.at.field), write: func(s *sheet.Sheet, d *loaded) { d.writeShearCheck(s, f) }}
	if m.seat != nil && f.eta < littleUsed {
		p.isSummary, p.write = true, func(s *sheet.Sheet, _ *loaded) { m.summariseShear(s, f) }
	}
	return p
}

func (d *loaded) writeShearCheck(s *sheet.Sheet, f finding) {
	symbols := sheet.Aliases{}
	if math.Abs(f.sum[1]) > noise {
		strong := d.writeShear(s, f.at, "V_z_d")
		weak, on := d.across(s)
		s.Step("Beide Richtungen", "V_d = sqrt("+strong+"^2 + "+weak.writeShear(on, f.at, "V"+weak.suffix)+"^2)", unit.Force, norm.Mechanics)
	} else {
		symbols["V_d"] = d.writeShear(s, f.at, "V_d")
	}
	d.basis.ShearStrength(s)
	if d.isUncracked(f.at.Cut) {
		writeUncracked(s)
		symbols["k_cr"] = "k_cr_i"
	}
	s.With(symbols).Step("Schubspannung", "tau_d = 1.5 * V_d * 10^3 / (k_cr * b * h)", unit.Stress, norm.Shear)
	s.Check(shearCheck, "eta = tau_d / f_v_d", norm.Shear)
}

func (m *Member) summariseShear(s *sheet.Sheet, f finding) {
	var stress, strength float64
	s.Trial(func(s *sheet.Sheet) {
		m.putFactors(s, f.state)
		m.writeState(s, f.state, new(ledger), "_d", norm.Statics).writeShearCheck(s, f)
		stress, strength = s.Value("tau_d"), s.Value("f_v_d")
	})
	s.Carry("tau_d", stress)
	s.Carry("f_v_d", strength)
	s.Report("Voller Querschnitt, "+m.where(f.at), "V_d", math.Abs(f.sum[0]), unit.Force, norm.Statics)
	s.Check(shearCheck, "eta = tau_d / f_v_d", norm.Shear)
}
