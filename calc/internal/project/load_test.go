package project

import (
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/position"
)

func TestTooManyFilesNeverLoseAPositionSilently(t *testing.T) {
	l := NewLoader(position.NewKinds()).start()
	for range input.MaxPositions + 1 { // as the walk leaves them; none holds a position
		l.files = append(l.files, &file{source: source{File: folder.File{Path: "fremd.csv"}, loader: l.loader}})
	}
	l.parse(t.Context(), l.files)
	if len(l.Faults) != 1 || !strings.Contains(l.Faults[0][0].Text, "mehr als 20000") {
		t.Error(l.Faults)
	}
}
