package member

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

var (
	frequencyCheck = sheet.Check{ID: "frequenz", Title: "Schwingung: Eigenfrequenz"}
	stiffnessCheck = sheet.Check{ID: "steifigkeit", Title: "Schwingung: Steifigkeit"}
	floorRules     = norm.Clause{Source: norm.Floors}
)

// longestField is the first of the longest spans.
func (m *Member) longestField() int {
	longest := slices.Index(m.spans, m.longestSpan())
	return slices.IndexFunc(m.fields, func(f statics.Field) bool { return f.Left == longest })
}

func (m *Member) writeVibration(s *sheet.Sheet) {
	required := m.requiredFrequency()
	if required == 0 {
		s.Omit("Schwingungen")
	}
	if math.IsInf(m.findings.frequency, 1) {
		s.Warn(vibration, "Ohne ständige Last lässt sich die Eigenfrequenz nicht bestimmen.")
		return
	}
	s = s.With(sheet.Aliases{"l": m.lengthSymbol(m.longestField())})
	if required == 0 {
		m.mentionFrequency(s)
		return
	}
	s.Section("Schwingung")
	m.writeFrequency(s)
	governing := "f_1"
	if m.joists.Frequency > 0 {
		governing = "f_ges"
		s.Report("Getragene Balken", "f_B", m.joists.Frequency, unit.Frequency, norm.Clause{Place: "übernommen"})
		s.Step("Beide hintereinander", "f_ges = 1 / sqrt(1 / f_1^2 + 1 / f_B^2)", unit.Frequency, norm.Mechanics)
	}
	s.Given("f_min", required)
	s.Keep("f_min", required)
	s.Check(frequencyCheck, "eta = f_min / "+governing, floorRules)
	if m.floor != nil && m.spacing > 0 {
		m.writeStiffness(s)
	}
	if m.floor != nil && (m.left > 0 || m.right > 0) {
		s.Omit("Steifigkeit des Kragarms unter Tritten")
	}
	s.Assume("Die Anforderungen des Schwingungsnachweises an Estrich und Schüttung sind nicht geprüft.")
}

// mentionFrequency serves a floor without a requirement, where the figure only decides on a warning.
func (m *Member) mentionFrequency(s *sheet.Sheet) {
	var factor float64
	longest := sheet.Aliases{"l": s.Name("l")} // A trial starts without the aliases of its sheet.
	s.Trial(func(s *sheet.Sheet) { factor = m.writeFrequency(s.With(longest)) })
	s.Keep("k_f", factor)
	s.Keep("f_1", m.findings.frequency)
	frequency := unit.Frequency.Fixed(math.Floor(10*m.findings.frequency)/10, 1)
	if m.findings.frequency < quietFrequency {
		s.Warn(vibration, "Der Träger trägt eine Decke und hat eine Eigenfrequenz von "+frequency+", weniger als 8\u00a0Hz. Seine Schwingungen sind nicht nachgewiesen.")
		return
	}
	if both := m.frequencyWithJoists(); both < leastFrequency {
		s.Warn(vibration, "Mit den Balken, die er trägt, hat der Träger eine Eigenfrequenz von "+unit.Frequency.Fixed(math.Floor(10*both)/10, 1)+
			", weniger als 6\u00a0Hz. Die Schwingungen sind nicht nachgewiesen.")
		return
	}
	s.Assume("Die Eigenfrequenz unter ständiger Last ist " + frequency + "; eine Anforderung an Schwingungen ist nicht gestellt.")
}

// writeFrequency gives f_1 as that of the longest span alone, times a factor for the real system, which it returns.
func (m *Member) writeFrequency(s *sheet.Sheet) float64 {
	const single = "(pi / (2 * l^2)) * sqrt(EI * 10^3 / m_l)"
	masses := m.masses()
	isUniform := !slices.ContainsFunc(masses, func(l lot) bool { return !m.isUniform(l.given) || l.given.Size < 0 || m.turn > 0 })
	if isUniform {
		var symbols []string
		for _, l := range masses {
			symbols = append(symbols, l.symbol)
		}
		s.Step("Masse", "m_l = ("+cmp.Or(strings.Join(symbols, " + "), "0")+") * 10^3 / 9.81", unit.LineMass, norm.Statics)
	} else {
		weight := 0.0
		for _, l := range masses {
			weight += max(0, l.given.Total())
		}
		s.Report("Mittlere Masse aus den ständigen Lasten", "m_l", 1e6*weight/statics.Gravity/(m.bar.End-m.bar.Start), unit.LineMass, norm.Statics)
	}
	if m.spacing > 0 {
		s.Keep("m", 1000*s.Value("m_l")/m.spacing)
	}
	if isUniform && m.isSimple() {
		s.Keep("k_f", 1)
		s.Step("Eigenfrequenz", "f_1 = "+single, unit.Frequency, norm.EC5("Gl. (7.5)"))
		return 1
	}
	alone := formula.Values{"l": s.Value("l"), "EI": s.Value("EI"), "m_l": s.Value("m_l")}.Of("f_1 = " + single)
	s.Report("Beiwert für System und Massen", "k_f", m.findings.frequency/alone, unit.None, norm.Own)
	s.Step("Eigenfrequenz", "f_1 = k_f * "+single, unit.Frequency, norm.EC5("Gl. (7.5)"))
	return s.Value("k_f")
}

// thickScreed is the stiffness in MNm²/m of 80 mm of screed.
const thickScreed = 1.1

func (m *Member) writeStiffness(s *sheet.Sheet) {
	const label, spread = "Mitwirkende Breite", "max(e, (l * 10^3 / 1.1) * (EI_quer / EI_l)^0.25)"
	s.Step("Biegesteifigkeit der Decke", "EI_l = EI / e", unit.PlateStiffness, norm.Mechanics)
	switch {
	case m.floor.crosswise == 0:
		s.Step(label+" ohne Querverteilung", "b_w = e", unit.Length, floorRules)
	case m.floor.breadth > 0:
		s.Step(label, "b_w = min(b_D, "+spread+")", unit.Length, floorRules)
	default:
		width := s.Step(label, "b_w = "+spread, unit.Length, floorRules)
		s.Presume("Angenommen ist, dass die Decke mindestens ⟨b_w⟩ = " + unit.Length.Rounded(width, 0) + " breit ist.")
	}
	s.Step("Durchbiegung unter 2 kN", "w_F = (2 * l^3 / (48 * EI_l * b_w)) * 10^3", unit.Length, floorRules)
	s.Given("w_F_max", m.floor.yield)
	s.Keep("w_F_max", m.floor.yield)
	s.Check(stiffnessCheck, "eta = w_F / w_F_max", floorRules)
	if m.floor.crosswise > thickScreed {
		s.Warn(stiffScreed, "Die Biegesteifigkeit quer übersteigt die von 80 mm Zementestrich und ist zu belegen.")
	}
}
