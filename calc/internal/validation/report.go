package validation

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/outline"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

var scope = trace.List{
	"Ausklinkungen: rechtwinklig, schräg und auf der Gegenseite; rechtwinklige auch mit Vollgewindeschrauben, eingeklebten Gewindestangen oder Laschen.",
	"Stirn-, Brust- und Fersenversatz sowie doppelter Versatz, für Strebenwinkel von 15° bis 75°, mit dem Knicken der Strebe und dem geschwächten Gurt.",
	"Druck an Auflagern, am Ende oder im Feld, schräg zur Faser oder mit Vollgewindeschrauben.",
	"Sparrenkerven, und Zapfen mit dem Zapfenloch im Hauptträger.",
	"Runde und rechteckige Durchbrüche in Brettschichtholz und Furnierschichtholz, auch mit Schrauben oder Stangen.",
	"Queranschlüsse, auch mit Schrauben oder Stangen.",
	"Träger über ein bis acht Felder, auch mit Kragarmen: Biegung mit Kippen, Schub, Auflagerpressung, Abheben, Durchbiegungen und Deckenschwingungen.",
}

// Report writes the results as a document, and lists the deviations that have no reason.
func Report(results []Result) (report trace.Position, unexplained []string) {
	var fromSources, fromCalculation []trace.Block
	for _, result := range results {
		for _, row := range result.Rows {
			if !row.Agrees() && !row.IsExplained() {
				unexplained = append(unexplained, trace.Plain(fmt.Sprintf("%s, %s: %s statt %s", result.Title, row.Label, row.ours(), row.theirs())))
			}
		}
		if result.IsPublished {
			fromSources = append(fromSources, result.blocks()...)
		} else {
			fromCalculation = append(fromCalculation, result.blocks()...)
		}
	}
	var unconfirmed trace.List
	for _, rule := range norm.AllUnconfirmed {
		unconfirmed = append(unconfirmed, string(rule)+".")
	}
	report.Title = "Validierungsbericht"
	report.Verdict = trace.Verdict{Informative: true, Passed: len(unexplained) == 0}
	report.Subtitle = "Nachrechnung der eingebauten Referenzbeispiele"
	report.Body = slices.Concat(overview(results, len(unexplained)), []trace.Block{
		trace.Heading{Text: "Umfang und Grenzen"},
		trace.Paragraph("Das Programm führt nach " + norm.Eurocode.Edition + " und " + norm.Annex.Edition + " diese Nachweise:"), scope,
		trace.Paragraph("Dabei gilt:"), trace.List{outline.GeneralLimit + " Im Brand lassen sich nur Bauteile nachweisen, keine Details.",
			"Für die Details gilt: " + outline.DetailLimit,
			"Die Texte der Normen und Zulassungen lagen bei der Entwicklung nicht vor. Die Regeln stammen aus veröffentlichten Rechenbeispielen und " +
				"anderen öffentlichen Unterlagen. Das Programm ist von keinem Ingenieur geprüft und nicht zertifiziert."},
		trace.Paragraph("Für diese Regeln lag keine Quelle vor, die sie bestätigt; jedes Blatt, das eine davon nutzt, nennt sie:"), unconfirmed,
		trace.Heading{Text: "Veröffentlichte Beispiele"},
	}, fromSources, []trace.Block{
		trace.Heading{Text: "Werte aus einer zweiten Rechnung"},
		trace.Paragraph("Diese Vergleichswerte sind nicht veröffentlicht. Sie stammen aus einer vom Programm getrennten Rechnung nach denselben Regeln. " +
			"Sie decken Programmierfehler auf, aber keine falsch verstandene Regel."),
	}, fromCalculation, []trace.Block{
		trace.Heading{Text: "Nachweise ohne veröffentlichtes Beispiel"}, trace.List(withoutPublished),
		trace.Paragraph("Für diese Nachweise enthält der Bericht auch keine zweite Rechnung:"), trace.List(withoutReference),
	})
	return report, unexplained
}

func overview(results []Result, unexplained int) []trace.Block {
	table := trace.Table{Columns: []trace.Column{{Title: "Vergleich mit"}}}
	for _, title := range []string{"Beispiele", "Werte", "gerundet gleich", "begründet abweichend", "ohne Begründung"} {
		table.Columns = append(table.Columns, trace.Column{Title: title, Numeric: true})
	}
	for i, name := range []string{"Veröffentlichungen", "zweiter Rechnung"} {
		var examples, values, equal, explained int
		for _, result := range results {
			if result.IsPublished != (i == 0) {
				continue
			}
			examples++
			values += len(result.Rows)
			for _, row := range result.Rows {
				if row.Agrees() {
					equal++
				} else if row.IsExplained() {
					explained++
				}
			}
		}
		table.Add(name, fmt.Sprint(examples), fmt.Sprint(values), fmt.Sprint(equal), fmt.Sprint(explained), fmt.Sprint(values-equal-explained))
	}
	verdict := "Jeder Wert stimmt auf die gedruckten Stellen überein oder weicht aus einem genannten Grund ab."
	if unexplained > 0 {
		verdict = fmt.Sprintf("Die Validierung ist nicht bestanden: %d Werte weichen ohne Begründung ab.", unexplained)
	}
	return []trace.Block{
		trace.Heading{Text: "Ergebnis"},
		trace.Paragraph(verdict + " Alle Werte des Programms sind beim Schreiben dieses Berichts neu berechnet worden."), table,
	}
}

func (result Result) blocks() []trace.Block {
	reference := "zweite Rechnung"
	text := "Eingabe: " + result.Inputs + "."
	if result.IsPublished {
		reference, text = "veröffentlicht", "Quelle: "+result.Source+".\n"+text
	}
	table := trace.Table{Columns: []trace.Column{
		{Title: "Größe"}, {Title: reference, Numeric: true}, {Title: "Programm", Numeric: true}, {Title: "Abweichung", Numeric: true}, {Title: "Bewertung"},
	}}
	for _, row := range result.Rows {
		judgement := "gerundet gleich"
		if !row.Agrees() {
			judgement = row.reason
			if !row.IsExplained() {
				judgement = "Abweichung ohne Begründung"
			}
		}
		table.Add(row.Label, row.theirs(), row.ours(), row.deviation(), judgement)
	}
	return []trace.Block{trace.Heading{Text: result.Title, Minor: true}, trace.Paragraph(text), table}
}

func (r Row) write(number float64, decimals int) string {
	switch {
	case math.IsNaN(number):
		return "fehlt"
	case r.name == passedName:
		return trace.Verdict{Passed: number == 1}.Word()
	}
	return unit.None.Fixed(number, decimals)
}

func (r Row) theirs() string { return r.write(r.reference(), r.decimals()) }

func (r Row) ours() string { return r.write(r.Ours, max(r.decimals(), min(4, r.decimals()+1))) }

func (r Row) deviation() string {
	if r.name == passedName || math.IsNaN(r.Ours) {
		return "–"
	}
	percent := math.Round(10000*(r.Ours/r.reference()-1)) / 100
	if percent > 0 {
		return "+" + unit.None.Fixed(percent, 2) + "\u00a0%"
	}
	return unit.None.Fixed(percent+0, 2) + "\u00a0%"
}
