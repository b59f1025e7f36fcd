package submission

import (
	"slices"
	"testing"
)

func TestATextWithSignsIsNamedUntilItIsReissued(t *testing.T) {
	text := func(id, typed string) State {
		return State{ID: id, Inputs: []string{`art = "text"`, `text = "` + typed + `"`}}
	}
	record := Record{
		Documents: []Document{{Kind: Whole, Program: "holznachweis 1.1.0"}},
		Positions: []State{text("A", "0,8 *0,85*1,5"), text("B", `1,2\n+ 0,6`), text("C", "> 5 m"), text("D", "1 + 2 > 2")},
	}
	if got := record.MaybeMisprinted(); !slices.Equal(got, []string{"A", "B", "C"}) {
		t.Error(got)
	}
	record.Documents = append(record.Documents, Document{Kind: Addendum, Program: "holznachweis 1.2.0", Changes: []string{"Pos. B: ersetzt"}})
	if got := record.MaybeMisprinted(); !slices.Equal(got, []string{"A", "C"}) {
		t.Error(got)
	}
	record.Documents = append(record.Documents, Document{Kind: Whole, Program: "holznachweis 1.2.0"})
	if got := record.MaybeMisprinted(); got != nil {
		t.Error(got)
	}
}
