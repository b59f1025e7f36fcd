package office

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
	"holznachweis/cmd/holznachweis/internal/office/submission"
	"holznachweis/report"
)

// RecordName is the name of the file that records a project's submissions.
const RecordName = submission.FileName

// Request says how to submit a project.
type Request struct {
	Folder       string
	Target       string // a PDF or a folder; "" for the usual place
	AllowFailing bool
	Draft        bool // write the document marked as a draft, and record nothing
	Reason       string
	Date         time.Time // of the document; if zero, today, or for a submission the project's
	FirstPage    int
	Anew         bool // submit the whole although that has been done
}

// Filing is what became of a request. Without a Document, either Failing says why, or nothing has changed.
type Filing struct {
	*calc.Batch  // nil if the project was not read
	Document     *Document
	Changes      []report.Change  // of an addendum
	Placeholders []string         // project data that is still the template's
	Failing      []*calc.Position // among those that are due
}

type filer struct {
	Office
	Request
	Filing
	record *submission.Record
}

// Submit writes the whole project as a submitted document, and records its state.
func (o Office) Submit(ctx context.Context, request Request) (Filing, error) {
	return o.file(ctx, request, (*filer).submit)
}

// Amend writes what has changed since as an addendum, and records the new state.
func (o Office) Amend(ctx context.Context, request Request) (Filing, error) {
	return o.file(ctx, request, (*filer).amend)
}

func (o Office) file(ctx context.Context, request Request, run func(*filer, context.Context) error) (Filing, error) {
	f := &filer{Office: o, Request: request}
	if !IsFolder(f.Folder) {
		return Filing{}, errors.New(f.Folder + " ist kein Ordner. Abgegeben wird ein Projektordner.")
	}
	f.Reason = strings.TrimSpace(f.Reason)
	if utf8.RuneCountInString(f.Reason) > submission.LongestReason {
		return Filing{}, fmt.Errorf("Der Grund ist länger als %d Zeichen. Kürzen Sie ihn, und erläutern Sie mehr in einer Textposition.", submission.LongestReason)
	}
	unlock, err := f.lock(ctx)
	if err != nil {
		return Filing{}, err
	}
	defer unlock()
	f.record, err = submission.Read(f.Folder)
	if err != nil {
		return Filing{}, err
	}
	f.Batch, err = o.Load(ctx, f.Folder)
	if err != nil {
		return Filing{}, err
	}
	if len(f.Faults) > 0 {
		return f.Filing, errors.New("Nichts ist geschrieben, denn die Eingaben sind fehlerhaft.")
	}
	if unread := f.record.Unread(f.Folder, f.Batch); unread != nil {
		return f.Filing, fmt.Errorf("%w\nNichts ist geschrieben.", unread)
	}
	f.Notices = append(f.Notices, Doubts(f.Folder)...)
	if err := f.resume(); err != nil {
		return f.Filing, err
	}
	err = run(f, ctx)
	return f.Filing, err
}

// lock keeps other runs out from reading the record to writing it, so that no two take the same index.
func (f *filer) lock(ctx context.Context) (unlock func(), _ error) {
	unlock, err := safefile.Lock(ctx, f.Folder, func() {
		f.notify("Für " + f.Folder + " läuft gerade eine andere Abgabe. Warte auf ihr Ende; Strg+C bricht ab.")
	})
	if err != nil && ctx.Err() == nil && !errors.As(err, new(safefile.Refusal)) {
		f.notify("Der Ordner " + f.Folder + " lässt sich nicht sperren. Achten Sie darauf, dass niemand zugleich abgibt.")
		return func() {}, nil
	}
	return unlock, err
}

