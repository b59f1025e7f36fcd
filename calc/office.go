package calc

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/project"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// office is a project's file with the screws that it adds to the catalogue.
type office struct {
	project.File
	screws []material.OfficeScrew
}

func readOffice(file *project.File) office {
	if file.Screws == nil {
		return office{File: *file}
	}
	in := input.NewReader(file.Screws)
	screws := reinforcement.ReadOffice(in)
	if file.Faults, file.Warnings = append(file.Faults, in.Finish(reinforcement.OfficeKeys)...), append(file.Warnings, in.Remarks()...); in.HasFaults() {
		screws = nil
	}
	return office{*file, screws}
}

// officeOf gives that of the nearest project file in or above a folder.
func (b *Batch) officeOf(folder string) office {
	file := b.projects.Of(folder)
	if _, isRead := b.offices[file]; !isRead {
		if b.offices == nil {
			b.offices = map[*project.File]office{}
		}
		b.offices[file] = readOffice(file)
	}
	return b.offices[file]
}

// surveyProject is the editor.Survey of a project's file.
func surveyProject(doc *input.Document) ([]*input.Key, *input.Survey, []input.Setting) {
	in, survey := input.NewSurveyingReader(doc)
	for _, k := range project.Keys {
		in.Has(k)
	}
	reinforcement.ReadOffice(in)
	return slices.Concat(project.Keys, reinforcement.OfficeKeys), survey, nil
}

// OfficeCatalog lists the screws that the project of a folder adds to the catalogue. It is nil if there are none.
func OfficeCatalog(folder string) ([]trace.Block, []Fault) {
	o := (&Batch{}).officeOf(folder)
	if len(o.screws) == 0 {
		return nil, export(o.Faults...)
	}
	table := catalogTable(6, "produkt", "d", "f_ax_k", "rho_a", "f_tens_k", "d_kern", "f_y_k", spacingsTitle, "Zulassung", "Längen", "Gilt für")
	for _, s := range o.screws {
		table.Add(s.Product, known(s.Diameter), known(s.Withdrawal), known(s.ReferenceDensity), known(s.Tension), known(s.Core), known(s.Yield),
			spacingsOf(s.Screw), s.Approval.Edition, lengthsOf(s.Screw), reinforcement.DescribeScope(s.Screw))
	}
	return []trace.Block{trace.Heading{Text: "Eigene Schrauben aus " + input.Clean(o.Path) + " (Anwenderwerte)"}, *table}, export(o.Faults...)
}
