package page

import (
	"slices"
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/sketch"
	"holznachweis/report/internal/text"
)

// The height that a sketch may take, in mm.
const (
	lowestSketch  = 44
	highestSketch = 100
	sketchGap     = 4.5
)

// First sets the page that answers the question: verdict, sketch, inputs, loads and utilisations.
// The sketch takes the room that the rest leaves. With standsAlone, no other page follows.
func First(p trace.Position, room float64, standsAlone bool) []Element {
	head, remark := Opening(p), []Element(nil)
	if p.Remark != "" {
		remark = Paragraph(p.Remark, Body)
	}
	if p.Verdict.Informative {
		return append(head, remark...)
	}
	verdict := verdictPanel(p)
	given := slices.Concat([]Element{Label("Eingaben")}, inputs(p.Inputs), spaced(Table{Table: p.Loads}.Elements()))
	utilisations := spaced(bars(p))
	tables := slices.Concat(given, utilisations)
	if standsAlone {
		tables = append(tables, Paragraph("Kurzform ohne Rechengang. "+p.Caveat, Muted)...)
	}

	left := room - Height(head) - Height(verdict) - Height(tables) - sketchGap
	var later []Element
	if left-Height(remark) < lowestSketch && remark != nil {
		if standsAlone {
			remark = Paragraph("Die Bemerkung zur Position steht in der Langfassung.", Muted)
		} else {
			remark, later = nil, append([]Element{Label("Bemerkung")}, remark...)
		}
	}
	left -= Height(remark)
	drawing, height := sketch.Draw(p.Sketch, Width, min(max(left, lowestSketch), highestSketch))
	figure := []Element{{Drawing: drawing, Height: height, Before: sketchGap}}
	switch {
	case height <= left:
	case standsAlone:
		figure = nil
	default: // not all fits, so the inputs move on and leave the sketch their room
		figure[0].Drawing, figure[0].Height = sketch.Draw(p.Sketch, Width, min(max(left+Height(given), lowestSketch), highestSketch))
		tables = slices.Concat(utilisations, given)
	}
	return slices.Concat(head, remark, verdict, figure, tables, later)
}

func spaced(elements []Element) []Element {
	elements[0].Before = 3.5
	return elements
}

// Opening is the title with the lines around it.
func Opening(p trace.Position) []Element {
	var elements []Element
	if len(p.Chapter) > 0 {
		elements = append(elements, Boxed(Subtitle.Block(strings.Join(p.Chapter, " / "), Width, 0), 0))
	}
	style := Title
	if Title.Width(Name(p.Summary)) > 1.8*Width { // more than two lines would crowd out the sketch
		style.Font.Size = 10.5
	}
	elements = append(elements, Boxed(style.Block(Name(p.Summary), Width, 0), 1.5*float64(len(elements))))
	return append(elements, Boxed(Subtitle.Block(p.Subtitle, Width, 0), 1.5))
}

// Name is a position's number and title.
func Name(s trace.Summary) string {
	if s.ID == "" {
		return s.Title
	}
	return "Pos. " + s.ID + " – " + s.Title
}

