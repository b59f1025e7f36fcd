package canvas

import (
	"io"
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

// Write writes pages that the document has encoded as PDF/A-2b, and gives the characters that no font has.
func (doc *Document) Write(w io.Writer, info Info, pages []Page) (missing []rune, _ error) {
	fonts := startEmbedding(&doc.characters)

	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetCatalogSort(true)
	describe(pdf, info)
	pdf.SetCompression(false) // The streams that fpdf writes are almost empty.
	for _, page := range pages {
		pdf.AddPage()
		annotate(pdf, page)
	}
	pdf.Bookmark("", 0, 0) // This makes the catalog name an outline, which we then replace.
	return doc.characters.missing.sorted(), pdf.Output(&finisher{w, doc, pages, fonts})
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
