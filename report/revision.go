package report

import (
	"cmp"
	"slices"
	"time"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/page"
)

// Revision says what an addendum changes.
type Revision struct {
	Index      string
	Changes    []Change
	History    trace.Table      // the documents submitted so far
	HasPreface bool             // it has changed, and is printed again
	LoadPath   []trace.PathNode // of all positions of the project, if it is printed again
}

// Change is a position that an addendum replaces, adds or withdraws.
type Change struct {
	ID, Title     string
	Action        string   // "ersetzt", "neu", "umnummeriert" or "entfällt"; "geändert" for the project's data, which has no ID
	Before, After string   // utilisation and verdict; empty where there is none
	Details       []string // the inputs that changed
}

// Standing is how a project stands against what it has submitted.
type Standing struct {
	History trace.Table
	Issues  map[string]Issue // by the numbers of the positions that are as they were submitted
	Pending []Change
}

// Issue is the document in which a position was last submitted.
type Issue struct {
	Index string // "" for a submission of the whole project
	Date  time.Time
}

// issueOf names a position's issue for the contents.
func (s *Standing) issueOf(id string) string {
	issue, isSubmitted := s.Issues[id]
	if !isSubmitted {
		return "⟨*nicht⟩\u00a0⟨*abgegeben⟩"
	}
	return cmp.Or(prefixed("Index\u00a0", issue.Index), "Abgabe") + ",\u00a0" + issue.Date.Format(dateLayout)
}

func (v volume) standingElements() []page.Element {
	elements := page.Table{Table: v.standing.History}.Elements()
	if len(v.standing.Pending) == 0 {
		return append(elements, page.Paragraph("Diese Gesamtfassung entspricht dem abgegebenen Stand. "+
			"Jede Position trägt Index und Datum ihrer letzten Änderung.", page.Body)...)
	}
	return slices.Concat(elements, []page.Element{page.Label("Noch nicht abgegebene Änderungen")}, v.changeTable(v.standing.Pending))
}

// changes is the list on an addendum's title page.
func (v volume) changes() []page.Element {
	note := "Nicht genannte Positionen gelten unverändert weiter."
	if len(v.parts) > 0 {
		note = "Die Seiten dieses Nachtrags tragen den Index " + v.revision.Index + " und ersetzen alle früheren Seiten derselben Position. " + note
	}
	return slices.Concat([]page.Element{page.Heading("Änderungen")}, page.Paragraph(note, page.Body), v.changeTable(v.revision.Changes))
}

func (v volume) changeTable(changes []Change) []page.Element {
	warnings := map[string][]string{}
	for _, part := range v.parts {
		warnings[part.summary.ID] = part.summary.Verdict.Warnings
	}
	t := trace.Table{Columns: []trace.Column{
		{Title: "Pos."}, {Title: "Änderung"}, {Title: "Titel und geänderte Eingaben"}, {Title: "⟨eta⟩ bisher"}, {Title: "⟨eta⟩ jetzt"},
	}}
	for _, c := range changes {
		t.Rows = append(t.Rows, trace.Row{Strong: true, Cells: []string{c.ID, c.Action, c.Title, cmp.Or(c.Before, "–"), cmp.Or(c.After, "–")}})
		for _, detail := range c.Details {
			t.Add("", "", detail, "", "")
		}
		for _, warning := range warnings[c.ID] {
			t.Add("Warnung: " + warning)
		}
	}
	return page.Table{Table: t}.Elements()
}
