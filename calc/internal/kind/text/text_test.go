package text

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"holznachweis/calc/trace"
)

func TestMarkdown(t *testing.T) {
	var faults []string
	c := converter{picture: func(line int, name string) []byte { return fmt.Append(nil, line, name) }, fail: func(text, _ string) { faults = append(faults, text) }}
	got := c.convert("## Lasten\n\nEin **fettes Wort**, *schräg*\nund 2*3*4 &lang;x&rang;.\n\n<script>a</script> <b>c</b>\n\n### Liste\n\n3. eins\n   - innen\n4. zwei\n\n" +
		"| A | B |\n|---|--:|\n| x | 1,5 |\n\n![Plan](Mein%20Plan.png)")
	want := []trace.Block{
		trace.Heading{Text: "Lasten"}, trace.Paragraph("Ein ⟨*fettes⟩ ⟨*Wort⟩, ⟨/schräg⟩ und 2*3*4 ‹x›."), trace.Paragraph("<script>a</script> <b>c</b>"),
		trace.Heading{Text: "Liste", Minor: true},
		trace.Item{Marker: "3.", Text: "eins"}, trace.Item{Marker: "–", Depth: 1, Text: "innen"}, trace.Item{Marker: "4.", Text: "zwei"},
		trace.Table{Columns: []trace.Column{{Title: "A"}, {Title: "B", Numeric: true}}, Rows: []trace.Row{{Cells: []string{"x", "1,5"}}}},
		trace.Picture{Data: []byte("17Mein Plan.png"), Caption: "Plan"},
	}
	if diff := cmp.Diff(want, got); diff != "" || faults != nil {
		t.Error(diff, faults)
	}
	c.convert("| A | B |\n|---|---|\n| x | y | verloren |")
	if len(faults) != 1 || !strings.Contains(faults[0], "verloren") {
		t.Error(faults)
	}
}
