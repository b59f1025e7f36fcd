package canvas

import (
	"bytes"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"
)

// fillSpool puts three times what the memory takes, and checks that all of it reads back.
func fillSpool(t *testing.T, tempDir string) *spool {
	t.Setenv("TMPDIR", tempDir)
	t.Setenv("TMP", tempDir)
	const pieces = 12
	piece := func(i int) []byte { return bytes.Repeat([]byte{byte(i)}, spoolMemory/4-i) }
	s := &spool{}
	var kept []spooled
	for i := range pieces {
		kept = append(kept, s.put(piece(i)))
		if i < 4 && s.file != nil {
			t.Error("a small document has a file")
		}
	}
	for i := range pieces {
		got, err := s.appendTo([]byte("head"), kept[i])
		if err != nil || !bytes.Equal(got, append([]byte("head"), piece(i)...)) || kept[i].size() != len(piece(i)) {
			t.Errorf("piece %d does not read back: %v", i, err)
		}
	}
	return s
}

func TestSpoolLeavesNoFileBehind(t *testing.T) {
	folder := t.TempDir()
	s := fillSpool(t, folder)
	if s.inMemory > spoolMemory {
		t.Errorf("%d bytes are in memory", s.inMemory)
	}
	defer s.close()
	if runtime.GOOS == "windows" { // Elsewhere the file has no name even while it is open.
		s.close()
	}
	left, err := os.ReadDir(folder)
	if err != nil || len(left) > 0 {
		t.Error(left, err)
	}
}

func TestSpoolFallsBackToMemory(t *testing.T) {
	s := fillSpool(t, filepath.Join(t.TempDir(), "missing"))
	if s.file != nil {
		t.Error("there is a file")
	}
}

func TestSpooledPagesGiveTheSameFile(t *testing.T) {
	write := func(doc *Document, isLost bool) ([]byte, error) {
		defer doc.Close()
		page := Page{Content: doc.Encode(NewText(Text{At: P(30, 30), Body: "Seite", Font: Font{Sans, 10}}))}
		page.Overlay = &page.Content
		if isLost {
			doc.Close()
		}
		var file bytes.Buffer
		_, err := doc.Write(&file, Info{Creator: "Test", Date: time.Unix(0, 0)}, []Page{page})
		return file.Bytes(), err
	}
	want, _ := write(&Document{}, false)
	got, err := write(&Document{spool: spool{inMemory: spoolMemory}}, false)
	if err != nil || !bytes.Equal(got, want) {
		t.Errorf("the files differ: %v", err)
	}
	_, err = write(&Document{spool: spool{inMemory: spoolMemory}}, true)
	if err == nil {
		t.Error("a page that cannot be read back is no error")
	}
}
