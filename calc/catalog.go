package calc

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/project"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// Catalog gives the built-in values of "holz", "schrauben" or "stangen" with their sources, or nil for another name.
func Catalog(name string) []trace.Block {
	switch name {
	case "holz":
		return timberCatalog()
	case "schrauben":
		return screwCatalog()
	case "stangen":
		return rodCatalog()
	}
	return nil
}

// catalogTable starts a table whose columns from the second to last hold numbers.
func catalogTable(last int, titles ...string) *trace.Table {
	table := &trace.Table{}
	for i, title := range titles {
		table.Columns = append(table.Columns, trace.Column{Title: title, Numeric: i >= 1 && i <= last})
	}
	return table
}

func known(value float64) string {
	if value == 0 {
		return "–"
	}
	return unit.None.Exact(value)
}

func timberCatalog() []trace.Block {
	titles := []string{"Klasse", "f_m_k", "f_t_0_k", "f_t_90_k", "f_c_0_k", "f_c_90_k", "f_v_k", "E_0_mean", "E_0_05", "G_mean", "rho_k", "rho_mean", "Quelle"}
	last := len(titles) - 2
	table := catalogTable(last, titles...)
	for _, class := range material.Classes() {
		cells := []string{class.Name}
		for _, symbol := range titles[1 : last+1] {
			cells = append(cells, known(class.Number(symbol)))
		}
		table.Add(append(cells, class.Text("standard"))...)
	}
	return []trace.Block{
		trace.Heading{Text: "Festigkeitsklassen"}, *table,
		trace.Paragraph("Werte in N/mm² und kg/m³, abgeglichen zwischen drei öffentlichen Tabellen."),
	}
}

const spacingsTitle = "a_1; a_2; a_3c; Rand"

func spacingsOf(s material.Screw) string {
	var multiples []string
	for _, multiple := range []float64{s.Spacings.Along, s.Spacings.Across, s.Spacings.End, s.Spacings.Edge} {
		multiples = append(multiples, unit.None.Rounded(multiple, 2))
	}
	return strings.Join(multiples, "; ")
}

func lengthsOf(s material.Screw) string {
	if len(s.Lengths) == 0 {
		return known(0)
	}
	return known(s.Lengths[0]) + " bis " + known(slices.Max(s.Lengths))
}

func screwCatalog() []trace.Block {
	table := catalogTable(6, "produkt", "d", "f_ax_k", "f_tens_k", "rho_k bis", "d_kern", "f_y_k", spacingsTitle, "Zulassung", "Beleg", "Längen")
	for _, s := range material.Screws() {
		table.Add(s.Product, known(s.Diameter), known(s.Withdrawal), known(s.Tension), known(s.MaxDensity), known(s.Core), known(s.Yield),
			spacingsOf(s), s.Approval.Edition, s.Evidence.Label(), lengthsOf(s))
	}
	return []trace.Block{
		trace.Heading{Text: "Vollgewindeschrauben in Nadelholz"}, *table,
		trace.Paragraph("Längen in mm, f_tens_k in kN, Festigkeiten in N/mm², Abstände als Vielfache von d; bei SPAX VG und ASSY plus VG außerdem a_1 · a_2 ≥ 25 d². " +
			"Die Längen stammen aus älteren Lieferlisten. Alle Schrauben gelten für Nutzungsklasse 1 und 2. " +
			"In der Schmalfläche von Furnierschichtholz wird f_ax_k durch 1,5 geteilt, und die Abstände sind 10; 5; 12; 4."),
		trace.Paragraph("Die Zulassungen selbst lagen nicht vor. Vergleichen Sie die Werte mit der geltenden Fassung."),
	}
}

// OfficeCatalog lists the screws that the project of a folder adds to the catalogue. It is nil if there are none.
func OfficeCatalog(folder string) ([]trace.Block, []Fault) {
	o := new(project.Surroundings).OfficeOf(folder)
	if len(o.Screws) == 0 {
		return nil, export(o.Faults...)
	}
	table := catalogTable(6, "produkt", "d", "f_ax_k", "rho_a", "f_tens_k", "d_kern", "f_y_k", spacingsTitle, "Zulassung", "Längen", "Gilt für")
	for _, s := range o.Screws {
		table.Add(s.Product, known(s.Diameter), known(s.Withdrawal), known(s.ReferenceDensity), known(s.Tension), known(s.Core), known(s.Yield),
			spacingsOf(s.Screw), s.Approval.Edition, lengthsOf(s.Screw), reinforcement.DescribeScope(s.Screw))
	}
	return []trace.Block{trace.Heading{Text: "Eigene Schrauben aus " + input.Clean(o.Path) + " (Anwenderwerte)"}, *table}, export(o.Faults...)
}

func rodCatalog() []trace.Block {
	threads, steels := catalogTable(1, "Gewinde", "A_s in mm²"), catalogTable(1, "stahl", "f_y_k in N/mm²")
	for _, thread := range material.Threads {
		threads.Add("M"+known(thread.Diameter), known(thread.Area))
	}
	for _, steel := range material.Steels {
		steels.Add(steel.Class, known(steel.Yield))
	}
	adhesives := catalogTable(1, "klebstoff", "l_ad bis (mm)", "Festigkeit in N/mm²", "Quelle", "Beleg")
	for _, a := range material.Adhesives {
		for _, bond := range a.Ranges {
			evidence := a.Evidence
			if bond.Unconfirmed != "" {
				evidence = material.Unconfirmed
			}
			adhesives.Add(a.Name, known(bond.UpTo), formula.Inline(formula.Must(bond.Formula).Expr), a.Clause.String(), evidence.Label())
		}
	}
	return []trace.Block{
		trace.Heading{Text: "Eingeklebte Gewindestangen"}, *threads, *steels, *adhesives,
		trace.Paragraph("Bei Hilti HIT-RE 500 V3 zählt l_ad höchstens bis 40 d. Vergleichen Sie die Werte mit der geltenden Zulassung."),
	}
}
