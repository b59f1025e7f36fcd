package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"holznachweis/calc"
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
	command := &cobra.Command{
		Use: "bemessen DATEI [--json]", Aliases: []string{"design"}, Args: arguments(1, 1),
		Short: "Schlägt Änderungen vor, mit denen eine Position erfüllt ist",
		Long: "Schlägt Änderungen vor, mit denen eine Position erfüllt ist, oder sparsamere, wenn sie es schon ist.\n" +
			"Jeder Vorschlag hat den vollständigen Nachweis bestanden. Die Datei bleibt unverändert.\n" +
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
				answer = a.design(position, asJSON)
			}
			if asJSON {
				return printJSON(a.stdout, answer)
			}
			return nil
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "die Vorschläge als JSON, jeder mit der ganzen geänderten Eingabe")
	command.Flags().StringVar(&id, "position", "", "die `NUMMER` der Position in einer Tabelle oder einem Ordner")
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

func (a *app) design(position *calc.Position, quietly bool) jsonProposals {
	proposals, obstacle := position.Propose()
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
