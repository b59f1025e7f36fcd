package detail

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"holznachweis/calc/internal/norm"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/unit"
	"holznachweis/calc/trace"
)

// Calculation gives the named results and the steps of the governing load case and the annex.
func (p *Position) Calculation() (results map[string]float64, steps []trace.Step) {
	var blocks []trace.Block
	if p.study != nil {
		s := p.blank()
		blocks, results = p.study.Write(s), s.Results()
	} else {
		r := p.run()
		blocks, results = append(r.sheets[r.governing].Blocks(), r.annex...), r.annexSheet.Results()
		maps.Copy(results, r.sheets[r.governing].Results())
	}
	for _, block := range blocks {
		if step, ok := block.(trace.Step); ok && step.Result.Text != "" {
			steps = append(steps, step)
		}
	}
	return results, steps
}

// Pages gives all that is printed, but for the Summary and the Advice.
func (p *Position) Pages() trace.Position {
	if p.study != nil {
		s := p.blank()
		body := p.study.Write(s)
		return trace.Position{
			Subtitle: p.study.Describe(), Remark: p.remark, Sources: s.Sources, Body: append(body, SourceList(s.Sources)...),
		}
	}
	r := p.run()
	governing := r.sheets[r.governing]
	properties := governing.PropertyTable(r.sheets...)
	notes := r.notes()
	notes.Merge(sheet.Notes{Sources: r.annexSheet.Sources})
	return trace.Position{
		Subtitle: p.detail.Describe(), Remark: p.remark, Sketch: p.detail.Sketch(governing),
		Inputs: p.inputs(), Loads: r.loadTable(r.decisiveLoads()), Sources: notes.Sources, Materials: notes.Materials,
		Caveat: caveat(notes),
		Body: slices.Concat(
			[]trace.Block{trace.Heading{Text: "Baustoffe und Beiwerte"}, trace.Paragraph(strings.Join(notes.Materials, "; ") + "."), properties},
			ruleTable(r.rules()), r.steps(), r.otherLoadCases(), r.charts(), r.summary(), noteLists(notes), SourceList(notes.Sources), r.annex,
		),
	}
}

func (p *Position) inputs() []trace.Input {
	var inputs []trace.Input
	for _, setting := range p.Settings {
		if setting.Key.Unlisted {
			continue
		}
		in := trace.Input{Label: setting.Key.Label, Symbol: setting.Key.Symbol, Value: setting.Display, IsDefault: setting.TOML == ""}
		if setting.Key == KeyClass && strings.HasSuffix(p.basis.material(), withUserValues) {
			in.Value += withUserValues
		}
		inputs = append(inputs, in)
	}
	return inputs
}

// firstPageLoads is how many load cases the first page lists in full.
const firstPageLoads = 4

// decisiveLoads gives all load cases if they are few, else those that govern a check.
func (r *run) decisiveLoads() []int {
	var loads []int
	for i := range r.loads {
		if len(r.loads) <= firstPageLoads || slices.ContainsFunc(r.checks, func(c worstCheck) bool { return c.load == i }) {
			loads = append(loads, i)
		}
	}
	return loads
}

