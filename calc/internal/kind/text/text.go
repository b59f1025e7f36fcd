// Package text is the position that holds prose: load assumptions, a description, a position plan.
package text

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

var (
	keyText = input.Text("text", "Text", 100_000).
		Explain("Markdown: Überschriften, Absätze, Hervorhebungen, Listen, Tabellen und Bilder wie `![Titel](plan.png)`.")
	keyPictures = input.Digest("bilder", "Bilder")
)

// Kind is the text position.
var Kind = kind.Kind{Name: "text", Title: "Erläuterung", Keys: []*input.Key{keyText}, Derived: []*input.Key{keyPictures}, ReadStudy: read}

type document []trace.Block

func read(in *input.Reader) kind.Study {
	digest := sha256.New()
	pictures := 0
	c := converter{
		picture: func(line int, name string) []byte {
			pictures++
			if pictures > input.MaxPictures {
				return nil
			}
			data := in.Picture(keyText, line, name)
			digest.Write(data)
			return data
		},
		fail: func(text, remedy string) { in.Fail(keyText, text, remedy) },
	}
	blocks := c.convert(in.Text(keyText))
	if pictures > input.MaxPictures {
		in.Fail(keyText, fmt.Sprintf("Der Text nennt mehr als %d Bilder.", input.MaxPictures), "Teilen Sie ihn auf mehrere Positionen auf.")
	}
	if pictures > 0 {
		in.Derive(keyPictures, fmt.Sprintf("%x", digest.Sum(nil)[:16]))
	}
	return document(blocks)
}

func (document) Describe() string { return "" }

func (d document) Write(*sheet.Sheet) []trace.Block { return slices.Clone(d) }
