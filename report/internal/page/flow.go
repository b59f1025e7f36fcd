// Package page turns blocks into measured elements, breaks them into pages, and frames the pages.
package page

import (
	"slices"

	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// The type area in mm. Left is the binding margin.
const (
	Left   = 25
	Width  = 170
	top    = 13
	bottom = canvas.PageHeight - 13
)

// The styles of text.
var (
	Body     = text.NewStyle(canvas.Serif, 10, canvas.Black)
	Plain    = text.NewStyle(canvas.Sans, 8.3, canvas.Black)
	Strong   = text.NewStyle(canvas.SansBold, 8.3, canvas.Black)
	Muted    = text.NewStyle(canvas.Sans, 7.3, canvas.Dark)
	Title    = text.NewStyle(canvas.SansBold, 16, canvas.Accent)
	Subtitle = text.NewStyle(canvas.Sans, 9.5, canvas.Dark)
	major    = text.NewStyle(canvas.SansBold, 11, canvas.Accent)
	minor    = text.NewStyle(canvas.SansBold, 9.3, canvas.Black)
)

// Element is something that is never split. Its origin is its top left corner.
type Element struct {
	Drawing  *canvas.Drawing
	Height   float64
	Before   float64  // space above, dropped at the top of a page
	KeepNext bool     // no page ends after it
	NewPage  bool     // it starts a page
	Head     *Element // repeated above it at the top of a page
	Bookmark *canvas.Bookmark
	Link     int // the page that it leads to, from 1

	opensSection bool
}

// Boxed makes an element of a box.
func Boxed(box text.Box, before float64) Element {
	d := canvas.NewDrawing()
	d.Place(box.Drawing, 0, box.Ascent)
	return Element{Drawing: d, Height: box.Height(), Before: before}
}

// Height is the height of elements that follow each other on one page.
func Height(elements []Element) (height float64) {
	for _, e := range elements {
		height += e.Before + e.Height
	}
	return height
}

// Page is a page with its body in place.
type Page struct {
	Drawing   *canvas.Drawing
	Bookmarks []canvas.Bookmark
	Links     []canvas.Link

	first  int     // the index of its first element
	filled float64 // the share of its height that is used
}

// Paginate fills pages within a frame. It closes up the gaps a little where that saves a page with a few lines on it.
func Paginate(elements []Element, frame *Frame) []Page {
	const leastGap = 1.5
	pages := Fill(elements, frame)
	closer := slices.Clone(elements)
	for _, share := range []float64{0.7, 0.4} {
		for i, e := range elements {
			closer[i].Before = e.Before - (1-share)*max(0, e.Before-leastGap)
		}
		if fewer := Fill(closer, frame); len(fewer) < len(pages) {
			return fewer
		}
	}
	return withoutStub(elements, pages, frame)
}

// withoutStub moves whole sections to a last page that is nearly empty, as long as the page before stays half full.
func withoutStub(elements []Element, pages []Page, frame *Frame) []Page {
	const stub = 0.3
	last := len(pages) - 1
	for i := pages[last].first - 1; last > 1 && pages[last].filled < stub && i > pages[last-1].first; i-- {
		if !elements[i].opensSection {
			continue
		}
		broken := slices.Clone(elements)
		broken[i].NewPage = true
		better := Fill(broken, frame)
		if len(better) > len(pages) || better[last-1].filled < 0.5 {
			break
		}
		pages = better
	}
	return pages
}

// Fill is Paginate with the gaps as they are.
func Fill(elements []Element, frame *Frame) []Page {
	var pages []Page
	y := 0.0
	put := func(e Element) {
		page := &pages[len(pages)-1]
		page.Drawing.Place(e.Drawing, Left, y)
		if e.Bookmark != nil {
			page.Bookmarks = append(page.Bookmarks, canvas.Bookmark{Title: e.Bookmark.Title, Level: e.Bookmark.Level, Y: y - 2})
		}
		if e.Link > 0 {
			page.Links = append(page.Links, canvas.Link{At: canvas.P(Left, y), Size: canvas.P(Width, e.Height), Page: e.Link - 1})
		}
		y += e.Height
		page.filled = (y - frame.bodyTop) / frame.Room()
	}
	for i, e := range elements {
		needed := e.Before + e.Height
		if i == 0 || !elements[i-1].KeepNext {
			if together := Height(keptTogether(elements[i:])); together <= frame.Room() {
				needed = together
			}
		}
		if i == 0 || e.NewPage || y+needed > frame.bodyBottom+1e-6 {
			pages = append(pages, Page{Drawing: canvas.NewDrawing(), first: i})
			y = frame.bodyTop
			if e.Head != nil {
				put(*e.Head)
			}
		} else {
			y += e.Before
		}
		put(e)
	}
	return pages
}

func keptTogether(elements []Element) []Element {
	end := 1
	for end < len(elements) && elements[end-1].KeepNext {
		end++
	}
	return elements[:end]
}

// keepEnds keeps the first and last few elements together, so that none stands alone on a page.
func keepEnds(elements []Element, first, last int) {
	for i := range len(elements) - 1 {
		if i < first-1 || i >= len(elements)-last {
			elements[i].KeepNext = true
		}
	}
}
