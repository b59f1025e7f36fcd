package fracture

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

func annexValue(name, label string, u unit.Unit, least, most float64, otherwise string) *input.Key {
	return input.Number("bericht."+name, label, u, least, most).Optional(otherwise).Only("bei vergleich = true").Unlist()
}

var (
	keyCompare = input.Flag("bericht.vergleich", "Vergleich der Verfahren").Optional("false").Unlist().
			Explain("Fügt einen informativen Anhang an, der das Ergebnis nicht ändert.")
	keyE         = annexValue("E", "Elastizitätsmodul", unit.Stress, 2000, 40000, "E_0_05 des Holzes")
	keyG         = annexValue("G", "Schubmodul", unit.Stress, 100, 3000, "G_mean · E_0_05/E_0_mean")
	keyEnergy    = annexValue("G_c", "Bruchenergie", unit.Energy, 0.05, 3, "0,65 · rho_k/1000")
	keyAllowable = annexValue("zul_tau_Q", "Zulässige Schubspannung nach DIN 1052", unit.Stress, 0.1, 5, "zul Q entfällt").As("tau_Q_zul")
	keyGrade     = input.OneOf("bericht.gueteklasse", "Güteklasse nach DIN 1052",
		input.Choice{Value: "I", Aliases: []string{"1"}}, input.Choice{Value: "II", Aliases: []string{"2"}}).
		Optional("I").Only("bei vergleich = true").Unlist().Explain("Bestimmt, wie lang eine Schräge sein muss.")

	// AnnexKeys are the keys of the comparison.
	AnnexKeys = []*input.Key{keyCompare, keyE, keyG, keyEnergy, keyAllowable, keyGrade}
)

// Comparison is the user's wish for the annex.
type Comparison struct {
	given map[*input.Key]float64
	grade string
}

// ReadComparison gives nil unless the user asks for the annex.
func ReadComparison(in *input.Reader) *Comparison {
	if !in.Flag(keyCompare) {
		return nil
	}
	c := &Comparison{given: map[*input.Key]float64{}, grade: in.ChoiceOr(keyGrade)}
	for _, k := range []*input.Key{keyE, keyG, keyEnergy, keyAllowable} {
		if in.Has(k) {
			c.given[k] = in.Number(k)
		}
	}
	return c
}

// Notch is the notch that the methods are compared for.
type Notch struct {
	Timber                           material.Type
	Width, Depth, Alpha, Beta, Slope float64
	Force                            float64 // V_d of the governing load case
	IsOpposite, IsReinforced         bool
	EurocodeSteps                    func(*sheet.Sheet) // puts alpha and k_v on a sheet
	Eurocode                         func(alpha float64) float64
}

func (n Notch) isSoftwood() bool { return n.Timber == material.Softwood || n.Timber == material.Glulam }

// Annex writes the comparison.
func (c *Comparison) Annex(s *sheet.Sheet, n Notch) []trace.Block {
	head := []trace.Block{
		trace.Heading{Text: "Anhang (informativ): Vergleich der Verfahren", NewPage: !n.IsOpposite},
		trace.Paragraph("Dieser Anhang dient der Einordnung. Er ist kein Nachweis und ändert das Ergebnis der Position nicht."),
	}
	if n.IsOpposite {
		return append(head, trace.Paragraph("Die Verfahren nach Gustafsson und DIN 1052 und die Versuche betreffen Ausklinkungen auf der "+
			"Auflagerseite, deren Ecke aufreißt. Für eine Ausklinkung auf der Gegenseite gelten sie nicht."))
	}
	if n.IsReinforced {
		head = append(head, trace.Paragraph("Alle Werte gelten für die Ausklinkung ohne ihre Verstärkung."))
	}
	s.Section("Eurocode 5")
	n.EurocodeSteps(s)
	c.gustafsson(s, n)
	c.oldCode(s, n)
	if len(s.Missing) > 0 {
		return nil
	}
	return slices.Concat(head, s.Blocks(), []trace.Block{trace.Heading{Text: "Die Verfahren nebeneinander", Minor: true}, chart(s, n)}, nearestTests(n))
}

// value puts the user's value for a key on the sheet, or else the result of a formula.
func (c *Comparison) value(s *sheet.Sheet, k *input.Key, otherwise string, clause norm.Clause) {
	if given, ok := c.given[k]; ok {
		s.Lookup(k.Label, k.Symbol, given, k.Unit, norm.User)
	} else {
		s.Step(k.Label, otherwise, k.Unit, clause)
	}
}

func (c *Comparison) gustafsson(s *sheet.Sheet, n Notch) {
	s.Section("Bruchmechanik nach Gustafsson")
	if n.Slope > 0 {
		s.Say("Die Herleitung gilt für die rechtwinklige Ausklinkung. Die Schräge bleibt hier außer Ansatz.")
	}
	if _, given := c.given[keyEnergy]; !given && !n.isSoftwood() {
		s.Say("Der Zusammenhang zwischen Bruchenergie und Rohdichte ist nur für Nadelholz belegt.")
	}
	c.value(s, keyE, "E = E_0_05", norm.EK("Gl. (37)"))
	c.value(s, keyG, "G = G_mean * E_0_05 / E_0_mean", norm.Clause{Place: "Annahme"})
	c.value(s.With(sheet.Aliases{"W_k": "G_c"}), keyEnergy, EnergyProportional, norm.EK("Tab. 1"))
	s.Step("Bezogene Länge", "beta = x / h", unit.None, norm.Geometry)
	s.Step("Mittlere Bruchspannung", FullStress, unit.Stress, norm.EK("Gl. (31)"))
	s.With(sheet.Aliases{"k_v_G": "k_v_G_31", "tau_f": "tau_f_31"}).Step("Beiwert", Reduction, unit.None, norm.EK("Gl. (36)"))
	s.AlsoAs("tau_f_genau", "tau_f_31")
	s.AlsoAs("k_v_G_genau", "k_v_G_31")
	s.Step("Mittlere Bruchspannung, vereinfacht", SimplifiedStress, unit.Stress, norm.EK("Gl. (32)"))
	s.Step("Beiwert, vereinfacht", Reduction, unit.None, norm.EK("Gl. (36)"))
}

