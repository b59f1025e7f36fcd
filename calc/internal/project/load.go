package project

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/trace"
)

// Load reads and verifies files and folders as one project, on all cores.
// progress, which may be nil, is called concurrently. The only error is that of ctx.
func (l *Loader) Load(ctx context.Context, progress func(done, total int), paths ...string) (*Project, error) {
	return l.start().load(ctx, progress, paths)
}

func (l *loading) load(ctx context.Context, progress func(done, total int), paths []string) (*Project, error) {
	for i, path := range paths {
		data := l.gather(path)
		if i == 0 {
			l.Data = data
		}
	}
	for _, file := range l.projects.Files {
		l.Files = append(l.Files, file.Path)
		l.fail(file.Faults...)
		l.notice(file.Path, file.Warnings...)
	}
	jobs := l.parse(ctx, l.files)
	l.buildLibraries(ctx, jobs)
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
	return l.Project, nil
}

// loading is one call of Load.
type loading struct {
	*Project
	*Surroundings
	loader *Loader
	files  []*file
	walked []string // the folders that were read in full
}

func (l *Loader) start() *loading {
	around := &Surroundings{}
	return &loading{Project: &Project{Surroundings: around}, Surroundings: around, loader: l}
}

// fail adds faults of one file.
func (l *loading) fail(faults ...input.Fault) {
	if len(faults) > 0 {
		l.Faults = append(l.Faults, slices.Clone(faults))
	}
}

// gather finds the input files of a path, and gives its project.
func (l *loading) gather(path string) trace.Project {
	listing := folder.List(path, l.loader.vocabulary())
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
	l.files = append(l.files, l.filesOf(listing)...)
	if listing.Folder == path {
		l.walked = append(l.walked, absolute(path))
	}
	return l.OfficeOf(listing.Folder).Project
}

func (l *loading) filesOf(listing folder.Listing) (files []*file) {
	root := l.rootOf(listing.Folder)
	for _, found := range listing.Files {
		files = append(files, &file{source: source{found, l.loader, l.OfficeOf(filepath.Dir(found.Path)), root}})
	}
	return files
}

// buildLibraries puts each job into the library of its project. If any takes loads, that holds the project's other files too.
func (l *loading) buildLibraries(ctx context.Context, jobs []*job) {
	byRoot := map[string][]*job{}
	roots := map[string]string{} // the absolute path of each root as it is spelt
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
		library := newLibrary(own, &l.projects.Reader)
		if root == absolute(l.rootOf(l.folder)) {
			l.library = library
		}
	}
}

// otherFiles are those of a project that nobody has asked for.
func (l *loading) otherFiles(root string) []*file {
	isAsked := map[string]bool{}
	for _, f := range l.files {
		isAsked[absolute(f.Path)] = true
	}
	others := slices.DeleteFunc(l.filesOf(folder.List(root, l.loader.vocabulary())), func(f *file) bool { return isAsked[absolute(f.Path)] })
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

func (l *loading) leaveOut(j *job) bool {
	if j.isInactive {
		l.Inactive = append(l.Inactive, j.id)
		l.notice(j.file.Path, "Pos. "+j.id+" ist mit aktiv = false ausgelassen.")
	}
	return j.isInactive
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

func (l *loading) parse(ctx context.Context, files []*file) []*job {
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

func (l *loading) collect(jobs []*job) {
	for _, j := range jobs {
		if j.isSound() {
			l.Positions = append(l.Positions, j.position)
			l.notice(j.file.Path, j.position.Notices...)
		}
	}
	for _, j := range jobs {
		l.Files = append(l.Files, j.attached...)
	}
	for _, f := range l.files {
		l.notice(f.Path, f.notices...)
		l.Foreign = append(l.Foreign, f.foreign...)
		if f.isPassedOver {
			continue
		}
		if !f.IsNamed {
			l.notice(f.Path, folder.CopyNotice(strings.TrimSuffix(filepath.Base(f.Path), filepath.Ext(f.Path))))
		}
		l.Files = append(l.Files, f.Path)
		l.fail(f.allFaults()...)
	}
}

func (l *loading) notice(path string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			l.Notices = append(l.Notices, Notice{File: path, Text: text})
		}
	}
}
