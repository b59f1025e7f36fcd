package office

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
	"holznachweis/templates"
)

// ProjectTemplate is the name of the template that starts a project.
const ProjectTemplate = "projekt"

// NewFile writes a template, adding its ending to the path if need be. It never overwrites.
func NewFile(template templates.Template, path string) (written string, _ error) {
	switch extension := filepath.Ext(path); {
	case strings.EqualFold(extension, template.Extension):
	case IsWorkbook(path) && IsTable(template.Extension):
		workbook, err := calc.WorkbookTemplate()
		if err != nil {
			return "", err
		}
		return path, safefile.Create(path, workbook)
	case IsTOML(path), IsTable(path), IsPDF(path):
		return "", errors.New("Diese Vorlage braucht die Endung " + template.Extension + ".")
	default:
		path += template.Extension
	}
	return path, safefile.Create(path, template.Content)
}

// NewProject writes the project file, and into an empty folder a first position.
func NewProject(folder string) error {
	entries, _ := os.ReadDir(folder) // the folder need not exist
	template, _ := templates.Named(ProjectTemplate)
	if _, err := NewFile(template, filepath.Join(folder, template.Name)); err != nil || len(entries) > 0 {
		return err
	}
	_, err := NewFile(templates.All()[0], filepath.Join(folder, "A1"))
	return err
}

// placeholders gives the project's data that is still what the template says.
func placeholders(p trace.Project) (values []string) {
	template, _ := templates.Named(ProjectTemplate)
	for _, value := range []string{p.Name, p.Client, p.Site, p.Office, p.Address} {
		if value != "" && bytes.Contains(template.Content, []byte(`= "`+value+`"`)) {
			values = append(values, value)
		}
	}
	return values
}
