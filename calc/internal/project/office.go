package project

import (
	"path/filepath"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/projectfile"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/timber/reinforcement"
)

// Office is a project's file with the screws that it adds to the catalogue.
type Office struct {
	projectfile.File
	Screws []material.OfficeScrew
}

// readOffice adds what is wrong with the screws to the faults of the file.
func readOffice(file *projectfile.File) *Office {
	if file.ScrewTables == nil {
		return &Office{File: *file}
	}
	in := input.NewReader(file.ScrewTables)
	screws := reinforcement.ReadOffice(in)
	file.Faults = append(file.Faults, in.Finish(reinforcement.OfficeKeys)...)
	file.Warnings = append(file.Warnings, in.Remarks()...)
	if in.HasFaults() {
		screws = nil
	}
	return &Office{*file, screws}
}

// OfficeOf gives the office of the nearest project file in or above a folder.
func (s *Surroundings) OfficeOf(folder string) *Office {
	file := s.projects.Of(folder)
	if _, isRead := s.offices[file]; !isRead {
		if s.offices == nil {
			s.offices = map[*projectfile.File]*Office{}
		}
		s.offices[file] = readOffice(file)
	}
	return s.offices[file]
}

// rootOf is the folder of the project that a folder belongs to.
func (s *Surroundings) rootOf(folder string) string {
	if outer := s.projects.Of(folder); outer.Path != "" {
		return filepath.Dir(outer.Path)
	}
	return folder
}

// surveyProject is the editor.Survey of a project's file.
func surveyProject(doc *input.Document) ([]*input.Key, *input.Survey, []input.Setting) {
	in, survey := input.NewSurveyingReader(doc)
	for _, k := range projectfile.Keys {
		in.Has(k)
	}
	reinforcement.ReadOffice(in)
	return slices.Concat(projectfile.Keys, reinforcement.OfficeKeys), survey, nil
}
