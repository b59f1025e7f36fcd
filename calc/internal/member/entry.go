package member

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

// shape is how an action lies on the member.
type shape int

const (
	line shape = iota
	area
	point
	couple
	axial
	ownWeight
	roaming // the concentrated load Q_k, which stands wherever it does most harm
)

var (
	keyLine = input.Number("einwirkung.q_k", "Streckenlast", unit.LineLoad, -1000, 1000).Unlist().Optional("keine").OrList().
		Explain("Je Eintrag eines von `q_k`, `p_k`, `F_k` und `M_k`. Nach unten zählt positiv. Zwei Werte gelten für Anfang und Ende einer Trapezlast.")
	keyArea = input.Number("einwirkung.p_k", "Flächenlast", unit.AreaLoad, -500, 500).Unlist().Optional("keine").OrList().
		Explain("Wird mit `system.e` multipliziert. Zwei Werte wie bei `q_k`.")
	keyPoint  = input.Number("einwirkung.F_k", "Einzellast", unit.Force, -10000, 10000).Unlist().Optional("keine")
	keyCouple = input.Number("einwirkung.M_k", "Einzelmoment", unit.Moment, -10000, 10000).Unlist().Optional("keines").Rare().
			Explain("Im Uhrzeigersinn positiv, etwa aus einem Geländer.")
	keyAt   = placeKey("einwirkung.x", "Stelle der Einzellast").Only("bei F_k und M_k")
	keyFrom = placeKey("einwirkung.von", "Beginn der Last").Only("bei q_k und p_k").Optional("der Anfang des Trägers").Rare()
	keyTo   = placeKey("einwirkung.bis", "Ende der Last").Only("bei q_k und p_k").Optional("das Ende des Trägers").Rare()

	sizeKeys = [...]*input.Key{line: keyLine, area: keyArea, point: keyPoint, couple: keyCouple, axial: keyAxial}

	// PlacementKeys put actions and takeovers on a member.
	PlacementKeys = []*input.Key{keyLine, keyArea, keyPoint, keyCouple, keyAt, keyFrom, keyTo, handover.KeyAt, keyTakenFrom, keyTakenTo, handover.KeyHorizontal}
)

func placeKey(path, label string) *input.Key {
	return input.Length(path, label, -20000, 500000).DoubtBelow(20).Unlist().Explain("Ab Auflager A; auf dem linken Kragarm negativ.")
}

// entry is an action on the member, as it is given.
type entry struct {
	action.Action
	shape         shape
	course        course
	size, endSize float64 // they differ if a line load varies
	from, to      float64 // the same for a point load
}

func (e entry) isSpread() bool { return e.shape == line || e.shape == area || e.shape == ownWeight }

func (m *Member) readLoads(in *input.Reader, sources handover.Sources) {
	hasActions, hasTakeovers := in.HasTable(action.Table), in.HasTable(handover.Table)
	if hasActions || !hasTakeovers {
		for _, in := range in.Each(action.Table) {
			m.entries = append(m.entries, m.readEntry(in))
		}
	}
	if hasTakeovers {
		m.takeOver(in, sources)
	}
}

func (m *Member) readEntry(in *input.Reader) entry {
	e := entry{Action: action.Read(in)}
	if !e.readShape(in, m.isRafter()) {
		in.Undecided()
		return e
	}
	e.course = m.readCourse(in, e)
	if e.shape == axial {
		e.size = in.Number(keyAxial)
		e.endSize = e.size
		return e
	}
	if !e.isSpread() {
		e.size = in.Number(sizeKeys[e.shape])
		e.from = m.readPlace(in, keyAt)
		e.endSize, e.to = e.size, e.from
		return e
	}
	e.readSizes(in)
	if e.shape == area && m.spacing == 0 {
		in.Fail(keyArea, "Zur Flächenlast fehlt der Balkenabstand.", "Geben Sie e im Abschnitt [system] an, oder die Last als q_k in kN/m.")
	}
	e.from, e.to = m.readStretch(in, keyFrom, keyTo)
	m.doubtUnit(in, e)
	return e
}

// readShape finds the one key that gives the size, and reports whether there is just one.
func (e *entry) readShape(in *input.Reader, isRafter bool) bool {
	var shapes []shape
	for i, k := range sizeKeys {
		if (k != keyAxial || !isRafter) && in.Has(k) {
			shapes = append(shapes, shape(i))
		}
	}
	if len(shapes) == 0 {
		in.Lacks(keyLine, "Die Angabe fehlt: die Größe der Last.", "Geben Sie q_k in kN/m, p_k in kN/m² oder F_k in kN an.", keyArea, keyPoint, keyCouple)
		return false
	}
	e.shape = shapes[0]
	for _, further := range shapes[1:] {
		in.Fail(sizeKeys[further], "Der Eintrag hat schon die Last "+sizeKeys[e.shape].Name+".", "Geben Sie jede Last in einer eigenen [[einwirkung]] an.")
	}
	return len(shapes) == 1
}

