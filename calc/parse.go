package calc

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/input/project"
	"holznachweis/calc/internal/input/table"
	"holznachweis/calc/internal/input/tomlfile"
)

// Parse reads and verifies the positions in the content of one file: a table if name ends in .csv, .xlsx or .xlsm,
// else TOML. It looks for no projekt.toml, and for beams only in the same table.
func Parse(name string, data []byte) ([]*Position, []Fault) {
	f := &file{source: source{File: folder.File{Path: name, IsNamed: true}}}
	if int64(len(data)) > f.limit() {
		return nil, export(*input.TooLarge(name, f.limit()))
	}
	f.parse(data)
	newLibrary(f.jobs, &project.Reader{})
	var positions []*Position
	for _, j := range f.jobs {
		if j.isInactive {
			continue
		}
		if j.verify(); j.isSound() {
			positions = append(positions, j.position)
		}
	}
	return positions, export(f.allFaults()...)
}

// source is an input file.
type source struct {
	folder.File
	office office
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
	case f.has(".csv") && !folder.HoldsPositions(f.Path, vocabulary()):
		f.passOver(foreignTable)
	}
}

// passOver leaves a file out with a notice, which may be empty, unless the user has named it.
func (f *file) passOver(notice string) {
	if !f.IsNamed {
		f.isPassedOver, f.jobs, f.faults, f.notices = true, nil, nil, []string{notice}
	}
}

// unreadWorkbook is a notice and no fault: a project's folder may hold any workbook of the office.
func unreadWorkbook(fault input.Fault) string {
	return fault.Text + " Sie wird nicht gelesen. " + fault.Remedy
}

const foreignTable = "Die Tabelle " + table.NoPositions

func (f *file) parse(data []byte) {
	switch {
	case folder.FormatFault(f.Path) != nil:
		f.faults = []input.Fault{*folder.FormatFault(f.Path)}
	case f.isWorkbook():
		book := table.ParseWorkbook(f.Path, data, vocabulary())
		f.enlist(book.Positions...)
		switch f.faults, f.notices = book.Faults, book.Notices; {
		case book.IsUnreadable:
			f.passOver(unreadWorkbook(book.Faults[0]))
		case book.IsForeign && book.IsResult:
			f.passOver("")
		case book.IsForeign:
			f.notices = nil
			f.passOver(foreignTable)
		}
	case f.has(".csv"):
		docs, faults, isInput := table.ParseCSV(f.Path, data, vocabulary())
		f.enlist(docs...)
		if f.faults = faults; folder.IsResultTable(data) {
			f.passOver("")
		} else if !isInput {
			f.passOver(foreignTable)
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
