package member

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/contact"
)

const (
	mostSpans         = 8
	minorLimits       = "untergeordnet"
	camberLimits      = "ueberhoeht"
	reducedShear      = "abgemindert"
	slenderestUnasked = 3 // the h/b up to which a continuous member need not confirm that its supports prevent twist
)

var (
	keySpan = input.Length("system.l", "Stützweite", 200, 60000).DoubtBelow(500).OrList().
		Explain("Von Mitte zu Mitte der Auflager. Für bis zu acht Felder eine Liste, etwa [4400, 3200]. Am Sparren zählen Stützweiten, Kragarme und Stellen im Grundriss.")
	keyLeft    = overhangKey("kragarm_links", "Kragarm links", "l_Kl")
	keyRight   = overhangKey("kragarm_rechts", "Kragarm rechts", "l_Kr")
	keySpacing = input.Length("system.e", "Balkenabstand", 50, 20000).DoubtBelow(200).Optional("keiner").
			Explain("Nötig für Flächenlasten, für die Steifigkeit einer Decke und für die Weitergabe als Streckenlast.")
	keyUpperRestraint = input.Length("system.l_kipp", "Abstand der Kipphalterungen", 0, 60000).DoubtBelow(100).Optional("die Stützweite").
				Explain("Am oberen Rand; 0, wenn er durchgehend gehalten ist.")
	keyLowerRestraint = input.Length("system.l_kipp_unten", "Kipphalterungen unten", 0, 60000).As("l_kipp_u").DoubtBelow(100).Optional("die Stützweite").Rare().
				Explain("Ihr Abstand am unteren Rand, den Stützmomente und Sog drücken; 0, wenn er durchgehend gehalten ist.")
	keyCamber = input.Length("system.ueberhoehung", "Überhöhung", 0, 500).As("w_c").Optional("0").Rare().Explain("Nur bei einem Feld ohne Kragarm.")
	keyLimits = limitsKey().Optional("normal").
			Explain("Für w_inst, w_net,fin und w_fin. `normal`: l/300, l/300 und l/200. `untergeordnet` und `ueberhoeht`: l/200, l/250 und l/150. " +
			"Eigene Grenzen sind eine Liste von drei Teilern, etwa [400, 350, 250]. Am Kragarm gilt das Doppelte.")
	keyOwnWeight   = input.Flag("system.eigengewicht", "Eigengewicht hinzufügen").Optional("true")
	keyShearStrain = input.Flag("system.schubverformung", "Mit Schubverformung").Optional("true").Rare()
	keyShearForce  = input.OneOf("system.querkraft", "Querkraft am Auflager", input.Choice{Value: "voll"}, input.Choice{Value: reducedShear}).Optional("voll").Rare().
			Explain("`abgemindert` lässt den Bereich bis h neben dem Auflagerrand aus.")
	keyPointLoad = input.Number("system.Q_k", "Einzellast der Nutzlast", unit.Force, 0, 200).Optional("nach der Kategorie").Rare().
			Explain("Ersetzt den Wert der Kategorie; 0 lässt die Einzellast weg.")
	keyFork = input.Flag("system.gabel", "Alle Auflager gabelgelagert").Optional("angenommen").
		Only("bei mehreren Feldern oder einem Kragarm").Explain("Alle Auflager halten den Träger gegen Verdrehen. Bei h > 3 b ist das anzugeben.")
	keyAnchorage = input.Number("system.verankerung", "Tragfähigkeit der Verankerung", unit.Force, 0.01, 5000).As("R_ab_d").Optional("keine").
			Explain("Bemessungswert gegen Abheben, an jedem Auflager.")

	keyTurn = input.Number("system.drehung", "Drehung des Querschnitts", unit.Angle, 0, 75).As("delta").Optional("0").Rare().
		Explain("Die Dachneigung, wenn eine Pfette rechtwinklig zur Dachfläche liegt; e zählt dann längs des Daches.")

	systemKeys = []*input.Key{
		keySpan, keyLeft, keyRight, keySpacing, keyUpperRestraint, keyLowerRestraint, keyCamber, keyLimits,
		keyOwnWeight, keyShearStrain, keyShearForce, keyPointLoad, keyFork, keyAnchorage,
	}
)

