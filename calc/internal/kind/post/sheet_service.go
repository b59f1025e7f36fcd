package post

import (
	"math"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

var deflectionCheck = sheet.Check{ID: "w_inst", Title: "Auslenkung unter Querlast"}

// The formulas of the deflection, in kN and m, with h along it.
const (
	bendingStiffness = "EI = (E_0_mean * b * h^3 / 12) * 10^-9"
	shearStiffness   = "GA = (G_mean * b * h / 1.2) * 10^-3"
	headDeflection   = "H * l^3 / (3 * EI) + H * l / GA"
)

func (p *post) lineDeflection() string {
	if p.isFixed() {
		return "q * l^4 / (8 * EI) + q * l^2 / (2 * GA)"
	}
	return "5 * q * l^4 / (384 * EI) + q * l^2 / (8 * GA)"
}

// writeDeflection checks the one from the lateral loads: at a free head, or else at mid-height.
func (p *post) writeDeflection(s *sheet.Sheet) {
	if !p.findings.deflection.counts() {
		return
	}
	st := &p.findings.deflection.state
	place, divisor := "in halber Höhe", "300"
	if p.isFixed() {
		place, divisor = "am Kopf", "150"
	}
	s.Show(trace.Heading{Text: "Gebrauchstauglichkeit"})
	s.Under("Gebrauchszustand")
	s.Section("Auslenkung " + place + ", mit ⟨l⟩ in m: " + p.formulaOf(st))
	s.Aside(func() {
		s.Given("l", inMetres(p.length))
		s.Step("Schubsteifigkeit", shearStiffness, unit.Force, norm.Mechanics)
		isBiaxial := p.shear(st.loads, alongH) > 0 && p.shear(st.loads, alongB) > 0
		for _, d := range directions {
			switch {
			case isBiaxial:
				p.writeDeflectionAlong(s, st, d, "w_"+d.side())
			case p.shear(st.loads, d) > 0:
				p.writeDeflectionAlong(s, st, d, "w_inst")
			}
		}
		if isBiaxial {
			s.Step("Resultierende", "w_inst = sqrt(w_h^2 + w_b^2)", unit.Length, norm.Statics)
		}
		s.Check(deflectionCheck, "eta = w_inst / (l * 10^3 / "+divisor+")", norm.Clause{Place: "gewählte Grenze"})
	})
}

func (p *post) writeDeflectionAlong(s *sheet.Sheet, st *state, d direction, symbol string) {
	stiffness := "EI_" + d.axis().Name
	s.With(sheet.Aliases{"EI": stiffness, "h": d.side(), "b": d.other().side()}).
		Step("Biegesteifigkeit um "+d.axis().Name, bendingStiffness, unit.BendingStiffness, norm.Mechanics)
	var terms []string
	if line := p.writeLateral(s, st, d.line(), "_s", norm.EC5("2.2.3")); line != "" {
		terms = append(terms, formula.Spell(p.lineDeflection(), sheet.Aliases{"q": line, "EI": stiffness}))
	}
	if head := p.writeLateral(s, st, d.head(), "_s", norm.EC5("2.2.3")); head != "" {
		terms = append(terms, formula.Spell(headDeflection, sheet.Aliases{"H": head, "EI": stiffness}))
	}
	s.Step("Auslenkung längs ⟨"+d.side()+"⟩", symbol+" = ("+strings.Join(terms, " + ")+") * 10^3", unit.Length, norm.Statics)
}

// inMetres converts a length without the noise of dividing.
func inMetres(mm float64) float64 { return math.Round(mm*1000) / 1e6 }
