package projectfile

import (
	"os"
	"path/filepath"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/trace"
)

// IsFile reports whether a name is that of a project's file, in any letter case.
func IsFile(name string) bool { return strings.EqualFold(name, FileName) }

// FileIn gives the path of a folder's own project file, or "".
func FileIn(folder string) string {
	for _, name := range []string{FileName, "Projekt.toml", "PROJEKT.TOML", "PROJEKT.toml", "projekt.TOML"} {
		if _, err := os.Lstat(filepath.Join(folder, name)); err == nil {
			return filepath.Join(folder, name)
		}
	}
	return ""
}

// screwTable is handed on unread, since this package knows no timber.
const screwTable = "schraube"

// File is a project file that has been read.
type File struct {
	Path string // "" where there is none
	Reading
	ScrewTables *input.Document // its [[schraube]], for those who know timber to read
}

// Finder finds the project that holds in a folder, and reads each file once.
type Finder struct {
	Reader
	Files    []*File // in the order in which they were found
	byFolder map[string]*File
}

// Of gives the nearest project file in or above a folder.
func (f *Finder) Of(folder string) *File {
	absolute, err := filepath.Abs(folder)
	if err != nil {
		absolute = folder
	}
	if file, known := f.byFolder[absolute]; known {
		return file
	}
	file := &File{Path: FileIn(folder)}
	if file.Path != "" {
		f.read(file)
	} else if filepath.Dir(absolute) != absolute {
		file = f.Of(filepath.Join(folder, ".."))
	}
	if f.byFolder == nil {
		f.byFolder = map[string]*File{}
	}
	f.byFolder[absolute] = file
	return file
}

func (f *Finder) read(file *File) {
	f.Files = append(f.Files, file)
	if data, fault := input.ReadFile(file.Path, input.MaxFileBytes); fault != nil {
		file.Faults = []input.Fault{*fault}
	} else {
		*file = f.ReadFile(tomlfile.Parse(file.Path, data))
	}
}

// ReadFile reads the document of a project's file.
func (r *Reader) ReadFile(doc *input.Document) File {
	screws := doc.Take(screwTable)
	return File{doc.File, r.Read(doc, trace.Project{}), screws}
}
