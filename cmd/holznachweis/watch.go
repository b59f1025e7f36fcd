package main

import (
	"context"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
)

// settleTime lets an editor finish saving.
const settleTime = 150 * time.Millisecond

// watch builds whenever an input changes, until the user interrupts. It watches
// folders, not files, since editors save by replacing the file.
func (b *build) watch(ctx context.Context) error {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return fmt.Errorf("Die Dateien lassen sich nicht beobachten (%w).", err)
	}
	defer func() { _ = watcher.Close() }()
	b.isWatching = true

	rebuild := time.NewTimer(0)
	for {
		select {
		case <-ctx.Done():
			return nil
		case event := <-watcher.Events:
			if event.Op != fsnotify.Chmod && b.concerns(event.Name, watcher) {
				rebuild.Reset(settleTime)
			}
		case err := <-watcher.Errors:
			b.say("Hinweis: Änderungen könnten übersehen sein (" + err.Error() + ").")
			rebuild.Reset(settleTime)
		case <-rebuild.C:
			b.watchFolders(watcher) // first, so that no save during the build is missed
			b.status = exitPassed
			if err := b.run(ctx); err != nil && ctx.Err() == nil {
				b.fail(err)
			}
			b.watchFolders(watcher)
			if len(watcher.WatchList()) == 0 {
				return fmt.Errorf("Der Ordner von %s lässt sich nicht beobachten.", b.paths[0])
			}
			b.say(time.Now().Format(time.TimeOnly) + " Warte auf Änderungen; Strg+C beendet.")
		}
	}
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

// watchFolders adds what can be watched. A folder that is missing now is tried again after the next build.
func (b *build) watchFolders(watcher *fsnotify.Watcher) {
	for _, file := range slices.Concat(b.inputs, b.paths) {
		if !isFolder(file) {
			_ = watcher.Add(filepath.Dir(absolute(file)))
		}
	}
	for _, root := range b.paths {
		root = absolute(root) + string(filepath.Separator)
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.IsDir() {
				return nil //nolint:nilerr // the build reports what cannot be read
			}
			if path != root && strings.HasPrefix(entry.Name(), ".") {
				return filepath.SkipDir
			}
			_ = watcher.Add(filepath.Clean(path))
			return nil
		})
	}
}

// concerns reports whether a change to a path can change the result. Our own outputs cannot.
func (b *build) concerns(path string, watcher *fsnotify.Watcher) bool {
	name := strings.ToLower(filepath.Base(path))
	if name == "projekt.toml" || slices.ContainsFunc(slices.Concat(b.inputs, b.paths), func(input string) bool {
		return strings.HasPrefix(absolute(input)+string(filepath.Separator), path+string(filepath.Separator))
	}) {
		return true
	}
	isInside := slices.ContainsFunc(b.paths, func(root string) bool { return strings.HasPrefix(path, absolute(root)+string(filepath.Separator)) })
	isInput := inputExtension.MatchString(name) && filepath.Ext(name) != ".json"
	return isInside && !strings.HasPrefix(name, ".") && (isInput || isFolder(path) && !slices.Contains(watcher.WatchList(), path))
}
