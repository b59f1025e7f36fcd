package beam

import (
	"fmt"
	"math"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

var (
	keyLine = input.Number("einwirkung.q_k", "Streckenlast", unit.LineLoad, -1000, 1000).Unlist().Optional("keine").
		Explain("Je Eintrag eines von `q_k`, `p_k` und `F_k`. Nach unten zählt positiv.")
	keyArea  = input.Number("einwirkung.p_k", "Flächenlast", unit.AreaLoad, -500, 500).Unlist().Optional("keine").Explain("Wird mit `system.e` multipliziert.")
	keyPoint = input.Number("einwirkung.F_k", "Einzellast", unit.Force, -10000, 10000).Unlist().Optional("keine")
	keyAt    = placeKey("x", "Stelle der Einzellast").Only("bei F_k")
	keyFrom  = placeKey("von", "Beginn der Last").Only("bei q_k und p_k").Optional("0").Rare()
	keyTo    = placeKey("bis", "Ende der Last").Only("bei q_k und p_k").Optional("die Stützweite").Rare()

	placeKeys = []*input.Key{keyLine, keyArea, keyPoint, keyAt, keyFrom, keyTo}
	sizeKeys  = [...]*input.Key{line: keyLine, area: keyArea, point: keyPoint}
)

func placeKey(name, label string) *input.Key {
	return input.Length("einwirkung."+name, label, 0, 60000).DoubtBelow(20).Unlist().Explain("Ab Auflager A.")
}

// shape is how an action lies on the beam.
type shape int

const (
	line shape = iota
	area
	point
	ownWeight
)

// placement is where an action lies. A point load stands at From.
type placement struct {
	Shape          shape
	Size, From, To float64
}

// place reads how an action lies on the beam.
func (m *beam) place(in *input.Reader) placement {
	var shapes []shape
	for i, k := range sizeKeys {
		if in.Has(k) {
			shapes = append(shapes, shape(i))
		}
	}
	if len(shapes) == 0 {
		in.Lacks(keyLine, "Die Angabe fehlt: die Größe der Last.", "Geben Sie q_k in kN/m, p_k in kN/m² oder F_k in kN an.", keyArea, keyPoint)
		in.Undecided()
		return placement{}
	}
	for _, further := range shapes[1:] {
		in.Fail(sizeKeys[further], "Der Eintrag hat schon die Last "+sizeKeys[shapes[0]].Name+".", "Geben Sie jede Last in einer eigenen [[einwirkung]] an.")
		in.Undecided()
	}
	p := placement{Shape: shapes[0], Size: in.Number(sizeKeys[shapes[0]])}
	if p.Shape == point {
		p.From = m.placePoint(in, keyAt)
		return p
	}
	if p.Shape == area && m.spacing == 0 {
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

// placePoint reads where a point load stands. So near the support that centimetres would fit too, it asks for the unit.
func (m *beam) placePoint(in *input.Reader, at *input.Key) float64 {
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

// size is that of an action in kN/m, or in kN for a point load.
func (m *beam) size(p placement) float64 {
	switch p.Shape {
	case area:
		return p.Size * m.spacing / 1000
	case ownWeight:
		return formula.Values{"rho_mean": m.basis.Value("rho_mean"), "b": m.b, "h": m.h}.Of(selfWeight)
	}
	return p.Size
}

const selfWeight = "g_0 = 10 * rho_mean * b * h * 10^-9"

func (m *beam) spotOf(p placement) spot {
	if p.Shape == point {
		return spot{m.span, p.From, p.From}
	}
	return spot{m.span, p.From, p.To}
}
