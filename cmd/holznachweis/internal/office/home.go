package office

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc"
	"holznachweis/calc/form"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
	"holznachweis/samples"
	"holznachweis/templates"
)

// Home is where new projects go unless the user says otherwise.
func Home() string {
	home, _ := os.UserHomeDir() // without a home folder, the current folder is used
	for _, name := range []string{"Documents", "Dokumente"} {
		if IsFolder(filepath.Join(home, name)) {
			return filepath.Join(home, name, "holznachweis")
		}
	}
	return filepath.Join(home, "holznachweis")
}

// StartProject makes a folder with the data of a project that has only a name, and gives its path.
func StartProject(parent, name string) (string, error) {
	name = strings.TrimSpace(name)
	if name == "" || !filepath.IsAbs(parent) {
		return "", errors.New("Geben Sie das Bauvorhaben und den vollständigen Pfad des Speicherorts an.")
	}
	template, _ := templates.Named(ProjectTemplate)
	changes := []form.Change{{Action: form.Set, Name: "projekt.name", Value: name}}
	for _, key := range []string{"projekt.nummer", "projekt.bauherr", "projekt.ort", "buero.name", "buero.anschrift"} {
		changes = append(changes, form.Change{Action: form.Set, Name: key})
	}
	path := filepath.Join(parent, safeName(name), template.Name+template.Extension)
	text, err := calc.Edit(path, string(template.Content), changes...)
	if err != nil {
		return "", err
	}
	return filepath.Dir(path), safefile.Create(path, []byte(text))
}

// SampleProject gives the user's own copy of the sample project, and makes it if need be.
func SampleProject() (string, error) {
	folder := filepath.Join(Home(), "Musterprojekt")
	if IsFolder(folder) {
		return folder, nil
	}
	files, _ := fs.Sub(samples.Project, "musterprojekt") // Sub fails only for an invalid name
	return folder, safefile.Explain(folder, os.CopyFS(folder, files))
}

func recentFile() string {
	folder, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "holznachweis", "zuletzt.txt")
}

// Recent lists the projects that were opened last and still exist.
func Recent() []string {
	data, _ := os.ReadFile(recentFile()) // the file is missing until a project has been opened
	return slices.DeleteFunc(strings.Split(string(data), "\n"), func(folder string) bool { return !IsFolder(folder) })
}

// Remember puts a project first among the recent ones. That may fail without harm.
func Remember(ctx context.Context, folder string) {
	const most = 8
	recent := append([]string{folder}, slices.DeleteFunc(Recent(), func(other string) bool { return other == folder })...)
	if path := recentFile(); path != "" {
		_ = safefile.Replace(ctx, path, func(w io.Writer) error {
			_, err := io.WriteString(w, strings.Join(recent[:min(most, len(recent))], "\n"))
			return err
		})
	}
}