func (e *entry) readSizes(in *input.Reader) {
	sizes := in.NumberList(sizeKeys[e.shape])
	switch len(sizes) {
	case 0:
	case 1, 2:
		e.size, e.endSize = sizes[0], sizes[len(sizes)-1]
	default:
		in.Fail(sizeKeys[e.shape], fmt.Sprintf("Die Liste hat %d Werte.", len(sizes)), "Geben Sie einen Wert an, oder zwei für Anfang und Ende der Last.")
	}
}

// readPlace reads where a point load stands. So near support A that centimetres would fit too, it asks for the unit.
func (m *Member) readPlace(in *input.Reader, k *input.Key) float64 {
	x := m.within(in, k, in.Number(k))
	if start, end := m.extent(); 10*x >= start && 10*x < end {
		in.WarnIfBare(k)
	}
	return x
}

func (m *Member) readStretch(in *input.Reader, keyFrom, keyTo *input.Key) (from, to float64) {
	start, end := m.extent()
	from = m.within(in, keyFrom, in.NumberOr(keyFrom, m.onPlan(start)))
	to = m.within(in, keyTo, in.NumberOr(keyTo, m.onPlan(end)))
	if from >= to {
		in.Fail(keyTo, fmt.Sprintf("Die Last endet bei %s, beginnt aber erst bei %s.", unit.MM(m.onPlan(to)), unit.MM(m.onPlan(from))), "von und bis zählen beide ab Auflager A.")
	}
	if 10*from >= start && 10*to <= end {
		in.WarnIfBare(keyTo)
	}
	return from, to
}

// within turns a given place into one along the member, and refuses one that is off it. One that misses an end or a support only by the noise of adding spans is moved there.
func (m *Member) within(in *input.Reader, k *input.Key, given float64) float64 {
	x := m.alongMember(given)
	start, end := m.extent()
	for _, exact := range append(m.supportPlaces(), start, end) {
		if math.Abs(x-exact) < 1e-5 {
			return exact
		}
	}
	if x < start || x > end {
		in.Fail(k, fmt.Sprintf("%s = %s liegt nicht auf dem Träger; er reicht von %s bis %s.", k.Name, unit.MM(given), unit.MM(m.onPlan(start)), unit.MM(m.onPlan(end))),
			"Gezählt wird ab Auflager A. Kragarme stehen als kragarm_links und kragarm_rechts im Abschnitt [system].")
		return math.NaN()
	}
	return x
}

func (sys *system) supportPlaces() []float64 {
	places := []float64{0}
	for i, span := range sys.spans {
		places = append(places, places[i]+span)
	}
	return places
}

// group adds the member's own weight and its concentrated loads, and gathers what acts as one.
func (m *Member) group(in *input.Reader) {
	if !slices.ContainsFunc(m.entries, func(e entry) bool { return e.size != 0 || e.endSize != 0 }) {
		action.WarnOfNoLoad(in)
	}
	if m.hasOwnWeight {
		weight := entry{Action: action.Action{Category: action.Permanent, Name: "Eigengewicht", Origin: "Querschnitt"}, shape: ownWeight}
		weight.size = m.ownWeight()
		weight.endSize = weight.size
		weight.from, weight.to = m.extent()
		m.entries = append(m.entries, weight)
	}
	m.entries = append(m.entries, m.concentratedLoads()...)
	actions := make([]action.Action, len(m.entries))
	for i, e := range m.entries {
		actions[i] = e.Action
	}
	m.set = action.NewSet(in, actions)
}

const ownWeightFormula = "g_0 = 10 * rho_mean * b * h * 10^-9"

// ownWeight is the line load that is added for the member itself.
func (m *Member) ownWeight() float64 {
	if !m.hasOwnWeight {
		return 0
	}
	return formula.Values{"rho_mean": m.basis.Value("rho_mean"), "b": m.b, "h": m.h}.Of(ownWeightFormula)
}

// concentratedLoads gives the Q_k of each category that the member bears. Where snow lies, someone may stand.
func (m *Member) concentratedLoads() (entries []entry) {
	isOwn := !math.IsNaN(m.pointLoad)
	add := func(category *action.Category, size float64) {
		origin := "Kategorie " + category.Value
		if isOwn {
			size, origin = m.pointLoad, "Eingabe"
		}
		i := slices.IndexFunc(entries, func(e entry) bool { return e.Category == category })
		switch {
		case size == 0:
		case i >= 0:
			entries[i].size = max(entries[i].size, size)
		default:
			entries = append(entries, entry{Action: action.Action{Category: category, Origin: origin, IsConcentrated: true}, shape: roaming, size: size})
		}
	}
	roof := action.Named(action.RoofAccess.Value)
	for _, e := range m.entries {
		switch e.Family {
		case action.Imposed, action.Roof:
			add(e.Category, e.PointLoad)
		case action.Snow:
			add(roof.Category, roof.PointLoad)
		default:
		}
	}
	if isOwn && entries == nil {
		add(roof.Category, 0)
	}
	return entries
}
