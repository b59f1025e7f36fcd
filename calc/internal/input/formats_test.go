package input_test

import (
	"strings"
	"testing"
	"unicode"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table"
	"holznachweis/calc/internal/input/tomlfile"
)

func TestRepairLeavesStringsAndLinesAlone(t *testing.T) {
	doc := tomlfile.Parse("", []byte("a = \"\"\"\nh = 30 cm # „so“\n[x]\"\"\"\nb = [\n 1, # 2,5\n 3]\nc = „V = 10,2“ # Wort\nd = 10,2\n"))
	want := []struct {
		line int
		text string
	}{{1, "h = 30 cm # „so“\n[x]"}, {4, "[…]"}, {7, "V = 10,2"}, {8, "10,2"}}
	if len(doc.Faults) > 0 || len(doc.Entries) != len(want) {
		t.Fatalf("%+v", doc)
	}
	for i, entry := range doc.Entries {
		if entry.Line != want[i].line || entry.Value.Text != want[i].text {
			t.Errorf("entry %d is %q in line %d", i, entry.Value.Text, entry.Line)
		}
	}
}

func checkFaults(t *testing.T, faults []input.Fault) {
	for _, f := range faults {
		if f.Text == "" || f.Remedy == "" || strings.ContainsFunc(f.Text+f.Remedy+f.Key+f.Source, unicode.IsControl) {
			t.Errorf("bad fault %#v", f)
		}
	}
}

func FuzzParseTOML(f *testing.F) {
	for _, seed := range []string{
		"a = 1\n[b]\nc = 'x'", "a = \"\\", "a = [[[[[[", "a = {b.c.d.e.f.g = 1}", "[[last]]\n[last]", "a = „b", "= 1", "[", "a = '''''''",
		"\xff\xfea\x00=\x001\x00", "a = \"\xe4\"", "last = [{a = 1}, {a = 2}]", "a = [\"x", "a = 1\r\r\nb = \"\x1b\"",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkFaults(t, tomlfile.Parse("f", data).Faults) })
}

func FuzzParseCSV(f *testing.F) {
	for _, seed := range []string{"art;position\nx;1\n;1", "Titel\n\nart,last.V_d\n\"a,1\n", "art\tb\n1\t2\t3", "art;art\n;", "sep=;\nart;.\n1;2"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		docs, faults, _ := table.ParseCSV("f", data, table.Vocabulary{})
		for _, doc := range docs {
			faults = append(faults, doc.Faults...)
		}
		checkFaults(t, faults)
	})
}
