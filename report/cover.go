package report

import (
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/page"
	"holznachweis/report/internal/text"
)

var (
	coverTitle = text.NewStyle(canvas.SansBold, 26, canvas.Accent)
	coverName  = text.NewStyle(canvas.Sans, 15, canvas.Black)
	coverText  = text.NewStyle(canvas.Sans, 10.5, canvas.Black)
)

// logoSize is the room for a logo, in mm.
var logoSize = canvas.P(55, 24)

// cover sets the title page. That of an addendum is tighter, since it goes on with the changes.
func (v volume) cover(frame *page.Frame) (elements []page.Element, _ error) {
	letterhead := page.Boxed(page.Plain.Block(v.project.Address, page.Width-logoSize.X-5, 0), 0)
	if v.project.Logo != nil {
		logo, err := canvas.NewPicture(v.project.Logo, logoSize)
		if err != nil {
			return nil, err
		}
		letterhead.Drawing.Picture(logo, canvas.P(page.Width-logo.Size.X, 0))
		letterhead.Height = max(letterhead.Height, logo.Size.Y)
	}
	letterhead.Bookmark = &canvas.Bookmark{Title: "Deckblatt"}

	gap := 32.0 // above the title, in mm
	subtitle := "Einzelnachweise"
	if v.revision != nil {
		gap = 7
		subtitle = "zur statischen Berechnung"
	}
	if v.standing != nil {
		subtitle += ", Gesamtfassung"
	}
	if v.options.Short {
		subtitle += " in Kurzform"
	}
	elements = []page.Element{
		letterhead,
		page.Boxed(coverTitle.Block(v.title, page.Width, 0), gap),
		page.Boxed(text.Style{Font: coverText.Font, Color: canvas.Dark}.Line(subtitle), 2),
		page.Boxed(coverName.Block(v.project.Name, page.Width, 0), gap/3+2),
	}
	facts := v.facts()
	facts[0].Before = gap/3 + 2
	elements = append(elements, facts...)
	if v.revision == nil {
		return elements, nil // A project is signed on its last page.
	}
	elements = append(elements, v.changes()...)
	signature := signatureLines()
	signature.Before = max(6, frame.Room()-page.Height(elements)-signature.Height-6)
	return append(elements, signature), nil
}

func (v volume) facts() (elements []page.Element) {
	const labelWidth = 38
	p := v.project
	for _, fact := range [][2]string{
		{"Projekt-Nr.", p.Number}, {"Bauherr", p.Client}, {"Bauort", p.Site}, {"Aufsteller", p.Office}, {"Bearbeiter", p.Engineer},
		{"Datum", v.options.date(p).Format(dateLayout)}, {"Datei", v.placement().fileName}, {"Positionen", v.tally()},
		{"Anlass", trace.Verbatim(v.options.Reason)}, {"Stand", v.state()},
	} {
		if fact[1] != "" {
			box := text.Row(text.Space(0), page.Subtitle.Line(fact[0]))
			box.Put(coverText.Block(strings.ReplaceAll(fact[1], "\n", ", "), page.Width-labelWidth, 0), labelWidth, 0)
			elements = append(elements, page.Boxed(box, 2.6))
		}
	}
	return elements
}

func (v volume) tally() string {
	var tally trace.Tally
	for _, part := range v.parts {
		tally.Add(part.summary.Verdict)
	}
	return tally.String()
}

func (v volume) state() string {
	switch {
	case v.options.Replaces != nil:
		return "ersetzt alle bisher abgegebenen Dokumente"
	case v.standing == nil:
		return ""
	case len(v.standing.Pending) > 0:
		return "enthält Änderungen, die noch nicht abgegeben sind"
	}
	return "wie abgegeben"
}

func signatureLines() page.Element {
	const gap, height = 10.0, 20.0
	const width = (page.Width - gap) / 2
	d := &canvas.Drawing{}
	for i, label := range []string{"Ort, Datum", "Aufgestellt: Unterschrift, Stempel"} {
		x := float64(i) * (width + gap)
		d.Line(0.2, canvas.Black, canvas.P(x, height), canvas.P(x+width, height))
		d.Place(page.Plain.Line(label).Drawing, x, height+3.5)
	}
	return page.Element{Drawing: d, Height: height + 4.5}
}
