package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office"
)

const flagFailing = "auch-nicht-erfuellt"

func (a *app) submitCommand() *cobra.Command {
	var request office.Request
	command := a.filingCommand(&request, office.Office.Submit, &cobra.Command{
		Use: "abgabe ORDNER [-o DATEI]", Aliases: []string{"submit"},
		Short: "Schreibt das Dokument zur Abgabe und hält seinen Stand fest",
		Long: "Schreibt das Projektdokument (Abgabe.pdf) und hält in " + office.RecordName + " fest, was abgegeben ist.\n" +
			"Spätere Änderungen reicht „nachtrag“ nach.",
	})
	command.Flags().BoolVar(&request.Anew, "neu", false, "alles noch einmal abgeben; der bisherige Verlauf bleibt erhalten")
	return command
}

func (a *app) addendumCommand() *cobra.Command {
	return a.filingCommand(&office.Request{}, office.Office.Amend, &cobra.Command{
		Use: "nachtrag ORDNER [-o DATEI]", Aliases: []string{"addendum"},
		Short: "Schreibt nur, was sich seit der Abgabe geändert hat",
		Long: "Schreibt geänderte und neue Positionen als Nachtrag-A.pdf, Nachtrag-B.pdf und so fort.\n" +
			"Das Titelblatt nennt, was ersetzt ist, hinzukommt oder entfällt.",
	})
}

// filingMethod is Office.Submit or Office.Amend.
type filingMethod func(office.Office, context.Context, office.Request) (office.Filing, error)

func (a *app) filingCommand(request *office.Request, file filingMethod, command *cobra.Command) *cobra.Command {
	command.Args = arguments(1, 1)
	command.RunE = func(command *cobra.Command, args []string) error {
		request.Folder = args[0]
		filing, err := file(a.office, command.Context(), *request)
		if filing.Batch != nil {
			a.showFaults(filing.Batch)
		}
		if err == nil {
			a.showFiling(filing)
		}
		return err
	}
	command.Flags().StringVarP(&request.Target, "ausgabe", "o", "", "die `DATEI` des Dokuments")
	command.Flags().BoolVar(&request.Draft, "entwurf", false, "schreibt das Dokument als Entwurf und hält nichts fest")
	command.Flags().StringVar(&request.Reason, "grund", "", "der Anlass als `TEXT`, für Titelblatt und Verlauf")
	command.Flags().Var(dateFlag{&request.Date}, "datum", "das `DATUM` des Dokuments")
	addFirstPage(command, &request.FirstPage)
	command.Flags().BoolVar(&request.AllowFailing, flagFailing, false, "auch Positionen abgeben, die nicht erfüllt sind")
	return command
}

// showFiling ends with what must not be overlooked when signing.
func (a *app) showFiling(filing office.Filing) {
	a.judge(filing.Failing...)
	switch {
	case filing.Document != nil:
		a.announce(*filing.Document, verdicts(*filing.Document))
		printChanges(a.stdout, filing.Changes)
	case len(filing.Failing) > 0:
		ids := each(filing.Failing, func(p *calc.Position) string { return p.Summary().ID })
		a.say("Nichts ist geschrieben, denn nicht erfüllt ist: Pos. " + strings.Join(ids, ", ") + ".\n" +
			"Wer das wissentlich abgeben will, setzt --" + flagFailing + ".")
	default:
		fmt.Fprintln(a.stdout, "Keine Änderung seit der letzten Abgabe; nichts ist geschrieben.")
		a.judge(filing.Positions...)
	}
	printWarnings(a.stdout, filing.Positions...)
	if len(filing.Placeholders) > 0 {
		a.say("Warnung: Die Projektangaben stammen noch aus der Vorlage (" + strings.Join(filing.Placeholders, "; ") + "). Tragen Sie Ihre in projekt.toml ein.")
	}
	if len(filing.Notices) > 0 {
		a.say("Beachten Sie vor dem Einreichen:")
	}
	for _, notice := range filing.Notices {
		a.say("  Hinweis: " + notice)
	}
}