func overhangKey(name, label, symbol string) *input.Key {
	return input.Length("system."+name, label, 0, 20000).As(symbol).DoubtBelow(50).Optional("keiner").Explain("Von der Mitte des Auflagers bis zur Spitze.")
}

func limitsKey() *input.Key {
	k := input.OneOf("system.grenzen", "Grenzen der Durchbiegung",
		input.Choice{Value: "normal"}, input.Choice{Value: minorLimits}, input.Choice{Value: camberLimits, Label: "überhöht"}).OrList()
	k.Min, k.Max = 50, 2000
	return k
}

// limits are the divisors of the span for w_inst, w_net_fin and w_fin.
type limits [3]float64

var (
	normalLimits = limits{300, 300, 200}
	wideLimits   = limits{200, 250, 150}
)

// unheld is the spacing of restraints where there are none.
var unheld = math.Inf(1)

// system is what the table of that name says.
type system struct {
	spans          []float64 // along the member, like all its places
	pitch          float64   // of a rafter, in degrees
	turn           float64   // of the section about the axis, in degrees
	held           int       // the support that holds a rafter both ways
	left, right    float64   // the overhangs
	spacing        float64   // 0 if it is not given
	upperRestraint float64
	lowerRestraint float64
	camber         float64
	limits         limits
	limitsName     string // "" for the user's own
	hasOwnWeight   bool
	hasShearStrain bool
	reducesShear   bool
	pointLoad      float64 // NaN unless the user gives it
	isForkGiven    bool
	hasFork        bool
	anchorage      float64 // 0 if it is not given
}

func (m *Member) readSystem(in *input.Reader) {
	m.readSpans(in)
	m.spacing = in.NumberIfGiven(keySpacing, 0)
	m.upperRestraint = in.NumberIfGiven(keyUpperRestraint, unheld)
	m.lowerRestraint = in.NumberIfGiven(keyLowerRestraint, unheld)
	m.camber = in.NumberIfGiven(keyCamber, 0)
	m.readLimits(in)
	m.hasOwnWeight = in.Flag(keyOwnWeight)
	m.hasShearStrain = !in.Has(keyShearStrain) || in.Flag(keyShearStrain)
	m.reducesShear = in.Has(keyShearForce) && in.Choice(keyShearForce) == reducedShear
	m.pointLoad = in.NumberIfGiven(keyPointLoad, math.NaN())
	m.readFork(in)
	m.anchorage = in.NumberIfGiven(keyAnchorage, 0)
	m.checkSystem(in)
	m.doubtCentimetres(in)
}

func (m *Member) readSpans(in *input.Reader) {
	m.spans = slices.Clone(in.NumberList(keySpan))
	if len(m.spans) > mostSpans {
		in.Fail(keySpan, fmt.Sprintf("Der Träger hat %d Felder; vorgesehen sind höchstens %d.", len(m.spans), mostSpans),
			"Bei gleichen Feldern genügen acht: Die weiteren wiederholen die inneren.")
	}
	if m.spans == nil || len(m.spans) > mostSpans {
		m.spans = []float64{math.NaN()} // spares the user the faults that would follow from this one
	}
	for i, span := range m.spans {
		m.spans[i] = m.alongMember(span)
	}
	m.left = m.alongMember(in.NumberIfGiven(keyLeft, 0))
	m.right = m.alongMember(in.NumberIfGiven(keyRight, 0))
}

func (m *Member) readLimits(in *input.Reader) {
	if !in.IsList(keyLimits) {
		m.limitsName = in.ChoiceOr(keyLimits)
		m.limits = normalLimits
		if m.limitsName == minorLimits || m.limitsName == camberLimits {
			m.limits = wideLimits
		}
		return
	}
	divisors := in.NumberList(keyLimits)
	if divisors != nil && len(divisors) != len(m.limits) {
		in.Fail(keyLimits, fmt.Sprintf("Die Liste hat %d Werte.", len(divisors)), "Geben Sie drei Teiler an, für w_inst, w_net,fin und w_fin, etwa [400, 350, 250].")
	}
	copy(m.limits[:], divisors)
}

