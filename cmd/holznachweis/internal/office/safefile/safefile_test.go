package safefile

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestAFailedWriteLeavesTheOldFileAndNothingElse(t *testing.T) {
	for want, trouble := range map[string]func(cancel func()) error{
		"kein Platz": func(func()) error { return syscall.ENOSPC },
		"gesperrt":   func(func()) error { return os.ErrPermission },
		"canceled":   func(cancel func()) error { cancel(); return nil },
	} {
		path := filepath.Join(t.TempDir(), "a.pdf")
		if err := Create(path, []byte("alt")); err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		err := Replace(ctx, path, func(w io.Writer) error {
			_, _ = io.WriteString(w, "ne")
			return trouble(cancel)
		})
		cancel()
		content, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(filepath.Dir(path))
		if err == nil || !strings.Contains(err.Error(), want) || string(content) != "alt" || len(entries) != 1 {
			t.Errorf("%s: %v, content %q, %d files", want, err, content, len(entries))
		}
	}
}
