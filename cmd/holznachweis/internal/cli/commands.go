package cli

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strings"

	"holznachweis/cmd/holznachweis/internal/office"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const usage = `Aufruf:
  {{.UseLine}}{{if .HasAvailableSubCommands}}
  {{.CommandPath}} BEFEHL …

Befehle:{{range .Commands}}{{if .IsAvailableCommand}}
  {{rpad .Name 12}} {{.Short}}{{end}}{{end}}{{end}}{{if .Aliases}}

Auch als: {{index .Aliases 0}}{{end}}{{if .HasExample}}

Beispiele:
{{.Example}}{{end}}

Optionen:
{{.Flags.FlagUsages | trimTrailingWhitespaces}}{{if .HasAvailableSubCommands}}

Rückgabewert: 0 alles erfüllt; 1 ein Nachweis oder eine Regel ist nicht erfüllt;
2 Eingabe oder Aufruf fehlerhaft, oder eine Datei ließ sich nicht schreiben.

Mehr zu einem Befehl: holznachweis BEFEHL --help{{end}}
`

func (a *app) commands() *cobra.Command {
	cobra.MousetrapHelpText = "" // dropping a file on the program is a proper use
	cobra.EnableCommandSorting = false

	root := a.reportCommand()
	root.Use = "holznachweis PFAD…"
	root.Aliases = nil
	root.Version = office.Version
	root.Long = "holznachweis führt Nachweise für Holzbaudetails nach Eurocode 5 mit deutschem Anhang und setzt sie\n" +
		"als prüffähiges PDF. Ohne Befehl gilt „bericht“."
	root.Example = "  holznachweis oberflaeche\n  holznachweis neu ausklinkung A1.toml\n  holznachweis A1.toml"
	root.Args = rootArguments
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.SuggestionsMinimumDistance = 2
	root.CompletionOptions.DisableDefaultCmd = true
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetUsageTemplate(usage)
	root.SetVersionTemplate(office.Program + "\n")
	root.SetFlagErrorFunc(explainFlag)
	root.Flags().Bool("version", false, "zeigt die Version")
	root.PersistentFlags().BoolP("help", "h", false, "zeigt diese Hilfe")
	root.SetHelpCommand(&cobra.Command{Use: "hilfe [BEFEHL]", Aliases: []string{"help"}, Hidden: true, RunE: func(_ *cobra.Command, args []string) error {
		command, _, _ := root.Find(args)
		return command.Help()
	}})
	root.AddCommand(a.formCommand(), a.newCommand(), a.checkCommand(), a.designCommand(), a.reportCommand(),
		a.statusCommand(), a.submitCommand(), a.addendumCommand(), a.catalogCommand(), a.validateCommand())
	for _, command := range append(root.Commands(), root) {
		command.DisableFlagsInUseLine = true
	}
	return root
}

// rootArguments tells a misspelt command from a path.
func rootArguments(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return errors.New("Es fehlt eine Datei, ein Ordner oder ein Befehl.\n\n" + root.UsageString())
	}
	if _, err := os.Stat(args[0]); err == nil || strings.ContainsAny(args[0], `./\*?`) {
		return nil
	}
	hint := "Die Befehle zeigt: holznachweis --help"
	if near := root.SuggestionsFor(args[0]); len(near) > 0 {
		hint = "Meinten Sie „" + near[0] + "“?"
	}
	return fmt.Errorf("„%s“ ist weder ein Befehl noch eine Datei oder ein Ordner. %s", args[0], hint)
}

const unlimited = 1 << 30

func arguments(least, most int) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return errors.New("Es fehlt eine Angabe. Aufruf: " + command.UseLine())
		case len(args) > most:
			return fmt.Errorf("„%s“ ist zu viel. Aufruf: %s", args[most], command.UseLine())
		}
		return nil
	}
}

func explainFlag(command *cobra.Command, err error) error {
	var (
		unknown *pflag.NotExistError
		bare    *pflag.ValueRequiredError
		invalid *pflag.InvalidValueError
	)
	text := "Eine Option ist falsch geschrieben oder hat einen ungültigen Wert."
	switch {
	case errors.As(err, &unknown):
		text = "Die Option „" + unknown.GetSpecifiedName() + "“ gibt es hier nicht."
	case errors.As(err, &invalid) && invalid.GetFlag().Value.Type() == "": // our own flag types give their errors in German
		text = "Option „" + invalid.GetFlag().Name + "“: " + invalid.Unwrap().Error()
	case errors.As(err, &bare):
		text = "Nach der Option „" + bare.GetSpecifiedName() + "“ fehlt der Wert."
	}
	return errors.New(text + " Hilfe: " + command.CommandPath() + " --help")
}

// keepWindowOpen waits for a key where Windows would close the console with the messages in it.
func keepWindowOpen() {
	if mousetrap.StartedByExplorer() {
		fmt.Fprint(os.Stderr, "\nZum Schließen die Eingabetaste drücken.")
		_, _ = bufio.NewReader(os.Stdin).ReadString('\n')
	}
}
