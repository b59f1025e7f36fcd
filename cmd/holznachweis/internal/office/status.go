package office

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office/submission"
	"holznachweis/report"
)

// Status is how a project stands against what it has submitted.
type Status struct {
	Documents []submission.Document
	Changes   []report.Change // none before the first submission
	NextIndex string
}

// StatusOf compares a folder's positions with its record. It lists no changes while there are faults, since a faulty position would seem withdrawn.
// So would one in a file that was not read: then the error is a submission.Unread, and the status has the documents.
func StatusOf(folder string, batch *calc.Batch) (Status, error) {
	record, err := submission.Read(folder)
	if err != nil || len(record.Documents) == 0 {
		return Status{}, err
	}
	status := Status{Documents: record.Documents, NextIndex: record.NextIndex()}
	if len(batch.Faults) > 0 {
		return status, nil
	}
	if unread := record.Unread(folder, batch); unread != nil {
		return status, unread
	}
	status.Changes = record.Compare(batch).Changes
	return status, nil
}

// withStanding adds to the options of a folder's documents what it has submitted.
// It fails if a file that was not read may hold submitted positions.
func (o Office) withStanding(options report.Options, folder string, batch *calc.Batch) (report.Options, error) {
	record, err := submission.Read(folder)
	if err == nil {
		if unread := record.Unread(folder, batch); unread != nil {
			return options, unread
		}
	}
	if err != nil {
		o.notify(err.Error() + " Das Dokument zeigt deshalb nicht, was abgegeben ist.")
	} else if len(record.Documents) > 0 {
		standing := record.Standing(batch)
		options.Standing = &standing
		options.DocumentDate = options.Date // the project's date is that of its first submission
		if last := record.LastDate(); last.After(options.Date) {
			options.DocumentDate = last
		}
	}
	return options, nil
}

// Doubts names what suggests that a folder's record does not tell the whole story: a killed run, a misprinted text, a submitted
// document beside it that it does not list, or a record of the project around it.
func Doubts(folder string) (doubts []string) {
	record, err := submission.Read(folder)
	if err != nil {
		return nil // the command that reads the record reports the error
	}
	if text := brokenOff(record); text != "" {
		doubts = append(doubts, text)
	}
	if ids := record.MaybeMisprinted(); len(ids) > 0 {
		doubts = append(doubts, "Mit Version 1.1.0 oder älter abgegebene Texte können im Druck Sterne oder ein + oder > am Zeilenanfang verloren haben: Pos. "+
			strings.Join(ids, ", ")+". Prüfen Sie das abgegebene Dokument. Fehlt etwas, ändern Sie den Text für einen Nachtrag, oder geben Sie mit „abgabe --neu“ neu ab.")
	}
	entries, _ := os.ReadDir(folder) // loading tells of a folder that cannot be read
	for _, entry := range entries {
		isListed := slices.ContainsFunc(record.Documents, func(d submission.Document) bool { return strings.EqualFold(d.File, entry.Name()) })
		if path := filepath.Join(folder, entry.Name()); IsPDF(path) && !isListed && isMarkedSubmitted(path) {
			doubts = append(doubts, unlisted(path))
		}
	}
	for inner, _ := filepath.Abs(folder); filepath.Dir(inner) != inner; inner = filepath.Dir(inner) {
		if outer, err := submission.Read(filepath.Dir(inner)); err == nil && len(outer.Documents) > 0 {
			return append(doubts, "Der Ordner gehört zum Projekt "+filepath.Dir(inner)+", das schon abgegeben ist. Für Stand und Nachtrag geben Sie dieses an.")
		}
	}
	return doubts
}

func unlisted(path string) string {
	return path + " ist abgegeben, steht aber nicht unter diesem Namen in " + RecordName + ". Prüfen Sie, ob diese Datei auf dem letzten Stand ist."
}
