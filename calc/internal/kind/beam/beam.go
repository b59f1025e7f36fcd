// Package beam verifies a straight single-span beam of rectangular section, and hands its forces on.
package beam

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/contact"
)

const minor = "untergeordnet"

var (
	keySpan    = input.Length("system.l", "Stützweite", 200, 60000).DoubtBelow(500).Explain("Von Mitte zu Mitte der Auflager.")
	keySpacing = input.Length("system.e", "Balkenabstand", 50, 20000).DoubtBelow(200).Optional("keiner").
			Explain("Nötig für Flächenlasten und für den Schwingungsnachweis.")
	keyUnbraced = input.Length("system.l_kipp", "Abstand der Kipphalterungen", 0, 60000).DoubtBelow(100).Optional("die Stützweite").
			Explain("Am oberen Rand; 0, wenn er durchgehend gehalten ist.")
	keyCamber = input.Length("system.ueberhoehung", "Überhöhung", 0, 500).As("w_c").Optional("0").Rare()
	keyLimits = input.OneOf("system.grenzen", "Grenzen der Durchbiegung", input.Choice{Value: "normal"}, input.Choice{Value: minor}).Optional("normal").
			Explain("`normal`: l/300, l/300 und l/200. `untergeordnet`: l/200, l/250 und l/150, etwa für Sparren und Pfetten.")
	keySelfWeight = input.Flag("system.eigengewicht", "Eigengewicht hinzufügen").Optional("true")
)

// result names a force that the beam works out.
func result(symbol, label string, u unit.Unit) load.Force {
	return load.Force{Design: input.Number(symbol, label, u, 0, math.Inf(1))}
}

// Kind is the single-span beam.
var Kind = kind.Kind{
	Name: "traeger", Title: "Einfeldträger",
	Keys: slices.Concat([]*input.Key{timber.KeyWidth, timber.KeyDepth, keySpan, keySpacing, keyUnbraced, keyCamber, keyLimits, keySelfWeight},
		floorKeys, contact.Keys),
	Loads: scheme, Placement: append(placeKeys, handover.KeyAt), ReadMember: read,
}

var (
	reactionA = result("A_d", "Auflager A", unit.Force)
	reactionB = result("B_d", "Auflager B", unit.Force)

	scheme = load.Scheme{
		IsMonotonic: true, Reactions: []load.Force{reactionA, reactionB},
		Forces: []load.Force{
			sagging: result("M_d", "Feldmoment", unit.Moment), hogging: result("M_min_d", "Umgekehrtes Moment", unit.Moment).Signed(),
			shear: result("V_d", "Querkraft", unit.Force), atA: reactionA, atB: reactionB,
		},
	}
)

// The forces of the kind's scheme.
const (
	sagging = iota
	hogging
	shear
	atA
	atB
)

type beam struct {
	basis                  *timber.Basis
	b, h, span             float64
	spacing                float64 // 0 if it is not given
	unbraced, camber       float64
	isMinor, hasSelfWeight bool
	floor                  *floor           // nil without a check of vibration
	bearing                *contact.Bearing // nil if it is verified elsewhere
	entries                []entry
	actions                *load.Actions
}

func read(in *input.Reader, basis *timber.Basis, sources handover.Sources) kind.Member {
	m := &beam{basis: basis, b: in.Number(timber.KeyWidth), h: in.Number(timber.KeyDepth), span: in.Number(keySpan)}
	m.spacing, m.unbraced, m.camber = in.NumberIfGiven(keySpacing, 0), in.NumberOr(keyUnbraced, m.span), in.NumberIfGiven(keyCamber, 0)
	m.isMinor, m.hasSelfWeight = in.ChoiceOr(keyLimits) == minor, in.Flag(keySelfWeight)
	m.checkSystem(in)
	if in.HasTable(floorTable) {
		m.floor = readFloor(in, m)
	}
	if in.HasTable(contact.Table) {
		m.bearing = contact.Read(in, basis, contact.Seat{Width: m.b, Depth: m.h, FullDepth: m.h, Force: "F_d", KnowsLoads: true})
		if m.bearing.Length >= m.span {
			in.Fail(contact.KeyLength, "Die beiden Auflager ("+unit.MM(m.bearing.Length)+") lassen von der Stützweite nichts frei.", "Prüfen Sie beide Längen.")
		}
	}
	m.readLoads(in, sources)
	return m
}

