package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/page"
)

// section is a part of the front matter.
type section struct {
	title    string
	elements []page.Element
	page     int // from 1
}

// frontMatter sets all that comes before the positions.
func (v volume) frontMatter() ([]canvas.Page, error) {
	frame := page.NewFrame(v.options.labels(v.project, v.title, v.placement()))
	cover, err := v.cover(frame)
	if err != nil {
		return nil, err
	}
	sections := v.sections()
	// The contents name page numbers that depend on their own length: the first pass finds them, the second prints them.
	var pages []page.Page
	for range 2 {
		starts := v.starts(len(pages))
		sections[len(sections)-1].elements = v.overview(starts)
		elements := slices.Concat(cover, []page.Element{page.Heading("Inhalt")}, v.contents(sections, starts))
		elements[len(cover)].NewPage = true
		for _, s := range sections {
			elements = append(append(elements, page.Heading(s.title)), s.elements...)
		}
		pages = page.Fill(elements, frame)
		for i := range sections {
			sections[i].page = 1 + slices.IndexFunc(pages, func(p page.Page) bool {
				return slices.ContainsFunc(p.Bookmarks, func(b canvas.Bookmark) bool { return b.Title == sections[i].title })
			})
		}
	}
	return encode(v.doc, frame, pages, func(i int) string { return "Seite " + roman(i+1) }), nil
}

// starts gives each part's first page in the file, from 1.
func (v volume) starts(frontPages int) []int {
	starts := make([]int, len(v.parts)+len(v.closing))
	next := frontPages + 1
	for i, part := range slices.Concat(v.parts, v.closing) {
		starts[i] = next
		next += len(part.pages)
	}
	return starts
}

// sections gives the sections after the contents. The last is the overview, which is filled once the page numbers are known.
func (v volume) sections() []section {
	var sections []section
	if v.revision == nil || v.revision.HasPreface {
		sections = append(sections, section{title: "Vorbemerkungen", elements: v.preface()})
	}
	const standing = "Stand der Unterlagen"
	switch {
	case v.revision != nil:
		sections = append(sections, section{title: standing, elements: page.Table{Table: v.revision.History}.Elements()})
	case v.standing != nil:
		sections = append(sections, section{title: standing, elements: v.standingElements()})
	case v.options.Replaces != nil:
		note := page.Paragraph("Dieses Dokument ersetzt alle bisher abgegebenen. Positionen, die es nicht enthält, entfallen.", page.Body)
		sections = append(sections, section{title: standing, elements: append(note, page.Table{Table: *v.options.Replaces}.Elements()...)})
	}
	if slices.ContainsFunc(v.parts, func(p part) bool { return len(p.sources) > 0 }) {
		sections = append(sections, section{title: "Normen und Baustoffe", elements: v.basis()})
	}
	return append(sections, section{title: "Übersicht der Positionen"})
}

func (v volume) preface() []page.Element {
	var elements []page.Element
	for paragraph := range strings.SplitSeq(v.project.Preface, "\n\n") {
		if paragraph != "" {
			elements = append(elements, page.Paragraph(paragraph, page.Body)...)
		}
	}
	reading := "Die Seiten sind je Position gezählt, sodass ein Nachtrag keine andere Seite ändert. Die erste Seite jeder Position nennt Ergebnis, " +
		"Eingaben und Ausnutzungen. "
	if v.options.Short {
		reading += "Diese Kurzform enthält nur sie; der Rechengang steht in der Langfassung."
	} else {
		reading += "Dann folgen Rechengang, Annahmen und Grenzen. Gerechnet ist ohne Zwischenrundung; die gedruckten Zahlen ergeben das gedruckte " +
			"Ergebnis bis auf 0,5 % oder eine Einheit der letzten Stelle."
	}
	return append(elements, page.Paragraph(reading, page.Body)...)
}

// basis is the one list of the standards and materials of all positions.
func (v volume) basis() []page.Element {
	var sources []trace.Source
	users := map[string][]string{}
	var materials []string
	for _, part := range v.parts {
		for _, source := range part.sources {
			if !slices.Contains(sources, source) {
				sources = append(sources, source)
			}
		}
		for _, material := range part.materials {
			if users[material] == nil {
				materials = append(materials, material)
			}
			users[material] = append(users[material], part.summary.ID)
		}
	}
	elements := page.Table{Table: trace.SourceTable(sources)}.Elements()
	if len(materials) == 0 {
		return elements
	}
	slices.Sort(materials)
	table := trace.Table{Columns: []trace.Column{{Title: "Baustoff"}, {Title: "Positionen"}}}
	for _, material := range materials {
		const mostNamed = 12
		ids := users[material]
		cell := strings.Join(ids[:min(len(ids), mostNamed)], ", ")
		if len(ids) > mostNamed {
			cell += fmt.Sprintf(" und %d weitere", len(ids)-mostNamed)
		}
		table.Add(material, cell)
	}
	rows := page.Table{Table: table}.Elements()
	rows[0].Before = 5
	return append(elements, rows...)
}

