package page

import (
	"math"
	"strings"
	"testing"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
)

func mustSet(t *testing.T, blocks ...trace.Block) []Element {
	t.Helper()
	elements, err := Blocks(blocks, 0)
	if err != nil {
		t.Fatal(err)
	}
	return elements
}

func words(e Element) string {
	var all strings.Builder
	e.Drawing.Walk(func(text canvas.Text) { all.WriteString(text.Body) }, func(canvas.Path) {})
	return all.String()
}

func TestBriefStepsShareARow(t *testing.T) {
	brief := trace.Step{Label: "Teilsicherheitsbeiwert", Symbol: "f_m_k", Result: trace.Number{Text: "24"}, Unit: "N/mm²", Clause: "EN 338, Tab. 1", IsBrief: true}
	ordinary, long, check := brief, brief, brief
	ordinary.IsBrief = false
	long.Result.Text = strings.Repeat("1", 45)
	check.Check, check.Unit = &trace.Check{}, ""
	for name, c := range map[string]struct {
		blocks []trace.Block
		rows   int
	}{
		"two":      {[]trace.Block{brief, brief}, 1},
		"three":    {[]trace.Block{brief, brief, brief}, 2},
		"ordinary": {[]trace.Block{brief, ordinary, brief}, 3},
		"long":     {[]trace.Block{long, brief, brief}, 2},
		"check":    {[]trace.Block{brief, check}, 1},
		"after":    {[]trace.Block{check, brief}, 2},
	} {
		rows := mustSet(t, c.blocks...)
		steps := 0
		for _, row := range rows {
			steps += strings.Count(words(row), "=")
		}
		if len(rows) != c.rows || steps != len(c.blocks) {
			t.Errorf("%s: %d steps in %d rows, want %d in %d", name, steps, len(rows), len(c.blocks), c.rows)
		}
	}
}

func TestSchematicFigureStandsBetweenItsLines(t *testing.T) {
	area := trace.Shape{Pen: trace.Shade, Darkness: 0.1, Points: []trace.Point{{}, {X: 100}, {X: 100, Y: 8}, {Y: 8}}}
	label := trace.Callout{At: trace.Point{X: 50, Y: 4}, Label: "Last", IsCentred: true}
	drawn := trace.Sketch{IsSchematic: true, Views: []trace.View{{Shapes: []trace.Shape{area}, Callouts: []trace.Callout{label}}}}
	elements := mustSet(t, trace.Paragraph("davor"), trace.Figure{Sketch: drawn}, trace.Figure{Sketch: drawn, Caption: "Titel"})
	bounds := elements[1].Drawing.Bounds()
	if math.Abs(bounds.Min.X-35)+math.Abs(bounds.Max.X-135)+math.Abs(elements[1].Height-8) > 1e-9 {
		t.Errorf("it lies in %v and is %g high", bounds, elements[1].Height)
	}
	if !elements[0].KeepNext || !elements[1].KeepNext {
		t.Error("a page may end next to it")
	}
	if words(elements[1]) != "Last" || words(elements[2]) != "LastBild 1Titel" {
		t.Errorf("the figures read %q and %q", words(elements[1]), words(elements[2]))
	}
}
