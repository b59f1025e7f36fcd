package post

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/timber"
)

// resistance is what the section can take, in a form that is quick to try. Its arrays count by direction.
type resistance struct {
	compression, tension float64    // in kN, without stability
	bending              [2]float64 // in kNm
	buckling, creeping   [2]float64 // k_c, without and with creep
	tilts                float64    // k_crit
}

// coldResistance holds for k_mod = γ_M = 1.
func (p *post) coldResistance(s *sheet.Sheet) (r resistance) {
	s.Trial(func(s *sheet.Sheet) {
		s.Given("k_mod", 1)
		s.Given("gamma_M", 1)
		p.putBucklingLengths(s)
		r = p.resistanceOf(section{post: p, s: s, root: s})
		p.basis.CreepModulus(s)
		for _, d := range directions {
			r.creeping[d] = column(d, true).Factor(s)
		}
	})
	return r
}

func (p *post) fireResistance(s *sheet.Sheet) (r resistance, remains bool) {
	s.Trial(func(s *sheet.Sheet) {
		p.putBucklingLengths(s)
		var charred section
		charred, remains = p.char(s)
		if remains {
			r = p.resistanceOf(charred)
		}
	})
	return r, remains
}

func (p *post) resistanceOf(c section) (r resistance) {
	s := c.s
	c.writeStrengths(timber.Stresses{Compression: true, Tension: true, Strong: true, Weak: true})
	area := s.Value("b") * s.Value("h")
	r.compression, r.tension = area*s.Value("f_c_0_d")/1e3, area*s.Value("f_t_0_d")/1e3
	p.basis.Imperfection(s)
	for _, d := range directions {
		c.writeModulus(d)
		r.bending[d] = s.Value(d.modulus()) * s.Value(d.strength()) / 1e6
		r.buckling[d] = column(d, false).Factor(s)
	}
	r.tilts = c.writeTilting()
	return r
}

// utilisations are those of the three checks on stability.
type utilisations struct {
	buckling [2]float64
	tilting  float64
}

func (u utilisations) largest() float64 {
	return max(u.buckling[alongH], u.buckling[alongB], u.tilting)
}

// redistribution is k_m of a rectangle.
const redistribution = 0.7

// utilisations rates some loads. strength is the k_mod/γ_M that the resistance lacks.
func (p *post) utilisations(r *resistance, l loads, strength float64, creeps bool) (u utilisations) {
	share := func(force, limit float64) float64 {
		if force <= 0 { // A timber of the user's may lack the strength against a force that does not occur.
			return 0
		}
		return force / (strength * limit)
	}
	factors := r.buckling
	if creeps {
		factors = r.creeping
	}
	var pressed, bent [2]float64
	for _, d := range directions {
		pressed[d] = share(l[axial], factors[d]*r.compression)
		bent[d] = share(p.moment(l, d), r.bending[d])
	}
	for _, d := range directions {
		u.buckling[d] = pressed[d] + share(-l[axial], r.tension) + bent[d] + redistribution*bent[d.other()]
	}
	strong, weak := p.strong(), p.strong().other()
	if bent[strong] != 0 {
		u.tilting = bent[strong] / r.tilts
	}
	if tilted := u.tilting; tilted != 0 && (l[axial] > 0 || bent[weak] > 0) {
		u.tilting = max(pressed[weak]+tilted*tilted+bent[weak], pressed[strong]+tilted+bent[weak]*bent[weak])
	}
	return u
}
