package main

import (
	"os"
	"os/exec"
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
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "replace": replace, "await": await, "sample": sample, "everypage": everyPage},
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
	text, unquoted := ts.ReadFile(args[0]), make([]string, 2)
	for i, arg := range args[1:] {
		var err error
		unquoted[i], err = strconv.Unquote(`"` + strings.ReplaceAll(arg, `"`, `\"`) + `"`)
		ts.Check(err)
	}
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

// sample copies the sample project into a folder.
func sample(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.CopyFS(ts.MkAbs(args[0]), os.DirFS("../../samples/musterprojekt")))
	_ = os.Remove(ts.MkAbs(args[0] + "/Statik.pdf")) // of whoever has followed the README
}

// everyPage expects a text on each page of a PDF, where pdftotext is there to tell: everypage a.pdf text
func everyPage(ts *testscript.TestScript, _ bool, args []string) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		return
	}
	ts.Check(ts.Exec("pdftotext", args[0], "-"))
	for i, page := range strings.Split(strings.TrimSuffix(ts.ReadFile("stdout"), "\f"), "\f") {
		if !strings.Contains(page, args[1]) {
			ts.Fatalf("page %d lacks %s", i+1, args[1])
		}
	}
}
