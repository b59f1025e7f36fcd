package report

import (
	"cmp"
	"slices"
	"strconv"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/page"
)

// backMatter sets what ends a project document: the list of parts, if there are any, and the page to sign.
func (v volume) backMatter() (parts []part) {
	first := slices.IndexFunc(v.parts, func(p part) bool { return len(p.builtIn) > 0 })
	if first >= 0 {
		wording := v.parts[first].partList
		wording.Title = cmp.Or(wording.Title, "Stückliste") // A caller's own Source may give parts without a wording.
		wording.Failure = cmp.Or(wording.Failure, "Der Nachweis ist nicht erfüllt.")
		parts = append(parts, v.closingPart(wording.Title, v.partList(wording)))
	}
	return append(parts, v.closingPart("Schlussblatt", v.lastPage()))
}

func (v volume) closingFrame(title string) *page.Frame {
	return page.NewFrame(v.options.labels(v.project, title, v.placement()))
}

func (v volume) closingPart(title string, elements []page.Element) part {
	frame := v.closingFrame(title)
	pages := page.Fill(append([]page.Element{page.Heading(title)}, elements...), frame)
	return part{summary: trace.Summary{Title: title}, pages: encode(v.doc, frame, pages, pageOf(len(pages)))}
}

func (v volume) partList(wording trace.PartList) []page.Element {
	t := trace.Table{Columns: []trace.Column{{Title: "Pos."}, {Title: "Produkt"}, {Title: "Größe"}, {Title: "Anzahl"}, {Title: "Abstände"}}}
	for _, p := range v.parts {
		for _, part := range p.builtIn {
			t.Add(p.summary.ID, part.Product, part.Size, part.Count, part.Spacings)
		}
		if len(p.builtIn) > 0 && !p.summary.Verdict.Passed {
			t.Add(wording.Failure)
		}
	}
	return slices.Concat(page.Paragraph(wording.Preface, page.Body), page.Table{Table: t}.Elements(), page.Paragraph(wording.Legend, page.Plain))
}

func (v volume) lastPage() []page.Element {
	scope := "Die statische Berechnung"
	if v.project.Name != "" {
		scope += " zu „" + v.project.Name + "“"
	}
	count := strconv.Itoa(len(v.parts)) + " Positionen"
	if len(v.parts) == 1 {
		count = "eine Position"
	}
	elements := page.Paragraph(scope+" endet mit diesem Blatt. Sie umfasst "+joinGiven(": ", count, v.tally())+".", page.Body)
	signer := page.Paragraph(joinGiven("\n", "Aufgestellt:", v.project.Office, v.project.Address, v.project.Engineer), page.Body)
	signature := signatureLines()
	signer[0].Before = 10
	signature.Before = 25
	return append(append(elements, signer...), signature)
}