func (f *filer) submit(ctx context.Context) error {
	isRepeated := f.record.Unrecorded != "" && f.record.Last().Kind == submission.Whole && !f.Draft
	if isRepeated && len(f.record.Compare(f.Batch).Changes) == 0 {
		return nil // the killed run has written what is asked for
	}
	if len(f.record.Documents) > 0 && !f.Anew && !f.Draft {
		return errors.New("Das Projekt ist schon abgegeben (" + filepath.Join(f.Folder, RecordName) + "). " +
			"Änderungen reicht „holznachweis nachtrag“ nach; alles noch einmal gibt „abgabe --neu“ ab.")
	}
	name := "Abgabe.pdf"
	if n := f.record.Submissions(); n > 0 {
		name = fmt.Sprintf("Abgabe-%d.pdf", n+1)
	}
	if len(f.Positions) == 0 {
		return errors.New("Alle Positionen sind ausgelassen; es gibt nichts abzugeben.")
	}
	f.Placeholders = placeholders(f.Project)
	if f.Date.IsZero() {
		f.Date = f.Project.Date
	}
	return f.write(ctx, name, submission.Document{Kind: submission.Whole}, f.record.Compare(f.Batch).Changes, f.Positions, setProject(f.Project))
}

func (f *filer) amend(ctx context.Context) error {
	if len(f.record.Documents) == 0 {
		return errors.New("Das Projekt ist noch nicht abgegeben. Beginnen Sie mit: holznachweis abgabe " + f.Folder)
	}
	if f.record.IsANSI {
		f.notify(filepath.Join(f.Folder, RecordName) + " wurde als ANSI (Windows-1252) gespeichert. " +
			"Ist in einem Text nur ein Sonderzeichen wie α geändert, kann das unbemerkt bleiben.")
	}
	d := f.record.Compare(f.Batch)
	f.Changes = d.Changes
	if len(d.Changes) == 0 {
		return nil
	}
	for _, p := range f.Positions {
		if !p.Summary().Verdict.Passed && !slices.Contains(d.Due, p) {
			f.Notices = append(f.Notices, "Pos. "+p.Summary().ID+" ist unverändert und weiterhin nicht erfüllt.")
		}
	}
	revision := report.Revision{Index: f.record.NextIndex(), Changes: d.Changes, History: f.record.History(), HasPreface: d.IsPrefaceChanged}
	revision.LoadPath = d.LoadPath(f.Batch)
	return f.write(ctx, "Nachtrag-"+revision.Index+".pdf", submission.Document{Kind: submission.Addendum, Index: revision.Index}, d.Changes, d.Due,
		func(ctx context.Context, w io.Writer, sources []report.Source, o report.Options) (report.Result, error) {
			return report.Addendum(ctx, w, f.Project, revision, sources, o)
		})
}

// write writes a draft, or a document with its record.
func (f *filer) write(ctx context.Context, name string, entry submission.Document, changes []report.Change, due []*calc.Position, set setVolume) error {
	for _, p := range due {
		if !p.Summary().Verdict.Passed {
			f.Failing = append(f.Failing, p)
		}
	}
	if len(f.Failing) > 0 && !f.AllowFailing && !f.Draft {
		return nil
	}
	options, err := ReportOptions()
	if err != nil {
		return err
	}
	if f.Date.IsZero() {
		f.Date = options.Date
	}
	options.DocumentDate = f.Date
	options.Draft = f.Draft
	options.Reason = f.Reason
	options.FirstPage = f.FirstPage
	options.Omitted = f.Inactive
	if history := f.record.History(); entry.Kind == submission.Whole && len(history.Rows) > 0 {
		options.Replaces = &history
	}
	if f.Date.Format(time.DateOnly) < f.record.LastDate().Format(time.DateOnly) {
		f.Notices = append(f.Notices, "Das Datum des Dokuments liegt vor dem des zuletzt abgegebenen.")
	}
	if f.Draft {
		name = "Entwurf-" + name
	}
	path, err := targetFile(f.Target, f.Folder, name)
	if err != nil {
		return err
	}
	var document Document
	if f.Draft {
		document, err = f.newOutput(f.Folder, f.Files).saveVolume(ctx, path, due, options, set)
	} else {
		entry.Date = f.Date.Format(time.DateOnly)
		entry.File = filepath.Base(path)
		entry.Program = Program
		entry.Reason = f.Reason
		document, err = f.seal(ctx, path, entry, changes, due, options, set)
	}
	if err == nil {
		f.Document = &document
	}
	return err
}
