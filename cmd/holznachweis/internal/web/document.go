package web

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"mime"
	"net/http"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office"
)

// documentOrder asks for a PDF.
type documentOrder struct {
	Kind                       string // "report", "submission" or "addendum"
	File                       string // for the report of one file
	Short, Draft, AllowFailing bool
	Anew                       bool
	Reason, Date, FirstPage    string
}

// event is a line of the answer: progress, a notice, and last the outcome.
type event struct {
	Label       string `json:",omitempty"`
	Done, Total int    `json:",omitempty"`
	Notice      string `json:",omitempty"`
	Error       string `json:",omitempty"`
	Document    string `json:",omitempty"` // its name in the project
	Pages       int    `json:",omitempty"`
}

// stream sends events as they happen.
type stream struct {
	mutex sync.Mutex
	w     http.ResponseWriter
	label string
}

func (s *stream) send(e event) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if json.NewEncoder(s.w).Encode(e) == nil {
		_ = http.NewResponseController(s.w).Flush() // if the browser has closed the connection, the context ends the work
	}
}

func (s *stream) notify(text string) { s.send(event{Notice: typeset(text)}) }

func (s *stream) Update(done, total int) {
	if done%max(1, total/50) == 0 {
		s.send(event{Label: s.label, Done: done, Total: total})
	}
}

func (s *stream) Clear() {}

func (s *Server) document(w http.ResponseWriter, r *http.Request) {
	order, ok := decode[documentOrder](w, r)
	if !ok {
		return
	}
	_, project := s.project(r)
	if project == nil {
		fail(w, errNotOpen)
		return
	}
	w.Header().Set("Content-Type", "application/x-ndjson")
	events := &stream{w: w}
	o := office.Office{Notify: events.notify, Progress: func(label string) office.Progress { events.label = label; return events }}
	document, err := order.write(r.Context(), o, project)
	if err != nil {
		events.send(event{Error: err.Error()})
		return
	}
	for _, warning := range document.Warnings {
		events.notify(warning)
	}
	for _, p := range document.Positions {
		if s := p.Summary(); !s.Verdict.Passed {
			events.notify("Pos. " + s.ID + " ist nicht erfüllt.")
		}
		for _, warning := range p.Summary().Verdict.Warnings {
			events.notify("Warnung zu Pos. " + p.Summary().ID + ": " + warning)
		}
	}
	if order.Kind != "report" {
		project.Reload(s.ctx) // the record has changed, and nothing watches that
	}
	events.send(event{Document: project.Name(document.Path), Pages: document.Pages})
}

func (d documentOrder) write(ctx context.Context, o office.Office, w *office.Workspace) (_ office.Document, err error) {
	request := office.Request{Folder: w.Folder, AllowFailing: d.AllowFailing, Draft: d.Draft, Anew: d.Anew, Reason: d.Reason}
	if d.FirstPage != "" {
		request.FirstPage, err = office.ParsePage(d.FirstPage)
		if err != nil {
			return office.Document{}, err
		}
	}
	if d.Date != "" {
		request.Date, err = office.ParseDate(d.Date)
		if err != nil {
			return office.Document{}, err
		}
	}
	switch {
	case d.Kind == "submission":
		return filed(o)(o.Submit(ctx, request))
	case d.Kind == "addendum":
		return filed(o)(o.Amend(ctx, request))
	case d.File != "" && !slices.Contains(w.Now().Files, w.Path(d.File)):
		return office.Document{}, errors.New(d.File + " ist keine Eingabe des Projekts.")
	}
	builds, err := o.Build(ctx, office.Order{Paths: []string{w.Path(d.File)}, Short: d.Short, FirstPage: request.FirstPage})
	if err != nil {
		return office.Document{}, err
	}
	repeat(o, builds[0].Batch)
	if len(builds[0].Documents) == 0 {
		return office.Document{}, cmp.Or(errors.Join(builds[0].Errors...), errors.New("Nichts ist geschrieben: Die Eingabe ist fehlerhaft oder ausgelassen."))
	}
	return builds[0].Documents[0], nil
}

// repeat reports the faults and notices of a batch that was loaded earlier.
func repeat(o office.Office, batch *calc.Batch) {
	for _, notice := range batch.Notices {
		o.Notify(notice)
	}
	for _, fault := range batch.Faults {
		o.Notify(fault.String())
	}
}

func filed(o office.Office) func(office.Filing, error) (office.Document, error) {
	return func(filing office.Filing, err error) (office.Document, error) {
		if filing.Batch != nil {
			repeat(o, filing.Batch)
		}
		if len(filing.Placeholders) > 0 {
			o.Notify("Die Projektangaben stammen noch aus der Vorlage (" + strings.Join(filing.Placeholders, "; ") + ").")
		}
		switch {
		case err != nil:
			return office.Document{}, err
		case filing.Document != nil:
			return *filing.Document, nil
		case len(filing.Failing) > 0:
			ids := each(filing.Failing, func(p *calc.Position) string { return p.Summary().ID })
			return office.Document{}, errors.New("Nichts ist geschrieben, denn nicht erfüllt ist: Pos. " + strings.Join(ids, ", ") + ".")
		}
		return office.Document{}, errors.New("Seit der letzten Abgabe hat sich nichts geändert; nichts ist geschrieben.")
	}
}

func (s *Server) pdf(w http.ResponseWriter, r *http.Request) {
	name := r.URL.Query().Get("datei")
	if _, project := s.project(r); project != nil {
		if file, err := project.OpenPDF(name); err == nil {
			defer file.Close()
			w.Header().Set("Content-Type", "application/pdf")
			w.Header().Set("Content-Security-Policy", "frame-ancestors 'none'") // a browser's PDF viewer does not run under the form's stricter policy
			w.Header().Set("Content-Disposition", mime.FormatMediaType("inline", map[string]string{"filename": path.Base(name)}))
			http.ServeContent(w, r, "", time.Time{}, file)
			return
		}
	}
	http.Error(w, "Das Dokument liegt nicht im Projektordner.", http.StatusNotFound)
}
