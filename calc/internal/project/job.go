package project

import (
	"slices"
	"strings"
	"sync"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/projectfile"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/trace"
)

// job is one position of a file.
type job struct {
	file       *file
	doc        *input.Document
	id         string
	isBeam     bool
	isInactive bool
	sources    []string // the numbers of the positions that it takes loads from
	library    *library

	once     sync.Once
	position *Position
	faults   []input.Fault
}

func (f *file) enlist(docs ...*input.Document) {
	for _, doc := range docs {
		j := &job{file: f, doc: doc, sources: load.SourcesOf(doc)}
		j.id, j.isBeam, j.isInactive = f.loader.kinds.Identify(doc, f.defaultID(doc))
		f.jobs = append(f.jobs, j)
	}
}

// isSound reports whether a verified job gave a position. A broken row of a table may be a load of any of its positions.
func (j *job) isSound() bool {
	return j.position != nil && len(j.file.office.Faults)+len(j.file.faults) == 0
}

// verify gives the job its position or its faults. Whoever asks first does the work: the loader, or a position that takes its loads.
func (j *job) verify() {
	j.once.Do(func() {
		doc := j.doc
		own := j.library.projects.Read(doc.Take(projectfile.Tables...), j.file.office.Project)
		doc.Root = j.file.root
		core, verdict, faults := j.kinds().Read(doc, j.id)
		j.faults = slices.Concat(faults, own.Faults)
		if len(j.faults) > 0 || core == nil {
			j.blameHeader()
			if len(j.file.office.Faults) > 0 { // the screw may be one of those that could not be read
				j.faults = slices.DeleteFunc(j.faults, func(f input.Fault) bool { return strings.HasSuffix(f.Key, ".produkt") })
			}
			return
		}
		j.position = &Position{
			job: j, core: core, ProjectSettings: own.Settings, Notices: slices.Concat(own.Warnings, core.Notices), place: position.IDPlace(doc),
			Summary: trace.Summary{
				ID: core.ID, Kind: core.Kind.Name, Title: core.Title, Chapter: j.file.Chapter,
				File: j.file.Path, Checksum: checksum(core), Project: own.Project, Verdict: verdict, IsUnnumbered: core.IsUnnumbered,
			},
		}
	})
}

// kinds reads with what the job's project offers.
func (j *job) kinds() position.Kinds {
	within := j.file.loader.kinds
	within.Sources, within.Screws = j, j.file.office.Screws
	return within
}

// blameHeader moves the faults in a column that no position can have to the table's header.
func (j *job) blameHeader() {
	for i, f := range j.faults {
		if f.Column != "" && j.file.loader.vocabulary().Keys[j.doc.Header.Columns[f.Column]] == nil {
			j.doc.Header.Blame(&j.faults[i])
		}
	}
}
