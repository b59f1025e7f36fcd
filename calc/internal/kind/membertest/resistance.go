package membertest

import (
	"math"
	"slices"
)

// Timber holds the characteristic values of a strength class.
type Timber struct {
	Class                    string
	IsGlulam                 bool
	Bending, Shear, Crushing float64 // f_m,k, f_v,k and f_c,90,k
	Tension, Compression     float64 // along the grain
	E, E05, G                float64
	Density                  float64 // the mean
}

// Two classes of EN 338 and EN 14080.
var (
	C24   = Timber{Class: "C24", Bending: 24, Shear: 4, Crushing: 2.5, Tension: 14.5, Compression: 21, E: 11000, E05: 7400, G: 690, Density: 420}
	GL28c = Timber{Class: "GL28c", IsGlulam: true, Bending: 28, Shear: 3.5, Crushing: 2.5, Tension: 19.5, Compression: 24, E: 12500, E05: 10400, G: 650, Density: 420}
)

func (m Member) kMod(duration int) float64 {
	if m.ServiceClass == 3 {
		return []float64{0.5, 0.55, 0.65, 0.7, 0.8}[duration]
	}
	return []float64{0.6, 0.7, 0.8, 0.9, 1.0}[duration]
}

func (m Member) kDef() float64 { return []float64{0.6, 0.8, 2.0}[m.ServiceClass-1] }

func (m Member) kH(depth float64) float64 {
	if m.Timber.IsGlulam {
		return max(1, min(math.Pow(600/depth, 0.1), 1.1))
	}
	return max(1, min(math.Pow(150/depth, 0.2), 1.3))
}

func (m Member) sectionModulus() float64 { return m.B * m.H * m.H / 6 }

func (m Member) kCrit(f field, isSagging, isUniform bool) float64 {
	held := m.HeldBelow
	if isSagging {
		held = m.HeldAbove
	}
	if m.B >= m.H || held != nil && *held == 0 {
		return 1
	}
	critical := m.criticalStress(m.freeLength(f, held, isUniform) + 2*m.H)
	if !isSagging && m.isHeld(f, m.HeldAbove) && *m.HeldAbove <= 4*m.H {
		critical = max(critical, m.torsionalStiffness()/(m.H*m.sectionModulus()))
	}
	slenderness := math.Sqrt(m.Timber.Bending / critical)
	switch {
	case slenderness <= 0.75:
		return 1
	case slenderness <= 1.4:
		return 1.56 - 0.75*slenderness
	}
	return 1 / (slenderness * slenderness)
}

// isHeld reports whether restraints at this spacing shorten a field.
func (m Member) isHeld(f field, spacing *float64) bool {
	return spacing != nil && (*spacing < f.length() || *spacing == f.length() && f.isOverhang())
}

// freeLength is the length over which the compressed edge can move sideways.
func (m Member) freeLength(f field, held *float64, isUniform bool) float64 {
	switch {
	case m.isHeld(f, held):
		return *held
	case f.isOverhang():
		return max(2*f.length(), f.nextSpan)
	case isUniform && len(m.fields()) == 1:
		return 0.9 * f.length()
	}
	return f.length()
}

// torsionalStiffness is G_05 I_tor.
func (m Member) torsionalStiffness() float64 {
	modulus := 2 * m.Timber.G / 3
	if m.Timber.IsGlulam {
		modulus = 540
	}
	return modulus * m.H * math.Pow(m.B, 3) * (1 - 0.63*m.B/m.H) / 3
}

func (m Member) criticalStress(length float64) float64 {
	if !m.Timber.IsGlulam {
		return 0.78 * m.B * m.B * m.Timber.E05 / (m.H * length)
	}
	sideways := m.Timber.E05 * m.H * math.Pow(m.B, 3) / 12
	return math.Pi * math.Sqrt(1.4*sideways*m.torsionalStiffness()) / (length * m.sectionModulus())
}

// endZone is the distance from an end within which solid timber may be cracked by drying.
const endZone = 1500

// shearResistance is characteristic, in kN. It is infinite where a shear force of this sign is not checked.
func (m Member) shearResistance(x, sign float64) float64 {
	for _, support := range m.Supports() {
		isNear := math.Abs(x-support) < m.BearingLength/2+m.H
		comesFromPressing := (x-support)*sign > 0
		if m.ReducesShear && !m.isLoadedSideways() && isNear && comesFromPressing {
			return math.Inf(1)
		}
	}
	left, right := m.Ends()
	strength := 2.0 // k_cr f_v,k
	switch {
	case m.Timber.IsGlulam:
		strength = 2.5
	case x-left >= endZone && right-x >= endZone:
		strength *= 1.3
	}
	return strength * m.B * m.H / 1.5 * 1e-3
}

func (m Member) isLoadedSideways() bool {
	return m.Turn > 0 || slices.ContainsFunc(m.Loads, func(l Load) bool { return l.Direction == Horizontal })
}

// bearingResistance is characteristic, in kN, for a support that has no point load near it.
func (m Member) bearingResistance(support float64) float64 {
	left, right := m.Ends()
	length := m.BearingLength
	if support > left {
		length += 30
	}
	if support < right {
		length += 30
	}
	kC90 := 1.5
	if m.Timber.IsGlulam {
		kC90 = 1.75
	}
	return kC90 * m.Timber.Crushing * m.B * length * 1e-3
}
