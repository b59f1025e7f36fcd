package page

import (
	"math"
	"slices"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// The measures of a table, in mm.
const (
	cellGap     = 3.5
	cellPadding = 0.85
	barWidth    = 36
	noteIndent  = 5
)

// Table is a trace.Table with what only the report adds. A row of one cell spans the table:
// as a subheading if it is strong, else as a note on the row above.
type Table struct {
	trace.Table
	BarColumn int            // the column that shows Bars; 0 for none
	Bars      []*trace.Check // by row
	Links     []int          // by row: the page that it leads to, from 1
}

// Elements gives the head and the rows.
func (t Table) Elements() []Element {
	widths := t.columnWidths()
	titles := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		titles[i] = column.Title
	}
	head := t.row(titles, Strong, widths)
	head.Drawing.Line(0.25, canvas.Black, canvas.P(0, head.Height), canvas.P(Width, head.Height))
	head.Before = 1.6
	if t.BarColumn > 0 {
		limit := Muted.Line("100 %")
		head.Drawing.Place(limit.Drawing, offset(widths, t.BarColumn)+barWidth/barEnd-limit.Width/2, head.Height-cellPadding-Strong.Font.Descent())
	}

	elements := append(make([]Element, 0, 1+len(t.Rows)), head)
	for i, source := range t.Rows {
		style := Plain
		if source.Strong {
			style = Strong
		}
		var row Element
		if t.isNote(i) {
			row = Boxed(padded(text.Row(text.Space(noteIndent), Plain.Block(source.Cells[0], Width-noteIndent, 0)), Plain), 0)
		} else {
			row = t.row(source.Cells, style, widths)
		}
		row.Head = &head
		row.KeepNext = !t.isNote(i) && (len(source.Cells) < len(t.Columns) || t.isNote(i+1))
		if !t.isNote(i + 1) {
			row.Drawing.Line(0.1, canvas.Light, canvas.P(0, row.Height), canvas.P(Width, row.Height))
		}
		if i < len(t.Bars) && t.Bars[i] != nil {
			drawBar(row.Drawing, *t.Bars[i], offset(widths, t.BarColumn))
		}
		if i < len(t.Links) {
			row.Link = t.Links[i]
		}
		elements = append(elements, row)
	}
	keepEnds(elements, 7, 6)
	return elements
}

func (t Table) isNote(row int) bool {
	return row < len(t.Rows) && len(t.Rows[row].Cells) == 1 && len(t.Columns) > 1 && !t.Rows[row].Strong
}

// columnWidth is what a column's cells need, and its share of what is left over.
type columnWidth struct{ used, spare float64 }

func offset(widths []columnWidth, column int) (x float64) {
	for _, width := range widths[:column] {
		x += width.used + width.spare + cellGap
	}
	return x
}

func (t Table) row(cells []string, style text.Style, widths []columnWidth) Element {
	box := text.Box{Ascent: style.Font.Ascent(), Descent: style.Font.Descent(), Drawing: canvas.NewDrawing()}
	for i, cell := range cells {
		width := widths[i].used + widths[i].spare
		align := 0.0
		if len(cells) == 1 {
			width = Width
		} else if t.Columns[i].Numeric {
			align = 1
			if i+1 < len(cells) && !t.Columns[i+1].Numeric { // keep the number away from the text that follows
				width -= widths[i].spare / 2
			}
		}
		if cell != "" {
			box.Put(style.Block(cell, width, align), offset(widths, i), 0)
		}
	}
	return Boxed(padded(box, style), 0)
}

// padded gives a row its padding. A subscript fits into that, so that all rows of one line are equally high.
func padded(box text.Box, style text.Style) text.Box {
	lines := math.Round((box.Descent - style.Font.Descent()) / style.Leading())
	box.Ascent = style.Font.Ascent() + cellPadding
	box.Descent = style.Font.Descent() + lines*style.Leading() + cellPadding
	return box
}

// columnWidths gives each column its natural width, and makes the widest wrap if that is too much.
func (t Table) columnWidths() []columnWidth {
	natural, least := make([]float64, len(t.Columns)), make([]float64, len(t.Columns))
	measure := func(i int, cell string, style text.Style) {
		width := style.Width(cell)
		natural[i] = max(natural[i], width)
		if width > least[i] {
			least[i] = max(least[i], min(style.WidestWord(cell), Width/4))
		}
	}
	for i, column := range t.Columns {
		measure(i, column.Title, Strong)
	}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			switch {
			case len(row.Cells) == 1:
			case row.Strong:
				measure(i, cell, Strong)
			default:
				measure(i, cell, Plain)
			}
		}
	}
	if t.BarColumn > 0 {
		natural[t.BarColumn], least[t.BarColumn] = barWidth, barWidth
	}

	room := Width - cellGap*float64(len(t.Columns)-1)
	widths := natural
	narrow := func(floor func(column int) float64) {
		for ceiling := min(slices.Max(widths), room); sum(widths) > room && ceiling > 0; ceiling -= 0.5 {
			for i := range widths {
				widths[i] = max(floor(i), min(widths[i], ceiling))
			}
		}
	}
	narrow(func(i int) float64 { return least[i] })
	// If not even whole words fit, the longest are cut. Numbers are short and so stay whole.
	narrow(func(i int) float64 {
		if i == t.BarColumn && i > 0 {
			return barWidth
		}
		return 0
	})
	columns := make([]columnWidth, len(widths))
	for i, width := range widths {
		columns[i] = columnWidth{width, (room - sum(widths)) / float64(len(widths))}
	}
	return columns
}

func sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}

// barEnd is the utilisation at the end of a bar's track.
const barEnd = 1.25

// drawBar draws a utilisation against a mark at 1. It is hollow if it does not count, and pointed if it is cut off.
func drawBar(d *canvas.Drawing, check trace.Check, left float64) {
	const top, height = 1.05, 2.3
	limit := left + barWidth/barEnd
	length := barWidth * min(check.Eta.Value, barEnd) / barEnd
	d.Box(left, top, barWidth/barEnd, height, canvas.Pale)
	bar := canvas.Path{Points: canvas.Rectangle(left, top, length, height), Closed: true, Filled: true, Fill: verdictColor(check.Passed)}
	if check.Eta.Value > barEnd {
		bar.Points = []canvas.Point{
			{X: left, Y: top}, {X: left + length - 1.3, Y: top}, {X: left + length, Y: top + height/2}, {X: left + length - 1.3, Y: top + height}, {X: left, Y: top + height},
		}
	}
	if !check.Counts {
		bar.Fill = canvas.White
		bar.Width = 0.18
		bar.Stroke = canvas.Dark
	}
	d.Path(bar)
	d.Line(0.25, canvas.Black, canvas.P(limit, top-0.7), canvas.P(limit, top+height+0.7))
}
