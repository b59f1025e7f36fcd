package report

import (
	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/page"
	"holznachweis/report/internal/sketch"
)

// SVG gives the pages of Sheet as SVG elements, from the same drawings. Text has the classes f0 to f3 for the files of
// package fonts: Sans Bold, Sans, Serif Italic, Serif. A path with data-symbol marks a dimension, and has no colour.
func SVG(position Source, o Options) ([]string, error) {
	frame, pages, err := layOut(position.Trace(), o, placement{})
	elements := make([]string, len(pages))
	for i, p := range pages {
		elements[i] = canvas.SVG(frame.Around(p, pageOf(len(pages))(i)), canvas.Bounds{Max: canvas.P(canvas.PageWidth, canvas.PageHeight)})
	}
	return elements, err
}

// Thumbnail gives the outlines of a sketch's first view as an SVG element, or "" if it has none.
func Thumbnail(s trace.Sketch) string {
	if len(s.Views) == 0 {
		return ""
	}
	drawing := sketch.Outline(s.Views[0], page.Width/4)
	view := drawing.Bounds()
	view.Add(view.Min.Minus(canvas.P(1, 1)), view.Max.Plus(canvas.P(1, 1)))
	return canvas.SVG(drawing, view)
}
