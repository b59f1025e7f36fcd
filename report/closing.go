package report

import (
	"slices"
	"strconv"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/page"
)

// backMatter sets what follows the positions: the carpenter's list, if there is anything on it, and the page to sign.
func (v volume) backMatter() (parts []part) {
	if list := v.reinforcements(); list != nil {
		parts = append(parts, v.closingPart("Liste der Verstärkungen", list))
	}
	return append(parts, v.closingPart("Schlussblatt", v.lastPage()))
}

func (v volume) closingPart(title string, elements []page.Element) part {
	frame := page.NewFrame(v.options.labels(v.project, title, v.placement()))
	pages := page.Fill(append([]page.Element{page.Heading(title)}, elements...), frame)
	return part{summary: trace.Summary{Title: title}, pages: encode(v.doc, frame, pages, pageOf(len(pages)))}
}

func (v volume) reinforcements() []page.Element {
	t := trace.Table{Columns: []trace.Column{{Title: "Pos."}, {Title: "Produkt"}, {Title: "Größe"}, {Title: "Anzahl"}, {Title: "Abstände"}}}
	for _, p := range v.parts {
		for _, part := range p.parts {
			t.Add(p.summary.ID, part.Product, part.Size, part.Count, part.Spacings)
		}
		if len(p.parts) > 0 && !p.summary.Verdict.Passed {
			t.Add("⟨*Nicht⟩ ⟨*ausführen:⟩ Der Nachweis ist nicht erfüllt.")
		}
	}
	if len(t.Rows) == 0 {
		return nil
	}
	return slices.Concat(page.Paragraph("Maße in mm; die Anzahl gilt für ein Detail. Lage und Hinweise zur Ausführung stehen bei der Position.", page.Body),
		page.Table{Table: t}.Elements(),
		page.Paragraph("⟨a_1⟩: untereinander in Faserrichtung; ⟨a_2⟩: untereinander quer; ⟨a_3_c⟩: von der Ecke, vom Durchbruch, vom Anschluss oder vom "+
			"Trägerende; ⟨a_4_c⟩: zur Seitenfläche; ⟨v⟩: Versenkung. Der Index D steht für Druckschrauben.", page.Plain))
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
	signer[0].Before, signature.Before = 10, 25
	return append(append(elements, signer...), signature)
}
