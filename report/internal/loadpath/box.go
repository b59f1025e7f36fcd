package loadpath

import (
	"fmt"
	"strconv"
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

var (
	numberStyle  = text.NewStyle(canvas.SansBold, 8, canvas.Black)
	titleStyle   = text.NewStyle(canvas.Sans, 7.3, canvas.Black)
	labelStyle   = text.NewStyle(canvas.Sans, 7.3, canvas.Black)
	lightStyle   = text.NewStyle(canvas.Sans, 6.8, canvas.Dark)
	failureStyle = text.NewStyle(canvas.SansBold, 7.3, canvas.Bad)
)

// The inner measures of a box, in mm.
const (
	padding   = 1.3
	textWidth = boxWidth - 2*padding
)

// These limits keep every box lower than a page.
const (
	mostDetails = 8
	mostNotes   = 6
)

// box is a drawing that grows downwards from its top left corner.
type box struct {
	drawing *canvas.Drawing
	height  float64
}

// newBox sets a node with the details on it, and names the links that no line shows.
func newBox(n *node, isDrawn map[*edge]bool) box {
	b := box{canvas.NewDrawing(), padding}
	b.position(&n.PathNode, n.ID, numberStyle, titleStyle)
	b.notes(n.in, isDrawn, (*edge).noteAtTaker, "weitere Lasten")
	b.notes(n.out, isDrawn, (*edge).noteAtSource, "weitere Übergaben")
	b.height += padding / 2
	b.drawing.Box(0, 0, boxWidth, b.height, canvas.Pale)
	for _, d := range n.details[:min(len(n.details), mostDetails)] {
		b.drawing.Line(0.12, canvas.Grey, canvas.P(0, b.height), canvas.P(boxWidth, b.height))
		b.height += padding * 0.8
		heading := "⟨*" + d.ID + "⟩"
		if strings.Contains(d.ID, " ") || numberStyle.Width(d.ID) > textWidth { // Emphasis holds one word, and is never cut.
			heading = d.ID
		}
		if d.place != "" {
			heading += " bei\u00a0" + d.place
		}
		b.position(d.PathNode, heading, lightStyle, lightStyle)
		b.height += padding / 4
	}
	if more := len(n.details) - mostDetails; more > 0 {
		b.lines(fmt.Sprintf("weitere Details: %d", more), lightStyle, 1)
	}
	outline := canvas.Path{Points: canvas.Rectangle(0, 0, boxWidth, b.height), Closed: true, Width: 0.35}
	if n.isForeign {
		outline.Dash = []float64{1.2, 0.7}
	}
	b.drawing.Path(outline)
	return b
}

// position adds number, utilisation, title and failure.
func (b *box) position(p *trace.PathNode, heading string, headingStyle, style text.Style) {
	b.lines(heading, headingStyle, 2)
	if p.Eta != "" {
		eta := style.Line("⟨eta⟩ = " + p.Eta)
		if headingStyle.Width(heading)+1+eta.Width > textWidth {
			b.height += headingStyle.Leading()
		}
		b.drawing.Place(eta.Drawing, boxWidth-padding-eta.Width, b.height-headingStyle.Leading()+headingStyle.Font.Ascent())
	}
	b.lines(p.Title, style, 3)
	if p.Fails {
		b.lines(trace.Verdict{}.Word(), failureStyle, 1)
	}
}

// lines adds a text, and cuts it off after some lines.
func (b *box) lines(body string, style text.Style, most int) {
	lines := style.Wrap(body, textWidth)
	isCut := len(lines) > most
	if isCut {
		lines = style.Wrap(body, textWidth-style.Width(" …"))[:most]
	}
	for i, line := range lines {
		if isCut && i == most-1 {
			line = text.Row(line, style.Line(" …"))
		}
		b.drawing.Place(line.Drawing, padding, b.height+style.Font.Ascent())
		b.height += style.Leading()
	}
}

// notes names the edges that are not drawn.
func (b *box) notes(edges []*edge, isDrawn map[*edge]bool, note func(*edge) string, rest string) {
	count := 0
	for _, e := range edges {
		if isDrawn[e] {
			continue
		}
		count++
		if count <= mostNotes {
			b.lines(note(e), titleStyle, 2)
		}
	}
	if count > mostNotes {
		b.lines(fmt.Sprintf("%s: %d", rest, count-mostNotes), titleStyle, 1)
	}
}

func (e *edge) noteAtTaker() string {
	return "↓ aus Pos.\u00a0" + strings.TrimSuffix(e.from.ID+", "+e.label(), ", ")
}

func (e *edge) noteAtSource() string {
	return "↓ " + strings.TrimSpace(e.label()+" an Pos.\u00a0"+e.to.ID)
}

// label names the support that an edge comes from, with its factor.
func (e *edge) label() string {
	if e.Factor == 1 {
		return e.Place
	}
	return strings.TrimSpace(e.Place + " ×\u202f" + trace.German(strconv.FormatFloat(e.Factor, 'g', 4, 64)))
}
