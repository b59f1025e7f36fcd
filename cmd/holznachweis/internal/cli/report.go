package cli

import (
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office"
)

func (a *app) reportCommand() *cobra.Command {
	var order office.Order
	var watch bool
	command := &cobra.Command{
		Use: "bericht PFAD… [-o ZIEL]", Aliases: []string{"report"}, Args: arguments(1, unlimited),
		Short: "Schreibt das PDF einer Datei oder das Projektdokument eines Ordners",
		Long: "Eine Datei ergibt ihr PDF, daneben abgelegt. Ein Ordner ergibt das Projektdokument " + office.ProjectDocument + ",\n" +
			"eine Tabelle eines mit ihrem Namen. Mehrere Pfade mit -o DATEI.pdf ergeben ein gemeinsames Dokument.",
		Example: "  holznachweis bericht A1.toml\n  holznachweis bericht Musterprojekt --einzeln -o Blaetter",
		Run: func(command *cobra.Command, paths []string) {
			order.Paths = expand(paths)
			if !watch {
				a.showBuilds(a.office.Build(command.Context(), order))
				return
			}
			a.isWatching = true
			a.office.Watch(command.Context(), order, func(builds []office.Build, err error) {
				a.status = exitPassed
				a.showBuilds(builds, err)
				a.say(time.Now().Format(time.TimeOnly) + " Warte auf Änderungen; Strg+C beendet.")
			})
		},
	}
	flags := command.Flags()
	flags.StringVarP(&order.Target, "ausgabe", "o", "", "das `ZIEL`: eine PDF-Datei oder ein Ordner")
	flags.BoolVar(&order.Separately, "einzeln", false, "ein PDF je Position")
	flags.BoolVar(&order.Short, "kurz", false, "eine Seite je Position")
	flags.BoolVar(&watch, "beobachten", false, "bei jedem Speichern neu schreiben, bis Strg+C")
	addFirstPage(command, &order.FirstPage)
	return command
}

func (a *app) showBuilds(builds []office.Build, err error) {
	for _, build := range builds {
		a.showFaults(build.Batch)
		a.judge(build.Positions...)
		for _, document := range build.Documents {
			a.announce(document, verdicts(document))
			printWarnings(a.stdout, document.Positions...)
		}
		for _, err := range build.Errors {
			a.fail(err)
		}
	}
	if err != nil {
		a.fail(err)
	}
}

// verdicts sums up the positions of a document.
func verdicts(document office.Document) string {
	if document.IsSheet {
		return outcome(document.Positions[0].Summary().Verdict)
	}
	var tally trace.Tally
	for _, p := range document.Positions {
		tally.Add(p.Summary().Verdict)
	}
	return strings.TrimSuffix(count(len(document.Positions), "Position", "Positionen")+": "+tally.String(), ": ")
}

func (a *app) announce(document office.Document, note string) {
	for _, warning := range document.Warnings {
		a.say("Warnung: " + document.Path + ": " + warning)
	}
	fmt.Fprintf(a.stdout, "%s: %s, %s\n", plain(document.Path), count(document.Pages, "Seite", "Seiten"), note)
}
