package calc

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/input/project"
	"holznachweis/calc/trace"
)

// Batch is what some files and folders hold.
type Batch struct {
	Project   trace.Project // of the first path
	Positions []*Position   // the valid ones, by chapter and in natural order
	Faults    []Fault
	Notices   []string // what was passed over and might have been meant, copies, and doubts about project data
	Inactive  []string // the numbers of the positions that ask to be left out
	Files     []string // all that were read, project files and pictures too

	folder   string // of the first path
	finding  sync.Mutex
	projects project.Finder
	offices  map[*project.File]office
	library  *library // of that folder's project
}

// Load reads and verifies files and folders as one project, on all cores.
// progress, which may be nil, is called concurrently. The only error is that of ctx.
func Load(ctx context.Context, progress func(done, total int), paths ...string) (*Batch, error) {
	l := &loader{Batch: &Batch{}}
	for i, path := range paths {
		if first := l.gather(path); i == 0 {
			l.Project = first
		}
	}
	for _, file := range l.projects.Files {
		l.Files = append(l.Files, file.Path)
		l.fail(file.Faults...)
		l.notice(file.Path, file.Warnings...)
	}
	jobs := l.parse(ctx, l.files)
	l.shelve(ctx, jobs)
	jobs = slices.DeleteFunc(slices.Clone(jobs), l.leaveOut)
	var done atomic.Int64
	inParallel(ctx, jobs, func(j *job) {
		j.verify()
		if progress != nil {
			progress(int(done.Add(1)), len(jobs))
		}
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	l.collect(jobs)
	l.dropDuplicates()
	l.sort()
	l.Files = append(l.Files, l.projects.Logos()...)
	if len(l.Positions)+len(l.Faults)+len(l.Inactive) == 0 {
		l.fail(input.Fault{File: strings.Join(paths, ", "), Text: "Der Ordner enthält keine Position.",
			Remedy: "Eine Vorlage schreibt: holznachweis neu ausklinkung A1.toml"})
	}
	return l.Batch, nil
}

type loader struct {
	*Batch
	files  []*file
	walked []string // the folders that were read in full
}

func (l *loader) fail(faults ...input.Fault) { l.Faults = append(l.Faults, export(faults...)...) }

// gather finds the input files of a path, and gives its project.
func (l *loader) gather(path string) trace.Project {
	listing := folder.List(path, vocabulary())
	l.folder = cmp.Or(l.folder, listing.Folder)
	for _, fault := range listing.Faults {
		l.fail(fault)
	}
	for _, notice := range listing.Notices {
		l.notice(notice.Path, notice.Text)
	}
	if listing.Folder == "" {
		return trace.Project{}
	}
	if l.files = append(l.files, l.filesOf(listing)...); listing.Folder == path {
		l.walked = append(l.walked, absolute(path))
	}
	return l.officeOf(listing.Folder).Project
}

func (l *loader) filesOf(listing folder.Listing) (files []*file) {
	root := l.rootOf(listing.Folder)
	for _, found := range listing.Files {
		files = append(files, &file{source: source{found, l.officeOf(filepath.Dir(found.Path)), root}})
	}
	return files
}

// shelve puts each job into the library of its project. If any takes loads, that holds the project's other files too.
func (l *loader) shelve(ctx context.Context, jobs []*job) {
	byRoot, roots := map[string][]*job{}, map[string]string{}
	for _, j := range jobs {
		if roots[j.file.root] == "" {
			roots[j.file.root] = absolute(j.file.root)
		}
		byRoot[roots[j.file.root]] = append(byRoot[roots[j.file.root]], j)
	}
	for _, root := range slices.Sorted(maps.Keys(byRoot)) {
		own := byRoot[root]
		if !slices.Contains(l.walked, root) && slices.ContainsFunc(own, func(j *job) bool { return len(j.sources) > 0 }) {
			own = append(own, l.parse(ctx, l.otherFiles(own[0].file.root))...)
		}
		if library := newLibrary(own, &l.projects.Reader); root == absolute(l.rootOf(l.folder)) {
			l.library = library
		}
	}
}

// otherFiles are those of a project that nobody has asked for.
func (l *loader) otherFiles(root string) []*file {
	isAsked := map[string]bool{}
	for _, f := range l.files {
		isAsked[absolute(f.Path)] = true
	}
	others := slices.DeleteFunc(l.filesOf(folder.List(root, vocabulary())), func(f *file) bool { return isAsked[absolute(f.Path)] })
	for _, f := range others {
		l.Files = append(l.Files, f.Path)
	}
	return others
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

func (l *loader) leaveOut(j *job) bool {
	if j.isInactive {
		l.Inactive = append(l.Inactive, j.id)
		l.notice(j.file.Path, "Pos. "+j.id+" ist mit aktiv = false ausgelassen.")
	}
	return j.isInactive
}

// rootOf is the folder of the project that a folder belongs to.
func (b *Batch) rootOf(folder string) string {
	if outer := b.projects.Of(folder); outer.Path != "" {
		return filepath.Dir(outer.Path)
	}
	return folder
}

func inParallel[T any](ctx context.Context, items []T, work func(T)) {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, item := range items {
		group.Go(func() error {
			if ctx.Err() == nil {
				work(item)
			}
			return nil
		})
	}
	_ = group.Wait() // no worker fails
}

func (l *loader) parse(ctx context.Context, files []*file) []*job {
	var count atomic.Int64
	if len(files) <= input.MaxPositions { // else the walk has stopped short, so positions may be missing
		inParallel(ctx, files, func(f *file) {
			if count.Load() <= input.MaxPositions {
				f.read()
				count.Add(int64(len(f.jobs)))
			}
		})
	}
	if max(int64(len(files)), count.Load()) > input.MaxPositions {
		l.fail(tooMany(files[0].Path))
		return nil
	}
	var all []*job
	for _, f := range files {
		all = append(all, f.jobs...)
	}
	return all
}

func tooMany(path string) input.Fault {
	return input.Fault{File: path, Text: fmt.Sprintf("Das Projekt hat mehr als %d Positionen oder Eingabedateien.", input.MaxPositions), Remedy: "Teilen Sie es auf."}
}

func (l *loader) collect(jobs []*job) {
	for _, j := range jobs {
		if j.isSound() {
			l.Positions = append(l.Positions, j.position)
			l.notice(j.file.Path, j.position.notices...)
		}
	}
	for _, j := range jobs {
		l.Files = append(l.Files, j.doc.Attached...)
	}
	for _, f := range l.files {
		if l.notice(f.Path, f.notices...); f.isPassedOver {
			continue
		}
		if !f.IsNamed {
			l.notice(f.Path, folder.CopyNotice(strings.TrimSuffix(filepath.Base(f.Path), filepath.Ext(f.Path))))
		}
		l.Files = append(l.Files, f.Path)
		l.fail(f.allFaults()...)
	}
}

func (l *loader) notice(path string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			l.Notices = append(l.Notices, Fault{File: path, Text: text}.String())
		}
	}
}

// dropDuplicates keeps neither of two positions with one number, since nobody can tell which is meant.
func (l *loader) dropDuplicates() {
	first, twice := map[string]*Position{}, map[string]bool{}
	for _, p := range l.Positions {
		id := strings.ToLower(p.summary.ID)
		other := first[id]
		if other == nil {
			first[id] = p
			continue
		}
		twice[id] = true
		l.fail(duplicate(p, other))
	}
	l.Positions = slices.DeleteFunc(l.Positions, func(p *Position) bool { return twice[strings.ToLower(p.summary.ID)] })
}

func duplicate(p, other *Position) input.Fault {
	return input.Fault{
		File: p.summary.File, Place: p.place, Key: "position", Remedy: "Geben Sie einer der beiden eine andere Nummer.",
		Text: fmt.Sprintf("Die Position %s steht auch in %s, Zeile %d.", input.Quote(p.summary.ID), input.Clean(other.summary.File), other.place.Line),
	}
}

// sort puts A2 before A10, and a folder's own positions before its subfolders.
func (l *loader) sort() {
	if len(l.Positions) < 2 {
		return
	}
	collator, buffer := collate.New(language.German, collate.Numeric), &collate.Buffer{}
	type sortKey struct {
		chapter [][]byte
		id      []byte
	}
	keys := make(map[*Position]sortKey, len(l.Positions))
	for _, p := range l.Positions {
		key := sortKey{id: collator.KeyFromString(buffer, p.summary.ID)}
		for _, name := range p.summary.Chapter {
			key.chapter = append(key.chapter, collator.KeyFromString(buffer, name), []byte(name))
		}
		keys[p] = key
	}
	slices.SortStableFunc(l.Positions, func(a, b *Position) int {
		if order := slices.CompareFunc(keys[a].chapter, keys[b].chapter, bytes.Compare); order != 0 {
			return order
		}
		return bytes.Compare(keys[a].id, keys[b].id)
	})
}
