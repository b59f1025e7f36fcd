package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"holznachweis/cmd/holznachweis/internal/web"
)

const formCommandName = "oberflaeche"

func (a *app) formCommand() *cobra.Command {
	var port int
	var withoutBrowser bool
	command := &cobra.Command{
		Use: formCommandName + " [ORDNER] [--port N] [--ohne-browser]", Aliases: []string{"ui", "oberfläche"}, Args: arguments(0, 1),
		Short: "Öffnet das Formular im Browser",
		Long:  "Öffnet das Formular im Browser. Es ist nur auf diesem Rechner erreichbar; die erste Zeile der Ausgabe ist seine Adresse.",
		RunE: func(command *cobra.Command, args []string) error {
			server, err := web.Listen(command.Context(), port, strings.Join(args, ""))
			if err != nil {
				return err
			}
			a.isWatching = true
			address := server.Address()
			fmt.Fprintln(a.stdout, address)
			server.Renewed = func(next string) {
				a.say("Die Adresse ist eingelöst. Um das Formular noch einmal zu öffnen, nehmen Sie diese:\n" + next)
			}
			a.say("holznachweis läuft im Browser. Lassen Sie dieses Fenster geöffnet; Schließen oder Strg+C beendet das Programm.")
			if !withoutBrowser {
				go a.openBrowser(address) // on Linux the opener may last as long as the browser
			}
			return server.Serve()
		},
	}
	command.Flags().IntVar(&port, "port", 0, "die Nummer `N` des Ports (sonst ein freier)")
	command.Flags().BoolVar(&withoutBrowser, "ohne-browser", false, "nennt nur die Adresse")
	return command
}

func (a *app) openBrowser(address string) {
	browser.Stdout, browser.Stderr = io.Discard, io.Discard
	if browser.OpenURL(address) != nil {
		a.say("Der Browser ließ sich nicht öffnen. Kopieren Sie die Adresse oben in seine Adresszeile.")
	}
}

// withDoubleClick opens the form where Explorer has started the program with nothing dropped on it.
func withDoubleClick(args []string, byExplorer func() bool) []string {
	if len(args) == 0 && byExplorer() {
		return []string{formCommandName}
	}
	return args
}
