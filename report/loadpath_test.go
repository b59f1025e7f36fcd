package report

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/loadpath"
	"holznachweis/report/internal/page"
)

func memberNode(id string, supports int, links ...trace.PathLink) trace.PathNode {
	node := trace.PathNode{ID: id, Title: "Träger", Eta: "0,50", Links: links}
	for i := range supports {
		node.Reactions = append(node.Reactions, trace.Reaction{Support: string(rune('A' + i)), Title: "ständig", Force: float64(i + 1)})
	}
	return node
}

func TestOnlyMembersTakeAReactionAway(t *testing.T) {
	joist := memberNode("J", 3)
	joist.Spacing = 625
	notch := trace.PathNode{ID: "N", IsDetail: true, Links: []trace.PathLink{{Source: "J", Place: "A", Factor: 1}}}
	beam := memberNode("U", 1, trace.PathLink{Source: "J", Place: "B", Factor: 2}, trace.PathLink{Source: "J", Place: "C", Factor: 0.5})
	var rows []string
	for _, row := range loadpath.New([]trace.PathNode{notch, joist, beam}).FreeReactions().Rows {
		if len(row.Cells) > 1 {
			rows = append(rows, strings.Join(row.Cells, " "))
		}
	}
	if want := []string{"J A ständig 1,00 1,60", "J C ständig 3,00 4,80", "U A ständig 1,00 –"}; !slices.Equal(rows, want) {
		t.Errorf("got %q, want %q", rows, want)
	}
}

func TestHorizontalForcesThatNoMemberTakesAreListed(t *testing.T) {
	rafter := memberNode("S", 3)
	rafter.Spacing = 800
	for _, support := range []string{"A", "B", "C"} {
		rafter.Reactions = append(rafter.Reactions, trace.Reaction{Support: support, Title: "Wind", Force: 0.4, Horizontal: -2})
	}
	purlin := memberNode("P", 0, trace.PathLink{Source: "S", Place: "B", Factor: 1}, trace.PathLink{Source: "S", Place: "C", Factor: 2, LeavesHorizontal: true})
	var rows []string
	for _, row := range loadpath.New([]trace.PathNode{rafter, purlin}).FreeReactions().Rows {
		if len(row.Cells) > 1 {
			rows = append(rows, strings.Join(row.Cells, " "))
		}
	}
	minus := trace.German("-")
	want := []string{"S A ständig 1,00 1,25 – –", "S A Wind 0,40 0,50 " + minus + "2,00 " + minus + "2,50", "S C Wind – – " + minus + "2,00 " + minus + "2,50"}
	if !slices.Equal(rows, want) {
		t.Errorf("got %q, want %q", rows, want)
	}
}

func TestASupportThatIsTakenOverAPartStaysInTheTable(t *testing.T) {
	beam := memberNode("U", 1, trace.PathLink{Source: "J", Place: "A", Factor: 1, IsSpread: true, IsPartial: true})
	rows := loadpath.New([]trace.PathNode{memberNode("J", 1), beam}).FreeReactions().Rows
	if got := fmt.Sprint(rows); !strings.Contains(got, "J A ständig 1,00") || !strings.Contains(got, "soweit Pos. J nicht auf Pos. U liegt") {
		t.Errorf("got %s", got)
	}
}

func TestOnlyAProjectWithMembersHasALoadPath(t *testing.T) {
	for path, want := range map[string]bool{"templates/auflager.toml": false, "samples/musterprojekt/4 Empore/G1.toml": true} {
		text := printed(t, func(w io.Writer) (Result, error) {
			return Project(t.Context(), w, trace.Project{}, []Source{parsed(t, path)}, testOptions)
		})
		if strings.Contains(text, "Lasten auf Wände und Fundamente") != want {
			t.Errorf("%s: want a load path: %v", path, want)
		}
	}
}