func (m *beam) checkSystem(in *input.Reader) {
	if m.unbraced > m.span {
		in.Fail(keyUnbraced, fmt.Sprintf("l_kipp = %s ist größer als die Stützweite l = %s.", unit.MM(m.unbraced), unit.MM(m.span)),
			"Beide Auflager müssen den Träger gegen Verdrehen halten; l_kipp ist höchstens l.")
	}
	if m.spacing > 0 && m.spacing < m.b {
		in.Fail(keySpacing, fmt.Sprintf("Der Balkenabstand e = %s ist kleiner als die Breite b = %s.", unit.MM(m.spacing), unit.MM(m.b)),
			"e zählt von Achse zu Achse. Prüfen Sie auch die Einheit.")
	}
	if m.span < 1000 {
		in.WarnIfBare(keySpan)
	}
	if m.spacing < 300 || m.spacing < m.span/16 {
		in.WarnIfBare(keySpacing)
	}
	if m.unbraced < 500 && 10*m.unbraced <= m.span {
		in.WarnIfBare(keyUnbraced)
	}
}

func (m *beam) Describe() string {
	return "Einfeldträger " + unit.None.Exact(m.b) + "/" + unit.MM(m.h) + " aus " + m.basis.Class + ", Stützweite " + unit.MM(m.span)
}

func (m *beam) Actions() *load.Actions { return m.actions }

func (m *beam) Cases() (before, after load.Case) {
	actions := m.actions
	return load.Case{Role: load.Loading, Actions: actions, Heading: "Charakteristische Lasten und Auflagerkräfte"},
		load.Case{Role: load.Service, Actions: actions, Name: "Gebrauchszustand", Heading: "Gebrauchstauglichkeit"}
}

func (m *beam) Verify(s *sheet.Sheet, c load.Case) {
	l := m.loading(m.actions.Set)
	if c.Role == load.Loading {
		l.introduce(s)
		l.limits(s)
		return
	}
	l.carry(s)
	switch c.Role {
	case load.Service:
		l.deflections(s)
		l.vibration(s)
	case load.Reversal:
		l.combined(s, c).reactions(s, c.Reversed())
	default:
		l.combined(s, c).verify(s)
	}
}

// leastSlenderness is the ratio of span to depth below which a beam acts as a plate.
const leastSlenderness = 4

func (l *loading) limits(s *sheet.Sheet) {
	m := l.beam
	if m.spacing > 0 && !slices.ContainsFunc(m.entries, func(e entry) bool { return e.Shape == area }) {
		s.Presume("Keine Last ist mit dem Balkenabstand ⟨e⟩ multipliziert; Streckenlasten gelten je Träger.")
	}
	s.Presume("Der Träger hat ein Feld; Kragarme und Durchlaufträger sind nicht erfasst. Beide Auflager halten ihn gegen Verdrehen.")
	s.Assume("Die Lasten wirken rechtwinklig zur Trägerachse, in der Mittelebene und am oberen Rand. Normalkraft, Doppelbiegung und Torsion sind nicht erfasst.",
		"Der Querschnitt ist ungeschwächt. Ausklinkungen, Durchbrüche, Anschlüsse und die Pressung unter Einzellasten sind eigene Positionen.")
	s.Omit("Ausklinkungen, Durchbrüche und Anschlüsse")
	if m.bearing == nil {
		s.Omit("Querdruck an den Auflagern")
	}
	if !m.hasSelfWeight {
		s.Presume("Das Eigengewicht des Trägers ist nicht hinzugefügt; es muss in den ständigen Lasten enthalten sein.")
	}
	if m.span < leastSlenderness*m.h {
		s.Warn(squat, "Die Stützweite ist kleiner als 4\u00a0⟨h⟩. Für einen so gedrungenen Träger gilt die Balkentheorie nur näherungsweise.")
	}
	if m.b > 2*m.h {
		s.Warn(flat, "Der Querschnitt ist mehr als doppelt so breit wie hoch. Ob die ganze Breite mitträgt, ist zu prüfen.")
	}
}
