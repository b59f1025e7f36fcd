// Package report sets traces as PDF/A documents. It knows nothing of timber.
package report

import (
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/page"
)

// Source is a position whose pages are made on demand.
type Source interface {
	Trace() trace.Position
}

// Options are the settings of a document. The same sources and options give the same bytes.
type Options struct {
	Program  string    // name and version, for the foot of each page
	Date     time.Time // where the project gives none
	Short    bool      // one page a position
	FileName string    // shown by a project document and an addendum
	// DocumentDate, unless zero, is the date whatever the project says.
	DocumentDate time.Time
	Draft        bool     // every page says that it is one
	FirstPage    int      // unless 0, a page number runs through the document from here
	Reason       string   // why the document is submitted, for its title page
	Omitted      []string // the numbers of the positions that the user has left out
	// Standing, unless nil, tells of a project that has been submitted: Project then gives the consolidated document.
	Standing *Standing
	// Replaces lists the earlier documents that a new submission of the whole project replaces.
	Replaces *trace.Table
	// Progress, which may be nil, is called concurrently as positions are finished.
	Progress func(done, total int)
}

// Result tells of a document that was written.
type Result struct {
	Pages    int
	Warnings []string // in German
}

// Sheet writes the pages of one position.
func Sheet(w io.Writer, position Source, o Options) (Result, error) {
	p := position.Trace()
	doc := &canvas.Document{}
	defer doc.Close()
	part, err := setPosition(doc, p, o, placement{})
	if err != nil {
		return Result{}, err
	}
	return o.write(w, doc, o.info(page.Name(p.Summary), p.Project), part.pages)
}

// Project writes the document that an office submits: cover, contents, preface, overview,
// the positions in the given order, the load path, the list of parts, and a page to sign.
func Project(ctx context.Context, w io.Writer, project trace.Project, positions []Source, o Options) (Result, error) {
	return volume{project: project, title: "Statische Berechnung", standing: o.Standing, options: o}.write(ctx, w, positions)
}

// Addendum writes replaced and new positions behind a title page that says what has changed.
func Addendum(ctx context.Context, w io.Writer, project trace.Project, revision Revision, positions []Source, o Options) (Result, error) {
	return volume{project: project, title: "Nachtrag " + revision.Index, revision: &revision, options: o}.write(ctx, w, positions)
}

func (o Options) date(project trace.Project) time.Time {
	day := project.Date
	if !o.DocumentDate.IsZero() {
		day = o.DocumentDate
	} else if day.IsZero() {
		day = o.Date
	}
	return time.Date(day.Year(), day.Month(), day.Day(), 0, 0, 0, 0, time.UTC)
}

const dateLayout = "02.01.2006"

func (o Options) info(title string, project trace.Project) canvas.Info {
	return canvas.Info{Title: title, Author: project.Office, Creator: o.Program, Date: o.date(project)}
}

func (o Options) write(w io.Writer, doc *canvas.Document, info canvas.Info, pages []canvas.Page) (Result, error) {
	for i := 0; o.FirstPage > 0 && i < len(pages); i++ {
		number := doc.Encode(page.RunningNumber(o.FirstPage + i))
		pages[i].Overlay = &number
	}
	missing, err := doc.Write(w, info, pages)
	result := Result{Pages: len(pages)}
	if len(missing) > 0 {
		var names []string
		for _, r := range missing[:min(len(missing), 10)] {
			names = append(names, fmt.Sprintf("%c (%U)", r, r))
		}
		result.Warnings = []string{"Die Schrift kennt nicht alle Zeichen; im PDF steht ein „?“ für " + strings.Join(names, ", ") + "."}
	}
	return result, err
}
