package report

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/jpeg"
	"io"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/page"
	"holznachweis/report/internal/sketch"
)

// parsed gives a file of the repository as a position, with pairs of old and new text replaced.
func parsed(t *testing.T, path string, replacements ...string) *calc.Position {
	t.Helper()
	data, err := os.ReadFile("../" + path)
	if err != nil {
		t.Fatal(err)
	}
	positions, faults := calc.Parse("a.toml", []byte(strings.NewReplacer(replacements...).Replace(string(data))))
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	return positions[0]
}

// printed gives the text of a document as a reader copies it, on one line.
func printed(t *testing.T, write func(io.Writer) (Result, error)) string {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("this needs pdftotext")
	}
	var file bytes.Buffer
	if result, err := write(&file); err != nil || len(result.Warnings) > 0 {
		t.Fatal(err, result.Warnings)
	}
	extract := exec.Command("pdftotext", "-raw", "-", "-")
	extract.Stdin = &file
	text, err := extract.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(string(text)), " ")
}

func TestWarningsStandWhereverTheVerdictDoes(t *testing.T) {
	p, short := parsed(t, "calc/testdata/faults/override-k-cr.toml"), testOptions
	short.Short = true
	revision := Revision{Index: "A", Changes: []Change{{ID: "a", Action: "neu"}}, History: trace.SourceTable(nil)}
	for places, write := range map[int]func(io.Writer) (Result, error){
		1: func(w io.Writer) (Result, error) { return Sheet(w, p, short) },
		2: func(w io.Writer) (Result, error) { return Project(t.Context(), w, trace.Project{}, []Source{p}, short) },
		3: func(w io.Writer) (Result, error) {
			return Addendum(t.Context(), w, trace.Project{}, revision, []Source{p}, short)
		},
	} {
		if text := printed(t, write); strings.Count(text, "ist günstiger als 0,5") != places || places > 1 && !strings.Contains(text, "1 mit Warnung") {
			t.Errorf("want the warning %d times in: %s", places, text)
		}
	}
}

func TestManyWarningsKeepThePages(t *testing.T) {
	p := parsed(t, "templates/ausklinkung-schrauben.toml").Trace()
	p.Verdict.Warnings = slices.Repeat([]string{strings.Repeat("Eine lange Warnung. ", 14)}, 60)
	checkPages(t, p)
}

func TestCopiedTextKeepsItsMeaning(t *testing.T) {
	p := parsed(t, "templates/ausklinkung-schrauben.toml", "Unterzug mit", "⌀ 8 ∅ 9 A\u2011Wand")
	text := printed(t, func(w io.Writer) (Result, error) { return Sheet(w, p, testOptions) })
	for _, want := range []string{`10 ?³`, `10 ?⁻³`, `2 ?\^0,9`, `[⌀∅Ø] 8 [⌀∅Ø] 9 A[-\x{2011}]Wand`} {
		if !regexp.MustCompile(want).MatchString(text) {
			t.Errorf("no %s in: %s", want, text)
		}
	}
}

func TestBookmarksCountTheirChildren(t *testing.T) {
	var file bytes.Buffer
	p := parsed(t, "templates/auflager.toml")
	if _, err := Sheet(&file, p, testOptions); err != nil {
		t.Fatal(err)
	}
	sections := 0
	for _, block := range p.Trace().Body {
		if heading, ok := block.(trace.Heading); ok && !heading.Minor {
			sections++
		}
	}
	text := file.String()
	if strings.Contains(text, "/Count 0") || !strings.Contains(text, "/Count -"+strconv.Itoa(sections)+">>") {
		t.Errorf("want %d closed children: %q", sections, regexp.MustCompile(`/Count -?\d+`).FindAllString(text, -1))
	}
}

func TestALogoIsTurnedAsItsCameraSays(t *testing.T) {
	var plain bytes.Buffer
	if err := jpeg.Encode(&plain, image.NewGray(image.Rect(0, 0, 40, 10)), nil); err != nil {
		t.Fatal(err)
	}
	exif := []byte("Exif\x00\x00MM\x00\x2a\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00\x06\x00\x00\x00\x00\x00\x00") // orientation 6
	turned := slices.Concat(binary.BigEndian.AppendUint16([]byte{0xFF, 0xD8, 0xFF, 0xE1}, uint16(len(exif)+2)), exif, plain.Bytes()[2:])
	if picture, err := canvas.NewPicture(turned, canvas.P(4, 4)); err != nil || picture.Size != canvas.P(1, 4) {
		t.Errorf("it is not upright: %v", err)
	}
}

func TestNoLabelStandsInAHole(t *testing.T) {
	for _, length := range []string{"a = 300", "a = 500", "a = 800"} {
		source := parsed(t, "templates/durchbruch-schrauben.toml", "a = 300", length).Trace().Sketch
		if !slices.ContainsFunc(source.Views[0].Callouts, func(c trace.Callout) bool { return strings.HasSuffix(c.Label, " je Rand") }) {
			t.Errorf("the screws are not named for each edge: %v", source.Views[0].Callouts)
		}
		var hole canvas.Bounds
		drawing := sketch.Draw(source, page.Width, 100).Drawing
		drawing.Walk(func(canvas.Text) {}, func(path canvas.Path) {
			if path.Filled && path.Fill == canvas.White && hole.Size().X == 0 {
				hole.Add(path.Points...)
			}
		})
		drawing.Walk(func(label canvas.Text) {
			if at := label.At; at.X > hole.Min.X && at.X < hole.Max.X && at.Y > hole.Min.Y && at.Y < hole.Max.Y {
				t.Errorf("%s: %q stands in the hole", length, label.Body)
			}
		}, func(canvas.Path) {})
	}
}

func TestBearingScrewsAreCentredAndNamed(t *testing.T) {
	for _, path := range []string{"samples/musterprojekt/2 Binder/B2.toml", "samples/blatt-hilti-verstaerkt.toml"} {
		view := parsed(t, path).Trace().Sketch.Views[0]
		if !slices.ContainsFunc(view.Callouts, func(c trace.Callout) bool { return strings.Contains(c.Label, "ASSY") }) {
			t.Errorf("%s: %v", path, view.Callouts)
		}
	}
	sum := 0.0
	for _, shape := range parsed(t, "samples/musterprojekt/2 Binder/B2.toml").Trace().Sketch.Views[0].Shapes {
		if shape.Pen == trace.Bar {
			sum += shape.Points[0].X
		}
	}
	if sum/2 != 40+180/2 {
		t.Errorf("the screws' middle is at %v", sum/2)
	}
}
