package office

import (
	"context"
	"io"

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
func StatusOf(folder string, batch *calc.Batch) (Status, error) {
	record, err := submission.Read(folder)
	if err != nil || len(record.Documents) == 0 {
		return Status{}, err
	}
	status := Status{Documents: record.Documents, NextIndex: record.NextIndex()}
	if len(batch.Faults) == 0 {
		status.Changes = record.Compare(batch).Changes
	}
	return status, nil
}

// setProject sets a folder that has been submitted as the consolidated document, and anything else as a plain project.
func (o Office) setProject(paths []string, batch *calc.Batch) setVolume {
	return func(ctx context.Context, w io.Writer, sources []report.Source, options report.Options) (report.Result, error) {
		options.Omitted = batch.Inactive
		if len(paths) == 1 && IsFolder(paths[0]) {
			record, err := submission.Read(paths[0])
			if err != nil {
				o.notify(err.Error() + " Das Dokument zeigt deshalb nicht, was abgegeben ist.")
			} else if len(record.Documents) > 0 {
				options.DocumentDate = options.Date // the project's date is that of its first submission
				if last, err := ParseDate(record.Documents[len(record.Documents)-1].Date); err == nil && last.After(options.Date) {
					options.DocumentDate = last
				}
				return report.Consolidated(ctx, w, batch.Project, record.Standing(batch), sources, options)
			}
		}
		return report.Project(ctx, w, batch.Project, sources, options)
	}
}