func randomPath(t *rapid.T) (nodes []trace.PathNode, links int) {
	var members []trace.PathNode
	for i := range rapid.IntRange(2, 30).Draw(t, "positions") {
		node := memberNode(fmt.Sprintf("P%d", i), rapid.IntRange(1, 9).Draw(t, "supports"))
		node.Title = strings.Repeat("Unterzug ", rapid.IntRange(1, 12).Draw(t, "words"))
		node.Fails = rapid.Bool().Draw(t, "fails")
		node.IsDetail = i > 0 && rapid.IntRange(0, 3).Draw(t, "kind") == 3
		for range rapid.IntRange(0, min(len(members), 5)).Draw(t, "links") {
			source := members[len(members)-1-rapid.IntRange(0, len(members)-1).Draw(t, "source")]
			link := trace.PathLink{Source: source.ID, Place: rapid.SampledFrom(source.Reactions).Draw(t, "support").Support, Factor: rapid.SampledFrom([]float64{1, 2, 0.75}).Draw(t, "factor")}
			if !slices.Contains(node.Links, link) {
				node.Links = append(node.Links, link)
			}
		}
		if !node.IsDetail {
			members = append(members, node)
			links += len(node.Links)
		}
		nodes = append(nodes, node)
	}
	return nodes, links
}

func TestRandomLoadPaths(t *testing.T) {
	const room = 210
	rapid.Check(t, func(t *rapid.T) {
		nodes, links := randomPath(t)
		shown := 0
		for _, piece := range loadpath.New(nodes).Drawing(room) {
			if b := piece.Drawing.Bounds(); b.Min.X < 0 || b.Max.X > page.Width || b.Min.Y < 0 || b.Max.Y > piece.Height || piece.Height > room {
				t.Errorf("a piece spans %v, and claims the height %v", b, piece.Height)
			}
			shown += checkPiece(t, piece.Drawing)
		}
		if shown != links {
			t.Errorf("%d of %d links are shown", shown, links)
		}
	})
}

// checkPiece holds lines against boxes, labels and each other. It counts the links that are drawn or written.
func checkPiece(t *rapid.T, d *canvas.Drawing) (links int) {
	var boxes, labels [][]canvas.Point
	var lines [][2]canvas.Point
	d.Walk(func(label canvas.Text) {
		if strings.HasPrefix(label.Body, "↓ aus") {
			links++
		}
		if slices.ContainsFunc(labels, func(other []canvas.Point) bool { return overlaps(inked(label), other) }) {
			t.Errorf("%q touches another label", label.Body)
		}
		labels = append(labels, inked(label))
	}, func(path canvas.Path) {
		switch {
		case path.Closed && len(path.Points) == 3:
			links++
		case path.Closed:
			const hair = 0.01
			size := path.Points[2].Minus(path.Points[0])
			boxes = append(boxes, canvas.Rectangle(path.Points[0].X+hair, path.Points[0].Y+hair, size.X-2*hair, size.Y-2*hair))
		case path.Stroke == canvas.Black:
			for i := 1; i < len(path.Points); i++ {
				lines = append(lines, [2]canvas.Point(path.Points[i-1:]))
			}
		}
	})
	for i, line := range lines {
		if slices.ContainsFunc(slices.Concat(boxes, labels), func(box []canvas.Point) bool { return meets(box, line[0], line[1]) }) {
			t.Errorf("the line %v runs through a box or a label", line)
		}
		if slices.ContainsFunc(lines[:i], func(other [2]canvas.Point) bool { return runAlong(line, other) }) {
			t.Errorf("the line %v merges with another", line)
		}
	}
	return links
}

// runAlong reports two upright or two level lines that share a stretch.
func runAlong(a, b [2]canvas.Point) bool {
	shared := func(a0, a1, b0, b1 float64) float64 {
		return min(max(a0, a1), max(b0, b1)) - max(min(a0, a1), min(b0, b1))
	}
	areClose := func(a0, a1, b0, b1 float64) bool { return a0 == a1 && b0 == b1 && math.Abs(a0-b0) < 1 }
	return areClose(a[0].X, a[1].X, b[0].X, b[1].X) && shared(a[0].Y, a[1].Y, b[0].Y, b[1].Y) > 0.01 ||
		areClose(a[0].Y, a[1].Y, b[0].Y, b[1].Y) && shared(a[0].X, a[1].X, b[0].X, b[1].X) > 0.01
}

// BenchmarkLoadPath draws a chain of members, each of which also takes a load from the first.
func BenchmarkLoadPath(b *testing.B) {
	for _, count := range []int{1000, 10000} {
		nodes := []trace.PathNode{memberNode("0", 2)}
		for i := 1; i < count; i++ {
			nodes = append(nodes, memberNode(fmt.Sprint(i), 2, trace.PathLink{Source: "0", Place: "A", Factor: 1}, trace.PathLink{Source: fmt.Sprint(i - 1), Place: "B", Factor: 1}))
		}
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				loadpath.New(nodes).Drawing(230)
			}
		})
	}
}
