package report

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc"
)

func load(t testing.TB, path string) (*calc.Batch, []Source) {
	batch, err := calc.Load(t.Context(), nil, path)
	if err != nil || len(batch.Faults) > 0 {
		t.Fatal(err, batch.Faults)
	}
	var sources []Source
	for _, p := range batch.Positions {
		sources = append(sources, p)
	}
	return batch, sources
}

func TestSamplesKeepTheirMargins(t *testing.T) {
	_, sources := load(t, "../samples")
	for _, source := range sources {
		p := source.Trace()
		checkPages(t, p)
		checkCalculator(t, p)
	}
}

func TestProjectIsByteStable(t *testing.T) {
	var files [2]bytes.Buffer
	for i := range files {
		batch, sources := load(t, "../samples/musterprojekt")
		if _, err := Project(t.Context(), &files[i], batch.Project, sources, testOptions); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(files[0].Bytes(), files[1].Bytes()) {
		t.Error("two runs differ")
	}
	for _, want := range []string{"/ID [<", "/Link/F 4/", "<pdfaid:part>2<", "/GTS_PDFA1", "/Outlines", "/Lang (de-DE)", "+LiberationSerif-Italic"} {
		if !bytes.Contains(files[0].Bytes(), []byte(want)) {
			t.Errorf("the file lacks %s", want)
		}
	}
}

func TestProjectStopsWhenCancelled(t *testing.T) {
	batch, sources := load(t, "../samples/musterprojekt")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Project(ctx, io.Discard, batch.Project, sources, testOptions); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestUserTextStaysText(t *testing.T) {
	positions, faults := calc.Parse("a.toml", []byte(`art = "kv-studie"
titel = "⟨f_v⟩ </rdf:li> & ) Tj \\ {nb} 😀 \u001b[31m Dvořák"
studie.teile = ["schraege"]`))
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	var file bytes.Buffer
	result, err := Sheet(&file, positions[0], testOptions)
	if err != nil || len(result.Warnings) != 1 || !strings.Contains(result.Warnings[0], "U+1F600") {
		t.Errorf("%v, warnings %q", err, result.Warnings)
	}
	if !bytes.Contains(file.Bytes(), []byte("&lt;/rdf:li&gt; &amp;")) {
		t.Error("the metadata is not escaped")
	}
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("the rest needs pdftotext")
	}
	extract := exec.Command("pdftotext", "-", "-")
	extract.Stdin = &file
	text, err := extract.Output()
	if want := `‹f_v› </rdf:li> & ) Tj \ {nb} ? [31m Dvořák`; err != nil || !strings.Contains(string(text), want) {
		t.Errorf("%v: no %s in %.300s", err, want, text)
	}
}

func TestRoman(t *testing.T) {
	for n, want := range map[int]string{1: "I", 4: "IV", 19: "XIX", 449: "CDXLIX"} {
		if got := roman(n); got != want {
			t.Errorf("%d is %s", n, got)
		}
	}
}

// BenchmarkProject is for profiles. The figures in docs/performance.md come from .ci/bench.
func BenchmarkProject(b *testing.B) {
	batch, sources := load(b, "../samples/musterprojekt")
	// A picture takes longer than dozens of sheets, and would hide all else.
	sources = slices.DeleteFunc(sources, func(s Source) bool { return s.Trace().Kind == "text" })
	for range 3 {
		sources = append(sources, sources...)
	}
	for b.Loop() {
		if _, err := Project(b.Context(), io.Discard, batch.Project, sources, testOptions); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkSheet(b *testing.B) {
	_, sources := load(b, "../samples/blatt-spax.toml")
	for b.Loop() {
		if _, err := Sheet(io.Discard, sources[0], testOptions); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkFailing is for profiles of the search that a failing position's first page needs.
func BenchmarkFailing(b *testing.B) {
	var positions []*calc.Position
	loads := regexp.MustCompile(`(?m)^[VF]_d = `)
	paths, _ := filepath.Glob("../samples/musterprojekt/*/*.toml")
	for _, path := range paths {
		data, _ := os.ReadFile(path)
		found, _ := calc.Parse(path, loads.ReplaceAllFunc(data, func(key []byte) []byte { return append(slices.Clip(key), '1') }))
		positions = append(positions, found...)
	}
	for b.Loop() {
		for _, p := range positions {
			p.Trace()
		}
	}
}
