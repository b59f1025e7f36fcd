package office

import (
	"context"
	"crypto/sha256"
	"fmt"
	"hash"
	"io"
	"math"
	"os"
	"path/filepath"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
	"holznachweis/cmd/holznachweis/internal/office/seal"
	"holznachweis/cmd/holznachweis/internal/office/submission"
	"holznachweis/report"
)

// output saves the PDFs of one project, and loses no file that is in their way. It is safe for concurrent use.
type output struct {
	Office
	inputs   []string
	register submission.Register
	announce func(checksum) error // nil unless the PDF is being submitted
}

func (o Office) newOutput(project string, inputs []string) *output {
	return &output{Office: o, inputs: inputs, register: submission.Register{Project: project}}
}

// submitWith has the PDF sealed as submitted. announce is called just before it takes its place, and may refuse.
func (o *output) submitWith(announce func(checksum) error) { o.announce = announce }

// checksum is the SHA-256 and the size of what is written to it.
type checksum struct {
	hash hash.Hash
	size int64
}

func newChecksum() checksum { return checksum{hash: sha256.New()} }

func (c *checksum) Write(data []byte) (int, error) {
	c.size += int64(len(data))
	return c.hash.Write(data)
}

func (c *checksum) String() string { return fmt.Sprintf("%x", c.hash.Sum(nil)) }

func (o *output) save(ctx context.Context, path string, set func(io.Writer) (report.Result, error)) (result report.Result, _ error) {
	if o.isInput(path) {
		return result, fmt.Errorf("%s ist eine Eingabe und wird nicht überschrieben. Wählen Sie mit -o ein anderes Ziel.", path)
	}
	policy := safefile.Policy{
		Judge: func(existing *io.SectionReader) (bool, error) { return o.judge(path, existing) },
		Waiting: func() {
			o.notify(path + " ist gesperrt. Schließen Sie das Programm, das die Datei anzeigt; dann geht es weiter.")
		},
	}
	if o.isPatient {
		policy.Patience = math.MaxInt64 // giving up would leave an outdated PDF until the next change
	}
	write := func(w io.Writer) (err error) {
		result, err = set(w)
		return err
	}
	sum := newChecksum()
	if o.announce != nil {
		policy.Confirm = func() error { return o.announce(sum) }
	}
	keptAs, err := policy.Replace(ctx, path, func(w io.Writer) error {
		if o.announce == nil {
			return seal.Write(w, seal.Draft, write)
		}
		return seal.Write(io.MultiWriter(w, &sum), seal.Submitted, write)
	})
	if keptAs != "" {
		o.notify("Die bisherige Datei " + path + " war bearbeitet oder stammt von einem anderen Programm oder von Version 1.0.0. " +
			"Sie bleibt als " + keptAs + " erhalten.")
	}
	return result, err
}

func (o *output) isInput(path string) bool {
	existing, err := os.Stat(path)
	if err != nil {
		return false
	}
	for _, input := range o.inputs {
		if !IsPDF(input) {
			continue // replacing a file of another name leaves it whole, even through a link
		}
		if info, err := os.Stat(input); err == nil && os.SameFile(info, existing) {
			return true
		}
	}
	return false
}

// judge lets only an empty file or our own unaltered draft be lost, and no submitted document be moved.
func (o *output) judge(path string, existing *io.SectionReader) (keep bool, _ error) {
	state, err := seal.Read(existing)
	switch {
	case err != nil, existing.Size() == 0, state == seal.Draft:
		return false, err
	case state == seal.Submitted:
		return false, o.refusal(path + " ist ein abgegebenes Dokument")
	}
	if listed, err := o.register.Lists(path, existing); err != nil || !listed {
		return true, err
	}
	return false, o.refusal(path + " gilt nach seinem Namen oder laut " + submission.FileName + " als abgegebenes Dokument")
}

func (o *output) refusal(finding string) error {
	finding += " und wird nicht überschrieben."
	if o.announce == nil {
		return safefile.Refusal(finding + " Wählen Sie mit -o ein anderes Ziel.")
	}
	return safefile.Refusal(finding + "\nGehört es zu diesem Projekt und fehlt in " + submission.FileName +
		", stellen Sie deren letzten Stand aus einer Sicherung wieder her. " +
		"Stammt es von einem abgebrochenen Lauf und ist nicht verschickt, verschieben Sie es. Sonst wählen Sie mit -o ein anderes Ziel.")
}

func isMarkedSubmitted(path string) bool {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	state, _ := seal.Read(io.NewSectionReader(file, 0, info.Size()))
	return state == seal.Submitted
}

// Document is a PDF that has been written.
type Document struct {
	Path string
	report.Result
	Positions []*calc.Position
	IsSheet   bool // it is one position's own pages
}

// setVolume is report.Project or report.Addendum.
type setVolume func(context.Context, io.Writer, []report.Source, report.Options) (report.Result, error)

func setProject(project trace.Project) setVolume {
	return func(ctx context.Context, w io.Writer, sources []report.Source, o report.Options) (report.Result, error) {
		return report.Project(ctx, w, project, sources, o)
	}
}

func sourcesOf(positions []*calc.Position) []report.Source {
	sources := make([]report.Source, len(positions))
	for i, p := range positions {
		sources[i] = p
	}
	return sources
}

// saveVolume writes a document of several positions.
func (o *output) saveVolume(ctx context.Context, path string, positions []*calc.Position, options report.Options, set setVolume) (Document, error) {
	progress := o.progress("Setzen")
	options.FileName = filepath.Base(path)
	options.Progress = progress.Update
	result, err := o.save(ctx, path, func(w io.Writer) (report.Result, error) {
		defer progress.Clear()
		return set(ctx, w, sourcesOf(positions), options)
	})
	return Document{Path: path, Result: result, Positions: positions}, err
}

func (o *output) saveSheet(ctx context.Context, path string, position *calc.Position, options report.Options) (Document, error) {
	result, err := o.save(ctx, path, func(w io.Writer) (report.Result, error) { return report.Sheet(w, position, options) })
	return Document{Path: path, Result: result, Positions: []*calc.Position{position}, IsSheet: true}, err
}
