package page

import (
	"slices"
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/sketch"
)

// The height that a sketch may take, in mm.
const (
	lowestSketch  = 44
	highestSketch = 100
	sketchGap     = 4.5
)

// mostShrinking limits how small a sketch gets. If it would be this many times larger without the inputs, they move to the second page.
const mostShrinking = 1.8

// illegible is how many times smaller than its full size a sketch may get before the short form leaves it out.
const illegible = 4

// firstPage is the parts of the page that answers the question. The sketch takes the room that the others leave.
type firstPage struct {
	sketch                                        *sketch.Fitter
	opening, remark, verdict, given, utilisations []Element
}

func newFirstPage(p trace.Position) firstPage {
	f := firstPage{sketch: sketch.NewFitter(p.Sketch, Width), opening: opening(p)}
	if p.Remark != "" {
		f.remark = Paragraph(p.Remark, Body)
	}
	if !p.Verdict.Informative {
		f.verdict = verdictPanel(p)
		f.utilisations = spaced(bars(p))
		f.given = slices.Concat([]Element{Label("Eingaben")}, inputs(p.Inputs))
		for _, loads := range []trace.Table{p.Actions, p.Loads} {
			if len(loads.Rows) > 0 {
				f.given = append(f.given, spaced(Table{Table: loads}.Elements())...)
			}
		}
	}
	return f
}

// left is the height that remains for the sketch.
func (f firstPage) left(room float64) float64 {
	return room - Height(slices.Concat(f.opening, f.remark, f.verdict, f.given, f.utilisations)) - sketchGap
}

func (f firstPage) draw(height float64) sketch.Figure {
	return f.sketch.Fit(min(max(height, lowestSketch), highestSketch))
}

func figure(drawn sketch.Figure) []Element {
	return []Element{{Drawing: drawn.Drawing, Height: drawn.Height, Before: sketchGap}}
}

// First sets verdict, sketch, inputs, loads and utilisations. What the first page cannot hold follows on the second.
func First(p trace.Position, room float64) []Element {
	f := newFirstPage(p)
	if p.Verdict.Informative {
		return append(f.opening, f.remark...)
	}
	var later []Element
	if f.left(room) < lowestSketch && f.remark != nil {
		later = append([]Element{Label("Bemerkung")}, f.remark...)
		f.remark = nil
	}
	left := f.left(room)
	drawn := f.draw(left)
	if left < highestSketch {
		larger := f.draw(left + Height(f.given))
		if drawn.Height > left || drawn.Scale >= mostShrinking*larger.Scale {
			drawn = larger
			later = append(f.given, later...)
			f.given = nil
		}
	}
	return slices.Concat(f.opening, f.remark, f.verdict, figure(drawn), f.given, f.utilisations, later)
}

// Brief is First for a page that stands alone. What it cannot hold is left out, and named.
func Brief(p trace.Position, room float64) []Element {
	f := newFirstPage(p)
	if p.Verdict.Informative {
		return append(f.opening, Paragraph("Dieser Teil ist informativ und steht nur in der Langfassung.", Body)...)
	}
	note := func(omitted string) []Element { return Paragraph("Kurzform ohne "+omitted+". "+p.Caveat, Muted) }
	room -= Height(note("Rechengang, Bemerkung, Skizze, Eingaben"))
	omitted := "Rechengang"
	if f.left(room) < lowestSketch && f.remark != nil {
		f.remark = nil
		omitted += ", Bemerkung"
	}
	fitted := f.draw(f.left(room))
	drawn := figure(fitted)
	if fitted.Height > f.left(room) || fitted.Scale > illegible*f.draw(highestSketch).Scale {
		drawn = nil
		omitted += ", Skizze"
	}
	if f.left(room) < -sketchGap {
		f.given = nil
		omitted += ", Eingaben"
	}
	return slices.Concat(f.opening, f.remark, f.verdict, drawn, f.given, f.utilisations, note(omitted))
}

func spaced(elements []Element) []Element {
	elements[0].Before = 3.5
	return elements
}

// opening is the title with the lines around it.
func opening(p trace.Position) []Element {
	var elements []Element
	if len(p.Chapter) > 0 {
		elements = append(elements, Boxed(Subtitle.Block(strings.Join(p.Chapter, " / "), Width, 0), 0))
	}
	style := Title
	if Title.Width(Name(p.Summary)) > 1.8*Width { // more than two lines would crowd out the sketch
		style.Font.Size = 10.5
	}
	elements = append(elements, Boxed(style.Block(Name(p.Summary), Width, 0), 1.5*float64(len(elements))))
	if p.Subtitle == "" {
		return elements
	}
	return append(elements, Boxed(Subtitle.Block(p.Subtitle, Width, 0), 1.5))
}

// Name is a position's number and title.
func Name(s trace.Summary) string {
	if s.ID == "" || s.IsUnnumbered {
		return s.Title
	}
	return "Pos. " + s.ID + " – " + s.Title
}
