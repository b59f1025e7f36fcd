package watch

import (
	"context"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func save(t *testing.T, path, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

func changes(t *testing.T, w *Watcher, within time.Duration) bool {
	ctx, cancel := context.WithTimeout(t.Context(), within)
	defer cancel()
	return w.Wait(ctx) == nil
}

func TestOurOwnOutputIsNoChange(t *testing.T) {
	folder := t.TempDir()
	save(t, filepath.Join(folder, "Dach", "A1.toml"), "alt")
	w := New(folder)
	defer w.Close()
	for _, name := range []string{"Statik.pdf", "Dach/A1.PDF", "Blaetter/A1.pdf", "abgabe.json", ".holznachweis-1.tmp"} {
		save(t, filepath.Join(folder, name), "neu")
	}
	if changes(t, w, 3*settleTime) {
		t.Error("it would rebuild for ever")
	}
}

func TestChangesAreSeenWithoutEvents(t *testing.T) {
	folder, elsewhere := t.TempDir(), t.TempDir()
	input, logo, linked := filepath.Join(folder, "p", "A1.toml"), filepath.Join(elsewhere, "logo.png"), filepath.Join(elsewhere, "B.toml")
	for _, path := range []string{input, logo, linked} {
		save(t, path, "alt")
	}
	steps := map[string]func(){
		"an input":       func() { save(t, input, "länger") },
		"a logo":         func() { save(t, logo, "länger") },
		"a new chapter":  func() { save(t, filepath.Join(folder, "p", "Neu", "C.TOML"), "neu") },
		"a project file": func() { save(t, filepath.Join(folder, "projekt.toml"), "neu") },
	}
	link := filepath.Join(folder, "p", "B.toml")
	if err := os.Symlink(linked, link); err == nil { // Windows needs a privilege for it
		if _, err := os.Stat(link); err == nil {
			steps["a linked input"] = func() { save(t, linked, "länger") }
		}
	}
	w := start(nil, []string{filepath.Join(folder, "p")})
	w.Also(logo)
	for name, step := range steps {
		step()
		if !changes(t, w, 5*time.Second) {
			t.Errorf("%s is missed", name)
		}
	}
}

func TestANameInAnotherCase(t *testing.T) {
	folder := t.TempDir()
	save(t, filepath.Join(folder, "A1.toml"), "alt")
	typed := filepath.Join(folder, "a1.TOML")
	if _, err := os.Stat(typed); err != nil {
		t.Skip("this file system tells the cases apart")
	}
	w := New(typed)
	defer w.Close()
	save(t, filepath.Join(folder, "A1.toml"), "länger")
	if !changes(t, w, 5*time.Second) {
		t.Error("the change is missed")
	}
}
