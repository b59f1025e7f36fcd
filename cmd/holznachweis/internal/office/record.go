package office

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office/seal"
	"holznachweis/cmd/holznachweis/internal/office/submission"
	"holznachweis/report"
)

// brokenOff names what a killed run has left, or is "".
func brokenOff(record *submission.Record) string {
	switch {
	case record.Unrecorded != "":
		return "Ein Lauf wurde abgebrochen, nachdem er " + record.Unrecorded + " geschrieben hatte. Das Dokument ist vollständig und gilt als abgegeben."
	case record.Unfinished != "":
		return "Ein Lauf wurde abgebrochen, als er " + record.Unfinished + " schreiben wollte. Sein Dokument liegt dort nicht und gilt nicht als abgegeben."
	}
	return ""
}

// resume finishes the record of a killed run.
func (f *filer) resume() error {
	if f.Draft {
		return nil
	}
	if f.record.Unrecorded != "" {
		return f.record.Write(f.Folder)
	}
	submission.Retract(f.Folder)
	return nil
}

// seal writes a submitted document and then the record. A note written before both lets the next run finish if this one is killed.
func (f *filer) seal(ctx context.Context, path string, entry submission.Document, changes []report.Change, due []*calc.Position, options report.Options, set setVolume) (Document, error) {
	out := f.newOutput(f.Folder, f.Files)
	isLeftOver := f.isLeftOver(path)
	out.submitWith(func(sum checksum) error {
		if err := f.record.CheckUnchanged(f.Folder); err != nil {
			return err
		}
		if entry.SHA256 == "" { // this runs again for each attempt at a busy file
			entry.SHA256 = sum.String()
			f.record.Add(entry, changes, f.Batch)
			f.record.NoteFiles(f.Folder, f.Batch)
		}
		return f.record.Announce(f.Folder, path, sum.size)
	})
	if isLeftOver {
		document, sum, err := dryRun(ctx, path, due, options, set)
		if err == nil && submission.StartsWith(path, sum.size, sum.String()) {
			return document, f.acknowledge(out, path, sum)
		}
	}
	document, err := out.saveVolume(ctx, path, due, options, set)
	if err != nil {
		if entry.SHA256 != "" {
			submission.Retract(f.Folder)
		}
		return document, err
	}
	return document, f.keepRecord(path)
}

// isLeftOver reports whether a submitted document lies in the project's folder that the record does not know.
func (f *filer) isLeftOver(path string) bool {
	isListed := slices.ContainsFunc(f.record.Documents, func(d submission.Document) bool { return d.File == filepath.Base(path) })
	return !isListed && filepath.Dir(path) == filepath.Clean(f.Folder) && isMarkedSubmitted(path)
}

// dryRun gives the checksum that a submitted document would have.
func dryRun(ctx context.Context, path string, due []*calc.Position, options report.Options, set setVolume) (Document, checksum, error) {
	document := Document{Path: path, Positions: due}
	sum := newChecksum()
	options.FileName = filepath.Base(path)
	err := seal.Write(&sum, seal.Submitted, func(w io.Writer) (err error) {
		document.Result, err = set(ctx, w, sourcesOf(due), options)
		return err
	})
	return document, sum, err
}

// acknowledge records a document that is on disk already, byte for byte as it would be written.
func (f *filer) acknowledge(out *output, path string, sum checksum) error {
	if err := out.announce(sum); err != nil {
		return err
	}
	f.Notices = slices.DeleteFunc(f.Notices, func(notice string) bool { return notice == unlisted(path) })
	f.Notices = append(f.Notices, path+" lag genau so schon vor, wohl von einem abgebrochenen Lauf. Das Dokument ist unverändert und steht jetzt in "+RecordName+".")
	return f.record.Write(f.Folder)
}

// keepRecord writes the record that names a document, or else takes the document back.
func (f *filer) keepRecord(path string) error {
	err := f.record.Write(f.Folder)
	if err == nil {
		return nil
	}
	submission.Retract(f.Folder)
	// The PDF is sealed as submitted, and would stand in the way of the next try.
	written, removal := filepath.EvalSymlinks(path)
	if removal == nil {
		removal = os.Remove(written)
	}
	if removal != nil {
		return fmt.Errorf("%w\n%s gilt damit nicht als abgegeben. Löschen Sie es und wiederholen Sie den Befehl.", err, path)
	}
	return fmt.Errorf("%w\n%s gilt damit nicht als abgegeben und ist wieder entfernt. Wiederholen Sie den Befehl.", err, path)
}