// listPositions adds a row for each position, below a row for each chapter.
func (v volume) listPositions(t *page.Table, starts []int, cells func(part, int) []string) {
	var chapter []string
	for i, part := range v.parts {
		if !slices.Equal(chapter, part.summary.Chapter) {
			chapter = part.summary.Chapter
			t.Rows = append(t.Rows, trace.Row{Cells: []string{strings.Join(chapter, " / ")}, Strong: true})
			t.Links = append(t.Links, starts[i])
			t.Bars = append(t.Bars, nil)
		}
		t.Rows = append(t.Rows, trace.Row{Cells: cells(part, starts[i]), Strong: t.BarColumn > 0 && !part.summary.Verdict.Passed})
		t.Links = append(t.Links, starts[i])
		if t.BarColumn > 0 {
			t.Bars = append(t.Bars, part.summary.Verdict.Governing)
			for _, note := range page.WarningNotes(part.summary.Verdict) {
				t.Add(note.Lead + ": " + note.Text)
				t.Links = append(t.Links, starts[i])
				t.Bars = append(t.Bars, nil)
			}
		}
	}
}

func (v volume) contents(sections []section, starts []int) []page.Element {
	// The column heads are wider than any page number, so both passes break the lines alike.
	var t page.Table
	t.Columns = []trace.Column{{Title: "Pos."}, {Title: "Titel"}, {Title: "Stand"}, {Title: "Seitenzahlen", Numeric: true}, {Title: "Blatt\u00a0im\u00a0PDF", Numeric: true}}
	offset := 0
	if v.options.FirstPage > 0 {
		t.Columns[4].Title = "Laufende\u00a0Seite"
		offset = v.options.FirstPage - 1
	}
	if v.standing == nil {
		t.Columns = slices.Delete(t.Columns, 2, 3)
	}
	row := func(id, title, pages string, start int) []string {
		cells := []string{id, title}
		if v.standing != nil {
			cells = append(cells, "")
			if id != "" {
				cells[2] = v.standing.issueOf(id)
			}
		}
		return append(cells, pages, strconv.Itoa(start+offset))
	}
	partRow := func(p part, start int) []string {
		pages := "1"
		if len(p.pages) > 1 {
			pages += "–" + strconv.Itoa(len(p.pages))
		}
		return row(p.summary.ID, p.summary.Title, pages, start)
	}
	for _, s := range sections {
		t.Add(row("", s.title, roman(s.page), s.page)...)
		t.Links = append(t.Links, s.page)
	}
	v.listPositions(&t, starts, partRow)
	// A closing section belongs to no chapter, so it is set in bold like one.
	for i, p := range v.closing {
		t.Rows = append(t.Rows, trace.Row{Cells: partRow(p, starts[len(v.parts)+i]), Strong: true})
		t.Links = append(t.Links, starts[len(v.parts)+i])
	}
	return t.Elements()
}

func (v volume) overview(starts []int) []page.Element {
	if len(v.parts) == 0 {
		return page.Paragraph("Dieses Dokument enthält keine Position.", page.Body)
	}
	t := page.Table{BarColumn: 3}
	t.Columns = []trace.Column{{Title: "Pos."}, {Title: "Titel"}, {Title: "Maßgebend"}, {Title: "Ausnutzung"}, {Title: "⟨eta⟩", Numeric: true}, {Title: "Ergebnis"}}
	v.listPositions(&t, starts, func(p part, _ int) []string {
		verdict := p.summary.Verdict
		return []string{p.summary.ID, p.summary.Title, verdict.Reason(), "", verdict.EtaText(), strings.ReplaceAll(verdict.Word(), " ", "\u00a0")}
	})
	if len(v.options.Omitted) == 0 {
		return t.Elements()
	}
	return append(t.Elements(), page.Paragraph("Ausgelassen und hier nicht nachgewiesen: Pos. "+trace.Verbatim(strings.Join(v.options.Omitted, ", "))+".", page.Body)...)
}

func roman(n int) string {
	var out strings.Builder
	values := []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	for i, numeral := range strings.Fields("M CM D CD C XC L XL X IX V IV I") {
		out.WriteString(strings.Repeat(numeral, n/values[i]))
		n %= values[i]
	}
	return out.String()
}
