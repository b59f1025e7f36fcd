package canvas

import (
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
	Overlay   *Content // what is known only once all pages are set; may be nil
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

// Write writes the pages as PDF/A-2b, and gives the characters that no font has.
func Write(w io.Writer, info Info, pages []Page) (missing []rune, _ error) {
	used, missing := characters(pages)
	fonts := make(chan []embeddedFont, 1)
	go func() { fonts <- embedFonts(used) }()

	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	describe(pdf, info)
	pdf.SetCompression(false) // its streams are all but empty
	for _, page := range pages {
		pdf.AddPage()
		annotate(pdf, page)
	}
	pdf.Bookmark("", 0, 0) // makes room for our outline
	return missing, pdf.Output(&finisher{w, pages, fonts})
}

// characters gives, in order, those that each face prints and those that the fonts lack.
func characters(pages []Page) (used [faceCount][]rune, missing []rune) {
	collect := func(of func(Content) []rune) []rune {
		set := map[rune]bool{}
		for _, page := range pages {
			for _, r := range of(page.Content) {
				set[r] = true
			}
			if page.Overlay != nil {
				for _, r := range of(*page.Overlay) {
					set[r] = true
				}
			}
		}
		return slices.Sorted(maps.Keys(set))
	}
	for face := range used {
		used[face] = collect(func(c Content) []rune { return []rune(c.used[face]) })
	}
	return used, collect(func(c Content) []rune { return c.missing })
}

func annotate(pdf *fpdf.Fpdf, page Page) {
	for _, link := range page.Links {
		target := pdf.AddLink()
		pdf.SetLink(target, 0, link.Page+1)
		pdf.Link(link.At.X, link.At.Y, link.Size.X, link.Size.Y, target)
	}
}

// oneLine is text for the metadata and the outline.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
