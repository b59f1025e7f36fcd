package folder

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// junction is a folder as Go shows a junction of Windows.
type junction struct{ fs.DirEntry }

func (junction) IsDir() bool       { return false }
func (junction) Type() fs.FileMode { return fs.ModeIrregular }

func TestAJunctionIsNamed(t *testing.T) {
	folder := t.TempDir()
	if err := os.Mkdir(filepath.Join(folder, "Dach"), 0o777); err != nil {
		t.Fatal(err)
	}
	entries, _ := os.ReadDir(folder)
	w := &walker{}
	if w.visit(folder, junction{entries[0]}, nil); len(w.Notices) != 1 || !strings.Contains(w.Notices[0].Text, "Verweise auf Ordner") {
		t.Error(w.Notices)
	}
}
