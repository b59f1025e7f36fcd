package project

import (
	"slices"
	"strings"
	"sync"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/projectfile"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/trace"
)

// job is one position of a file.
type job struct {
	file       *file
	input      *input.Packed
	isRow      bool // of a table
	id         string
	isMember   bool
	isInactive bool
	sources    []string // the numbers of the positions that it takes loads from
	cuts       []handover.Cut
	library    *library
	isSource   bool // a position of the library takes loads from it

	once     sync.Once
	position *Position
	faults   []input.Fault
	attached []string // the paths of the pictures that it names
}

func (f *file) enlist(docs ...*input.Document) {
	for _, doc := range docs {
		j := &job{file: f, input: doc.Pack(), isRow: doc.IsRow(), sources: handover.SourcesOf(doc)}
		j.id, j.isMember, j.isInactive = f.loader.kinds.Identify(doc, f.defaultID(doc))
		if len(j.sources) > 0 {
			j.cuts = f.loader.kinds.CutsOf(doc)
		}
		f.jobs = append(f.jobs, j)
	}
}

// isSound reports whether a verified job gave a position. A broken row of a table may be a load of any of its positions.
func (j *job) isSound() bool {
	return j.position != nil && len(j.file.office.Faults)+len(j.file.faults) == 0
}

// verify gives the job its position or its faults. Whoever asks first does the work: the loader, or a position that takes its loads.
func (j *job) verify() { j.once.Do(j.read) }

func (j *job) read() {
	doc, projectData := j.documents()
	own := j.library.projects.Read(projectData, j.file.office.Project)
	core, verdict, faults := j.kinds().Read(doc, j.id)
	j.faults = slices.Concat(faults, own.Faults)
	j.attached = doc.Attached
	if len(j.faults) > 0 || core == nil {
		j.blameHeader(doc.Header)
		if len(j.file.office.Faults) > 0 { // the screw may be one of those that could not be read
			j.faults = slices.DeleteFunc(j.faults, func(f input.Fault) bool { return strings.HasSuffix(f.Key, ".produkt") })
		}
		return
	}
	j.position = &Position{
		job: j, place: position.IDPlace(doc), ProjectSettings: own.Settings, Notices: slices.Concat(own.Warnings, core.Notices),
		Summary: trace.Summary{
			ID: core.ID, Kind: core.Kind.Name, Title: core.Title, Chapter: j.file.Chapter,
			File: j.file.Path, Checksum: checksum(core), Project: own.Project, Verdict: verdict, IsUnnumbered: core.IsUnnumbered,
		},
	}
	if j.keepsCore() {
		j.position.kept = core
	}
}

// largeProject is the number of positions beyond which memory counts for more than reading each a second time.
const largeProject = 2000

// keepsCore is true in a large project only where a second reading would cost much or could differ:
// a source is asked for by each position that it loads, and a picture may change on the disk.
func (j *job) keepsCore() bool {
	return len(j.library.jobs) <= largeProject || j.isSource || len(j.attached) > 0
}

// documents unpacks the input, and parts the position from the project data that it carries.
func (j *job) documents() (doc, projectData *input.Document) {
	doc = j.input.Unpack()
	doc.Root = j.file.root
	projectData = doc.Take(projectfile.Tables...)
	return doc, projectData
}

// kinds reads with what the job's project offers.
func (j *job) kinds() position.Kinds {
	within := j.file.loader.kinds
	within.Sources, within.Screws = j, j.file.office.Screws
	return within
}

// blameHeader moves the faults in a column that no position can have to the table's header.
func (j *job) blameHeader(header *input.TableHeader) {
	for i, f := range j.faults {
		if f.Column != "" && j.file.loader.vocabulary().Keys[header.Columns[f.Column]] == nil {
			header.Blame(&j.faults[i])
		}
	}
}
