package cli

import (
	"time"

	"github.com/spf13/cobra"

	"holznachweis/cmd/holznachweis/internal/office"
)

// pageFlag is a page number.
type pageFlag struct{ number *int }

func (f pageFlag) String() string { return "" }
func (f pageFlag) Type() string   { return "" }

func (f pageFlag) Set(text string) (err error) {
	*f.number, err = office.ParsePage(text)
	return err
}

func addFirstPage(command *cobra.Command, number *int) {
	command.Flags().Var(pageFlag{number}, "ab-seite", "zählt die Seiten zusätzlich fortlaufend ab `N`, im Anschluss an eine Hauptstatik")
}

// dateFlag is a day.
type dateFlag struct{ day *time.Time }

func (f dateFlag) String() string { return "" }
func (f dateFlag) Type() string   { return "" }

func (f dateFlag) Set(text string) (err error) {
	*f.day, err = office.ParseDate(text)
	return err
}
