package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office"
)

// jsonProposals is the contract of "bemessen --json".
type jsonProposals struct {
	Proposals []jsonProposal `json:"vorschlaege"`
	Warnings  []string       `json:"warnungen,omitempty"` // of the position as it is
	Obstacle  string         `json:"hindernis,omitempty"`
	Faults    []jsonFault    `json:"fehler,omitempty"`
}

type jsonProposal struct {
	Text     string   `json:"text"`
	Eta      float64  `json:"eta"`
	TOML     string   `json:"toml"`
	Lines    string   `json:"zeilen"`
	Warnings []string `json:"warnungen,omitempty"`
}

func (a *app) designCommand() *cobra.Command {
	var asJSON bool
	var id string
	var adopted int
	command := &cobra.Command{
		Use: "bemessen DATEI [--json] [--uebernehmen N]", Aliases: []string{"design"}, Args: arguments(1, 1),
		Short: "Schlägt Änderungen vor, mit denen eine Position erfüllt ist",
		Long: "Schlägt Änderungen vor, mit denen eine Position erfüllt ist, oder sparsamere, wenn sie es schon ist.\n" +
			"Jeder Vorschlag hat den vollständigen Nachweis bestanden. Die Datei ändert sich nur mit --uebernehmen.\n" +
			"Der Rückgabewert ist 1, wenn die Position nicht erfüllt ist und nichts hilft.",
		RunE: func(command *cobra.Command, args []string) error {
			batch, err := a.load(command.Context(), expand(args)...)
			if err != nil {
				return err
			}
			answer := jsonProposals{Proposals: []jsonProposal{}, Faults: each(batch.Faults, faultJSON)}
			if len(batch.Faults) == 0 {
				position, err := pick(batch.Positions, id)
				if err != nil {
					return err
				}
				proposals, obstacle := position.Propose()
				isAdopting := command.Flags().Changed("uebernehmen")
				answer = a.design(position, proposals, obstacle, asJSON || isAdopting)
				if isAdopting {
					if err := a.adopt(command.Context(), batch, position, proposals, adopted, asJSON); err != nil {
						return err
					}
				}
			}
			if asJSON {
				return printJSON(a.stdout, answer)
			}
			return nil
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "die Vorschläge als JSON, jeder mit der ganzen geänderten Eingabe")
	command.Flags().StringVar(&id, "position", "", "die `NUMMER` der Position in einer Tabelle oder einem Ordner")
	command.Flags().IntVar(&adopted, "uebernehmen", 0, "schreibt den Vorschlag `N` in die Datei; Kommentare bleiben erhalten")
	return command
}

func pick(positions []*calc.Position, id string) (*calc.Position, error) {
	if len(positions) == 0 {
		return nil, errors.New("Die Eingabe enthält keine aktive Position.")
	}
	if id == "" && len(positions) == 1 {
		return positions[0], nil
	}
	if id == "" {
		return nil, fmt.Errorf("Die Eingabe enthält %d Positionen. Wählen Sie eine, etwa mit --position %s", len(positions), positions[0].Summary().ID)
	}
	i := slices.IndexFunc(positions, func(p *calc.Position) bool { return strings.EqualFold(p.Summary().ID, id) })
	if i < 0 {
		return nil, errors.New("Die Position „" + id + "“ steht nicht in der Eingabe.")
	}
	return positions[i], nil
}

func (a *app) design(position *calc.Position, proposals []calc.Proposal, obstacle string, quietly bool) jsonProposals {
	if len(proposals) == 0 {
		a.judge(position)
	}
	if !quietly {
		printProposals(a.stdout, position, proposals, obstacle)
	}
	warnings := each(position.Summary().Verdict.Warnings, plain)
	return jsonProposals{Warnings: warnings, Obstacle: plain(obstacle), Proposals: each(proposals, func(p calc.Proposal) jsonProposal {
		return jsonProposal{plain(p.Text), p.Verdict.Eta(), p.TOML, p.Lines, each(p.Verdict.Warnings, plain)}
	})}
}

func (a *app) adopt(ctx context.Context, batch *calc.Batch, position *calc.Position, proposals []calc.Proposal, number int, quietly bool) error {
	if number < 1 || number > len(proposals) {
		return fmt.Errorf("Einen Vorschlag %d gibt es nicht; gefunden sind %d. Die Datei ist unverändert.", number, len(proposals))
	}
	p := proposals[number-1]
	if err := office.Adopt(ctx, batch, position, p); err != nil || quietly {
		return err
	}
	fmt.Fprintf(a.stdout, "In %s übernommen: %s: %s\n", plain(position.Summary().File), plain(p.Text), outcome(p.Verdict))
	for _, warning := range p.Verdict.Warnings {
		fmt.Fprintln(a.stdout, "  Warnung: "+plain(warning))
	}
	return nil
}

func printProposals(w io.Writer, position *calc.Position, proposals []calc.Proposal, obstacle string) {
	s := position.Summary()
	fmt.Fprintf(w, "Pos. %s: %s (%s)\n", s.ID, outcome(s.Verdict), plain(s.Verdict.Reason()))
	printWarnings(w, position)
	if len(proposals) == 0 {
		fmt.Fprintln(w, plain(obstacle))
		return
	}
	fmt.Fprintln(w, "Jeder Vorschlag genügt für sich. Seine Zeilen ersetzen die gleichnamigen im genannten Abschnitt.")
	for i, p := range proposals {
		fmt.Fprintf(w, "\n%d. %s: %s\n", i+1, plain(p.Text), outcome(p.Verdict))
		for _, warning := range p.Verdict.Warnings {
			fmt.Fprintln(w, "   Warnung: "+plain(warning))
		}
		for line := range strings.Lines(p.Lines) {
			if line != "\n" {
				fmt.Fprint(w, "     "+line)
			}
		}
	}
}