func (m *Member) readFork(in *input.Reader) {
	if m.isSimple() {
		return
	}
	m.isForkGiven = in.Has(keyFork)
	switch {
	case m.isForkGiven:
		m.hasFork = in.Flag(keyFork)
	case sheet.Exceeds(m.h, slenderestUnasked*m.b) && !math.IsNaN(m.longestSpan()):
		in.Lacks(keyFork, "Der Querschnitt ist mehr als dreimal so hoch wie breit und kippt, wenn ein Auflager ihn nicht gegen Verdrehen hält.",
			"Bestätigen Sie mit gabel = true im Abschnitt [system], dass alle Auflager das tun.")
	}
}

// isSimple reports one span without an overhang.
func (sys *system) isSimple() bool {
	return len(sys.spans) == 1 && sys.left == 0 && sys.right == 0 && !math.IsNaN(sys.spans[0])
}

func (sys *system) hasRestraints() bool {
	return sys.upperRestraint != unheld || sys.lowerRestraint != unheld
}

func (sys *system) longestSpan() float64 { return slices.Max(sys.spans) }

// extent gives the places of the member's two ends.
func (sys *system) extent() (start, end float64) {
	for _, span := range sys.spans {
		end += span
	}
	return 0 - sys.left, end + sys.right
}

func (m *Member) checkSystem(in *input.Reader) {
	longest := max(m.longestSpan(), m.left, m.right)
	check := func(k *input.Key, restraint float64) {
		if restraint > longest && restraint != unheld {
			in.Fail(k, fmt.Sprintf("%s = %s ist größer als die Stützweite l = %s.", k.Name, unit.MM(restraint), unit.MM(longest)),
				"Die Auflager müssen den Träger gegen Verdrehen halten; "+k.Name+" ist höchstens l.")
		}
	}
	check(keyUpperRestraint, m.upperRestraint)
	check(keyLowerRestraint, m.lowerRestraint)
	if m.spacing > 0 && m.spacing < m.b {
		in.Fail(keySpacing, fmt.Sprintf("Der Balkenabstand e = %s ist kleiner als die Breite b = %s.", unit.MM(m.spacing), unit.MM(m.b)),
			"e zählt von Achse zu Achse. Prüfen Sie auch die Einheit.")
	}
	if m.camber > 0 && (len(m.spans) > 1 || m.left > 0 || m.right > 0) {
		in.Fail(keyCamber, "Eine Überhöhung ist nur bei einem Feld ohne Kragarm vorgesehen.", "Löschen Sie ueberhoehung.")
	}
}

func (m *Member) doubtCentimetres(in *input.Reader) {
	span := m.longestSpan()
	if span < 1000 {
		in.WarnIfBare(keySpan)
	}
	if m.spacing < 300 || m.spacing < span/16 {
		in.WarnIfBare(keySpacing)
	}
	if m.upperRestraint < 500 && 10*m.upperRestraint <= span {
		in.WarnIfBare(keyUpperRestraint)
	}
	if m.lowerRestraint < 500 && 10*m.lowerRestraint <= span {
		in.WarnIfBare(keyLowerRestraint)
	}
	if m.left < 200 {
		in.WarnIfBare(keyLeft)
	}
	if m.right < 200 {
		in.WarnIfBare(keyRight)
	}
}

func (m *Member) readBearings(in *input.Reader) {
	seat := contact.Seat{Width: m.b, Depth: m.h, FullDepth: m.h, Force: "F_d", KnowsLoads: true}
	m.bearing = contact.ReadUnderMember(in, m.basis, seat, len(m.spans)+1)
	for i, span := range m.spans {
		if (m.bearing.LengthAt(i)+m.bearing.LengthAt(i+1))/2 >= span {
			in.Fail(contact.KeyLength, "Die Auflager lassen von der Stützweite ("+unit.MM(span)+") nichts frei.", "Prüfen Sie beide Längen.")
			return
		}
	}
}

// bearingLength is 0 if it is not known.
func (m *Member) bearingLength(support int) float64 {
	if m.bearing == nil {
		return 0
	}
	return m.bearing.LengthAt(support)
}
