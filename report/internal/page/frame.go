package page

import (
	"strconv"

	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// Labels are what the head and foot of a page say.
type Labels struct {
	Office, Project  string
	Part, Date       string // the position or part of the document
	Origin           string // program and input
	FileName         string
	Mark             string // that the page is not submitted
	HasRunningNumber bool
}

// Frame is the head and foot of the pages of one part. It grows with long names.
type Frame struct {
	drawing             *canvas.Drawing
	date                string
	numberLine          float64
	bodyTop, bodyBottom float64
}

// NewFrame sets the labels.
func NewFrame(l Labels) *Frame {
	const rightWidth, gap, secondLine = 52, 6, 1.5
	f := &Frame{drawing: &canvas.Drawing{}, date: l.Date}
	office, project := Strong.Block(l.Office, Width-rightWidth-gap, 0), Plain.Block(l.Project, Width-rightWidth-gap, 0)
	part := Strong.Block(l.Part, rightWidth, 1)
	first := top + office.Ascent
	projectLine := first + office.Descent + secondLine/2 + project.Ascent
	f.numberLine = first + part.Descent + secondLine/2 + project.Ascent
	f.drawing.Place(office.Drawing, Left, first)
	f.drawing.Place(project.Drawing, Left, projectLine)
	f.drawing.Place(part.Drawing, Left+Width-rightWidth, first)
	rule := max(projectLine+project.Descent, f.numberLine+Plain.Font.Descent()) + secondLine
	f.drawing.Line(0.3, canvas.Accent, canvas.P(Left, rule), canvas.P(Left+Width, rule))
	f.bodyTop = rule + 5
	if l.Mark != "" { // The mark fits into the gap above the body, so a draft breaks its pages like the final document.
		mark := text.Style{Font: Strong.Font, Color: canvas.White}.Line(l.Mark)
		f.drawing.Box(Left+Width-mark.Width-6, rule, mark.Width+6, 3.9, canvas.Bad)
		f.drawing.Place(mark.Drawing, Left+Width-mark.Width-3, rule+3)
	}
	width := float64(Width)
	if l.HasRunningNumber {
		width -= runningWidth
	}

	nameWidth := min(Muted.Width(l.FileName), Width/2)
	origin, name := Muted.Block(l.Origin, width-nameWidth-gap, 0), Muted.Block(l.FileName, nameWidth, 1)
	rule = bottom - max(origin.Height(), name.Height()) - secondLine
	f.drawing.Line(0.14, canvas.Grey, canvas.P(Left, rule), canvas.P(Left+Width, rule))
	f.drawing.Place(origin.Drawing, Left, rule+secondLine+origin.Ascent)
	f.drawing.Place(name.Drawing, Left+width-nameWidth, rule+secondLine+name.Ascent)
	f.bodyBottom = rule - 3
	return f
}

const runningWidth = 21

// RunningNumber is the page number that runs through a whole document, for the foot of a frame that has room for it.
func RunningNumber(number int) *canvas.Drawing {
	d := &canvas.Drawing{}
	line := Strong.Line("Seite " + strconv.Itoa(number))
	d.Place(line.Drawing, Left+Width-line.Width, bottom-Muted.Font.Descent())
	return d
}

// Top is where the body begins.
func (f *Frame) Top() float64 { return f.bodyTop }

// Room is the height of the body.
func (f *Frame) Room() float64 { return f.bodyBottom - f.bodyTop }

// Around gives the whole page: the frame with a page number, and the body.
func (f *Frame) Around(p Page, number string) *canvas.Drawing {
	d := &canvas.Drawing{}
	d.Place(f.drawing, 0, 0)
	line := Plain.Line(f.date + "  ·  " + number)
	d.Place(line.Drawing, Left+Width-line.Width, f.numberLine)
	d.Place(p.Drawing, 0, 0)
	return d
}