// oldCode gives k_A and zul Q only within the range of DIN 1052.
func (c *Comparison) oldCode(s *sheet.Sheet, n Notch) {
	s.Section("DIN 1052:1988")
	s.Cite(norm.OldCode)
	if !n.isSoftwood() {
		s.Say("DIN 1052 regelt Ausklinkungen nur für Nadelholz. ⟨k_A⟩ und zul\u00a0⟨Q⟩ werden nicht angegeben.")
		return
	}
	const slack = 1e-9
	s.Step("Höhe der Ausklinkung", "h_u = h - h_ef", unit.Length, norm.Geometry)
	deepest := "h_u_max = min(0.5 * h, 500)"
	longTaper := false
	if n.Slope > 0 {
		needed := "l_i_min = min(14 * h_u, 2.5 * h)"
		if c.grade == "II" {
			needed = "l_i_min = min(10 * h_u, 2.5 * h)"
		}
		least := s.Step("Mindestlänge der Schräge, Güteklasse "+c.grade, needed, unit.Length, norm.EK("Gl. (61)"))
		longTaper = s.Value("l_i") >= least-slack
		if longTaper {
			deepest = "h_u_max = 0.5 * h"
		} else {
			s.Say("Die Schräge ist kürzer; die Ausklinkung zählt als rechtwinklig.")
		}
	}
	tooDeep := s.Value("h_u") > s.Step("Größte Höhe der Ausklinkung", deepest, unit.Length, norm.EK("Gl. (60)"))+slack
	tooLong := n.Beta > s.Step("Größte bezogene Länge", "beta_max = alpha / 3", unit.None, norm.EK("Gl. (60)"))+slack
	const outside = " Sie liegt außerhalb des Geltungsbereichs von DIN 1052; ⟨k_A⟩ und zul\u00a0⟨Q⟩ werden nicht angegeben."
	switch {
	case tooDeep:
		s.Say("Die Ausklinkung ist zu hoch (⟨h_u⟩ > ⟨h_u_max⟩)." + outside)
		return
	case tooLong:
		s.Say("Die Ausklinkung ist zu lang (⟨beta⟩ > ⟨beta_max⟩)." + outside)
		return
	case longTaper:
		s.Lookup("Abminderungsfaktor", "k_A", 1, unit.None, norm.EK("Gl. (61)"))
	default:
		s.Step("Abminderungsfaktor", OldReduction, unit.None, norm.EK("Gl. (60)"))
	}
	if allowable, ok := c.given[keyAllowable]; ok {
		s.Lookup("Zulässige Schubspannung", keyAllowable.Symbol, allowable, unit.Stress, norm.User)
		s.Step("Zulässige Querkraft zul\u00a0⟨Q⟩", "Q_zul = (2 / 3) * b * h_ef * k_A * tau_Q_zul * 10^-3", unit.Force, norm.EK("Gl. (57)"))
		s.Say("zul\u00a0⟨Q⟩ gilt für Gebrauchslasten ohne Teilsicherheitsbeiwerte und ist nicht mit ⟨V_d⟩ zu vergleichen.")
	}
}

func chart(s *sheet.Sheet, n Notch) trace.Chart {
	beam := Beam{E: s.Value("E"), G: s.Value("G"), Energy: s.Value("G_c"), Strength: s.Value("f_v_k"), Depth: n.Depth, Beta: n.Beta}
	axis, start := AlphaAxis(n.Alpha)
	c := trace.Chart{
		Caption: "Beiwerte für ⟨h⟩ = " + unit.MM(n.Depth) + " und ⟨beta⟩ = " + unit.None.Rounded(n.Beta, 3) +
			". Sie mindern verschiedene Festigkeiten ab; gleiche Beiwerte bedeuten nicht gleiche Tragfähigkeit.",
		X: axis, Y: trace.Scale{Title: "⟨k_v⟩, ⟨k_A⟩", Max: 1.2},
		Series: []trace.Series{
			draw.Curve("Eurocode 5", start, 1, n.Eurocode),
			draw.Curve("Gustafsson, Gl. (31)", start, 1, beam.KV(FullStress)),
			draw.Curve("Gustafsson, Gl. (32)", start, 1, beam.KV(SimplifiedStress)),
		},
	}
	c.Series[0].Style = trace.Band // the Eurocode's curve derives from (32), and a plain line would often be hidden by it
	if least := LeastAlpha(n.Depth, n.Beta); least < 1 && n.isSoftwood() {
		c.Series = append(c.Series, draw.Curve("DIN 1052, rechtwinklig", least, 1, KA), trace.Series{
			Name: "Geltungsbereich DIN 1052", Style: trace.Area,
			Points: []trace.Point{draw.P(least, 0), draw.P(1, 0), draw.P(1, c.Y.Max), draw.P(least, c.Y.Max)},
		})
	} else {
		c.Caption += " DIN 1052 gilt hier für kein ⟨alpha⟩."
	}
	c.Series = append(c.Series, draw.Marker("Position nach Eurocode 5", n.Alpha, n.Eurocode(n.Alpha)))
	return c
}
