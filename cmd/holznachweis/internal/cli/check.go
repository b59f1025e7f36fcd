package cli

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"holznachweis/calc"
	"holznachweis/calc/trace"
)

func (a *app) checkCommand() *cobra.Command {
	var asJSON, asCSV bool
	var target string
	command := &cobra.Command{
		Use: "pruefen PFAD… [--json | --csv] [-o DATEI]", Aliases: []string{"check", "prüfen"}, Args: arguments(1, unlimited),
		Short: "Rechnet und zeigt die Ergebnisse, ohne ein PDF zu schreiben",
		RunE: func(command *cobra.Command, paths []string) error {
			format, err := chooseFormat(target, asJSON, asCSV)
			if err != nil {
				return err
			}
			found, err := a.loadEach(command.Context(), expand(paths))
			if err != nil {
				return err
			}
			a.judge(found.positions...)
			if format != nil && target == "" {
				return format.write(a.stdout, found)
			}
			printResults(a.stdout, found.positions)
			if target == "" {
				return nil
			}
			return format.save(command.Context(), target, found)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "alle Werte und Schritte als JSON")
	command.Flags().BoolVar(&asCSV, "csv", false, "eine Tabelle für Excel")
	command.Flags().StringVarP(&target, "ausgabe", "o", "", "schreibt die Ergebnisse in eine `DATEI` mit der Endung .xlsx, .csv oder .json")
	return command
}

// loadEach reads each path by itself: variants of one position may share its number.
func (a *app) loadEach(ctx context.Context, paths []string) (found findings, _ error) {
	for _, path := range paths {
		batch, err := a.load(ctx, path)
		if err != nil {
			return findings{}, err
		}
		found.positions = append(found.positions, batch.Positions...)
		found.faults = append(found.faults, batch.Faults...)
		found.notices = append(found.notices, batch.Notices...)
	}
	return found, nil
}

func printResults(w io.Writer, positions []*calc.Position) {
	if len(positions) == 0 {
		return
	}
	table := trace.Table{Columns: []trace.Column{{Title: "Pos."}, {Title: "Titel"}, {Title: "Nachweis"}, {Title: "η", Numeric: true}, {Title: "Ergebnis"}}}
	var tally trace.Tally
	for _, p := range positions {
		s := p.Summary()
		v := s.Verdict
		tally.Add(v)
		table.Add(s.ID, s.Title, v.Reason(), v.EtaText(), v.Word())
		for _, check := range v.Checks {
			if len(positions) == 1 || check.Counts && !check.Passed && check.ID != v.Governing.ID {
				table.Add("", "", "  "+check.Title, trace.German(check.Eta.Text), "  "+check.Word())
			}
		}
		for _, rule := range v.Rules {
			if !rule.Passed {
				table.Add("Verletzt: " + rule.Text())
			}
		}
		for _, warning := range v.Messages {
			if warning.Reason != "" {
				table.Add("Bestätigt: " + warning.Judged())
				continue
			}
			table.Add("Warnung: " + warning.Text)
			table.Add("  " + remedyOf(warning))
		}
	}
	printTable(w, table)
	if len(positions) > 1 {
		fmt.Fprintf(w, "\n%d Positionen: %s\n", len(positions), tally)
	}
	if tally.Failed > 0 {
		fmt.Fprintln(w, "\nWas hilft, zeigt: holznachweis bemessen DATEI")
	}
}
