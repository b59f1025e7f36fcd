package page

import (
	"fmt"
	"slices"
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// highestPanel is the height in mm beyond which the panel takes no more warnings, since it cannot be split.
const highestPanel = 90

// verdictPanel states the verdict, what decides it, and what to do about a failure.
func verdictPanel(p trace.Position) []Element {
	const padding, indent = 2.6, 5.0
	v := p.Verdict
	color := verdictColor(v.Passed)
	large := text.NewStyle(canvas.SansBold, 12.5, color)
	box := text.Row(text.Space(0), large.Line("Nachweis "+v.Word()))
	add := func(lead, body string) {
		y := box.Descent + 1.1 + Plain.Font.Ascent()
		label := Strong.Line(lead)
		box.Put(label, 0, y)
		x := max(label.Width+2, 20)
		box.Put(Plain.Block(body, Width-indent-padding-x, 0), x, y)
	}
	if g := v.Governing; g != nil {
		relation := " ≤ 1"
		if !g.Passed {
			relation = " > 1"
		}
		check := g.Title + ", Lastfall „" + g.Load + "“"
		eta := "⟨eta⟩ = " + v.EtaText() + relation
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
	notes := WarningNotes(v)
	for i, note := range notes {
		if box.Height() > highestPanel {
			add("Warnung", fmt.Sprintf("Insgesamt sind es %d Warnungen, %d mehr als hier. Alle nennt die Zusammenfassung der Langfassung.", len(notes), len(notes)-i))
			break
		}
		add(note.Lead, note.Text)
	}
	lead := "Abhilfe"
	for _, advice := range p.Advice {
		add(lead, advice)
		lead = "oder"
	}

	if len(v.Unverified) > 0 {
		omitted := Plain.Block("⟨*Nicht⟩ ⟨*nachgewiesen:⟩ "+strings.Join(v.Unverified, "; ")+".", Width-indent-padding, 0)
		box.Put(omitted, 0, box.Descent+1.8+Plain.Font.Ascent())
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
		if in.Symbol != "" {
			x := width - max(valueWidth+2, 21) - symbolWidth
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
		for _, x := range []float64{0, width + gap}[:min(2, len(all)-half-i+1)] {
			row.Drawing.Line(0.1, canvas.Light, canvas.P(x, row.Height), canvas.P(x+width, row.Height))
		}
		rows = append(rows, row)
	}
	rows[0].Before = 0.8
	keepEnds(rows, len(rows), 0) // The inputs are read column by column, so their rows stay on one page.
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

// Note is a line beside a verdict.
type Note struct{ Lead, Text string }

// WarningNotes gives the open warnings, then the answered ones with the engineer's reason.
func WarningNotes(v trace.Verdict) (notes []Note) {
	for _, text := range v.Warnings {
		notes = append(notes, Note{"Warnung", text})
	}
	for _, w := range v.Messages {
		if w.Reason != "" {
			notes = append(notes, Note{"Bestätigt", w.Judged()})
		}
	}
	return notes
}
