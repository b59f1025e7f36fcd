package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"holznachweis/cmd/holznachweis/internal/office"
	"holznachweis/cmd/holznachweis/internal/office/submission"
	"holznachweis/report"
)

// jsonStatus is the contract of "stand --json".
type jsonStatus struct {
	Format      int            `json:"format"`
	IsSubmitted bool           `json:"abgegeben"`
	Documents   []jsonDocument `json:"dokumente"`
	Changes     []jsonChange   `json:"aenderungen"`
	Faults      []jsonFault    `json:"fehler"`
}

type jsonDocument struct {
	Kind   string `json:"art"`
	Index  string `json:"index"`
	Date   string `json:"datum"`
	File   string `json:"datei"`
	Reason string `json:"grund"`
}

type jsonChange struct {
	ID      string   `json:"position"`
	Title   string   `json:"titel"`
	Action  string   `json:"aenderung"`
	Before  string   `json:"bisher"`
	After   string   `json:"jetzt"`
	Details []string `json:"einzelheiten"`
}

func (a *app) statusCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use: "stand ORDNER [--json]", Aliases: []string{"status"}, Args: arguments(1, 1),
		Short: "Zeigt, was sich seit dem letzten abgegebenen Dokument geändert hat",
		RunE: func(command *cobra.Command, args []string) error {
			if !office.IsFolder(args[0]) {
				return errors.New(args[0] + " ist kein Projektordner.")
			}
			batch, err := a.load(command.Context(), args[0])
			if err != nil {
				return err
			}
			status, err := office.StatusOf(args[0], batch)
			var unread submission.Unread
			if errors.As(err, &unread) {
				a.say(unread.Error())
				a.raise(exitFault)
				batch.Faults = append(batch.Faults, unread...)
			} else if err != nil {
				return err
			}
			for _, doubt := range office.Doubts(args[0]) {
				a.say("Hinweis: " + doubt)
			}
			a.judge(batch.Positions...)
			if asJSON {
				return printJSON(a.stdout, statusJSON(status, each(batch.Faults, faultJSON)))
			}
			if len(batch.Faults) == 0 {
				printStatus(a.stdout, status)
				printWarnings(a.stdout, batch.Positions...)
			}
			return nil
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "Dokumente und Änderungen als JSON")
	return command
}

func statusJSON(status office.Status, faults []jsonFault) jsonStatus {
	return jsonStatus{
		Format: jsonFormat, IsSubmitted: len(status.Documents) > 0, Faults: faults,
		Documents: each(status.Documents, func(d submission.Document) jsonDocument {
			return jsonDocument{d.Kind, d.Index, d.Date, d.File, d.Reason}
		}),
		Changes: each(status.Changes, func(c report.Change) jsonChange {
			return jsonChange{c.ID, c.Title, c.Action, c.Before, c.After, each(c.Details, plain)}
		}),
	}
}

func printStatus(w io.Writer, status office.Status) {
	if len(status.Documents) == 0 {
		fmt.Fprintln(w, "Das Projekt ist noch nicht abgegeben.")
		return
	}
	last := status.Documents[len(status.Documents)-1]
	fmt.Fprintf(w, "Zuletzt abgegeben: %s vom %s\n", plain(last.File), last.Day())
	if len(status.Changes) == 0 {
		fmt.Fprintln(w, "Keine Änderung seit der letzten Abgabe.")
		return
	}
	fmt.Fprintf(w, "%s für Nachtrag %s:\n", count(len(status.Changes), "Änderung", "Änderungen"), status.NextIndex)
	printChanges(w, status.Changes)
}

func printChanges(w io.Writer, changes []report.Change) {
	for _, c := range changes {
		name := "Pos. " + c.ID
		results := ""
		if c.ID == "" {
			name = c.Title
		}
		if c.Before != c.After && c.After != "" {
			results = " (" + strings.TrimPrefix(c.Before+" → "+c.After, " → ") + ")"
		}
		fmt.Fprintln(w, "  "+plain(name+": "+c.Action+results))
		for _, detail := range c.Details {
			fmt.Fprintln(w, "      "+plain(detail))
		}
	}
}
