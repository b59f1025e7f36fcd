//go:build unix

package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func narrowUmask(t *testing.T) {
	before := syscall.Umask(0o077)
	t.Cleanup(func() { syscall.Umask(before) })
}

func TestEveryUserMayOpenTheLock(t *testing.T) {
	narrowUmask(t)
	folder := t.TempDir()
	unlock, err := Lock(t.Context(), folder, func() {})
	if err != nil {
		t.Fatal(err)
	}
	defer unlock()
	if info, err := os.Stat(filepath.Join(folder, lockName)); err != nil || info.Mode().Perm() != 0o666 {
		t.Error(info, err)
	}
}

func TestSavingKeepsRightsAndLinks(t *testing.T) {
	narrowUmask(t)
	folder := t.TempDir()
	file, link := filepath.Join(folder, "a.toml"), filepath.Join(folder, "kapitel", "b.toml")
	root, err := os.OpenRoot(folder)
	err = errors.Join(err, Create(file, nil), os.Chmod(file, 0o664), os.Mkdir(filepath.Dir(link), 0o777), os.Symlink("../a.toml", link))
	if err != nil {
		t.Fatal(err)
	}
	defer root.Close()
	expect := func(want string) {
		t.Helper()
		got, _ := os.ReadFile(file)
		info, _ := os.Stat(file)
		if _, err := os.Readlink(link); err != nil || string(got) != want || info.Mode().Perm() != 0o664 {
			t.Errorf("%q with mode %v, want %q; link: %v", got, info.Mode(), want, err)
		}
	}
	_ = Replace(t.Context(), link, func(w io.Writer) error { _, err := io.WriteString(w, "1"); return err })
	expect("1")
	_ = ReplaceIn(t.Context(), root, "kapitel/b.toml", []byte("2"), func() error { return nil })
	expect("2")
	if ReplaceIn(t.Context(), root, "kapitel/b.toml", []byte("3"), func() error { return Refusal("geändert") }) == nil {
		t.Error("a refusal is ignored")
	}
	chapter, err := root.OpenRoot("kapitel")
	if err != nil {
		t.Fatal(err)
	}
	defer chapter.Close()
	if ReplaceIn(t.Context(), chapter, "b.toml", []byte("4"), func() error { return nil }) == nil {
		t.Error("a link leads out of the root")
	}
	expect("2")
}
