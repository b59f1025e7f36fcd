package web

import (
	"cmp"
	"context"
	"net/http"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office"
	"holznachweis/cmd/holznachweis/internal/office/submission"
	"holznachweis/report"
	"holznachweis/templates"
)

type verdict struct {
	State             string // passed, failed, informative; in the list also faulty and inactive
	Word, Eta, Reason string
	Share             float64
	Warnings          []string
	Open              []openWarning `json:",omitempty"` // the warnings again, each with its remedy
}

type openWarning struct{ ID, Text, Remedy string }

func verdictOf(v trace.Verdict) verdict {
	state := "failed"
	if v.Informative {
		state = "informative"
	} else if v.Passed {
		state = "passed"
	}
	var open []openWarning
	for _, w := range v.Messages {
		if w.Reason == "" {
			open = append(open, openWarning{w.ID, typeset(w.Text), w.Remedy})
		}
	}
	return verdict{state, v.Word(), v.EtaText(), typeset(v.Reason()), v.Eta(), each(v.Warnings, typeset), open}
}

// entry is a line of the list of positions.
type entry struct {
	ID, Title, Chapter, File string
	IsRow                    bool // of a table
	Verdict                  verdict
}

type overview struct {
	Number       int // of the snapshot
	Name, Folder string
	Tally        string
	Entries      []entry
	Notices      []string
	Documents    []submitted
	Changes      []report.Change
	NextIndex    string
}

type submitted struct{ File, Day, Reason string }

func overviewOf(_ context.Context, w *office.Workspace, _ none) (overview, error) {
	now := w.Now()
	o := overview{
		Number: now.Number, Name: cmp.Or(now.Project.Name, filepath.Base(w.Folder)), Folder: w.Folder, Entries: entriesOf(w, now.Batch),
		Notices: each(now.Notices, func(notice string) string { return strings.TrimPrefix(notice, w.Folder+string(filepath.Separator)) }),
	}
	var tally trace.Tally
	for _, p := range now.Positions {
		tally.Add(p.Summary().Verdict)
	}
	for _, fault := range now.Faults {
		if fault.File != w.Folder { // the fault that the folder is empty needs no notice, since the list shows it
			fault.File = w.Name(fault.File)
			fault.Source = ""
			o.Notices = append(o.Notices, fault.String())
		}
	}
	status, err := office.StatusOf(w.Folder, now.Batch)
	if err != nil {
		o.Notices = append(o.Notices, err.Error())
	}
	o.Tally = tally.String()
	o.NextIndex = status.NextIndex
	o.Documents = each(status.Documents, func(d submission.Document) submitted { return submitted{d.File, d.Day(), d.Reason} })
	o.Changes = each(status.Changes, func(c report.Change) report.Change { c.Details = each(c.Details, typeset); return c })
	return o, nil
}

// entriesOf lists the positions, and within their chapters the files that give none.
func entriesOf(w *office.Workspace, batch *calc.Batch) []entry {
	isListed := map[string]bool{}
	isFaulty := map[string]bool{}
	entries := each(batch.Positions, func(p *calc.Position) entry {
		s := p.Summary()
		isListed[s.File] = true
		return entry{s.ID, s.Title, strings.Join(s.Chapter, "/"), w.Name(s.File), !office.IsTOML(s.File), verdictOf(s.Verdict)}
	})
	for _, fault := range batch.Faults {
		isFaulty[fault.File] = true
	}
	for _, file := range batch.Files {
		name := w.Name(file)
		if isListed[file] && !isFaulty[file] || !office.IsTOML(file) && (!isFaulty[file] || !office.IsTable(file)) || strings.EqualFold(path.Base(name), "projekt.toml") {
			continue
		}
		e := entry{ID: strings.TrimSuffix(path.Base(name), path.Ext(name)), Title: path.Base(name), File: name, IsRow: !office.IsTOML(file)}
		e.Verdict = (verdict{State: "inactive", Word: "ausgelassen", Warnings: []string{}})
		if isFaulty[file] {
			e.Verdict.State, e.Verdict.Word = "faulty", "Eingabefehler"
		}
		if path.Dir(name) != "." {
			e.Chapter = path.Dir(name)
		}
		at := slices.IndexFunc(entries, func(other entry) bool { return other.Chapter == e.Chapter })
		for at >= 0 && at < len(entries) && entries[at].Chapter == e.Chapter && entries[at].ID < e.ID {
			at++
		}
		if at < 0 && e.Chapter != "" {
			at = len(entries)
		}
		entries = slices.Insert(entries, max(at, 0), e)
	}
	return entries
}

// wait answers when the project is no longer the snapshot with this number, or after a while.
func wait(ctx context.Context, w *office.Workspace, number int) (int, error) {
	if now := w.Now(); now.Number == number {
		select {
		case <-now.Outdated:
		case <-time.After(25 * time.Second):
		case <-ctx.Done():
		}
	}
	return w.Now().Number, nil
}

type templateCard struct{ Name, Title, Sketch string }

func listTemplates(*http.Request, none) (cards []templateCard, _ error) {
	for _, t := range templates.All() {
		if positions, _ := calc.Parse(t.Name+t.Extension, t.Content); len(positions) == 1 && office.IsTOML(t.Extension) {
			var sketch trace.Sketch
			if !positions[0].Summary().Verdict.Informative { // a study has no sketch, and takes long to write
				sketch = positions[0].Trace().Sketch
			}
			cards = append(cards, templateCard{t.Name, t.Title, report.Thumbnail(sketch)})
		}
	}
	return cards, nil
}

// placing puts a template, or the position in a file, at a place.
type placing struct {
	Template, File string
	office.Place
}

func add(ctx context.Context, w *office.Workspace, in placing) (string, error) {
	defer w.Reload(ctx)
	if template, ok := templates.Named(in.Template); ok {
		return w.Add(ctx, string(template.Content), in.Place)
	}
	original, err := w.Read(in.File)
	if err != nil {
		return "", err
	}
	return w.Add(ctx, original.Text, in.Place)
}

func move(ctx context.Context, w *office.Workspace, in placing) (string, error) {
	defer w.Reload(ctx)
	return w.Move(ctx, in.File, in.Place)
}

func remove(ctx context.Context, w *office.Workspace, file string) (string, error) {
	defer w.Reload(ctx)
	return w.Delete(ctx, file)
}
