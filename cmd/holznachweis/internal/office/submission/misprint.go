package submission

import (
	"slices"
	"strings"

	"holznachweis/cmd/holznachweis/internal/pattern"
)

var (
	markupReleases = pattern.Lazy(`^holznachweis 1\.[01]\.`)
	signAsMarkup   = pattern.Lazy(`(?s)^text = (?:.*\*|(?:["']+|.*(?:\\n|\n))\s*[+>])`)
)

// MaybeMisprinted names the text positions that were last issued by a release that took stars, and a leading + or >, for markup.
func (r *Record) MaybeMisprinted() (ids []string) {
	for _, state := range r.Positions {
		hasSigns := slices.Contains(state.Inputs, `art = "text"`) && slices.ContainsFunc(state.Inputs, signAsMarkup().MatchString)
		if hasSigns && markupReleases().MatchString(r.issuer(state.ID)) {
			ids = append(ids, shown(state.ID))
		}
	}
	return ids
}

// issuer is the program that wrote the last document with a position.
func (r *Record) issuer(id string) string {
	isAbout := func(change string) bool { return strings.HasPrefix(change, changeLine(id, "")) }
	for _, document := range slices.Backward(r.Documents) {
		if document.Kind == Whole || slices.ContainsFunc(document.Changes, isAbout) {
			return document.Program
		}
	}
	return ""
}
