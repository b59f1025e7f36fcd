package bearing

import (
	"slices"

	"holznachweis/calc/internal/detail"
	"holznachweis/calc/internal/draw"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

var keyForce = detail.Force("F_d", "Auflagerkraft")

// Kind is a bearing by itself.
var Kind = detail.Kind{
	Name: "auflager", Title: "Auflager",
	Keys:  slices.Concat([]*input.Key{detail.KeyWidth, detail.KeyDepth}, Keys),
	Loads: []*input.Key{keyForce},
	Read: func(in *input.Reader, basis *detail.Basis) detail.Detail {
		seat := Seat{Width: in.Number(detail.KeyWidth), Depth: in.Number(detail.KeyDepth), Force: "F_d"}
		seat.FullDepth = seat.Depth
		in.Reverse(keyForce, "Eine negative Auflagerkraft hebt ab. Dann braucht der Träger eine Verankerung, die hier nicht nachgewiesen wird.",
			"Druck auf das Auflager zählt positiv. Weisen Sie das Abheben gesondert nach.")
		return alone{Read(in, basis, seat)}
	},
}

type alone struct{ *Bearing }

func (a alone) Describe() string {
	if a.screws != nil {
		return "Druck rechtwinklig zur Faser, verstärkt mit Vollgewindeschrauben"
	}
	return "Druck rechtwinklig zur Faser, unverstärkt"
}

func (a alone) Verify(s *sheet.Sheet, _ detail.Load) { a.Bearing.Verify(s) }

func (a alone) Sketch(*sheet.Sheet) trace.Sketch {
	h := a.seat.Depth
	end := a.Overhang + a.Length + max(1.2*h, a.Length)
	v := draw.NewView("Ansicht")
	v.Shape(trace.Body, append(draw.Broken(draw.P(end, 0), draw.P(end, h)), draw.P(0, h), draw.P(0, 0))...)
	v.Grain(draw.P(end-0.5*h, 0.75*h), 0, 0.5*h)
	v.Measure(trace.Right, "h", h, draw.P(end, 0), draw.P(end, h))
	if a.isSill {
		v.Rect(trace.Support, 0, h, end, h+a.thickness())
		v.Name("durchgehend gelagert", draw.P(end/2, h+a.thickness()/2))
	}
	v.Push("F_d", a.Elevation(v, 0, h), 90)
	section := a.Section("Schnitt", 0)
	if a.isSill { // a sill is loaded from above
		v.Flip()
		section.Flip()
	}
	return draw.Sketch(v, section)
}

func (a alone) Propose(search *detail.Search) {
	for _, remedy := range a.Remedies(search, func(float64) (detail.Edit, string) { return nil, "" }) {
		search.Offer(remedy.Text, remedy.Edit)
	}
	search.OfferLeast("Auflagerbreite", keyWidth, detail.Span{From: 40, To: a.seat.Width, Step: 10})
}
