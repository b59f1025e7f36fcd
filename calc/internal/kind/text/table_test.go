package text

import (
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	sources "github.com/yuin/goldmark/text"

	"holznachweis/calc/trace"
)

// libraryFinder is goldmark's finder, kept from the stroke under a sum as ours is.
type libraryFinder struct{}

func (libraryFinder) Transform(paragraph *ast.Paragraph, reader sources.Reader, context parser.Context) {
	for _, segment := range paragraph.Lines().Sliced(min(1, paragraph.Lines().Len()), paragraph.Lines().Len()) {
		line := segment.Value(reader.Source())
		if len(bytes.Trim(line, "-:| \t\r\n")) > 0 {
			continue
		}
		if bytes.ContainsRune(line, '|') {
			extension.NewTableParagraphTransformer().Transform(paragraph, reader, context)
		}
		return
	}
}

func TestTablesAreFoundAsGoldmarkFindsThem(t *testing.T) {
	pieces := strings.Split("|,|,|,\n,\n,\r\n,a,b c, ,\t,\\,`,*,-,:,- ,    ,\n|---|--:|\n,\n:-:|:-\n,\n  |-|\n,\n--:\n", ",")
	convert := func(markdown string, finder parser.ParagraphTransformer) (blocks []trace.Block, faults []string) {
		c := converter{source: []byte(markdown), fail: func(text, _ string) { faults = append(faults, text) }}
		c.children(newParser(finder).Parse(sources.NewReader(c.source)), -1)
		return c.blocks, faults
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		var markdown strings.Builder
		for range random.IntN(20) {
			markdown.WriteString(pieces[random.IntN(len(pieces))])
		}
		want, wantFaults := convert(markdown.String(), libraryFinder{})
		got, gotFaults := convert(markdown.String(), tableFinder{})
		if diff := cmp.Diff(want, got) + cmp.Diff(wantFaults, gotFaults); diff != "" {
			t.Fatalf("%q: %s", markdown.String(), diff)
		}
	}
}
