package member

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

var (
	keyTakenFrom = placeKey("uebernahme.von", "Beginn der Streckenlast").Only("ohne x").Optional("der Anfang des Trägers").Rare()
	keyTakenTo   = placeKey("uebernahme.bis", "Ende der Streckenlast").Only("ohne x").Optional("das Ende des Trägers").Rare()

	keyTakenSpacing   = input.Text("uebernahme.abstand", "Abstand der übernommenen Träger", 0)
	keyTakenFrequency = input.Text("uebernahme.schwingung", "Übernommene Schwingungsanforderung", 0)
	keyTakenPointLoad = input.Text("uebernahme.einzellast", "Übernommene Einzellast der Nutzlast", 0)

	// DerivedKeys are what a member's record holds of its sources beside their loads.
	DerivedKeys = []*input.Key{keyTakenSpacing, keyTakenFrequency, keyTakenPointLoad}
)

// row is the point loads that one source puts on the member.
type row struct {
	id      string
	spacing float64
	places  []float64
}

// takeOver reads the takeovers: with a place as point loads, else as line loads.
func (m *Member) takeOver(in *input.Reader, sources handover.Sources) {
	var rows []row
	for _, in := range in.Each(handover.Table) {
		placed := entry{shape: line}
		link, isSound := handover.AtSupport(in, sources, func() {
			if in.Has(handover.KeyAt) {
				placed.shape = point
				placed.from = m.readPlace(in, handover.KeyAt)
				placed.to = placed.from
			} else {
				placed.from, placed.to = m.readStretch(in, keyTakenFrom, keyTakenTo)
			}
		})
		if !isSound {
			continue
		}
		link.CompareFire(in, m.fire.Duration())
		m.takeReactions(in, link, placed)
		m.takeFloor(in, link.Body().Floor)
		m.carried = append(m.carried, carried{link, placed})
		if placed.shape == point {
			rows = addToRow(rows, link, placed.from)
		}
	}
	m.alignHorizontal(in)
	for _, c := range m.carried {
		m.doubtRestraints(in, c.ID, c.Body().Spacing)
	}
	for _, r := range rows {
		r.doubtSpacing(in)
		if r.spacing == 0 {
			m.doubtRestraints(in, r.id, r.widestGap())
		}
	}
}

func (m *Member) takeReactions(in *input.Reader, link handover.Link, placed entry) {
	divisor, note := 1.0, ""
	if placed.shape == line {
		spacing := link.Body().Spacing
		if spacing == 0 {
			in.Fail(handover.KeyAt, "Pos. "+link.ID+" hat keinen Balkenabstand und lässt sich deshalb nicht als Streckenlast übernehmen.",
				"Geben Sie mit x die Stelle der Einzellast an, oder in jener Position den Abstand e.")
			return
		}
		in.Derive(keyTakenSpacing, unit.Shortest(spacing)+" mm")
		divisor, note = spacing/1000, ", je "+metres(spacing)
		m.doubtSmearing(in, link.ID, spacing, placed)
	}
	sideways := m.horizontalShare(in, link)
	for _, r := range link.TakeReactions(in) {
		e := placed
		e.Action = r.Action
		e.Origin += note
		e.size = r.Vertical / divisor
		e.endSize = e.size
		m.entries = append(m.entries, e)
		if sideways*r.Horizontal != 0 {
			e.course, e.size = level, sideways*r.Horizontal/divisor
			e.endSize = e.size
			m.entries = append(m.entries, e)
		}
	}
	noteUnusualPointLoads(in, link)
}

// alignHorizontal lets sideways loads of several origins act in one direction, if some are handed on.
// On a turned purlin neither direction is the safe one, so there they keep their signs, with a warning.
func (m *Member) alignHorizontal(in *input.Reader) {
	var sideways []action.Action
	for _, e := range m.entries {
		if e.course == level {
			sideways = append(sideways, e.Action)
		}
	}
	if !slices.ContainsFunc(sideways, func(a action.Action) bool { return a.IsComputed }) || !handover.MayOppose(sideways) {
		return
	}
	if m.turn > 0 {
		in.Warn(opposedSlopes, "Die waagerechten Lasten haben mehr als eine Herkunft, und sind addiert, als gehörten alle zur Dachseite dieser Pfette.")
		return
	}
	m.addsAmounts = true
	for i, e := range m.entries {
		if e.course == level && e.shape != couple {
			m.entries[i].size, m.entries[i].endSize = math.Abs(e.size), math.Abs(e.endSize)
		}
	}
}

