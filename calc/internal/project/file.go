package project

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/input/table"
	"holznachweis/calc/internal/input/tomlfile"
)

// source is an input file.
type source struct {
	folder.File
	loader *Loader
	office *Office
	root   string // the project's folder
}

func (s source) has(ending string) bool { return strings.EqualFold(filepath.Ext(s.Path), ending) }

func (s source) isWorkbook() bool { return s.has(".xlsx") || s.has(".xlsm") }

func (s source) limit() int64 {
	if s.has(".csv") || s.isWorkbook() {
		return input.MaxTableBytes
	}
	return input.MaxFileBytes
}

// file is a source on its way through the loader.
type file struct {
	source
	isPassedOver bool // found in a folder, but no input
	notices      []string
	foreign      []Foreign
	faults       []input.Fault
	jobs         []*job
}

func (f *file) read() {
	data, fault := input.ReadFile(f.Path, f.limit())
	if fault == nil {
		f.parse(data)
		return
	}
	f.faults = []input.Fault{*cmp.Or(folder.FormatFault(f.Path), fault)}
	switch {
	case f.isWorkbook():
		f.passOver(unreadWorkbook(*fault))
	case f.has(".csv") && !folder.HoldsPositions(f.Path, f.loader.vocabulary()):
		f.passOverAsForeign()
	}
}

// passOver leaves a file out with a notice, which may be empty, unless the user has named it.
func (f *file) passOver(notice string) {
	if !f.IsNamed {
		f.isPassedOver = true
		f.jobs, f.faults = nil, nil
		f.notices = []string{notice}
	}
}

// unreadWorkbook is a notice and no fault: a project's folder may hold any workbook of the office.
func unreadWorkbook(fault input.Fault) string {
	return fault.Text + " Sie wird nicht gelesen. " + fault.Remedy
}

// passOverAsForeign leaves out a table that could be read and holds no positions.
func (f *file) passOverAsForeign() {
	f.passOver("Die Tabelle " + table.NoPositions)
	if f.isPassedOver {
		f.foreign = []Foreign{{File: f.Path}}
	}
}

func (f *file) parse(data []byte) {
	switch {
	case folder.FormatFault(f.Path) != nil:
		f.faults = []input.Fault{*folder.FormatFault(f.Path)}
	case f.isWorkbook():
		book := table.ParseWorkbook(f.Path, data, f.loader.vocabulary())
		f.enlist(book.Positions...)
		f.faults, f.notices = book.Faults, book.Notices
		switch {
		case book.IsUnreadable:
			f.passOver(unreadWorkbook(book.Faults[0]))
		case book.IsForeign && book.IsResult:
			f.passOver("")
		case book.IsForeign:
			f.notices = nil
			f.passOverAsForeign()
		default:
			for _, sheet := range book.ForeignSheets {
				f.foreign = append(f.foreign, Foreign{File: f.Path, Sheet: sheet})
			}
		}
	case f.has(".csv"):
		docs, faults, isInput := table.ParseCSV(f.Path, data, f.loader.vocabulary())
		f.enlist(docs...)
		f.faults = faults
		if folder.IsResultTable(data) {
			f.passOver("")
		} else if !isInput {
			f.passOverAsForeign()
		}
	default:
		f.enlist(tomlfile.Parse(f.Path, data))
	}
}

func (s source) defaultID(doc *input.Document) string {
	id := input.Clean(strings.TrimSuffix(filepath.Base(s.Path), filepath.Ext(s.Path)))
	if doc.Start.Sheet != "" {
		id += "-" + doc.Start.Sheet
	}
	if doc.IsRow() {
		id = fmt.Sprintf("%s-%d", id, doc.Start.Line)
	}
	return strings.ReplaceAll(id, "\n", " ")
}

// allFaults are those of the file and of its verified jobs.
func (f *file) allFaults() []input.Fault {
	faults := slices.Clone(f.faults)
	for _, j := range f.jobs {
		faults = append(faults, j.faults...)
	}
	return faults
}
