package canvas

import (
	"bytes"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"
)

// Page is a finished page.
type Page struct {
	Content   Content
	Bookmarks []Bookmark
	Links     []Link
	Picture   *Picture
}

// Bookmark is an entry of the outline that leads to its page.
type Bookmark struct {
	Title string
	Level int
	Y     float64
}

// Link is an area that leads to another page, counted from 0.
type Link struct {
	At, Size Point
	Page     int
}

// Info is the document's metadata.
type Info struct {
	Title, Author, Creator string
	Date                   time.Time
}

// Document is a PDF in the making.
type Document struct {
	pdf   *fpdf.Fpdf
	ready chan struct{}
}

// NewDocument starts to load the fonts, which takes as long as laying out a sheet.
func NewDocument() *Document {
	d := &Document{pdf: fpdf.New("P", "mm", "A4", ""), ready: make(chan struct{})}
	go func() {
		defer close(d.ready)
		for face, name := range faceNames {
			// fpdf writes into the font's bytes when it cuts the subset.
			d.pdf.AddUTF8FontFromBytes(name, "", bytes.Clone(metricsOf[face]().data))
		}
	}()
	return d
}

// Write writes the pages as PDF/A-2b, and gives the characters that no font has.
// It empties pages as it goes, to keep the memory low.
func (d *Document) Write(w io.Writer, info Info, pages []Page) (missing []rune, _ error) {
	<-d.ready
	pdf := d.pdf
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	describe(pdf, info)
	missing = d.embedCharacters(pages)

	for i, page := range pages {
		pdf.AddPage()
		pdf.RawWriteStr(string(page.Content.stream))
		d.annotate(page)
		if page.Picture != nil {
			page.Picture.draw(pdf)
		}
		pages[i] = Page{}
	}
	return missing, pdf.Output(&mender{w})
}

// embedCharacters tells fpdf which glyphs to embed, by setting them on a template that is never used.
func (d *Document) embedCharacters(pages []Page) (missing []rune) {
	lacking := map[rune]bool{}
	var used [faceCount]map[rune]bool
	for face := range used {
		used[face] = map[rune]bool{}
	}
	for _, page := range pages {
		for face, runes := range page.Content.used {
			for _, r := range runes {
				used[face][r] = true
			}
		}
		for _, r := range page.Content.missing {
			lacking[r] = true
		}
	}
	d.pdf.CreateTemplate(func(t *fpdf.Tpl) {
		for face, name := range faceNames {
			t.SetFont(name, "", 10)
			t.Text(0, 0, string(slices.Collect(maps.Keys(used[face]))))
		}
	})
	return slices.Sorted(maps.Keys(lacking))
}

func (d *Document) annotate(page Page) {
	for _, b := range page.Bookmarks {
		d.pdf.Bookmark(textString(b.Title), b.Level, b.Y)
	}
	for _, link := range page.Links {
		target := d.pdf.AddLink()
		d.pdf.SetLink(target, 0, link.Page+1)
		d.pdf.Link(link.At.X, link.At.Y, link.Size.X, link.Size.Y, target)
	}
}

// oneLine is text for the metadata and the outline.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
