package beam

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

const floorTable, high = "schwingung", "hoch"

var (
	keyDemand = input.OneOf(floorTable+".anforderung", "Schwingung: Anforderung", input.Choice{Value: "normal"}, input.Choice{Value: high}).
			Explain("`normal`: 6 Hz und 1,0 mm, innerhalb einer Nutzungseinheit. `hoch`: 8 Hz und 0,5 mm, zwischen fremden Nutzungseinheiten.")
	keyCross = input.Number(floorTable+".EI_quer", "Biegesteifigkeit quer", unit.PlateStiffness, 0, 20).Optional("keine Querverteilung").
			Explain("Von Estrich und Schalung; 50 mm Zementestrich haben etwa 0,26.")
	keyBreadth = input.Length(floorTable+".breite", "Breite der Decke", 200, 100000).As("b_D").DoubtBelow(500).Optional("nicht maßgebend")

	floorKeys = []*input.Key{keyDemand, keyCross, keyBreadth}
)

// floor is what the check of vibration needs.
type floor struct {
	isHigh             bool
	crosswise, breadth float64 // 0 if not given
}

func readFloor(in *input.Reader, m *beam) *floor {
	f := &floor{isHigh: in.Choice(keyDemand) == high, crosswise: in.NumberIfGiven(keyCross, 0), breadth: in.NumberIfGiven(keyBreadth, 0)}
	switch {
	case m.spacing == 0:
		in.Fail(keyDemand, "Für den Schwingungsnachweis fehlt der Balkenabstand.", "Geben Sie e im Abschnitt [system] an.")
	case f.breadth > 0 && f.breadth < m.spacing:
		in.Fail(keyBreadth, "Die Decke ("+unit.MM(f.breadth)+") ist schmaler als der Balkenabstand ("+unit.MM(m.spacing)+").", "Prüfen Sie die Einheit.")
	}
	return f
}

// checkMass refuses permanent loads that equation (7.5) does not cover.
func (m *beam) checkMass(in *input.Reader, actions []entry) {
	permanent := slices.DeleteFunc(slices.Clone(actions), func(a entry) bool { return a.Category != action.Permanent })
	if len(permanent) == 0 || slices.ContainsFunc(permanent, func(a entry) bool { return !m.spotOf(a.placement).isUniform() || a.Size < 0 }) {
		in.Fail(keyDemand, "Der Schwingungsnachweis gilt nur für ständige Lasten, die gleichmäßig über die ganze Stützweite nach unten wirken.",
			"Löschen Sie den Abschnitt [schwingung] und weisen Sie die Schwingungen gesondert nach.")
	}
}

func (l *loading) vibration(s *sheet.Sheet) {
	f := l.floor
	if f == nil {
		if slices.ContainsFunc(l.set.Groups, func(g action.Group) bool { return g.IsFloor() }) {
			s.Omit("Schwingungen")
			s.Warn(vibration, "Der Träger trägt eine Decke, und deren Schwingungen sind hier nicht nachgewiesen.")
		}
		return
	}
	rules, frequency, yield := norm.Clause{Source: norm.Floors}, 6.0, 1.0
	if f.isHigh {
		frequency, yield = 8, 0.5
	}
	heaviest := 0
	for g, group := range l.set.Groups {
		if group.Category == action.Permanent && l.stations[0].sizes[g] > l.stations[0].sizes[heaviest] {
			heaviest = g
		}
	}
	check := sheet.Check{ID: "frequenz", Title: "Schwingung: Eigenfrequenz"}
	s.Section(check.Title)
	s.Step("Biegesteifigkeit der Decke", "EI_l = (E_0_mean * I / e) * 10^-9", unit.PlateStiffness, norm.Mechanics)
	s.Step("Masse, mit 10 N/kg", "m = ("+l.stations[0].symbol(l.set.Groups[heaviest].Tag+"_k")+" / (10 * e)) * 10^6", unit.AreaMass, norm.Statics)
	s.Step("Eigenfrequenz", "f_1 = (pi / (2 * (l * 10^-3)^2)) * sqrt(EI_l * 10^6 / m)", unit.Frequency, norm.EC5("Gl. (7.5)"))
	s.Lookup("Grenzwert", "f_min", frequency, unit.Frequency, rules)
	s.Check(check, "eta = f_min / f_1", rules)

	check = sheet.Check{ID: "steifigkeit", Title: "Schwingung: Steifigkeit"}
	s.Section(check.Title)
	f.writeWidth(s, rules)
	s.Step("Durchbiegung unter 2 kN", "w_F = (2 * l^3 / (48 * EI_l * b_w)) * 10^-6", unit.Length, rules)
	s.Lookup("Grenzwert", "w_F_max", yield, unit.Length, rules)
	s.Check(check, "eta = w_F / w_F_max", rules)
	s.Assume("Für die Schwingungen gelten die Auflager als starr; ein nachgiebiger Unterzug senkt die Frequenz. Die Anforderungen an Estrich und Schüttung sind nicht geprüft.")
}

// thickScreed is the stiffness in MNm²/m of 80 mm of screed.
const thickScreed = 1.1

func (f *floor) writeWidth(s *sheet.Sheet, rules norm.Clause) {
	const label, spread = "Mitwirkende Breite", "max(e, (l / 1.1) * (EI_quer / EI_l)^0.25)"
	switch {
	case f.crosswise == 0:
		s.Step(label+" ohne Querverteilung", "b_w = e", unit.Length, rules)
	case f.breadth > 0:
		s.Step(label, "b_w = min(b_D, "+spread+")", unit.Length, rules)
	default:
		s.Presume("Angenommen ist, dass die Decke mindestens ⟨b_w⟩ = " + unit.Length.Rounded(s.Step(label, "b_w = "+spread, unit.Length, rules), 0) + " breit ist.")
	}
	if f.crosswise > thickScreed {
		s.Warn(stiffScreed, "Die Biegesteifigkeit quer übersteigt die von 80 mm Zementestrich und ist zu belegen.")
	}
}
