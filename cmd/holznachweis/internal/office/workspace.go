package office

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office/watch"
)

// Workspace is a project that stays open. It follows its files, and is safe for concurrent use.
type Workspace struct {
	Folder string

	root    *os.Root
	editing sync.Mutex // held from checking the version of a file until it is written
	loading sync.Mutex
	current atomic.Pointer[Snapshot]
}

// Snapshot is a project as it was on disk at one time.
type Snapshot struct {
	*calc.Batch
	Number   int
	Outdated chan struct{} // is closed when there is a newer one
}

// Open reads a project, and follows it until ctx ends.
func Open(ctx context.Context, folder string) (*Workspace, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return nil, err
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, errors.New("Der Ordner " + folder + " existiert nicht oder lässt sich nicht öffnen.")
	}
	w := &Workspace{Folder: folder, root: root}
	watcher := watch.New(folder)
	w.Reload(ctx)
	go func() {
		defer root.Close()
		defer watcher.Close()
		for watcher.Wait(ctx) == nil {
			w.Reload(ctx)
		}
	}()
	return w, ctx.Err()
}

// Now gives the latest snapshot.
func (w *Workspace) Now() *Snapshot { return w.current.Load() }

// Reload reads the project again.
func (w *Workspace) Reload(ctx context.Context) {
	w.loading.Lock()
	defer w.loading.Unlock()
	batch, err := calc.Load(ctx, nil, w.Folder)
	if err != nil {
		return // the caller has cancelled
	}
	next := &Snapshot{Batch: batch, Outdated: make(chan struct{})}
	last := w.Now()
	if last != nil {
		next.Number = last.Number + 1
		defer close(last.Outdated)
	}
	w.current.Store(next)
}

// Path gives the path of a file that is named from the project's folder, with slashes.
func (w *Workspace) Path(name string) string {
	return filepath.Join(w.Folder, filepath.FromSlash(name))
}

// Name is the reverse of Path.
func (w *Workspace) Name(path string) string {
	name, err := filepath.Rel(w.Folder, path)
	if err != nil {
		return path
	}
	return filepath.ToSlash(name)
}

// OpenPDF opens a document of the project.
func (w *Workspace) OpenPDF(name string) (*os.File, error) {
	if !IsPDF(name) {
		return nil, fs.ErrNotExist
	}
	return w.root.Open(filepath.FromSlash(name))
}
