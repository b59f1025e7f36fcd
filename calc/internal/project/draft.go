package project

import (
	"path/filepath"
	"strings"

	"holznachweis/calc/form"
	"holznachweis/calc/internal/editor"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/input/projectfile"
	"holznachweis/calc/internal/input/tomlfile"
)

// Draft is an input that is being edited.
type Draft struct {
	Position   *Position // nil if there are faults, and for a project's own file
	Faults     []input.Fault
	Sections   []form.Section
	IsInactive bool
}

// Try reads a text as if it were the TOML file at a path. It may be called concurrently.
func (l *Loader) Try(around *Surroundings, path, text string) Draft {
	if len(text) > input.MaxFileBytes {
		return Draft{Faults: []input.Fault{*input.TooLarge(path, input.MaxFileBytes)}}
	}
	doc := tomlfile.Parse(path, []byte(text))
	if projectfile.IsFile(filepath.Base(path)) {
		sections := editor.Sections(doc, surveyProject)
		file := around.projects.ReadFile(doc)
		return Draft{Sections: sections, Faults: readOffice(&file).Faults}
	}
	f := &file{source: around.sourceOf(path)}
	f.loader = l
	f.enlist(doc)
	j := f.jobs[0]
	j.library = around.library
	if j.library == nil {
		j.library = newLibrary(nil, &around.projects.Reader)
	}
	sections := editor.Sections(doc, j.kinds().Survey)
	j.verify()
	return Draft{Position: j.position, Faults: j.faults, Sections: sections, IsInactive: j.isInactive}
}

// sourceOf gives a draft the office, the root and the chapter that a file at its path would have.
func (s *Surroundings) sourceOf(path string) source {
	s.finding.Lock()
	defer s.finding.Unlock()
	draft := source{File: folder.File{Path: path}, office: s.OfficeOf(filepath.Dir(path)), root: s.rootOf(s.folder)}
	if chapter, err := filepath.Rel(s.folder, filepath.Dir(path)); err == nil && chapter != "." {
		draft.Chapter = strings.Split(input.Clean(chapter), string(filepath.Separator))
	}
	return draft
}

// Edit makes changes in the text of the TOML file at a path.
func (l *Loader) Edit(path, text string, changes []form.Change) (string, error) {
	if projectfile.IsFile(filepath.Base(path)) {
		return editor.Apply(text, changes, surveyProject)
	}
	return editor.Apply(text, changes, l.kinds.Survey)
}
