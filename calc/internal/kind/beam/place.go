package beam

import (
	"fmt"
	"math"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

var (
	keyLine = input.Number("einwirkung.q_k", "Streckenlast", unit.LineLoad, -1000, 1000).Unlist().Optional("keine").
		Explain("Je Eintrag eines von `q_k`, `p_k` und `F_k`. Nach unten zählt positiv.")
	keyArea  = input.Number("einwirkung.p_k", "Flächenlast", unit.AreaLoad, -500, 500).Unlist().Optional("keine").Explain("Wird mit `system.e` multipliziert.")
	keyPoint = input.Number("einwirkung.F_k", "Einzellast", unit.Force, -10000, 10000).Unlist().Optional("keine")
	keyAt    = place("x", "Stelle der Einzellast").Only("bei F_k")
	keyFrom  = place("von", "Beginn der Last").Only("bei q_k und p_k").Optional("0").Rare()
	keyTo    = place("bis", "Ende der Last").Only("bei q_k und p_k").Optional("die Stützweite").Rare()

	placeKeys = []*input.Key{keyLine, keyArea, keyPoint, keyAt, keyFrom, keyTo}
	sizeKeys  = [...]*input.Key{load.Line: keyLine, load.Area: keyArea, load.Point: keyPoint}
)

func place(name, label string) *input.Key {
	return input.Length("einwirkung."+name, label, 0, 60000).DoubtBelow(20).Unlist().Explain("Ab Auflager A.")
}

// Place reads how an action lies on the beam.
func (m *beam) Place(in *input.Reader) load.Placement {
	var shapes []load.Shape
	for shape, k := range sizeKeys {
		if in.Has(k) {
			shapes = append(shapes, load.Shape(shape))
		}
	}
	if len(shapes) == 0 {
		in.Lacks(keyLine, "Die Angabe fehlt: die Größe der Last.", "Geben Sie q_k in kN/m, p_k in kN/m² oder F_k in kN an.", keyArea, keyPoint)
		in.Undecided()
		return load.Placement{}
	}
	for _, shape := range shapes[1:] {
		in.Fail(sizeKeys[shape], "Der Eintrag hat schon die Last "+sizeKeys[shapes[0]].Name+".", "Geben Sie jede Last in einer eigenen [[einwirkung]] an.")
		in.Undecided()
	}
	p := load.Placement{Shape: shapes[0], Size: in.Number(sizeKeys[shapes[0]])}
	if p.Shape == load.Point {
		p.From = m.PlacePoint(in, keyAt)
		return p
	}
	if p.Shape == load.Area && m.spacing == 0 {
		in.Fail(keyArea, "Zur Flächenlast fehlt der Balkenabstand.", "Geben Sie e im Abschnitt [system] an, oder die Last als q_k in kN/m.")
	}
	p.From, p.To = m.within(in, keyFrom, in.NumberOr(keyFrom, 0)), m.within(in, keyTo, in.NumberOr(keyTo, m.span))
	if p.From >= p.To {
		in.Fail(keyTo, fmt.Sprintf("Die Last endet bei %s, beginnt aber erst bei %s.", unit.MM(p.To), unit.MM(p.From)), "von und bis zählen beide ab Auflager A.")
	}
	if p.To <= m.span/10 {
		in.WarnIfBare(keyTo)
	}
	return p
}

// PlacePoint reads where a point load stands. So near the support that centimetres would fit too, it asks for the unit.
func (m *beam) PlacePoint(in *input.Reader, at *input.Key) float64 {
	x := m.within(in, at, in.Number(at))
	if x < m.span/10 {
		in.WarnIfBare(at)
	}
	return x
}

func (m *beam) within(in *input.Reader, k *input.Key, x float64) float64 {
	if x > m.span {
		in.Fail(k, fmt.Sprintf("%s = %s liegt außerhalb der Stützweite l = %s.", k.Name, unit.MM(x), unit.MM(m.span)),
			"Gezählt wird ab Auflager A. Kragarme sind nicht vorgesehen.")
		return math.NaN()
	}
	return x
}

// Complete adds the beam's own weight.
func (m *beam) Complete(in *input.Reader, actions []load.Action) []load.Action {
	if m.hasSelfWeight {
		actions = append(actions, load.Action{
			Category: load.Permanent, Name: "Eigengewicht", Origin: "Querschnitt", Placement: load.Placement{Shape: load.SelfWeight, To: m.span},
		})
	}
	if m.floor != nil {
		m.checkMass(in, actions)
	}
	return actions
}

// size is that of an action in kN/m, or in kN for a point load.
func (m *beam) size(p load.Placement) float64 {
	switch p.Shape {
	case load.Area:
		return p.Size * m.spacing / 1000
	case load.SelfWeight:
		return formula.Values{"rho_mean": m.basis.Value("rho_mean"), "b": m.b, "h": m.h}.Of(selfWeight)
	}
	return p.Size
}

const selfWeight = "g_0 = 10 * rho_mean * b * h * 10^-9"

func (m *beam) spotOf(p load.Placement) spot {
	if p.Shape == load.Point {
		return spot{m.span, p.From, p.From}
	}
	return spot{m.span, p.From, p.To}
}

// Reaction is that of one action.
func (m *beam) Reaction(a load.Action, support int) float64 {
	return m.size(a.Placement) * m.spotOf(a.Placement).reactions()[support]
}

// NearestLoad is the distance from a support to the nearest point load. A line load no longer than the depth counts as one.
func (m *beam) NearestLoad(actions *load.Actions, support int) float64 {
	nearest := math.Inf(1)
	for _, a := range actions.Entries {
		if at := m.spotOf(a.Placement); at.to-at.from <= m.h && !at.isUniform() {
			nearest = min(nearest, [...]float64{at.from, m.span - at.to}[support])
		}
	}
	return nearest
}

// Internal gives the forces of one action just outside a stretch.
func (m *beam) Internal(a load.Action, from, to float64) (shear, moment [2]float64) {
	size, at := m.size(a.Placement), m.spotOf(a.Placement)
	return [2]float64{size * at.shear(from, false), size * at.shear(to, true)}, [2]float64{size * at.moment(from), size * at.moment(to)}
}
