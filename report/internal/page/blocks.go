package page

import (
	"fmt"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/chart"
	"holznachweis/report/internal/sketch"
	"holznachweis/report/internal/text"
)

// Blocks sets a document's body, and numbers its sections and charts.
// Major headings become bookmarks of the given level.
func Blocks(blocks []trace.Block, bookmarkLevel int) ([]Element, error) {
	elements := make([]Element, 0, 2*len(blocks))
	var section, subsection, figure int
	for i := 0; i < len(blocks); i++ {
		switch b := blocks[i].(type) {
		case trace.Heading:
			if b.Minor {
				subsection++
				elements = append(elements, numbered(fmt.Sprintf("%d.%d", section, subsection), b.Text, minor, 4.2))
				continue
			}
			section++
			subsection = 0
			heading := numbered(fmt.Sprint(section), b.Text, major, 6.5)
			heading.opensSection = true
			heading.NewPage = b.NewPage
			heading.Bookmark = &canvas.Bookmark{Title: trace.Plain(b.Text), Level: bookmarkLevel}
			elements = append(elements, heading)
		case trace.Paragraph:
			lines := Paragraph(string(b), Body)
			lines[len(lines)-1].KeepNext = i+1 < len(blocks) && introduces(blocks[i+1], i > 0 && isHeading(blocks[i-1]))
			elements = append(elements, lines...)
		case trace.List:
			elements = append(elements, list(b)...)
		case trace.Table:
			elements = append(elements, Table{Table: b}.Elements()...)
		case trace.Step:
			if b.Check != nil && len(elements) > 0 {
				elements[len(elements)-1].KeepNext = true // a verdict never opens a page
			}
			e, count := stepRow(b, blocks[i+1:])
			if i > 0 && b.Check == nil {
				_, e.KeepNext = blocks[i-1].(trace.Heading) // a section starts with more than one line
			}
			elements = append(elements, e)
			i += count - 1
		case trace.Chart:
			figure++
			drawing, err := chart.Draw(b, Width)
			if err != nil {
				return nil, err
			}
			elements = append(elements, captioned(drawing, chart.Height(b), b.Caption, figure))
		case trace.Figure:
			drawn := sketch.Draw(b.Sketch, Width, highestFigure)
			if b.Caption == "" {
				elements = appendBetween(elements, drawn)
				continue
			}
			figure++
			elements = append(elements, captioned(drawn.Drawing, drawn.Height+1, b.Caption, figure))
		case trace.Picture:
			figure++
			picture, err := canvas.NewPicture(b.Data, canvas.P(Width, highestPicture))
			if err != nil {
				return nil, err
			}
			drawing := canvas.NewDrawing()
			drawing.Picture(picture, canvas.P((Width-picture.Size.X)/2, 0))
			elements = append(elements, captioned(drawing, picture.Size.Y+1, b.Caption, figure))
		case trace.Item:
			elements = append(elements, item(b)...)
		}
	}
	return elements, nil
}

// appendBetween adds a figure that is read together with the lines before and after it.
func appendBetween(elements []Element, drawn sketch.Figure) []Element {
	if len(elements) > 0 {
		elements[len(elements)-1].KeepNext = true
	}
	return append(elements, Element{Drawing: drawn.Drawing, Height: drawn.Height, Before: 1.8, KeepNext: true})
}

// introduces reports whether a paragraph before this block belongs to it.
func introduces(next trace.Block, followsHeading bool) bool {
	switch next := next.(type) {
	case trace.Heading:
		return followsHeading && next.Minor
	case trace.Table, trace.List:
		return true
	}
	return false
}

func isHeading(block trace.Block) bool {
	_, ok := block.(trace.Heading)
	return ok
}

func numbered(number, title string, style text.Style, before float64) Element {
	indent := max(8, style.Width(number)+2.5)
	box := text.Row(text.Space(0), style.Line(number))
	box.Put(style.Block(title, Width-indent, 0), indent, 0)
	e := Boxed(box, before)
	e.KeepNext = true
	return e
}

// Heading is an unnumbered major heading with a bookmark at the top level.
func Heading(title string) Element {
	e := Boxed(major.Block(title, Width, 0), 8)
	e.KeepNext = true
	e.Bookmark = &canvas.Bookmark{Title: title}
	return e
}

// Label is an unnumbered minor heading.
func Label(title string) Element {
	e := Boxed(minor.Block(title, Width, 0), 4)
	e.KeepNext = true
	return e
}

// Paragraph gives one element a line.
func Paragraph(body string, style text.Style) []Element { return indented(body, style, 0, 2.2) }

func indented(body string, style text.Style, indent, before float64) []Element {
	wrapped := style.Wrap(body, Width-indent)
	lines := make([]Element, 0, len(wrapped))
	for _, line := range wrapped {
		d := canvas.NewDrawing()
		d.Place(line.Drawing, indent, style.Font.Ascent())
		lines = append(lines, Element{Drawing: d, Height: style.Font.Em(), Before: style.Leading() - style.Font.Em()})
	}
	lines[0].Before = before
	keepEnds(lines, 3, 3)
	return lines
}

func list(items trace.List) (elements []Element) {
	for _, text := range items {
		elements = append(elements, item(trace.Item{Marker: "–", Text: text})...)
	}
	return elements
}

func item(i trace.Item) []Element {
	left := 6 * float64(i.Depth)
	lines := indented(i.Text, Body, left+max(6, Body.Width(i.Marker)+2), 1.7)
	lines[0].Drawing.Place(Body.Line(i.Marker).Drawing, left+0.5, Body.Font.Ascent())
	return lines
}

// highestFigure lets a figure share its page with a chart and some steps, in mm.
const highestFigure = 103

// highestPicture leaves a page room for a title, a heading and the caption, in mm.
const highestPicture = 195

func captioned(drawing *canvas.Drawing, height float64, text string, number int) Element {
	label := Strong.Line(fmt.Sprintf("Bild %d", number))
	indent := label.Width + 2.5
	caption := Plain.Block(text, Width-indent, 0)
	baseline := height + 1 + caption.Ascent
	drawing.Place(label.Drawing, 0, baseline)
	drawing.Place(caption.Drawing, indent, baseline)
	return Element{Drawing: drawing, Height: baseline + caption.Descent, Before: 3.5}
}
