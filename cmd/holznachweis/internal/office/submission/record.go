// Package submission keeps the record of what a project has submitted, and finds what has changed since.
package submission

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
	"holznachweis/report"
)

// FileName is the record's name in the project's folder.
const FileName = "abgabe.json"

// format is the version of the record. Every released one must stay readable: see testdata.
// A field that may be missing needs no new one.
const format = 1

// Record is the documents that were submitted, and the positions as they stand after the last.
type Record struct {
	Format    int        `json:"format"`
	Documents []Document `json:"dokumente"`
	Positions []State    `json:"positionen"`
	Project   *Facts     `json:"projekt,omitempty"`
	// PassedOver is the files and sheets that were not read for the last document, and so hold none of its positions.
	PassedOver []string `json:"uebergangen,omitempty"`

	// IsANSI tells that an editor has saved the record as Windows-1252, which may have cost characters.
	IsANSI bool `json:"-"`
	// Unrecorded is the path of the last document if its run was killed before it wrote the record.
	Unrecorded string `json:"-"`
	// Unfinished is the path at which a killed run has not put its document.
	Unfinished string `json:"-"`

	version string // a digest of the file as it was read; "" if there was none
}

// LongestReason is how many characters a document's reason may have.
const LongestReason = 500

// The kinds of document.
const (
	Whole    = "abgabe"
	Addendum = "nachtrag"
)

// Document is one submitted PDF.
type Document struct {
	Kind    string   `json:"art"`
	Index   string   `json:"index,omitempty"`
	Date    string   `json:"datum"`
	File    string   `json:"datei"`
	SHA256  string   `json:"sha256"`
	Program string   `json:"programm"`
	Reason  string   `json:"grund,omitempty"`
	Changes []string `json:"aenderungen,omitempty"`
}

// Day is the date as it is printed.
func (d Document) Day() string {
	if day, err := time.Parse(time.DateOnly, d.Date); err == nil {
		return day.Format("02.01.2006")
	}
	return shown(d.Date)
}

// Read gives the folder's record, or an empty one if there is none. It includes a document that a killed run has left unrecorded.
func Read(folder string) (*Record, error) {
	r, err := readFile(filepath.Join(folder, FileName))
	if err != nil {
		return nil, err
	}
	return r.resumed(folder), nil
}

func readFile(path string) (*Record, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return &Record{Format: format}, nil
	}
	r := Record{version: digest(data)}
	if err == nil {
		data, r.IsANSI, err = decode(data)
	}
	if err == nil {
		err = json.Unmarshal(data, &r)
	}
	switch {
	case r.Format > format:
		return nil, fmt.Errorf("%s stammt von einer neueren Version (Format %d). Aktualisieren Sie holznachweis.", path, r.Format)
	case err != nil, r.isDamaged():
		return nil, fmt.Errorf("%s ist beschädigt oder nicht lesbar. Stellen Sie die Datei aus einer Sicherung wieder her.", path)
	}
	return &r, nil
}

func (r *Record) isDamaged() bool {
	return r.Format < 1 || len(r.Documents) == 0 || r.Positions == nil || slices.ContainsFunc(r.Positions, State.isGarbled)
}

// CheckUnchanged refuses if the folder's record is not the one that was read, as where a network share has no locks.
func (r *Record) CheckUnchanged(folder string) error {
	path := filepath.Join(folder, FileName)
	data, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && r.version == "", err == nil && digest(data) == r.version:
		return nil
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return err
	}
	return safefile.Refusal(path + " wurde inzwischen geändert, wohl von einer anderen Abgabe. Prüfen Sie das mit „holznachweis stand“.")
}

// Write replaces the record that was read. It cannot be interrupted, since its PDF is written already.
func (r *Record) Write(folder string) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(r); err != nil {
		return err
	}
	data := escape(text.Bytes())
	policy := safefile.Policy{Confirm: func() error { return r.CheckUnchanged(folder) }}
	_, err := policy.Replace(context.Background(), filepath.Join(folder, FileName), func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
	if err == nil {
		r.version = digest(data)
		Retract(folder)
	}
	return err
}

// NoteFiles records where the positions that Add has taken from the batch come from.
func (r *Record) NoteFiles(folder string, batch *calc.Batch) {
	for i, p := range batch.Positions {
		r.Positions[i].File = nameIn(folder, p.Summary().File)
	}
	r.PassedOver = illegible(folder, batch)
	for _, s := range foreignSheets(folder, batch) {
		r.PassedOver = append(r.PassedOver, s.String())
	}
}

// Last is the latest document. There must be one.
func (r *Record) Last() Document { return r.Documents[len(r.Documents)-1] }

// Add records a document, after which the project is as in the batch.
func (r *Record) Add(document Document, changes []report.Change, batch *calc.Batch) {
	for _, c := range changes {
		if len(r.Documents) == 0 {
			break // the first document lists no changes, since all is new
		}
		document.Changes = append(document.Changes, changeLine(c.ID, c.Action))
		for _, detail := range c.Details {
			document.Changes = append(document.Changes, changeLine(c.ID, detail))
		}
	}
	r.Documents = append(r.Documents, document)
	r.Positions = statesOf(batch)
	r.Project = recordedFacts(batch.Project)
}

func (r *Record) count(kind string) (n int) {
	for _, d := range r.Documents {
		if d.Kind == kind {
			n++
		}
	}
	return n
}

// LastDate is that of the last document, or zero.
func (r *Record) LastDate() (date time.Time) {
	if len(r.Documents) > 0 {
		date, _ = time.Parse(time.DateOnly, r.Documents[len(r.Documents)-1].Date)
	}
	return date
}

// Submissions is how often the whole project was submitted.
func (r *Record) Submissions() int { return r.count(Whole) }

// NextIndex is the index of the next addendum: A to Z, then AA. No index is ever used twice.
func (r *Record) NextIndex() string {
	index := ""
	for n := r.count(Addendum); n >= 0; n = n/26 - 1 {
		index = string(rune('A'+n%26)) + index
	}
	return index
}

// History lists the documents submitted so far.
func (r *Record) History() trace.Table {
	table := trace.Table{Columns: []trace.Column{{Title: "Bisher abgegeben"}, {Title: "Datum"}, {Title: "Anlass"}, {Title: "Datei"}, {Title: "Programm"}}}
	for _, d := range r.Documents {
		name := "Statische Berechnung"
		if d.Kind == Addendum {
			name = "Nachtrag " + d.Index
		}
		table.Add(shown(name), d.Day(), cmp.Or(trace.Verbatim(fmt.Sprintf("%.*s", LongestReason, d.Reason)), "–"), shown(d.File), shown(d.Program))
	}
	return table
}
