package page

import (
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
)

func TestLongWordsAreCutAndNumbersAreNot(t *testing.T) {
	long := strings.Repeat("W", 60)
	table := Table{BarColumn: 3}
	table.Columns = []trace.Column{{}, {}, {}, {}, {Numeric: true}, {}}
	table.Add(long, long, long, "", "1,49", long)
	row := table.Elements()[1].Drawing
	var texts []string
	row.Walk(func(run canvas.Text) { texts = append(texts, run.Body) }, func(canvas.Path) {})
	if !slices.Contains(texts, "1,49") || strings.Count(strings.Join(texts, ""), "W") != 240 || row.Bounds().Max.X > Width+0.01 {
		t.Errorf("%q is %v wide", texts, row.Bounds().Max.X)
	}
}
