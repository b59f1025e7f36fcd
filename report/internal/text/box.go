// Package text sets running text with symbols in it, and has the box that formulas are built from.
package text

import "holznachweis/report/internal/canvas"

// Box is something set on a baseline, with its origin at the left end of it.
type Box struct {
	Width, Ascent, Descent float64
	Drawing                *canvas.Drawing // nil for a space
}

// Height is ascent and descent together.
func (b Box) Height() float64 { return b.Ascent + b.Descent }

// Run sets characters in one font.
func Run(body string, font canvas.Font, color canvas.Color) Box {
	drawing := canvas.NewText(canvas.Text{Body: body, Font: font, Color: color})
	return Box{Width: font.Width(body), Ascent: font.Ascent(), Descent: font.Descent(), Drawing: drawing}
}

// Frozen makes a box safe to share: Put then leaves its drawing as it is.
func (b Box) Frozen() Box {
	if b.Drawing != nil {
		b.Drawing.Freeze()
	}
	return b
}

// Space is an empty box.
func Space(width float64) Box { return Box{Width: width} }

// Row sets boxes side by side.
func Row(boxes ...Box) Box {
	if len(boxes) == 1 {
		return boxes[0]
	}
	row := Box{Drawing: canvas.NewDrawing()}
	for _, b := range boxes {
		row.Put(b, row.Width, 0)
	}
	return row
}

// Put places another box with its origin at (x, y), and grows to hold it.
func (b *Box) Put(other Box, x, y float64) {
	if b.Drawing == nil || b.Drawing.IsFrozen() {
		own := canvas.NewDrawing()
		own.Place(b.Drawing, 0, 0)
		b.Drawing = own
	}
	b.Drawing.Place(other.Drawing, x, y)
	b.Width = max(b.Width, x+other.Width)
	b.Ascent = max(b.Ascent, other.Ascent-y)
	b.Descent = max(b.Descent, other.Descent+y)
}
