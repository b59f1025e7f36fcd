package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// leastSlenderness is the ratio of span to depth below which a beam acts as a plate.
const leastSlenderness = 4

// writeScope records the rule on twist, what is assumed or left out, and the warnings on the member's shape.
func (m *Member) writeScope(s *sheet.Sheet) {
	if m.isForkGiven {
		actual := "nicht an allen Auflagern"
		if m.hasFork {
			actual = "an allen Auflagern"
		}
		s.Require(trace.Rule{ID: "gabellagerung", Title: "Gabellagerung", Actual: actual, Required: "an allen Auflagern", Passed: m.hasFork},
			norm.Clause{Place: "Geltungsbereich"})
	}
	s.Omit("Halterung gegen Verdrehen, die an jedem Auflager vorausgesetzt ist", "Ausklinkungen, Durchbrüche und Anschlüsse")
	m.writeRestraints(s)
	if m.bearing == nil && m.seat == nil {
		s.Omit("Querdruck an den Auflagern")
	}
	if m.reducesShear && !m.isShearReduced() {
		s.Presume("Wegen der seitlichen Lasten ist die Querkraft nicht abgemindert.")
	}
	if m.isShearReduced() {
		s.Omit("Schub bis ⟨h⟩ neben den Auflagern (vorausgesetzt: Last von oben, Auflager unten, dort weder Ausklinkung noch Durchbruch)")
	}
	m.writeLoadScope(s)
	m.writeRoofScope(s)
	m.writeCarriedScope(s)
	m.doubtRailings(s)
	s.Assume("Gerechnet ist elastisch, mit starren Auflagern, Lasten am oberen Rand und trocken eingebautem Holz.")
	if m.left > 0 || m.right > 0 {
		s.Assume("Die Spitze eines Kragarms zählt nur mit ihrer Durchbiegung nach unten, und ohne Windsog.")
	}
	if m.longestSpan() < leastSlenderness*m.h {
		s.Warn(squat, "Die Stützweite ist kleiner als 4\u00a0⟨h⟩. Für einen so gedrungenen Träger gilt die Balkentheorie nur näherungsweise.")
	}
	if m.b > 2*m.h {
		s.Warn(flat.At(m.keyWidth.Path()), "Der Querschnitt ist mehr als doppelt so breit wie hoch. Ob die ganze Breite mitträgt, ist zu prüfen.")
	}
	if m.bearing != nil && m.bearing.Overhang > m.h && (m.left == 0 || m.right == 0) {
		s.Warn(longEnd, "Der Überstand von "+unit.MM(m.bearing.Overhang)+" ist als unbelastetes Holz gerechnet, nicht als Kragarm.")
	}
}

func (m *Member) writeRestraints(s *sheet.Sheet) {
	for e, spacing := range [...]float64{upper: m.upperRestraint, lower: m.lowerRestraint} {
		name := [...]string{upper: "oberen", lower: "unteren"}[e]
		switch {
		case m.b >= m.h && !m.bearsAxial() || spacing >= m.longestSpan():
			continue
		case spacing == 0:
			s.Instruct("Den " + name + " Rand auf ganzer Länge seitlich halten.")
		default:
			s.Instruct("Den " + name + " Rand mindestens alle " + unit.MM(spacing) + " seitlich halten.")
		}
		s.Omit("Aussteifung")
	}
}

func (m *Member) writeLoadScope(s *sheet.Sheet) {
	if m.spacing > 0 && !slices.ContainsFunc(m.entries, func(e entry) bool { return e.shape == area }) {
		s.Presume("Keine Last ist mit dem Balkenabstand ⟨e⟩ multipliziert; Streckenlasten gelten je Träger.")
	}
	if !m.hasOwnWeight {
		s.Presume("Das Eigengewicht ist nicht hinzugefügt; es muss in den ständigen Lasten enthalten sein.")
	}
	if m.pointLoad == 0 {
		s.Omit("Einzellast ⟨Q_k⟩ der Nutzlast")
	}
	for _, g := range m.set.Groups {
		if isVehicles := g.Value == "F" || g.Value == "G"; isVehicles && math.IsNaN(m.pointLoad) {
			s.Omit("Achslasten und Anprall von Fahrzeugen")
		}
	}
}

// doubtLoads warns of loads that were probably meant otherwise.
func (m *Member) doubtLoads(in *input.Reader) {
	m.set.DoubtSigns(in, func(i int) float64 {
		if e := m.entries[i]; e.shape != couple && e.shape != axial && e.course != level && (!e.IsComputed || e.Family != action.Dead) {
			return e.size + e.endSize
		}
		return 0
	})
	m.set.DoubtMissingWeight(in)
	m.set.DoubtLabels(in, m.covers)
	bears := func(family action.Family) bool {
		return m.set.Has(func(g action.Group) bool { return g.Family == family })
	}
	if m.isRafter() && !bears(action.Snow) {
		in.Warn(noWeather.About("schnee"), "Auf dem Sparren liegt kein Schnee.")
	}
	if m.isRafter() && !bears(action.Wind) {
		in.Warn(noWeather.About("wind"), "Auf den Sparren wirkt kein Wind.")
	}
	for _, e := range m.entries {
		if e.Use == "A2" && m.spacing > 0 {
			in.Warn(noDistribution, "Die Nutzlast A2 setzt eine Decke mit Querverteilung voraus. Für Holzbalkendecken gilt in der Regel A3.")
		}
	}
}

// covers reports whether one group presses at least as much as another, wherever that has a load.
func (m *Member) covers(group, other int) bool {
	sizes := func(g int, stem string) (size float64) {
		for _, l := range m.lots {
			if l.stem == stem && slices.Contains(m.set.Groups[g].Entries, l.entries[0]) {
				size += l.given.Size + l.given.EndSize
			}
		}
		return size
	}
	return !slices.ContainsFunc(m.lots, func(l lot) bool {
		own := sizes(other, l.stem)
		return own < 0 || own > 0 && sizes(group, l.stem) < own
	})
}

// widestPlainSpacing is the spacing up to which a line load is no less than the area load of the same figure.
const widestPlainSpacing = 1000

// doubtUnit asks whether a line load was meant per area, since the standard writes q_k for that.
func (m *Member) doubtUnit(in *input.Reader, e entry) {
	isTabulated := e.Category != nil && (e.Family == action.Imposed || e.Family == action.Snow)
	if e.shape != line || e.course == level || !isTabulated || !(m.spacing > widestPlainSpacing) || in.HasFaults() || !in.IsBare(keyLine) {
		return
	}
	in.WarnUnlessIdle(lineForArea.At(in.FieldName(keyLine)), "Die Last „"+e.Title()+"“ ist als Streckenlast von "+sizeText(e)+
		" gerechnet und nicht mit dem Balkenabstand multipliziert.", input.Unset(keyLine), input.SetList(keyArea, []float64{e.size, e.endSize}))
}
