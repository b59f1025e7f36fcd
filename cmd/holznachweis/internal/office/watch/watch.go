// Package watch tells when the inputs of a project have changed.
//
// It compares the files' names, sizes and times. Events of the file system only make it look sooner, so it
// works where none come, as on network shares, and ignores those that mean nothing, as our own PDF causes.
package watch

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
)

const (
	settleTime = 150 * time.Millisecond // lets an editor finish saving
	pollTime   = time.Second
)

// Watcher watches files and folders.
type Watcher struct {
	roots  []string
	files  map[string]bool // that were read, wherever they lie
	seen   map[string]stamp
	notify *fsnotify.Watcher // nil where the system gives no events
}

// stamp is what tells one state of a file from another.
type stamp struct{ size, modified int64 }

// New starts watching: Wait returns for any change from now on.
func New(paths ...string) *Watcher {
	notify, _ := fsnotify.NewWatcher() // without events, polling still finds the changes
	return start(notify, paths)
}

func start(notify *fsnotify.Watcher, paths []string) *Watcher {
	w := &Watcher{files: map[string]bool{}, notify: notify}
	for _, path := range paths {
		w.roots = append(w.roots, absolute(path))
	}
	w.seen = w.look()
	return w
}

// Close ends the watch.
func (w *Watcher) Close() {
	if w.notify != nil {
		_ = w.notify.Close()
	}
}

// Also watches files outside the paths, such as a logo.
func (w *Watcher) Also(files ...string) {
	for _, file := range files {
		file = absolute(file)
		if _, known := w.seen[file]; !known {
			w.files[file] = true
			w.note(w.seen, file)
		}
	}
}

// Wait returns when something has changed and come to rest, or with the error of ctx.
func (w *Watcher) Wait(ctx context.Context) error {
	var events <-chan fsnotify.Event
	var errs <-chan error
	if w.notify != nil {
		events, errs = w.notify.Events, w.notify.Errors
	}
	timer := time.NewTimer(settleTime)
	isWritten := false
	defer timer.Stop()
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-errs: //nolint:errcheck // the next poll finds what was lost
		case event := <-events:
			if !isOutput(filepath.Base(event.Name)) {
				_, isInput := w.seen[event.Name]
				isWritten = isWritten || isInput && event.Has(fsnotify.Write) // a coarse clock may hide it from the stamp
				timer.Reset(settleTime)
			}
		case <-timer.C:
			began := time.Now()
			if now := w.look(); isWritten || !maps.Equal(now, w.seen) {
				w.seen = now
				return nil
			}
			timer.Reset(max(pollTime, 10*time.Since(began))) // a large project on a slow share is not asked all the time
		}
	}
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

// isOutput reports names that no input has: our documents and records, hidden files, and the lock files of Office.
func isOutput(name string) bool {
	extension := strings.ToLower(filepath.Ext(name))
	return extension == ".pdf" || extension == ".json" || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~")
}

func (w *Watcher) look() map[string]stamp {
	stamps := map[string]stamp{}
	for file := range w.files {
		w.note(stamps, file)
	}
	for _, root := range w.roots {
		w.note(stamps, root)
		for below, folder := root, filepath.Dir(root); folder != below; below, folder = folder, filepath.Dir(folder) {
			w.note(stamps, filepath.Join(folder, "projekt.toml"))
		}
		_ = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			path = filepath.Clean(path)
			switch {
			case err != nil: // the build reports what cannot be read
			case entry.IsDir() && path != root && strings.HasPrefix(entry.Name(), "."):
				return filepath.SkipDir
			case entry.IsDir():
				w.listen(path)
			case !isOutput(entry.Name()):
				w.note(stamps, path)
			}
			return nil //nolint:nilerr // see above
		})
	}
	return stamps
}

// note stamps a file, through a link too, and listens to its folder, since editors save by replacing the file.
func (w *Watcher) note(stamps map[string]stamp, path string) {
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		if _, known := w.seen[path]; !known {
			w.listen(filepath.Dir(path))
		}
		stamps[path] = stamp{info.Size(), info.ModTime().UnixNano()}
	}
}

func (w *Watcher) listen(folder string) {
	if w.notify != nil {
		_ = w.notify.Add(folder) // a folder that gives no events is still polled
	}
}
