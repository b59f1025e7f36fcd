package main

import (
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"holznachweis": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("SOURCE_DATE_EPOCH", "1797724800")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "replace": replace, "await": await},
	})
}

// status runs the program and expects an exit status: status 1 pruefen a.toml
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := "0"
	if err := ts.Exec("holznachweis", args[1:]...); err != nil {
		got = strings.TrimPrefix(err.Error(), "exit status ")
	}
	if got != args[0] {
		ts.Fatalf("status %s, want %s", got, args[0])
	}
}

// replace edits a file: replace a.toml old new. The texts may hold Go's escapes.
func replace(ts *testscript.TestScript, _ bool, args []string) {
	text, unquoted := ts.ReadFile(args[0]), each(args[1:], func(arg string) string {
		text, err := strconv.Unquote(`"` + strings.ReplaceAll(arg, `"`, `\"`) + `"`)
		ts.Check(err)
		return text
	})
	if !strings.Contains(text, unquoted[0]) {
		ts.Fatalf("no %q in %s", args[1], args[0])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.ReplaceAll(text, unquoted[0], unquoted[1])), 0o666))
}

// await waits until a file exists.
func await(ts *testscript.TestScript, _ bool, args []string) {
	for range 600 {
		if _, err := os.Stat(ts.MkAbs(args[0])); err == nil {
			return
		}
		time.Sleep(50 * time.Millisecond)
	}
	ts.Fatalf("%s does not appear", args[0])
}

func TestSafeName(t *testing.T) {
	for id, want := range map[string]string{
		"A1": "A1", "1.10": "1.10", "../../x": "____x", `C:\a`: "C__a", "con": "_con", "LPT1.a": "_LPT1.a", "a .": "a", ".": "_", "Süd?": "Süd_",
	} {
		if got := safeName(id); got != want {
			t.Errorf("%q gives %q, want %q", id, got, want)
		}
	}
	names := fileNames{}
	if first, second := names.claim("a_b.pdf"), names.claim("A_b.pdf"); first != "a_b.pdf" || second != "A_b-2.pdf" {
		t.Errorf("got %s and %s", first, second)
	}
}

func TestASpreadsheetKeepsPositionNumbers(t *testing.T) {
	for _, id := range []string{"01", "1.2.", "1.2", "1.10", "1,5", "1e3", "3/4", "1-2", "12:30", "5%", "(1)", "Mai 1", "1. Mrz", "WAHR", "=A1", "1 a", "123456789012"} {
		if got := asText(id); got != "'"+id {
			t.Errorf("%q is written as %q", id, got)
		}
	}
	for _, id := range []string{"1", "120", "1a", "A1", "E1", "1 Dach", "Decke", ""} {
		if got := asText(id); got != id {
			t.Errorf("%q is written as %q", id, got)
		}
	}
}
