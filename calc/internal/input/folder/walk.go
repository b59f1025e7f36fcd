// Package folder finds the input files of a project, and names what it passes over.
package folder

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/projectfile"
	"holznachweis/calc/internal/input/table"
)

// MaxDepth is how deep subfolders may nest.
const MaxDepth = 8

// File is an input file.
type File struct {
	Path    string
	Chapter []string
	IsNamed bool // by the user, not found in a folder
}

// Notice is something that was passed over and may be missed.
type Notice struct{ Path, Text string }

// Listing is what a path holds. The walk stops once it has more files than a project may have.
type Listing struct {
	Folder  string // in which the search for the project file starts; "" if the path does not exist
	Files   []File
	Faults  []input.Fault
	Notices []Notice
}

type walker struct {
	Listing
	words table.Vocabulary
}

// List lists a file, or a folder with all below it.
func List(path string, words table.Vocabulary) Listing {
	w := &walker{Listing{Folder: filepath.Dir(path)}, words}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return Listing{Faults: []input.Fault{*input.FileFault(path, err)}}
	case info.IsDir():
		w.Folder = path
		w.walk(path, nil)
	case projectfile.IsFile(filepath.Base(path)):
		w.fail(path, "Das ist die Projektdatei, keine Position.", "Geben Sie ihren Ordner an.")
	default:
		w.Files = []File{{Path: path, IsNamed: true}}
	}
	return w.Listing
}

func (w *walker) fail(path, text, remedy string) {
	w.Faults = append(w.Faults, input.Fault{File: path, Text: text, Remedy: remedy})
}

func (w *walker) notice(path, text string) {
	if text != "" {
		w.Notices = append(w.Notices, Notice{path, text})
	}
}

// isPassedOver reports hidden files and the lock files and backups of editors.
func isPassedOver(name string) bool {
	return strings.ContainsAny(name[:1], ".~#") || strings.HasSuffix(name, "~") || name == "__MACOSX" ||
		strings.EqualFold(name, "nppBackup") || strings.Contains(strings.ToLower(name), ".bak.")
}

func (w *walker) walk(folder string, chapter []string) {
	if len(chapter) > MaxDepth {
		w.fail(folder, "Die Ordner sind tiefer als 8 Ebenen verschachtelt.", "Geben Sie den Ordner des Projekts an, oder fassen Sie Kapitel zusammen.")
		return
	}
	entries, err := os.ReadDir(folder)
	if err != nil {
		w.Faults = append(w.Faults, *input.FileFault(folder, err))
	}
	for _, entry := range entries {
		if len(w.Files) > input.MaxPositions {
			return
		}
		if twin := twinOf(entry.Name(), entries); twin != nil && !entry.IsDir() && !isPassedOver(entry.Name()) && HoldsPositions(filepath.Join(folder, twin.Name()), w.words) {
			w.notice(filepath.Join(folder, entry.Name()), twinNotice(entry, twin))
			continue
		}
		w.visit(folder, entry, chapter)
	}
}

func (w *walker) visit(folder string, entry fs.DirEntry, chapter []string) {
	name, path := entry.Name(), filepath.Join(folder, entry.Name())
	isRead := !isPassedOver(name)
	switch {
	case projectfile.IsFile(name):
		if projectfile.FileIn(folder) == "" {
			w.fail(path, "In dieser Schreibweise wird die Projektdatei nicht gefunden.", "Nennen Sie sie "+projectfile.FileName+".")
		}
	case isRead && entry.IsDir():
		before := len(w.Files)
		w.walk(path, append(slices.Clone(chapter), input.Clean(name)))
		if len(w.Files) > before {
			w.notice(path, CopyNotice(name))
		}
	case isRead && isInputEnding(name):
		w.Files = append(w.Files, File{Path: path, Chapter: chapter})
	case isRead && strings.HasSuffix(strings.ToLower(name), ".toml.txt"):
		w.fail(path, "Der Editor hat „.txt“ an den Namen gehängt; so fehlte die Datei im Projekt.", "Entfernen Sie die Endung „.txt“.")
	default:
		w.notice(path, w.strayNotice(folder, entry, len(chapter)))
	}
}
