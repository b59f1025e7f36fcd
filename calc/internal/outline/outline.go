// Package outline puts the results of a position in the order of its pages.
package outline

import (
	"maps"
	"slices"
	"strings"

	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/internal/timber"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// run is a verified position.
type run struct{ *position.Run }

// Calculation gives the named results and the steps of the governing load case and the annex.
func Calculation(p *position.Position) (results map[string]float64, steps []trace.Step) {
	var blocks []trace.Block
	if p.Study != nil {
		s := p.Blank()
		blocks, results = p.Study.Write(s), s.Results()
	} else {
		r := run{p.Run()}
		illustration, own := r.illustration()
		results = own.Results()
		maps.Copy(results, r.AnnexSheet.Results())
		maps.Copy(results, r.Sheets[r.Governing].Results())
		blocks = slices.Concat(r.Sheets[r.Governing].Blocks(), r.Annex, illustration)
	}
	for _, block := range blocks {
		if step, ok := block.(trace.Step); ok && step.Result.Text != "" {
			steps = append(steps, step)
		}
	}
	return results, steps
}

// Pages gives all that is printed, but for the Summary and the Advice.
func Pages(p *position.Position) trace.Position {
	if p.Study != nil {
		s := p.Blank()
		body := p.Study.Write(s)
		return trace.Position{
			Subtitle: p.Study.Describe(), Remark: p.Remark, Sources: s.Sources, Body: append(body, SourceList(s.Sources)...),
		}
	}
	r := run{p.Run()}
	governing := r.Sheets[r.Governing]
	properties := governing.PropertyTable(r.Sheets...)
	notes := r.Notes()
	illustration, own := r.illustration()
	notes.Merge(sheet.Notes{Sources: slices.Concat(r.AnnexSheet.Sources, own.Sources), Unconfirmed: own.Unconfirmed})
	pages := trace.Position{
		Subtitle: p.Structure.Describe(), Remark: p.Remark, Inputs: inputs(p), Sources: notes.Sources, Materials: notes.Materials, Parts: notes.Parts,
		PartList: reinforcementList, Caveat: caveat(notes),
	}
	var calculation []trace.Block
	if p.Member != nil {
		pages.Sketch, pages.Actions = p.Member.Sketch(), p.Member.Table()
		calculation = append(governing.Blocks(), p.Member.Diagrams()...)
	} else {
		pages.Sketch, pages.Actions, pages.Loads = p.Detail.Sketch(governing, r.Loads[r.Governing]), r.actionTable(), r.loadTable(r.DecisiveLoads())
		calculation = slices.Concat(r.combining(), r.steps(), r.otherLoadCases(), r.reversal(), r.charts())
	}
	pages.Body = slices.Concat(
		r.materials(notes, properties),
		ruleTable(r.Rules()), calculation, r.summary(), r.closing(notes), r.Annex, illustration,
	)
	return pages
}

// materials names the timber with its values. Those of a member come as running text, as long as all are the standard's.
func (r run) materials(notes sheet.Notes, properties trace.Table) []trace.Block {
	heading, names := trace.Heading{Text: "Baustoffe und Beiwerte"}, strings.Join(notes.Materials, "; ")+"."
	if r.Member == nil || !r.Sheets[r.Governing].HasOnlyListedProperties() {
		return []trace.Block{heading, trace.Paragraph(names), properties}
	}
	return []trace.Block{heading, trace.Paragraph(names + " " + r.Sheets[r.Governing].PropertyText())}
}

func (r run) illustration() ([]trace.Block, *sheet.Sheet) {
	annexed, ok := r.Detail.(kind.Annexed)
	if !ok {
		return nil, sheet.New()
	}
	own := r.Blank()
	return annexed.Illustration(own, r.Sheets[r.Governing], r.Loads[r.Governing].Name), own
}

func inputs(p *position.Position) []trace.Input {
	var inputs []trace.Input
	for _, setting := range p.Settings {
		if setting.Key.Unlisted {
			continue
		}
		in := trace.Input{Label: setting.Key.Label, Symbol: setting.Key.Symbol, Value: setting.Display, IsDefault: setting.TOML == ""}
		if setting.Key == timber.KeyClass && p.Basis.HasUserValues() {
			in.Value += timber.WithUserValues
		}
		inputs = append(inputs, in)
	}
	return inputs
}

func ruleTable(rules []trace.Rule) []trace.Block {
	if len(rules) == 0 {
		return nil
	}
	table := trace.Table{Columns: []trace.Column{
		{Title: "Regel"}, {Title: "vorhanden"}, {Title: "verlangt"}, {Title: "Ergebnis"}, {Title: "Quelle"},
	}}
	for _, rule := range rules {
		table.Rows = append(table.Rows, trace.Row{Strong: !rule.Passed, Cells: []string{
			rule.Title, rule.Actual, rule.Required, unbroken(trace.Verdict{Passed: rule.Passed}.Word()), rule.Clause,
		}})
	}
	return []trace.Block{trace.Heading{Text: "Konstruktionsregeln"}, table}
}

func unbroken(text string) string { return strings.ReplaceAll(text, " ", "\u00a0") }

func (r run) steps() []trace.Block {
	title := "Nachweise"
	if len(r.Loads) > 1 || r.Actions != nil {
		title += " im maßgebenden Lastfall „" + r.Loads[r.Governing].Name + "“"
	}
	return append([]trace.Block{trace.Heading{Text: title}}, r.Sheets[r.Governing].Blocks()...)
}

func (r run) charts() []trace.Block {
	if charted, ok := r.Detail.(kind.Charted); ok {
		return append([]trace.Block{trace.Heading{Text: "Einordnung"}}, charted.Charts(r.Sheets[r.Governing])...)
	}
	return nil
}

// The first page always has room for so many warnings, if together they are no longer than so many bytes.
const fewWarnings, shortWarnings = 4, 900

// summary repeats the first page, so it is printed only where that may have to leave warnings out.
func (r run) summary() []trace.Block {
	v := r.Verdict()
	length := 0
	for _, w := range v.Messages {
		length += len(w.Text) + len(w.Reason)
	}
	if len(v.Messages) <= fewWarnings && length <= shortWarnings {
		return nil
	}
	table := trace.Table{Columns: []trace.Column{{Title: "Nachweis"}, {Title: "Lastfall"}, {Title: "⟨eta⟩", Numeric: true}, {Title: "Ergebnis"}}}
	for _, check := range v.Checks {
		table.Rows = append(table.Rows, trace.Row{Cells: []string{check.Title, check.Load, trace.German(check.Eta.Text), check.Word()}})
	}
	if len(v.Rules) > 0 {
		table.Rows = append(table.Rows, trace.Row{Cells: []string{"Konstruktionsregeln", "", "", trace.Verdict{Passed: v.RulesHold()}.Word()}})
	}
	table.Rows = append(table.Rows, trace.Row{Strong: true, Cells: []string{"Position insgesamt", "", v.EtaText(), v.Word()}})
	for _, warning := range v.Warnings {
		table.Add("Warnung: " + warning)
	}
	for _, w := range v.Messages {
		if w.Reason != "" {
			table.Add("Bestätigt: " + w.Judged())
		}
	}
	return []trace.Block{trace.Heading{Text: "Zusammenfassung"}, table}
}
