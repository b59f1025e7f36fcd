package web

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"holznachweis/calc"
	"holznachweis/calc/form"
	"holznachweis/cmd/holznachweis/internal/office"
	"holznachweis/report"
)

// draft is an input as the user has it now: a text, and the changes made in the form since.
// The page holds it, so nothing typed depends on the server.
type draft struct {
	File, Text string
	Changes    []form.Change
	Row        string // the number of a position in a table, which has neither text nor changes
}

func (d draft) text(w *office.Workspace) (string, error) {
	if !filepath.IsLocal(filepath.FromSlash(d.File)) {
		return "", errors.New(d.File + " ist keine Datei des Projekts.")
	}
	return calc.Edit(w.Path(d.File), d.Text, d.Changes...)
}

func (d draft) try(w *office.Workspace) (text string, tried calc.Draft, err error) {
	now := w.Now()
	path := w.Path(d.File)
	if d.Row == "" {
		text, err = d.text(w)
		if err == nil {
			tried = now.Try(path, text)
		}
		return text, tried, err
	}
	if i := slices.IndexFunc(now.Positions, func(p *calc.Position) bool { return p.Summary().ID == d.Row && p.Summary().File == path }); i >= 0 {
		return "", calc.Draft{Position: now.Positions[i]}, nil
	}
	return "", calc.Draft{Faults: slices.DeleteFunc(slices.Clone(now.Faults), func(f calc.Fault) bool { return f.File != path })}, nil
}

func read(_ context.Context, w *office.Workspace, file string) (office.File, error) {
	return w.Read(file)
}

type field struct {
	form.Field
	Sign string // the symbol, typeset
}

type section struct {
	form.Section
	Rows [][]field
}

type preview struct {
	Text       string
	Sections   []section
	Faults     []calc.Fault
	Verdict    *verdict // nil without a position, as are the pages
	Pages      []string
	IsInactive bool
}

func previewOf(_ context.Context, w *office.Workspace, d draft) (preview, error) {
	text, tried, err := d.try(w)
	if err != nil {
		return preview{}, err
	}
	p := preview{Text: text, Faults: each(tried.Faults, same), IsInactive: tried.IsInactive, Sections: each(tried.Sections, sectionOf)}
	if tried.Position == nil {
		return p, nil
	}
	options, err := office.ReportOptions()
	if err != nil {
		return p, err
	}
	v := verdictOf(tried.Position.Summary().Verdict)
	p.Verdict = &v
	p.Pages, err = report.SVG(tried.Position, options)
	return p, err
}

func sectionOf(s form.Section) section {
	return section{s, each(s.Rows, func(row []form.Field) []field {
		return each(row, func(f form.Field) field {
			f.Options = each(f.Options, same)
			if f.Symbol == "" {
				return field{Field: f}
			}
			return field{f, typeset("⟨" + f.Symbol + "⟩")}
		})
	})}
}

type proposal struct {
	Text    string
	Verdict verdict
	Changes []form.Change
}

type advice struct {
	Proposals []proposal
	Obstacle  string
}

func propose(_ context.Context, w *office.Workspace, d draft) (advice, error) {
	_, tried, err := d.try(w)
	if tried.Position == nil {
		return advice{Proposals: []proposal{}}, err
	}
	proposals, obstacle := tried.Position.Propose()
	return advice{each(proposals, func(p calc.Proposal) proposal { return proposal{typeset(p.Text), verdictOf(p.Verdict), p.Changes} }), typeset(obstacle)}, nil
}

type saving struct {
	draft
	Version string // the version of the file that the user has edited
	Force   bool
}

func save(ctx context.Context, w *office.Workspace, in saving) (office.File, error) {
	text, err := in.text(w)
	if err != nil {
		return office.File{}, err
	}
	defer w.Reload(ctx) // the next request must see the saved file
	return w.Save(ctx, in.File, text, in.Version, in.Force)
}

func setAside(ctx context.Context, w *office.Workspace, d draft) (string, error) {
	text, err := d.text(w)
	if err != nil {
		return "", err
	}
	return w.SetAside(ctx, d.File, text)
}
