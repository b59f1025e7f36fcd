package timber

import (
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

// redistribution is k_m of a rectangle.
const redistribution = 0.7

// Shares are stresses that act together in a member, each divided by its design strength, with the factors for stability.
type Shares struct {
	Compression, Tension        float64 // one of them is 0
	Strong, Weak                float64 // bending about y and z
	BucklingY, BucklingZ, Tilts float64 // k_c,y, k_c,z and k_crit
}

// Utilisation is the largest of the equations that Stresses spells, in a form that is quick to try.
func (u Shares) Utilisation() float64 {
	aboutY, aboutZ := u.Tension+u.Compression/u.BucklingY, u.Tension+u.Compression/u.BucklingZ
	tilting := u.Strong / u.Tilts
	most := max(aboutY+u.Strong+redistribution*u.Weak, aboutZ+redistribution*u.Strong+u.Weak, tilting)
	if u.Compression == 0 && u.Weak == 0 {
		return most
	}
	return max(most, u.Compression/u.BucklingZ+tilting*tilting+u.Weak, u.Compression/u.BucklingY+tilting+u.Weak*u.Weak)
}

// Stresses says which a sheet has, each with its design strength: sigma_c_0_d (with k_c_y and k_c_z), sigma_t_0_d,
// sigma_m_d (with k_crit) and sigma_m_z_d.
type Stresses struct{ Compression, Tension, Strong, Weak bool }

// Equation is one condition on stresses that act together.
type Equation struct {
	Text   string
	Clause norm.Clause
}

const (
	strongShare  = "sigma_m_d / f_m_d"
	weakShare    = "sigma_m_z_d / f_m_z_d"
	tiltingShare = "sigma_m_d / (k_crit * f_m_d)"
)

func onlyIf(isThere bool, term string) string {
	if isThere {
		return term
	}
	return ""
}

func equation(clause norm.Clause, terms ...string) Equation {
	var present []string
	for _, term := range terms {
		if term != "" {
			present = append(present, term)
		}
	}
	return Equation{"eta = " + strings.Join(present, " + "), clause}
}

func (has Stresses) buckling(axis Axis) string {
	return onlyIf(has.Compression, "sigma_c_0_d / (k_c_"+axis.Name+" * f_c_0_d)")
}

// About gives the equation in which bending about one axis counts in full.
func (has Stresses) About(axis Axis) Equation {
	strong, weak := strongShare, "0.7 * ("+weakShare+")"
	bent, pulled := "Gl. (6.11)", "Gl. (6.17)"
	if axis.Name == AxisZ.Name {
		strong, weak = "0.7 * ("+strongShare+")", weakShare
		bent, pulled = "Gl. (6.12)", "Gl. (6.18)"
	}
	clause := norm.EC5(bent)
	if has.Compression {
		clause = axis.Interaction
	} else if has.Tension {
		clause = norm.EC5(pulled)
	}
	return equation(clause, has.buckling(axis), onlyIf(has.Tension, "sigma_t_0_d / f_t_0_d"), onlyIf(has.Strong, strong), onlyIf(has.Weak, weak))
}

// Tilting gives the equations with k_crit. There are none without bending about the strong axis.
func (has Stresses) Tilting() []Equation {
	if !has.Strong {
		return nil
	}
	equations := []Equation{equation(norm.EC5("Gl. (6.33)"), tiltingShare)}
	if !has.Compression && !has.Weak {
		return equations
	}
	annex, squared := norm.NA("zum Kippen"), norm.EC5("Gl. (6.35)")
	if has.Weak {
		squared = annex
	}
	return append(equations,
		equation(squared, has.buckling(AxisZ), "("+tiltingShare+")^2", onlyIf(has.Weak, weakShare)),
		equation(annex, has.buckling(AxisY), tiltingShare, onlyIf(has.Weak, "("+weakShare+")^2")))
}

// CheckWorst writes the equation that gives the largest utilisation, the first of equals.
func CheckWorst(s *sheet.Sheet, check sheet.Check, equations ...Equation) float64 {
	worst, most := equations[0], 0.0
	for _, e := range equations {
		if eta := formula.Eval(formula.Must(e.Text).Expr, s.Value); sheet.Exceeds(eta, most) {
			worst, most = e, eta
		}
	}
	return s.Check(check, worst.Text, worst.Clause)
}

// WeakBendingStrength puts f_m_z_d on a sheet that has b, unless it is there. Only solid timber gains by a narrow section.
func (b *Basis) WeakBendingStrength(s *sheet.Sheet) {
	const label = "Biegefestigkeit um z"
	isSolid := b.Timber == material.Softwood || b.Timber == material.Hardwood
	switch {
	case s.Has("f_m_z_d"):
	case isSolid && s.Value("b") < 150 && s.Value("rho_k") <= heaviestSized:
		s.Step("Höhenbeiwert um z", "k_h_z = min((150 / b)^0.2, 1.3)", unit.None, norm.EC5("Gl. (3.1)"))
		s.Step(label, "f_m_z_d = k_h_z * k_mod * f_m_k / gamma_M", unit.Stress, norm.DesignStrength)
	default:
		s.Step(label, "f_m_z_d = k_mod * f_m_k / gamma_M", unit.Stress, norm.DesignStrength)
	}
}

// LastingShare is the share of a compression beyond which it counts as lasting, so that the member creeps.
const LastingShare = 0.7
