package outline

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"holznachweis/calc/internal/position"
	"holznachweis/calc/internal/timber/load"

	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

func (r run) loadTable(loads []int) trace.Table {
	table := trace.Table{Columns: []trace.Column{{Title: "Lastfall"}}}
	if len(loads) < len(r.Loads) {
		table.Columns[0].Title = fmt.Sprintf("Lastfall (maßgebende von %d)", len(r.Loads))
	}
	var given []int
	for i, k := range r.Kind.Loads {
		if slices.ContainsFunc(r.Loads, func(c load.Case) bool { return c.Values[i] != load.Absent }) {
			given = append(given, i)
			table.Columns = append(table.Columns, trace.Column{Title: "⟨" + k.Symbol + "⟩ in " + string(k.Unit), Numeric: true})
		}
	}
	table.Columns = append(table.Columns, trace.Column{Title: "KLED"}, trace.Column{Title: "⟨k_mod⟩", Numeric: true}, trace.Column{Title: "Herkunft"})
	for _, index := range loads {
		c := r.Loads[index]
		cells := []string{c.Name}
		for _, i := range given {
			if cells = append(cells, unit.None.Exact(c.Values[i])); c.Values[i] == load.Absent {
				cells[len(cells)-1] = "–"
			}
		}
		cells = append(cells, cmp.Or(c.Duration, "⟨k_mod⟩ als "+norm.User.Place), unit.None.Exact(c.KMod), cmp.Or(c.Origin, "Eingabe"))
		table.Rows = append(table.Rows, trace.Row{Cells: cells, Strong: len(r.Loads) > 1 && index == r.Governing})
	}
	return table
}

// otherLoadCases tabulates all load cases, and works through each check that another one governs.
func (r run) otherLoadCases() []trace.Block {
	if len(r.Loads) == 1 {
		return nil
	}
	all := make([]int, len(r.Loads))
	for i := range all {
		all[i] = i
	}
	table := trace.Table{Columns: []trace.Column{{Title: "Lastfall"}}}
	var legend []string
	for i, check := range r.Checks {
		symbol := fmt.Sprintf("⟨eta_%d⟩", i+1)
		table.Columns = append(table.Columns, trace.Column{Title: symbol, Numeric: true})
		legend = append(legend, symbol+":\u00a0"+check.Title)
	}
	for i, s := range r.Sheets {
		cells, checks := []string{r.Loads[i].Name}, s.Checks()
		for _, worst := range r.Checks {
			cells = append(cells, "–")
			if j := slices.IndexFunc(checks, func(c trace.Check) bool { return c.ID == worst.ID }); j >= 0 {
				cells[len(cells)-1] = trace.German(checks[j].Eta.Text)
			}
		}
		table.Rows = append(table.Rows, trace.Row{Cells: cells, Strong: i == r.Governing})
	}
	blocks := []trace.Block{trace.Heading{Text: "Alle Lastfälle"}}
	if len(r.Loads) > position.FewLoads {
		blocks = append(blocks, r.loadTable(all))
	}
	blocks = append(blocks, trace.Paragraph("Jeder Nachweis ist für jeden Lastfall geführt. "+strings.Join(legend, "; ")+"."), table)
	for _, check := range r.Checks {
		if check.Case != r.Governing {
			blocks = append(blocks, trace.Heading{Text: check.Title + " im Lastfall „" + check.Load + "“", Minor: true})
			blocks = append(blocks, r.Sheets[check.Case].Excerpt(check.ID, r.Sheets[r.Governing])...)
		}
	}
	return blocks
}
