package canvas

import (
	"encoding/base64"
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
)

// svgWriter writes what Encode does, for a browser. The page's style sheet gives the classes f0 to f3 the faces, in their order.
type svgWriter struct{ out []byte }

// SVG writes a drawing as an element that shows the given part of it.
func SVG(d *Drawing, view Bounds) string {
	w := &svgWriter{out: make([]byte, 0, 1<<15)}
	w.out = append(w.out, `<svg xmlns="http://www.w3.org/2000/svg" stroke-linejoin="round" viewBox="`...)
	w.out = append(appendFloats(w.out, "", view.Min.X, view.Min.Y, view.Size().X, view.Size().Y), `">`...)
	d.WalkPictures(Point{}, w.picture)
	d.Walk(func(Text) {}, w.path)
	w.highlights(d, Point{})
	d.Walk(w.text, func(Path) {})
	return string(append(w.out, "</svg>"...))
}

func (w *svgWriter) number(name string, value float64) {
	w.out = append(append(append(w.out, ' '), name...), `="`...)
	w.out = append(strconv.AppendFloat(w.out, math.Round(value*100)/100, 'f', -1, 64), '"')
}

func (w *svgWriter) picture(p *Picture, at Point) {
	w.out = append(w.out, "<image"...)
	w.number("x", at.X)
	w.number("y", at.Y)
	w.number("width", p.Size.X)
	w.number("height", p.Size.Y)
	format := "png"
	if p.isPhoto {
		format = "jpeg"
	}
	w.out = append(base64.StdEncoding.AppendEncode(fmt.Appendf(w.out, ` href="data:image/%s;base64,`, format), p.file()), `"/>`...)
}

func (w *svgWriter) outline(p Path) {
	w.out = append(w.out, `<path d="M`...)
	for i, point := range p.Points {
		if i == 1 && p.Curved {
			w.out = append(w.out, 'C')
		}
		w.out = appendFloats(w.out, "", point.X, point.Y)
	}
	if p.Closed {
		w.out = append(w.out, 'Z')
	}
	w.out = append(w.out, '"')
	if p.Width > 0 {
		w.number("stroke-width", p.Width)
	}
}

func (w *svgWriter) path(p Path) {
	if len(p.Points) < 2 {
		return
	}
	w.outline(p)
	if p.Filled {
		w.out = fmt.Appendf(w.out, ` fill="#%06x"`, p.Fill)
	} else {
		w.out = append(w.out, ` fill="none"`...)
	}
	if p.Width > 0 {
		w.out = fmt.Appendf(w.out, ` stroke="#%06x"`, p.Stroke)
	}
	if p.Dash != nil {
		w.out = appendFloats(append(w.out, ` stroke-dasharray="`...), `"`, p.Dash...)
	}
	w.out = append(w.out, "/>"...)
}

func (w *svgWriter) highlights(d *Drawing, origin Point) {
	for _, it := range d.items {
		at := origin.Plus(it.at)
		switch n := it.node.(type) {
		case *highlight:
			w.outline(Path{Points: []Point{at.Plus(n.from), at.Plus(n.to)}, Width: n.width})
			w.out = fmt.Appendf(w.out, ` data-symbol="%s"/>`, html.EscapeString(n.tag))
		case *Drawing:
			w.highlights(n, at)
		}
	}
}

func (w *svgWriter) text(t Text) {
	w.out = append(w.out, `<text class="f`...)
	w.out = append(w.out, '0'+byte(t.Font.Face), '"')
	w.number("x", t.At.X)
	w.number("y", t.At.Y)
	w.out = appendFloats(append(w.out, ` font-size="`...), "", t.Font.Em())
	w.out[len(w.out)-1] = '"'
	if t.Color != Black {
		w.out = fmt.Appendf(w.out, ` fill="#%06x"`, t.Color)
	}
	if t.Angle != 0 {
		w.out = appendFloats(append(w.out, ` transform="rotate(`...), `)"`, -t.Angle, t.At.X, t.At.Y)
	}
	m := metricsOf[t.Font.Face]()
	printed := strings.Map(func(r rune) rune { // a browser would take what the font lacks from another
		if alike, ok := lookalikes[r]; ok && m.glyph(alike) == m.glyph(r) {
			return alike
		} else if m.glyph(r)&isReplacement != 0 {
			return replacement
		}
		return r
	}, t.Body)
	w.out = append(append(append(w.out, '>'), html.EscapeString(printed)...), "</text>"...)
}
