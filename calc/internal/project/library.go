package project

import (
	"path/filepath"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/projectfile"
)

// library is the positions of one project, as far as one may take loads from another.
type library struct {
	jobs     []*job
	byID     map[string][]*job // the active ones
	leftOut  map[string]bool
	circles  map[*job]*circle      // of every job; most are alone in theirs
	cuts     map[string][]ownedCut // by member
	projects *projectfile.Reader
}

// newLibrary indexes the jobs by their numbers, and finds the circles among them.
func newLibrary(jobs []*job, projects *projectfile.Reader) *library {
	l := &library{jobs: jobs, byID: make(map[string][]*job, len(jobs)), leftOut: map[string]bool{}, projects: projects}
	for _, j := range jobs {
		j.library = l
		id := strings.ToLower(j.id)
		if j.isInactive {
			l.leftOut[id] = true
		} else {
			l.byID[id] = append(l.byID[id], j)
		}
	}
	for _, j := range jobs {
		for _, source := range l.sourcesOf(j) {
			source.isSource = true
		}
	}
	l.circles = findCircles(l)
	l.cuts = indexCuts(jobs)
	return l
}

func (l *library) active(id string) []*job { return l.byID[strings.ToLower(id)] }

// sourcesOf leaves out a number that is missing or given twice, since no loads are taken from it.
func (l *library) sourcesOf(j *job) (sources []*job) {
	for _, id := range j.sources {
		if found := l.active(id); len(found) == 1 {
			sources = append(sources, found[0])
		}
	}
	return sources
}

// isSelf reports whether the other job is this one, or the file that this draft would replace.
func (j *job) isSelf(other *job) bool {
	return other == j || !j.isRow && other.file.Path == j.file.Path
}

// Names lists the members that the job may take loads from.
func (j *job) Names() (names []string) {
	for _, other := range j.library.jobs {
		if other.isMember && !other.isInactive && !j.isSelf(other) {
			names = append(names, other.id)
		}
	}
	collate.New(language.German, collate.Numeric).SortStrings(names)
	return names
}

// Find verifies a member of the project, and gives it as a source of loads.
func (j *job) Find(id string) (handover.Found, *input.Problem) {
	fail := func(text, remedy string) (handover.Found, *input.Problem) {
		return handover.Found{}, &input.Problem{Text: "Pos. " + j.id + " übernimmt Lasten aus Pos. " + id + ". " + text, Remedy: remedy}
	}
	found := j.library.active(id)
	switch {
	case strings.EqualFold(id, j.id):
		return fail("Das ist sie selbst, und die Lasten liefen im Kreis.", "Nennen Sie das Bauteil, das auf ihr aufliegt.")
	case len(found) == 0 && j.library.leftOut[strings.ToLower(id)]:
		return fail("Diese ist mit aktiv = false ausgelassen.", "Nehmen Sie sie wieder auf, oder nennen Sie ein anderes Bauteil.")
	case len(found) == 0:
		return fail("Diese Position gibt es im Projekt nicht.", input.Suggest(id, j.Names())+"Gesucht wird im Ordner der nächsten projekt.toml, sonst im Ordner der Eingabe.")
	case len(found) > 1:
		return fail("Diese Nummer ist mehrfach vergeben, in "+input.Clean(found[0].file.Path)+" und "+input.Clean(found[1].file.Path)+".", "Geben Sie jeder Position eine eigene Nummer.")
	}
	source := found[0]
	if way := j.library.circleThrough(j, source); way != "" {
		return fail("Die Lasten laufen im Kreis: "+way+".", "Löschen Sie eine dieser Übernahmen.")
	}
	source.verify()
	if !source.isSound() {
		return fail("Diese hat einen Eingabefehler.", "Beheben Sie zuerst die Fehler in "+input.Clean(filepath.Base(source.file.Path))+".")
	}
	member, isMember := source.position.Core().Source(source.position.Summary.Verdict.Passed)
	if !isMember {
		return fail("Diese ist kein Träger, kein Sparren und keine Stütze.", `Lasten gibt nur eine Position mit art = "traeger", "sparren" oder "stuetze" weiter.`)
	}
	return member, nil
}
