package cli

import (
	"github.com/spf13/cobra"
)

func (a *app) validateCommand() *cobra.Command {
	var target string
	command := &cobra.Command{
		Use: "validierung [-o DATEI]", Aliases: []string{"validate"}, Args: arguments(0, 0),
		Short: "Rechnet die eingebauten Referenzbeispiele nach und schreibt den Bericht dazu",
		RunE: func(command *cobra.Command, _ []string) error {
			document, unexplained, err := a.office.Validate(command.Context(), target)
			note := "jeder Wert stimmt oder weicht begründet ab"
			for _, line := range unexplained {
				a.say("Abweichung ohne Begründung: " + line)
				a.raise(exitFailed)
				note = "nicht bestanden"
			}
			if err == nil {
				a.announce(document, note)
			}
			return err
		},
	}
	command.Flags().StringVarP(&target, "ausgabe", "o", "", "die `DATEI` des Berichts (sonst Validierung.pdf)")
	return command
}