func (r *run) loadTable(loads []int) trace.Table {
	table := trace.Table{Columns: []trace.Column{{Title: "Lastfall"}}}
	if len(loads) < len(r.loads) {
		table.Columns[0].Title = fmt.Sprintf("Lastfall (maßgebende von %d)", len(r.loads))
	}
	var given []int
	for i, k := range r.Kind.Loads {
		if slices.ContainsFunc(r.loads, func(l Load) bool { return l.values[i] != absent }) {
			given = append(given, i)
			table.Columns = append(table.Columns, trace.Column{Title: "⟨" + k.Symbol + "⟩ in " + string(k.Unit), Numeric: true})
		}
	}
	table.Columns = append(table.Columns, trace.Column{Title: "KLED"}, trace.Column{Title: "⟨k_mod⟩", Numeric: true}, trace.Column{Title: "Herkunft"})
	for _, index := range loads {
		load := r.loads[index]
		cells := []string{load.Name}
		for _, i := range given {
			if cells = append(cells, unit.None.Exact(load.values[i])); load.values[i] == absent {
				cells[len(cells)-1] = "–"
			}
		}
		cells = append(cells, cmp.Or(load.duration, "⟨k_mod⟩ als "+norm.User.Place), unit.None.Exact(load.kMod), cmp.Or(load.origin, "Eingabe"))
		table.Rows = append(table.Rows, trace.Row{Cells: cells, Strong: len(r.loads) > 1 && index == r.governing})
	}
	return table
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

func (r *run) steps() []trace.Block {
	title := "Nachweise"
	if len(r.loads) > 1 {
		title += " im maßgebenden Lastfall „" + r.loads[r.governing].Name + "“"
	}
	return append([]trace.Block{trace.Heading{Text: title}}, r.sheets[r.governing].Blocks()...)
}

// otherLoadCases tabulates all load cases, and works through each check that another one governs.
func (r *run) otherLoadCases() []trace.Block {
	if len(r.loads) == 1 {
		return nil
	}
	all := make([]int, len(r.loads))
	for i := range all {
		all[i] = i
	}
	table := trace.Table{Columns: []trace.Column{{Title: "Lastfall"}}}
	var legend []string
	for i, check := range r.checks {
		symbol := fmt.Sprintf("⟨eta_%d⟩", i+1)
		table.Columns = append(table.Columns, trace.Column{Title: symbol, Numeric: true})
		legend = append(legend, symbol+":\u00a0"+check.Title)
	}
	for i, s := range r.sheets {
		cells, checks := []string{r.loads[i].Name}, s.Checks()
		for _, worst := range r.checks {
			cells = append(cells, "–")
			if j := slices.IndexFunc(checks, func(c trace.Check) bool { return c.ID == worst.ID }); j >= 0 {
				cells[len(cells)-1] = trace.German(checks[j].Eta.Text)
			}
		}
		table.Rows = append(table.Rows, trace.Row{Cells: cells, Strong: i == r.governing})
	}
	blocks := []trace.Block{trace.Heading{Text: "Alle Lastfälle"}}
	if len(r.loads) > firstPageLoads {
		blocks = append(blocks, r.loadTable(all))
	}
	blocks = append(blocks, trace.Paragraph("Jeder Nachweis ist für jeden Lastfall geführt. "+strings.Join(legend, "; ")+"."), table)
	for _, check := range r.checks {
		if check.load != r.governing {
			blocks = append(blocks, trace.Heading{Text: check.Title + " im Lastfall „" + check.Load + "“", Minor: true})
			blocks = append(blocks, r.sheets[check.load].Excerpt(check.ID, r.sheets[r.governing])...)
		}
	}
	return blocks
}

func (r *run) charts() []trace.Block {
	if charted, ok := r.detail.(Charted); ok {
		return append([]trace.Block{trace.Heading{Text: "Einordnung"}}, charted.Charts(r.sheets[r.governing])...)
	}
	return nil
}

func (r *run) summary() []trace.Block {
	v := r.verdict()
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
	return []trace.Block{trace.Heading{Text: "Zusammenfassung"}, table}
}

// GeneralLimits hold for every verification.
var GeneralLimits = []string{
	"Nachgewiesen ist allein das Detail im Grenzzustand der Tragfähigkeit. Die Bemessungslasten sind Eingabewerte; " +
		"das Bauteil im Übrigen, seine Stabilität und seine Verformungen sind an anderer Stelle nachzuweisen.",
	"Brand, Erdbeben und Ermüdung sind nicht erfasst. Der Höhenbeiwert ⟨k_h⟩ wird nur angesetzt, wo er abmindert.",
}

func unconfirmed(notes sheet.Notes) string {
	rules := make([]string, len(notes.Unconfirmed))
	for i, rule := range notes.Unconfirmed {
		rules[i] = string(rule)
	}
	if len(rules) == 0 {
		return ""
	}
	return "Nach Fachliteratur, nicht am Text der Norm oder Zulassung bestätigt: " + strings.Join(rules, "; ") + "."
}

func caveat(notes sheet.Notes) string {
	var editions []string
	for _, source := range notes.Sources {
		editions = append(editions, source.Edition)
	}
	grounds := "Grundlagen: " + strings.Join(editions, "; ") + ". Der Brandfall ist nicht erfasst."
	return strings.TrimSpace(strings.Join(slices.Concat(notes.Premises, []string{grounds, unconfirmed(notes)}), " "))
}

func noteLists(notes sheet.Notes) []trace.Block {
	assumptions := slices.Concat(GeneralLimits, notes.Premises, notes.Assumptions)
	if text := unconfirmed(notes); text != "" {
		assumptions = append(assumptions, text)
	}
	blocks := []trace.Block{trace.Heading{Text: "Annahmen und Grenzen"}, trace.List(assumptions)}
	if len(notes.Execution) > 0 {
		blocks = append(blocks, trace.Heading{Text: "Hinweise zur Ausführung"}, trace.List(notes.Execution))
	}
	return blocks
}

// SourceList is the section that lists the documents cited.
func SourceList(sources []trace.Source) []trace.Block {
	return []trace.Block{trace.Heading{Text: "Normen und Quellen"}, trace.SourceTable(sources)}
}
