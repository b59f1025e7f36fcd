package calc

import (
	"fmt"
	"path/filepath"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/input/project"
	"holznachweis/calc/internal/input/table"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/trace"
)

// Parse reads and verifies the positions in the content of one file: a table
// if name ends in .csv, else TOML. It looks for no projekt.toml.
func Parse(name string, data []byte) ([]*Position, []Fault) {
	file := source{File: folder.File{Path: name}}
	if int64(len(data)) > file.limit() {
		return nil, export(*input.TooLarge(name, file.limit()))
	}
	docs, faults, _ := file.parse(data)
	isWhole := len(faults) == 0 // a broken row of a table may be a load case of any of its positions
	var positions []*Position
	var projects project.Reader
	for _, doc := range docs {
		if _, isInactive := position.IsInactive(doc, ""); isInactive {
			continue
		}
		position, more := file.verify(doc, &projects)
		if faults = append(faults, more...); position != nil && isWhole {
			positions = append(positions, position)
		}
	}
	return positions, export(faults...)
}

// source is an input file.
type source struct {
	folder.File
	project trace.Project
	root    string // the project's folder
}

func (s source) isTable() bool { return strings.EqualFold(filepath.Ext(s.Path), ".csv") }

func (s source) limit() int64 {
	if s.isTable() {
		return input.MaxTableBytes
	}
	return input.MaxFileBytes
}

// parse reports isInput false for a table that holds something other than positions.
func (s source) parse(data []byte) (docs []*input.Document, faults []input.Fault, isInput bool) {
	if s.isTable() {
		return table.ParseCSV(s.Path, data, kinds.Names()...)
	}
	return []*input.Document{tomlfile.Parse(s.Path, data)}, nil, true
}

func (s source) defaultID(doc *input.Document) string {
	id := input.Clean(strings.TrimSuffix(filepath.Base(s.Path), filepath.Ext(s.Path)))
	if doc.IsRow {
		id = fmt.Sprintf("%s-%d", id, doc.Start.Line)
	}
	return strings.ReplaceAll(id, "\n", " ")
}

// verify gives a position or faults.
func (s source) verify(doc *input.Document, projects *project.Reader) (*Position, []input.Fault) {
	own := projects.Read(doc.Take(project.Tables...), s.project)
	doc.Root = s.root
	core, verdict, faults := kinds.Read(doc, s.defaultID(doc))
	if faults = append(faults, own.Faults...); len(faults) > 0 {
		return nil, faults
	}
	return &Position{
		core: core, project: own.Settings, notices: own.Warnings, place: position.IDPlace(doc),
		summary: trace.Summary{
			ID: core.ID, Kind: core.Kind.Name, Title: core.Title, Chapter: s.Chapter,
			File: s.Path, Checksum: checksum(core), Project: own.Project, Verdict: verdict,
		},
	}, nil
}
