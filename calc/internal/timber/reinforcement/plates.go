package reinforcement

import (
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

const onlyPlates = `bei art = "laschen"`

var (
	keyThickness     = input.Length(Table+".t_r", "Dicke einer Lasche", 1, 200).Only(onlyPlates).DoubtBelow(4)
	keyPlateWidth    = input.Length(Table+".l_r", "Breite der Lasche", 1, 2500).Only(onlyPlates)
	keyPlateStrength = input.Number(Table+".f_t_k", "Zugfestigkeit der Lasche", unit.Stress, 1, 100).Only(onlyPlates).
				Explain("In Richtung der Zugkraft, also quer zur Trägerachse.")
)

// Plates are two glued-on plates, one a side.
type Plates struct {
	site             Site
	serviceClass     int
	thickness, width float64
}

func readPlates(in *input.Reader, basis *timber.Basis, site Site) *Plates {
	p := &Plates{site: site, serviceClass: basis.ServiceClass, thickness: in.Number(keyThickness), width: in.Number(keyPlateWidth)}
	in.Number(keyPlateStrength)
	return p
}

// Describe names the plates.
func (*Plates) Describe() string { return "aufgeklebten Laschen" }

// Verify checks the glue line and the plates.
func (p *Plates) Verify(s *sheet.Sheet) float64 {
	s = s.With(sheet.Aliases{"h_near": p.site.NearSymbol})
	clause := p.site.Clause
	s.Limit("laschenbreite_min", "Laschenbreite, mindestens", "l_r >= 0.25 * h_near", unit.Length, clause)
	s.Limit("laschenbreite_max", "Laschenbreite, höchstens", "l_r <= 0.5 * h_near", unit.Length, clause)

	s.Section("Klebefuge der Laschen")
	s.Offer(sheet.Property{Label: "Klebefugenfestigkeit der Laschen", Symbol: "f_k2_k", Value: 0.75, Unit: unit.Stress, Origin: norm.NA("Tab. NA.12")})
	s.Step("Klebefugenfestigkeit", "f_k2_d = k_mod * f_k2_k / gamma_M", unit.Stress, norm.DesignStrength)
	if p.site.Near > p.site.Depth/2 {
		s.Say("Über der Rissebene bleibt weniger Klebefläche als darunter; gerechnet wird mit der kleineren.")
		s.Step("Höhe der Klebefläche", "h_k = h - h_near", unit.Length, norm.Geometry)
	} else {
		s = s.With(sheet.Aliases{"h_k": p.site.NearSymbol})
	}
	s.Step("Klebefugenspannung", "tau_ef_d = F_t_90_d * 10^3 / (2 * h_k * l_r)", unit.Stress, clause)
	glue := s.Check(sheet.Check{ID: "klebefuge", Title: "Klebefuge der Laschen"}, "eta = tau_ef_d / f_k2_d", clause)

	s.Section("Zug in den Laschen")
	s.Step("Zugfestigkeit", "f_t_d = k_mod * f_t_k / gamma_M", unit.Stress, norm.DesignStrength)
	s.Step("Zugspannung", "sigma_t_d = F_t_90_d * 10^3 / (2 * t_r * l_r)", unit.Stress, clause)
	s.Lookup("Beiwert für die Spannungsspitze", "k_k", 2, unit.None, clause)
	plate := s.Check(sheet.Check{ID: "laschenzug", Title: "Zug in den Laschen"}, "eta = k_k * sigma_t_d / f_t_d", clause)

	strongest := 0.0
	for _, class := range material.Classes() {
		strongest = max(strongest, class.Number("f_t_0_k"))
	}
	if given := s.Value("f_t_k"); given > strongest {
		s.WarnOverride(sheet.Property{Symbol: "f_t_k", Value: given, Unit: unit.Stress}, strongest, "höchste Zugfestigkeit aller Holzklassen")
	}
	if p.serviceClass == 3 {
		s.Warn(platesOutdoors, "Ob Lasche und Klebstoff in Nutzungsklasse 3 verwendet werden dürfen, ist gesondert zu prüfen.")
	}
	s.Part(func() trace.Part {
		return trace.Part{
			Product: "Lasche, aufgeklebt, ⟨f_t_k⟩ = " + unit.Stress.Exact(s.Value("f_t_k")), Count: "2", Spacings: "beidseitig, bündig an der Ecke",
			Size: unit.None.Exact(p.thickness) + "\u00a0×\u00a0" + unit.None.Exact(p.width) + "\u00a0×\u00a0" + unit.None.Exact(p.site.Depth),
		}
	})
	s.Material("Laschen, " + unit.MM(p.thickness) + " dick, Zugfestigkeit " + unit.Stress.Exact(s.Value("f_t_k")))
	s.Assume("Je Seite ist eine Lasche über die ganze Trägerhöhe aufgeklebt. Für sie gelten ⟨k_mod⟩ und ⟨gamma_M⟩ des Trägers, " +
		"wie bei Sperrholz und Furnierschichtholz.")
	s.Instruct(gluingCertificate, gluingRecord, "Die Laschen bündig an der Ecke vollflächig auf frisch gehobeltes Holz kleben und anpressen.")
	return max(glue, plate)
}
