package submission

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report"
)

// What may have become of a position.
const (
	added      = "neu"
	replaced   = "ersetzt"
	renumbered = "umnummeriert"
	withdrawn  = "entfällt"
)

// Difference is how a project differs from its record.
type Difference struct {
	Changes          []report.Change
	Due              []*calc.Position // whose pages must be submitted
	IsPrefaceChanged bool
}

// Compare lists what differs from the record.
func (r *Record) Compare(batch *calc.Batch) (d Difference) {
	present := statesOf(batch)
	if r.IsANSI {
		r.restore(present)
	}
	if r.Project != nil { // release 1.0.0 did not record it
		now := recordedFacts(batch.Project)
		if details := r.Project.changesTo(*now); len(details) > 0 {
			d.Changes = []report.Change{{Title: "Projektangaben", Action: "geändert", Details: details}}
			d.IsPrefaceChanged = r.Project.Preface != now.Preface
		}
	}
	predecessors, isTaken := r.match(present)
	for i, p := range batch.Positions {
		now := present[i]
		change := report.Change{ID: now.ID, Title: now.Title, Action: added, After: now.result()}
		if before := predecessors[i]; before != nil {
			change.Action = replaced
			change.Before = before.result()
			change.Details = r.details(p, *before, now)
			if before.ID != now.ID {
				change.Action = renumbered
				change.Details = append([]string{"bisher Pos. " + shown(before.ID)}, change.Details...)
			} else if len(change.Details) == 0 {
				continue
			}
		}
		d.Changes = append(d.Changes, change)
		d.Due = append(d.Due, p)
	}
	for i, before := range r.Positions {
		if !isTaken[i] {
			d.Changes = append(d.Changes, report.Change{ID: shown(before.ID), Title: shown(before.Title), Action: withdrawn, Before: before.result()})
		}
	}
	return d
}

// LoadPath gives that of the whole project if the difference may touch it. What a withdrawn position took is not known, so it counts.
func (d Difference) LoadPath(batch *calc.Batch) (nodes []trace.PathNode) {
	isOnPath := func(p *calc.Position) bool {
		node := p.PathNode()
		return len(node.Links)+len(node.Reactions) > 0
	}
	if !slices.ContainsFunc(d.Due, isOnPath) && !slices.ContainsFunc(d.Changes, func(c report.Change) bool { return c.Action == withdrawn }) {
		return nil
	}
	for _, p := range batch.Positions {
		nodes = append(nodes, p.PathNode())
	}
	return nodes
}

// match finds what each position was: one with its number and inputs, else one with its inputs, else one with its number.
func (r *Record) match(present []State) (predecessors []*State, isTaken []bool) {
	predecessors = make([]*State, len(present))
	isTaken = make([]bool, len(r.Positions))
	inputs := func(s State) string { return strings.Join(slices.Sorted(slices.Values(s.Inputs)), "\n") }
	// An edit may happen to give one position the earlier inputs of another. That is no renumbering
	// if its own earlier inputs are gone, and the other's number has new ones.
	wasAt, isAt := map[string]string{}, map[string]string{}
	was, is := map[string]bool{}, map[string]bool{}
	for _, s := range r.Positions {
		wasAt[s.ID], was[inputs(s)] = inputs(s), true
	}
	for _, s := range present {
		isAt[s.ID], is[inputs(s)] = inputs(s), true
	}
	isChance := func(before, now State) bool {
		return before.ID != now.ID && wasAt[now.ID] != "" && !is[wasAt[now.ID]] && isAt[before.ID] != "" && !was[isAt[before.ID]]
	}
	for _, key := range []func(State) string{func(s State) string { return s.ID + "\n" + inputs(s) }, inputs, func(s State) string { return s.ID }} {
		free := map[string][]int{}
		for i, before := range r.Positions {
			if !isTaken[i] {
				free[key(before)] = append(free[key(before)], i)
			}
		}
		for i, now := range present {
			if predecessors[i] != nil {
				continue
			}
			if found := free[key(now)]; len(found) > 0 && !isChance(r.Positions[found[0]], now) {
				predecessors[i], isTaken[found[0]], free[key(now)] = &r.Positions[found[0]], true, found[1:]
			}
		}
	}
	return predecessors, isTaken
}

func (r *Record) details(p *calc.Position, before, now State) (details []string) {
	find := func(lines []string, key string) string {
		for _, line := range lines {
			if value, ok := strings.CutPrefix(line, key+" = "); ok {
				return value
			}
		}
		return ""
	}
	seen := map[string]bool{}
	for _, line := range slices.Concat(now.Inputs, before.Inputs) {
		if slices.Equal(now.Inputs, before.Inputs) {
			break
		}
		key, _, _ := strings.Cut(line, " = ")
		if old, current := find(before.Inputs, key), find(now.Inputs, key); old != current && !seen[key] {
			seen[key] = true
			details = append(details, p.ExplainChange(key, old, current))
		}
	}
	if len(details) == 0 && !before.stillHolds(now) {
		details = []string{"Eingaben unverändert; das Programm rechnet jetzt ein anderes Ergebnis"}
	}
	if r.Project != nil && before.Project != now.Project {
		details = append(details, "Eigene Projektangaben der Position: geändert")
	}
	return details
}

// Standing tells for each position in which document it was last submitted. It rests on the
// documents' lists of changes alone, so a record of release 1.0.0 tells as much as a later one.
func (r *Record) Standing(batch *calc.Batch) report.Standing {
	d := r.Compare(batch)
	standing := report.Standing{History: r.History(), Pending: d.Changes, Issues: map[string]report.Issue{}}
	for _, document := range r.Documents {
		listed := map[string]bool{}
		for _, line := range document.Changes {
			listed[line] = true
		}
		date, _ := time.Parse(time.DateOnly, document.Date) // if the record has no date, the pages keep the project's
		for _, s := range r.Positions {
			if document.Kind == Whole || listed[changeLine(s.ID, added)] || listed[changeLine(s.ID, replaced)] || listed[changeLine(s.ID, renumbered)] {
				standing.Issues[s.ID] = report.Issue{Index: shown(document.Index), Date: date}
			}
		}
	}
	for _, p := range d.Due {
		delete(standing.Issues, p.Summary().ID)
	}
	return standing
}

func changeLine(id, text string) string {
	if id == "" {
		return "Projektangaben: " + trace.Plain(text)
	}
	return "Pos. " + id + ": " + trace.Plain(text)
}

// shown makes text from the record safe and short enough for a table.
func shown(text string) string {
	cut := fmt.Sprintf("%.200s", text)
	if len(cut) < len(text) {
		cut += "…"
	}
	return strings.ReplaceAll(trace.Verbatim(cut), "\n", " ")
}
