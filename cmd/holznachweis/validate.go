package main

import (
	"io"

	"github.com/spf13/cobra"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report"
)

func (a *app) validateCommand() *cobra.Command {
	var target string
	command := &cobra.Command{
		Use: "validierung [-o DATEI]", Aliases: []string{"validate"}, Args: arguments(0, 0),
		Short: "Rechnet die eingebauten Referenzbeispiele nach und schreibt den Bericht dazu",
		RunE: func(command *cobra.Command, _ []string) error {
			options, err := reportOptions()
			if err != nil {
				return err
			}
			pages, unexplained := calc.Validate()
			pages.Project.Office = program
			pages.Subtitle += " mit " + program
			note := "jeder Wert stimmt oder weicht begründet ab"
			for _, line := range unexplained {
				a.say("Abweichung ohne Begründung: " + line)
				a.raise(exitFailed)
				note = "nicht bestanden"
			}
			path, err := targetFile(target, "", "Validierung.pdf")
			if err != nil {
				return err
			}
			return a.writePDF(command.Context(), a.newOutput("", nil), path, note, func(w io.Writer) (report.Result, error) {
				return report.Sheet(w, finished{pages}, options)
			})
		},
	}
	command.Flags().StringVarP(&target, "ausgabe", "o", "", "die `DATEI` des Berichts (sonst Validierung.pdf)")
	return command
}

// finished is pages that exist already, as a report.Source.
type finished struct{ pages trace.Position }

func (f finished) Trace() trace.Position { return f.pages }
