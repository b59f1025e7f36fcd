// Package templates embeds a commented input for each variant, as "holznachweis neu" writes it.
package templates

import (
	"embed"
	"path"
	"slices"
	"strings"
)

//go:embed *.toml *.csv
var files embed.FS

// Template is an input that runs as it is.
type Template struct {
	Name      string
	Extension string
	Title     string // from its first line
	Content   []byte
}

// All lists the templates by name, the plain notch first.
func All() []Template {
	entries, _ := files.ReadDir(".") // embedded files are always there
	var all []Template
	for _, entry := range entries {
		content, _ := files.ReadFile(entry.Name())
		title, _, _ := strings.Cut(string(content), "\n")
		extension := path.Ext(entry.Name())
		all = append(all, Template{
			Name: strings.TrimSuffix(entry.Name(), extension), Extension: extension, Title: strings.Trim(title, "\ufeff#; \r"), Content: content,
		})
	}
	order := func(t Template) string { return strings.Replace(t.Name, "ausklinkung", " ", 1) }
	slices.SortFunc(all, func(a, b Template) int { return strings.Compare(order(a), order(b)) })
	return all
}

// Named finds a template.
func Named(name string) (Template, bool) {
	all := All()
	name = strings.ReplaceAll(name, "ä", "ae")
	if i := slices.IndexFunc(all, func(t Template) bool { return t.Name == name }); i >= 0 {
		return all[i], true
	}
	return Template{}, false
}
