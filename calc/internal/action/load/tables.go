package load

import (
	"fmt"

	"holznachweis/calc/internal/input"
)

// The tables that load a position.
var (
	_ = input.DefineTable(input.TableSchema{
		Name: input.LoadTable, Title: "Lastfälle", Entry: "Lastfall", Repeats: true, IsLoad: true,
		TooMany: input.Problem{
			Text:   fmt.Sprintf("Die Position hat mehr als %d Lastfälle.", input.MaxRepeats),
			Remedy: "Geben Sie je Lasteinwirkungsdauer nur die größte Last an.",
		},
	})
	_ = input.DefineTable(input.TableSchema{Name: input.ActionTable, Title: "Einwirkungen", Repeats: true, IsLoad: true, AddsUp: true})
	_ = input.DefineTable(input.TableSchema{Name: input.TakeoverTable, Title: "Lastübernahme", Repeats: true, IsLoad: true})
)
