package calc

import (
	"cmp"
	"strings"

	"holznachweis/calc/form"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/project"
)

// Draft is an input that is being edited.
type Draft struct {
	Position   *Position // nil if there are faults, and for a project's own file
	Faults     []Fault
	Sections   []form.Section
	IsInactive bool // the project leaves it out
}

// Try reads a text as if it were the TOML file at a path within the batch's folder. It may be called concurrently.
func (b *Batch) Try(path, text string) Draft {
	tried := loader.Try(cmp.Or(b.surroundings, &project.Surroundings{}), path, text)
	draft := Draft{Faults: export(tried.Faults...), Sections: tried.Sections, IsInactive: tried.IsInactive}
	if tried.Position == nil {
		return draft
	}
	for _, other := range b.Positions {
		summary := other.Summary()
		if !tried.IsInactive && summary.File != path && strings.EqualFold(summary.ID, tried.Position.Summary.ID) {
			draft.Faults = export(tried.Position.DuplicateOf(other.loaded))
			return draft
		}
	}
	draft.Position = &Position{loaded: tried.Position}
	return draft
}

// Edit makes changes in the text of the TOML file at a path. All else stays as it is: comments, order, units and line ends.
func Edit(path, text string, changes ...form.Change) (string, error) {
	return loader.Edit(path, text, changes)
}

// Decode gives the text of an input file, and a function that stores another text in the same encoding.
func Decode(data []byte) (text string, encode func(string) []byte) {
	text, encoding := input.Unpack(data)
	return text, encoding.Pack
}
