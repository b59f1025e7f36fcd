package calc

import (
	"context"

	"holznachweis/calc/internal/project"
	"holznachweis/calc/trace"
)

var loader = project.NewLoader(kinds)

// Batch is what some files and folders hold.
type Batch struct {
	Project   trace.Project // of the first path
	Positions []*Position   // the valid ones, by chapter and in natural order
	Faults    []Fault
	Notices   []string // what was passed over and might have been meant, copies, and doubts about project data
	Inactive  []string // the numbers of the positions that ask to be left out
	Files     []string // all that were read, project files and pictures too

	PassedOver []PassedOver // the files and sheets that are no input and have a notice

	surroundings *project.Surroundings // nil unless Load has made the batch
}

// PassedOver is a file, or one sheet of a workbook, that loading has left out with a notice.
type PassedOver struct {
	File      string
	Sheet     string // "" for the whole file
	IsForeign bool   // it could be read and holds no positions; otherwise what it holds is unknown
}

func passedOver(loaded *project.Project) (all []PassedOver) {
	if len(loaded.Notices) == 0 {
		return nil
	}
	isAccountedFor := map[string]bool{}
	for _, path := range loaded.Files {
		isAccountedFor[path] = true
	}
	for _, foreign := range loaded.Foreign {
		isAccountedFor[foreign.File] = true
		all = append(all, PassedOver{File: foreign.File, Sheet: foreign.Sheet, IsForeign: true})
	}
	for _, notice := range loaded.Notices {
		if !isAccountedFor[notice.File] {
			isAccountedFor[notice.File] = true
			all = append(all, PassedOver{File: notice.File})
		}
	}
	return all
}

// Load reads and verifies files and folders as one project, on all cores.
// progress, which may be nil, is called concurrently. The only error is that of ctx.
func Load(ctx context.Context, progress func(done, total int), paths ...string) (*Batch, error) {
	loaded, err := loader.Load(ctx, progress, paths...)
	if err != nil {
		return nil, err
	}
	batch := &Batch{
		Project: loaded.Data, Positions: exportPositions(loaded.Positions), Inactive: loaded.Inactive, Files: loaded.Files,
		PassedOver: passedOver(loaded), surroundings: loaded.Surroundings,
	}
	for _, faults := range loaded.Faults {
		batch.Faults = append(batch.Faults, export(faults...)...)
	}
	for _, notice := range loaded.Notices {
		batch.Notices = append(batch.Notices, Fault{File: notice.File, Text: notice.Text}.String())
	}
	return batch, nil
}

// Parse reads and verifies the positions in the content of one file: a table if name ends in .csv, .xlsx or .xlsm,
// else TOML. It looks for no projekt.toml, and for beams only in the same table.
func Parse(name string, data []byte) ([]*Position, []Fault) {
	positions, faults := loader.Parse(project.Content{Name: name, Data: data})
	return exportPositions(positions), export(faults...)
}

func exportPositions(loaded []*project.Position) (positions []*Position) {
	for _, p := range loaded {
		positions = append(positions, &Position{loaded: p})
	}
	return positions
}