// horizontalShare is the factor with which the horizontal reactions of a source count as sideways loads.
func (m *Member) horizontalShare(in *input.Reader, link handover.Link) float64 {
	if !link.HasHorizontal() && (in.IsSurveying() || !in.Has(handover.KeyHorizontal)) { // A form does not offer an idle key.
		return 0
	}
	isTaken := in.Flag(handover.KeyHorizontal)
	switch {
	case !link.HasHorizontal():
		return 0
	case !isTaken:
		m.braced = append(m.braced, link.ID)
		return 0
	case m.isRafter():
		in.Fail(handover.KeyHorizontal, "Pos. "+link.ID+" gibt auch waagerechte Kräfte ab, die ein Sparren hier nicht aufnehmen kann.", "Weisen Sie sie mit waagerecht = false der Aussteifung zu.")
	case m.turn > 0 && link.Body().Pitch > 0:
		return -1 // a rafter counts them towards the ridge
	}
	return 1
}

// noteUnusualPointLoads lets the record cover a Q_k that differs from that of the bare category.
func noteUnusualPointLoads(in *input.Reader, link handover.Link) {
	var unusual []string
	for _, r := range handover.Sum(link.Support.Reactions, 1) {
		if r.PointLoad != action.Named(r.Value).PointLoad {
			unusual = append(unusual, r.Value+" "+unit.Shortest(r.PointLoad)+" kN")
		}
	}
	if unusual != nil {
		in.Derive(keyTakenPointLoad, strings.Join(slices.Compact(unusual), "; "))
	}
}

// takeFloor keeps the lowest frequency and the highest requirement of the joists.
func (m *Member) takeFloor(in *input.Reader, joists handover.Floor) {
	if joists.Frequency == 0 || math.IsInf(joists.Frequency, 1) {
		return
	}
	if joists.Required > 0 || m.floor != nil {
		in.Derive(keyTakenFrequency, fmt.Sprintf("%.3f Hz, verlangt %.0f Hz", joists.Frequency, joists.Required))
	}
	m.joists.Required = max(m.joists.Required, joists.Required)
	if m.joists.Frequency == 0 || joists.Frequency < m.joists.Frequency {
		m.joists.Frequency = joists.Frequency
	}
}

// leastJoists is the number of spacings that a span must have for its joists to act as a line load.
const leastJoists = 3

func (m *Member) doubtSmearing(in *input.Reader, id string, spacing float64, placed entry) {
	places := m.supportPlaces()
	for i, span := range m.spans {
		if placed.from < places[i+1] && placed.to > places[i] && span < leastJoists*spacing {
			in.Warn(fewJoists, "Die Stützweite von "+metres(span)+" ist kürzer als drei Abstände der Pos. "+id+". Als Einzellasten können deren Auflagerkräfte ungünstiger wirken.")
			return
		}
	}
}

func addToRow(rows []row, link handover.Link, x float64) []row {
	i := slices.IndexFunc(rows, func(r row) bool { return r.id == link.ID })
	if i < 0 {
		return append(rows, row{link.ID, link.Body().Spacing, []float64{x}})
	}
	rows[i].places = append(rows[i].places, x)
	return rows
}

// doubtSpacing warns if joists stand on the member at another spacing than they are verified for.
func (r row) doubtSpacing(in *input.Reader) {
	const tolerance = 0.03
	places := slices.Compact(slices.Sorted(slices.Values(r.places)))
	if len(places) < 3 || r.spacing == 0 {
		return
	}
	mean := (places[len(places)-1] - places[0]) / float64(len(places)-1)
	if math.Abs(mean/r.spacing-1) > tolerance {
		in.Warn(otherSpacing, "Die Lasten aus Pos. "+r.id+" stehen im Mittel "+unit.Length.Rounded(mean, 0)+" auseinander; dort ist mit "+unit.MM(r.spacing)+" gerechnet.")
	}
}

func (r row) widestGap() (widest float64) {
	places := slices.Sorted(slices.Values(r.places))
	for i := range places[1:] {
		widest = max(widest, places[i+1]-places[i])
	}
	return widest
}

// metres writes a length of the system.
func metres(mm float64) string {
	if mm == 10*math.Round(mm/10) {
		return unit.Metre.Fixed(mm/1000, 2)
	}
	return unit.Metre.Fixed(mm/1000, 3)
}
