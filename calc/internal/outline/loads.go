package outline

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/position"

	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

func (r run) loadTable(loads []int) trace.Table {
	table := trace.Table{Columns: []trace.Column{{Title: "Lastfall"}}}
	all := r.WithRole(load.Strength)
	if count := r.Tried + len(slices.DeleteFunc(slices.Clone(all), func(i int) bool { return r.Loads[i].Actions != nil })); len(loads) < count {
		table.Columns[0].Title = fmt.Sprintf("Lastfall (maßgebende von %d)", count)
	}
	var given []load.Force
	for _, f := range r.Kind.Loads.Forces {
		if slices.ContainsFunc(all, func(index int) bool { return r.Loads[index].Of(f) != load.Absent }) {
			given = append(given, f)
			table.Columns = append(table.Columns, trace.Column{Title: "⟨" + f.Design.Symbol + "⟩ in " + string(f.Design.Unit), Numeric: true})
		}
	}
	table.Columns = append(table.Columns, trace.Column{Title: "KLED"}, trace.Column{Title: "⟨k_mod⟩", Numeric: true}, trace.Column{Title: "Herkunft"})
	for _, index := range loads {
		c := r.Loads[index]
		cells := []string{c.Name}
		for _, f := range given {
			cells = append(cells, load.Cell(c.Of(f), c.Actions != nil))
		}
		origin := cmp.Or(c.Origin, "Eingabe")
		if c.Situation == action.Accidental && c.Actions == nil {
			origin += "; außergewöhnlich"
		}
		duration := c.Duration.String()
		if c.HasOwnKMod {
			duration = "⟨k_mod⟩ als " + norm.User.Place
		}
		cells = append(cells, duration, unit.None.Exact(c.KMod), origin)
		table.Rows = append(table.Rows, trace.Row{Cells: cells, Strong: len(loads) > 1 && index == r.Governing})
	}
	return table
}

func (r run) actionTable() trace.Table {
	if r.Actions != nil {
		return r.Actions.Table()
	}
	return trace.Table{}
}

// combining says how the actions were combined.
func (r run) combining() []trace.Block {
	if r.Actions == nil {
		return nil
	}
	tried := "Untersucht ist eine Kombination."
	if r.Tried > 1 {
		tried = "Untersucht sind " + unit.None.Exact(float64(r.Tried)) + " Kombinationen; gedruckt sind die maßgebenden."
	}
	if r.Actions.Has(func(g action.Group) bool { return g.IsLowland }) {
		tried = "Hinzu kommen die außergewöhnlichen Kombinationen mit 2,3-facher Schneelast und ⟨gamma_M⟩\u00a0=\u00a01,0. " + tried
	}
	return []trace.Block{
		trace.Heading{Text: "Einwirkungen und Kombinationen"},
		trace.Paragraph("Jede Teilmenge der veränderlichen Einwirkungen ist mit jeder Leiteinwirkung kombiniert (⟨gamma_G⟩\u00a0=\u00a01,35 oder 1,0; " +
			"⟨gamma_Q⟩\u00a0=\u00a01,5). ⟨k_mod⟩ folgt aus der kürzesten Einwirkung. " + tried),
		r.Actions.Factors(),
	}
}

// reversal prints the case of a reversed force in full.
func (r run) reversal() (blocks []trace.Block) {
	for _, i := range r.WithRole(load.Reversal) {
		blocks = append(append(blocks, trace.Heading{Text: r.Loads[i].Name}), r.Sheets[i].Blocks()...)
	}
	return blocks
}

// otherLoadCases tabulates all load cases, and works through each check that another one governs.
func (r run) otherLoadCases() []trace.Block {
	all := r.WithRole(load.Strength)
	if len(all) == 1 {
		return nil
	}
	worst := slices.DeleteFunc(slices.Clone(r.Checks), func(c position.WorstCheck) bool { return !slices.Contains(all, c.Case) })
	table := trace.Table{Columns: []trace.Column{{Title: "Lastfall"}}}
	var legend []string
	for i, check := range worst {
		symbol := fmt.Sprintf("⟨eta_%d⟩", i+1)
		table.Columns = append(table.Columns, trace.Column{Title: symbol, Numeric: true})
		legend = append(legend, symbol+":\u00a0"+check.Title)
	}
	for _, i := range all {
		cells, checks := []string{r.Loads[i].Name}, r.Sheets[i].Checks()
		for _, column := range worst {
			cells = append(cells, "–")
			if j := slices.IndexFunc(checks, func(c trace.Check) bool { return c.ID == column.ID }); j >= 0 {
				cells[len(cells)-1] = trace.German(checks[j].Eta.Text)
			}
		}
		table.Rows = append(table.Rows, trace.Row{Cells: cells, Strong: i == r.Governing})
	}
	blocks := []trace.Block{trace.Heading{Text: "Alle Lastfälle"}}
	if r.Actions != nil {
		blocks[0] = trace.Heading{Text: "Weitere maßgebende Lastfälle"}
	}
	if len(all) > position.FewLoads {
		blocks = append(blocks, r.loadTable(all))
	}
	blocks = append(blocks, trace.Paragraph("Jeder Nachweis ist für jeden Lastfall geführt. "+strings.Join(legend, "; ")+"."), table)
	for _, check := range worst {
		if check.Case != r.Governing {
			blocks = append(blocks, trace.Heading{Text: check.Title + " im Lastfall „" + check.Load + "“", Minor: true})
			blocks = append(blocks, r.Sheets[check.Case].Excerpt(check.ID, r.Sheets[r.Governing])...)
		}
	}
	return blocks
}
