package membertest

import "math"

// section holds the characteristic resistances of a field in kN and kNm, and its factors for stability.
type section struct {
	strong, weak         float64
	tension, compression float64
	sagging, hogging     tilting
	fresh, crept         buckling
}

// tilting holds k_crit.
type tilting struct{ underAnyLoad, underUniformLoads float64 }

// buckling holds k_c.
type buckling struct{ y, z float64 }

func (m Member) section(f field) section {
	s := section{
		strong: m.Timber.Bending * m.sectionModulus() * 1e-6, weak: m.Timber.Bending * m.H * m.B * m.B / 6 * 1e-6,
		tension: m.Timber.Tension * m.B * m.H * 1e-3, compression: m.Timber.Compression * m.B * m.H * 1e-3,
		sagging: tilting{m.kCrit(f, true, false), m.kCrit(f, true, true)},
		hogging: tilting{m.kCrit(f, false, false), m.kCrit(f, false, true)},
		fresh:   m.buckling(f, 1), crept: m.buckling(f, 1),
	}
	if m.ServiceClass > 1 {
		s.crept = m.buckling(f, 1+m.kDef())
	}
	return s
}

// coldSection has the factors k_h, which fire takes away.
func (m Member) coldSection(f field) section {
	s := m.section(f)
	s.strong *= m.kH(m.H)
	if !m.Timber.IsGlulam {
		s.weak *= m.kH(m.B)
	}
	return s
}

// interaction is the largest of the equations for bending. toDesign turns the resistances into design values.
func (s section) interaction(at forces, toDesign float64, isUniform, creeps bool) float64 {
	edge, kC := s.sagging, s.fresh
	if at.moment < 0 {
		edge = s.hogging
	}
	if creeps {
		kC = s.crept
	}
	kCrit := edge.underAnyLoad
	if isUniform {
		kCrit = edge.underUniformLoads
	}
	strong := math.Abs(at.moment) / (s.strong * toDesign)
	weak := math.Abs(at.sideMoment) / (s.weak * toDesign)
	tension := max(at.axial, 0) / (s.tension * toDesign)
	compression := max(-at.axial, 0) / (s.compression * toDesign)
	tilted := strong / kCrit
	eta := max(tension+compression/kC.y+strong+0.7*weak, tension+compression/kC.z+0.7*strong+weak, tilted)
	const noise = 1e-12
	if compression > noise || weak > noise {
		eta = max(eta, compression/kC.z+tilted*tilted+weak, compression/kC.y+tilted+weak*weak)
	}
	return eta
}

// buckling gives the factors of a field, with E_0,05 divided by softening.
func (m Member) buckling(f field, softening float64) buckling {
	euler := func(length, depth float64) float64 {
		return math.Pi * math.Pi * m.Timber.E05 / softening * depth * depth / (12 * length * length)
	}
	length := m.bucklingLength(f)
	sideways := euler(length, m.B)
	if m.isHeld(f, m.HeldAbove) {
		twisting := m.torsionalStiffness() / (m.B * m.H * (m.H*m.H/3 + m.B*m.B/12))
		sideways = min(euler(*m.HeldAbove, m.B), twisting)
	}
	return buckling{m.kC(euler(length, m.H)), m.kC(sideways)}
}

func (m Member) bucklingLength(f field) float64 {
	switch {
	case m.IsRafter() && f.isOverhang():
		return 2 * f.length()
	case m.IsRafter():
		return f.length()
	}
	first, last := m.Spans[0], m.lastSupport()-m.Spans[len(m.Spans)-1]
	length := f.length()
	if f.isOverhang() {
		length = f.nextSpan
	}
	if f.to <= first || len(m.Spans) == 1 {
		length += 2 * m.LeftArm
	}
	if f.from >= last || len(m.Spans) == 1 {
		length += 2 * m.RightArm
	}
	return length
}

func (m Member) kC(criticalStress float64) float64 {
	straightness := 0.2
	if m.Timber.IsGlulam {
		straightness = 0.1
	}
	slenderness := math.Sqrt(m.Timber.Compression / criticalStress)
	k := 0.5 * (1 + straightness*(slenderness-0.3) + slenderness*slenderness)
	return min(1, 1/(k+math.Sqrt(k*k-slenderness*slenderness)))
}
