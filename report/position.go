package report

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/page"
)

// placement is what a position's pages know of the document around them.
type placement struct {
	fileName  string
	index     string    // of an addendum
	date      time.Time // on which the position was submitted, if it has been
	isPending bool      // it has changed since
	level     int       // of the position's bookmark
}

// part is what a document keeps of a position, or of a closing section, once its pages are encoded.
type part struct {
	summary   trace.Summary
	sources   []trace.Source
	materials []string
	builtIn   []trace.Part
	partList  trace.PartList
	pathNode  trace.PathNode
	pages     []canvas.Page
}

func setPosition(doc *canvas.Document, p trace.Position, o Options, at placement) (part, error) {
	frame, pages, err := layOut(p, o, at)
	if err != nil {
		return part{}, err
	}
	pages[0].Bookmarks = slices.Insert(pages[0].Bookmarks, 0, canvas.Bookmark{Title: page.Name(p.Summary), Level: at.level})
	return part{
		summary: p.Summary, sources: p.Sources, materials: p.Materials, builtIn: p.Parts, partList: p.PartList,
		pathNode: p.PathNode, pages: encode(doc, frame, pages, pageOf(len(pages))),
	}, nil
}

func pageOf(count int) func(int) string {
	return func(i int) string { return fmt.Sprintf("Seite %d von %d", i+1, count) }
}

func encode(doc *canvas.Document, frame *page.Frame, pages []page.Page, number func(int) string) []canvas.Page {
	encoded := make([]canvas.Page, len(pages))
	for i, p := range pages {
		encoded[i] = canvas.Page{Content: doc.Encode(frame.Around(p, number(i))), Bookmarks: p.Bookmarks, Links: p.Links}
	}
	return encoded
}

func layOut(p trace.Position, o Options, at placement) (*page.Frame, []page.Page, error) {
	if o.Standing != nil {
		issue, isSubmitted := o.Standing.Issues[p.ID]
		at.index, at.date = issue.Index, issue.Date
		at.isPending = !isSubmitted
	}
	labels := o.labels(p.Project, p.Title, at)
	if p.ID != "" {
		if !p.IsUnnumbered {
			labels.Part = "Pos. " + p.ID
		}
		labels.Part = joinGiven(", ", labels.Part, prefixed("Index ", at.index))
		labels.Origin += "  ·  Eingabe " + trace.Verbatim(filepath.Base(p.File)) + "  ·  Prüfsumme " + p.Checksum
	}
	frame := page.NewFrame(labels)
	if o.Short {
		return frame, page.Fill(page.Brief(p, frame.Room()), frame), nil
	}
	body, err := page.Blocks(p.Body, at.level+1)
	if err != nil {
		return nil, nil, err
	}
	return frame, page.Paginate(append(page.First(p, frame.Room()), body...), frame), nil
}

func (o Options) labels(project trace.Project, part string, at placement) page.Labels {
	labels := page.Labels{
		Office:  cmp.Or(project.Office, "Statische Berechnung"),
		Project: joinGiven("  ·  ", project.Name, prefixed("Projekt-Nr. ", project.Number)),
		Part:    part, Date: o.date(project).Format(dateLayout), Origin: o.Program, FileName: at.fileName, HasRunningNumber: o.FirstPage > 0,
	}
	if !at.date.IsZero() {
		labels.Date = at.date.Format(dateLayout)
	}
	if o.Draft {
		labels.Mark = "ENTWURF"
	} else if at.isPending {
		labels.Mark = "NOCH NICHT ABGEGEBEN"
	}
	return labels
}

func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

func joinGiven(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), separator)
}
