package calc

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/project"
	"holznachweis/calc/trace"
)

// maxChapterDepth is how deep subfolders may nest.
const maxChapterDepth = 8

// gather finds the input files of a path, and gives its project.
func (l *loader) gather(path string) trace.Project {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		l.fail(*input.FileFault(path, err))
		return trace.Project{}
	case info.IsDir():
		l.walk(path, nil)
		return l.projectOf(path).Project
	case isProjectFile(filepath.Base(path)):
		l.fail(input.Fault{File: path, Text: "Das ist die Projektdatei, keine Position.", Remedy: "Geben Sie ihren Ordner an."})
	default:
		l.add(source{path: path, named: true})
	}
	return l.projectOf(filepath.Dir(path)).Project
}

func isProjectFile(name string) bool { return strings.EqualFold(name, project.FileName) }

func (l *loader) add(s source) {
	p := l.projectOf(filepath.Dir(s.path))
	s.project = p.Project
	l.files = append(l.files, &file{source: s, hasBadProject: p.isBad})
}

// isPassedOver reports hidden files and the lock files and backups of editors.
func isPassedOver(name string) bool {
	return strings.ContainsAny(name[:1], ".~#") || strings.HasSuffix(name, "~") || name == "__MACOSX" ||
		strings.EqualFold(name, "nppBackup") || strings.Contains(strings.ToLower(name), ".bak.")
}

func (l *loader) walk(folder string, chapter []string) {
	if len(chapter) > maxChapterDepth {
		l.fail(input.Fault{File: folder, Text: "Die Ordner sind tiefer als 8 Ebenen verschachtelt.", Remedy: "Geben Sie den Ordner des Projekts an, oder fassen Sie Kapitel zusammen."})
		return
	}
	entries, err := os.ReadDir(folder)
	if err != nil {
		l.fail(*input.FileFault(folder, err))
	}
	for _, entry := range entries {
		if len(l.files) > input.MaxPositions {
			return
		}
		l.visit(folder, entry, chapter)
	}
}

func (l *loader) visit(folder string, entry fs.DirEntry, chapter []string) {
	name, path := entry.Name(), filepath.Join(folder, entry.Name())
	switch isRead := !isPassedOver(name); {
	case isProjectFile(name):
		if projectFileIn(folder) == "" {
			l.fail(input.Fault{File: path, Text: "In dieser Schreibweise wird die Projektdatei nicht gefunden.", Remedy: "Nennen Sie sie " + project.FileName + "."})
		}
	case isRead && entry.IsDir():
		before := len(l.files)
		if l.walk(path, append(slices.Clone(chapter), input.Clean(name))); len(l.files) > before {
			l.noticeCopy(path, name)
		}
	case isRead && isInputEnding(name):
		l.add(source{path: path, chapter: chapter})
	case isRead && strings.HasSuffix(strings.ToLower(name), ".toml.txt"):
		l.fail(input.Fault{File: path, Text: "Der Editor hat „.txt“ an den Namen gehängt; so fehlte die Datei im Projekt.",
			Remedy: "Entfernen Sie die Endung „.txt“."})
	default:
		if text := strayNotice(folder, entry, len(chapter)); text != "" {
			l.notice(path, text)
		}
	}
}

// folderProject is the project that holds in a folder.
type folderProject struct {
	trace.Project
	isBad bool
}

// projectOf reads the nearest project file in or above a folder, once.
func (l *loader) projectOf(folder string) folderProject {
	absolute, err := filepath.Abs(folder)
	if err != nil {
		absolute = folder
	}
	p, known := l.byFolder[absolute]
	if known {
		return p
	}
	if path := projectFileIn(folder); path != "" {
		p = l.readProject(path)
	} else if filepath.Dir(absolute) != absolute {
		p = l.projectOf(filepath.Join(folder, ".."))
	}
	l.byFolder[absolute] = p
	return p
}

func projectFileIn(folder string) string {
	for _, name := range []string{project.FileName, "Projekt.toml", "PROJEKT.TOML", "PROJEKT.toml", "projekt.TOML"} {
		if _, err := os.Lstat(filepath.Join(folder, name)); err == nil {
			return filepath.Join(folder, name)
		}
	}
	return ""
}

func (l *loader) readProject(path string) folderProject {
	l.Files = append(l.Files, path)
	data, fault := input.ReadFile(path, input.MaxFileBytes)
	if fault != nil {
		l.fail(*fault)
		return folderProject{isBad: true}
	}
	read := l.projects.Read(input.ParseTOML(path, data), trace.Project{})
	l.fail(read.Faults...)
	l.notice(path, read.Warnings...)
	return folderProject{read.Project, len(read.Faults) > 0}
}