func verdictPanel(p trace.Position) []Element {
	const padding, indent = 2.6, 5.0
	v := p.Verdict
	color := verdictColor(v.Passed)
	large := text.NewStyle(canvas.SansBold, 12.5, color)
	box := text.Row(text.Space(0), large.Line("Nachweis "+v.Word()))
	add := func(lead, body string) {
		y, label := box.Descent+1.1+Plain.Font.Ascent(), Strong.Line(lead)
		box.Put(label, 0, y)
		x := max(label.Width+2, 20)
		box.Put(Plain.Block(body, Width-indent-padding-x, 0), x, y)
	}
	if g := v.Governing; g != nil {
		relation := " ≤ 1"
		if !g.Passed {
			relation = " > 1"
		}
		check, eta := g.Title+", Lastfall „"+g.Load+"“", "⟨eta⟩ = "+v.EtaText()+relation
		if v.Passed == g.Passed {
			line := large.Line(eta)
			box.Put(line, Width-indent-padding-line.Width, 0)
			add("Maßgebend", check)
		} else { // a rule decides, and a large η would seem to contradict the verdict
			add("Rechnung", check+": "+eta)
		}
	} else {
		add("Maßgebend", "Für diese Geometrie ist kein rechnerischer Nachweis erforderlich.")
	}
	for _, rule := range v.Rules {
		if !rule.Passed {
			add("Verletzt", rule.Text())
		}
	}
	for _, warning := range v.Warnings {
		add("Warnung", warning)
	}
	lead := "Abhilfe"
	for _, advice := range p.Advice {
		add(lead, advice)
		lead = "oder"
	}

	height := box.Height() + 2*padding
	d := &canvas.Drawing{}
	d.Path(canvas.Path{Points: canvas.Rectangle(0, 0, Width, height), Closed: true, Width: 0.35, Stroke: color})
	d.Box(0, 0, 1.8, height, color)
	d.Place(box.Drawing, indent, padding+box.Ascent)
	return []Element{{Drawing: d, Height: height, Before: 3.5}}
}

// inputs sets the inputs in two columns.
func inputs(all []trace.Input) []Element {
	const gap, symbolWidth = 8.0, 11.0
	const width = (Width - gap) / 2
	cell := func(in trace.Input) text.Box {
		if in.IsDefault {
			in.Value += "*"
		}
		valueWidth := min(Plain.Width(in.Value), width-min(Plain.Width(in.Label), width/2)-3)
		box := text.Row(text.Space(0), Plain.Block(in.Label, width-valueWidth-2, 0))
		if x := width - max(valueWidth+2, 21) - symbolWidth; in.Symbol != "" {
			box.Put(Plain.Line("⟨"+in.Symbol+"⟩"), max(x, box.Width+1), 0)
		}
		box.Put(Plain.Block(in.Value, valueWidth, 1), width-valueWidth, 0)
		return box
	}
	var rows []Element
	half := (len(all) + 1) / 2
	for i := range half {
		var box text.Box
		box.Put(cell(all[i]), 0, 0)
		if half+i < len(all) {
			box.Put(cell(all[half+i]), width+gap, 0)
		}
		row := Boxed(padded(box, Plain), 0)
		for _, x := range []float64{0, width + gap} {
			row.Drawing.Line(0.1, canvas.Light, canvas.P(x, row.Height), canvas.P(x+width, row.Height))
		}
		rows = append(rows, row)
	}
	rows[0].Before = 0.8
	keepEnds(rows, len(rows), 0) // they read column by column
	if slices.ContainsFunc(all, func(in trace.Input) bool { return in.IsDefault }) {
		rows = append(rows, Boxed(Muted.Line("* nicht eingegeben, Vorgabe des Programms"), 1))
	}
	return rows
}

func bars(p trace.Position) []Element {
	t := Table{BarColumn: 2}
	t.Columns = []trace.Column{{Title: "Nachweis"}, {Title: "Lastfall"}, {Title: "Ausnutzung"}, {Title: "⟨eta⟩", Numeric: true}, {Title: "Ergebnis"}}
	for _, check := range p.Verdict.Checks {
		t.Rows = append(t.Rows, trace.Row{
			Cells: []string{check.Title, check.Load, "", trace.German(check.Eta.Text), check.Word()}, Strong: check.Counts && !check.Passed,
		})
		t.Bars = append(t.Bars, &check)
	}
	if rules := p.Verdict.Rules; len(rules) > 0 {
		hold := p.Verdict.RulesHold()
		t.Rows = append(t.Rows, trace.Row{Cells: []string{"Konstruktionsregeln", "", "", "", trace.Verdict{Passed: hold}.Word()}, Strong: !hold})
	}
	return t.Elements()
}
