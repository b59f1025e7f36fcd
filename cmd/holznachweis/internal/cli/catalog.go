package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"holznachweis/calc"
	"holznachweis/calc/trace"
)

func (a *app) catalogCommand() *cobra.Command {
	return &cobra.Command{
		Use: "katalog [holz | schrauben | stangen]", Aliases: []string{"catalog"}, Args: arguments(0, 1),
		Short: "Zeigt die eingebauten Kennwerte mit ihren Quellen",
		RunE: func(_ *cobra.Command, names []string) error {
			if len(names) == 0 {
				names = []string{"holz", "schrauben", "stangen"}
			}
			for _, name := range names {
				blocks := calc.Catalog(strings.ToLower(name))
				if blocks == nil {
					return fmt.Errorf("Einen Katalog „%s“ gibt es nicht. Wählen Sie holz, schrauben oder stangen.", name)
				}
				for _, block := range blocks {
					switch b := block.(type) {
					case trace.Heading:
						fmt.Fprintln(a.stdout, b.Text)
					case trace.Paragraph:
						fmt.Fprintln(a.stdout, plain(string(b)))
					case trace.Table:
						printTable(a.stdout, b)
					}
					fmt.Fprintln(a.stdout)
				}
			}
			return nil
		},
	}
}
