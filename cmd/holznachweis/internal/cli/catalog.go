package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office"
)

func (a *app) catalogCommand() *cobra.Command {
	return &cobra.Command{
		Use: "katalog [holz | schrauben | stangen] [ORDNER]", Aliases: []string{"catalog"}, Args: arguments(0, 2),
		Short: "Zeigt die eingebauten Kennwerte mit ihren Quellen",
		Long:  "Zeigt die eingebauten Kennwerte mit ihren Quellen, und die eigenen Schrauben des Projekts im genannten oder aktuellen Ordner.",
		RunE: func(_ *cobra.Command, names []string) error {
			folder := "."
			if last := len(names) - 1; last >= 0 && calc.Catalog(strings.ToLower(names[last])) == nil && office.IsFolder(names[last]) {
				folder, names = names[last], names[:last]
			}
			if len(names) == 0 {
				names = []string{"holz", "schrauben", "stangen"}
			}
			for _, name := range names {
				blocks := calc.Catalog(strings.ToLower(name))
				if blocks == nil {
					return fmt.Errorf("Einen Katalog oder Ordner „%s“ gibt es nicht. Wählen Sie holz, schrauben oder stangen.", name)
				}
				if strings.EqualFold(name, "schrauben") {
					own, faults := calc.OfficeCatalog(folder)
					for _, fault := range faults { // these do not fail the command, which still lists the built-in values
						fmt.Fprintln(a.stderr, "Hinweis: "+fault.String())
					}
					blocks = append(blocks, own...)
				}
				printBlocks(a.stdout, blocks)
			}
			return nil
		},
	}
}

func printBlocks(w io.Writer, blocks []trace.Block) {
	for _, block := range blocks {
		switch b := block.(type) {
		case trace.Heading:
			fmt.Fprintln(w, b.Text)
		case trace.Paragraph:
			fmt.Fprintln(w, plain(string(b)))
		case trace.Table:
			printTable(w, b)
		}
		fmt.Fprintln(w)
	}
}
