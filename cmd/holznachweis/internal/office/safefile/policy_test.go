package safefile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "neu")
	return err
}

func put(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

func expectFiles(t *testing.T, folder string, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		content, _ := os.ReadFile(filepath.Join(folder, entry.Name()))
		got[entry.Name()] = string(content)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestAFileThatArrivesWhileWritingIsJudged(t *testing.T) {
	for _, wasThere := range []bool{false, true} {
		folder := t.TempDir()
		path := filepath.Join(folder, "a.pdf")
		if wasThere {
			put(t, path, "")
		}
		policy := Policy{Judge: func(file *io.SectionReader) (bool, error) {
			if file.Size() > 0 {
				return false, Refusal("bleibt")
			}
			return false, nil
		}}
		_, err := policy.Replace(t.Context(), path, func(w io.Writer) error {
			put(t, path, "abgegeben")
			return writeNew(w)
		})
		if err == nil || err.Error() != "bleibt" {
			t.Errorf("got %v", err)
		}
		expectFiles(t, folder, map[string]string{"a.pdf": "abgegeben"})
	}
}

func TestRenameNewReplacesNothing(t *testing.T) {
	folder := t.TempDir()
	a, b := filepath.Join(folder, "a"), filepath.Join(folder, "b")
	put(t, a, "a")
	put(t, b, "b")
	for _, rename := range []func(string, string) error{renameNew, renameIfFree} {
		if err := rename(a, b); !errors.Is(err, fs.ErrExist) {
			t.Errorf("got %v", err)
		}
	}
	expectFiles(t, folder, map[string]string{"a": "a", "b": "b"})
}

func TestABusyFileIsTriedAgainUntilPatienceEnds(t *testing.T) {
	told := 0
	err := Policy{Waiting: func() { told++ }}.retry(t.Context(), func() error {
		if told == 0 {
			return syscall.EBUSY
		}
		return nil
	})
	if err != nil || told != 1 {
		t.Errorf("got %v after %d messages", err, told)
	}
	if err := (Policy{Patience: time.Millisecond}).retry(t.Context(), func() error { return syscall.EBUSY }); !isBusy(err) {
		t.Errorf("got %v", err)
	}
}

func TestWritingGoesOnOnceTheViewerCloses(t *testing.T) {
	if runtime.GOOS != "windows" {
		t.Skip("only Windows locks an open file")
	}
	for keep, want := range map[bool]map[string]string{false: {"a.pdf": "neu"}, true: {"a.pdf": "neu", "a-alt.pdf": "alt"}} {
		folder := t.TempDir()
		path := filepath.Join(folder, "a.pdf")
		put(t, path, "alt")
		viewer, err := os.Open(path)
		if err != nil {
			t.Fatal(err)
		}
		policy := Policy{Judge: func(*io.SectionReader) (bool, error) { return keep, nil }, Waiting: func() { _ = viewer.Close() }}
		if _, err := policy.Replace(t.Context(), path, writeNew); err != nil {
			t.Error(err)
		}
		if viewer.Close() == nil {
			t.Error("it did not wait")
		}
		expectFiles(t, folder, want)
	}
}

func TestOnlyAbandonedTemporariesAreSwept(t *testing.T) {
	const noProcess = 1<<30 - 4
	folder, want := t.TempDir(), map[string]string{"a.pdf": "neu"}
	name := func(computer string, pid int) string { return fmt.Sprintf(".holznachweis-%s-%d-X.tmp", computer, pid) }
	for file, stays := range map[string]bool{
		name(computer(), os.Getpid()): true, name("00000001", noProcess): true, "plan.tmp": true,
		name(computer(), noProcess): false, name("00000002", 1): false, ".holznachweis-ABCDEFGHIJ.tmp": false,
	} {
		put(t, filepath.Join(folder, file), "")
		if stays {
			want[file] = ""
		}
	}
	lastWeek := time.Now().AddDate(0, 0, -7)
	if err := errors.Join(os.Chtimes(filepath.Join(folder, name("00000002", 1)), lastWeek, lastWeek),
		Replace(t.Context(), filepath.Join(folder, "a.pdf"), writeNew)); err != nil {
		t.Fatal(err)
	}
	expectFiles(t, folder, want)
}

func TestTheLockAdmitsOneAndLeavesNothing(t *testing.T) {
	folder := t.TempDir()
	var inside atomic.Int32
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for range 10 {
				unlock, err := Lock(t.Context(), folder, func() {})
				if err != nil {
					t.Error(err)
					return
				}
				if inside.Add(1) > 1 {
					t.Error("two hold the lock")
				}
				time.Sleep(time.Millisecond)
				inside.Add(-1)
				unlock()
			}
		})
	}
	group.Wait()

	unlock, err := Lock(t.Context(), folder, func() {})
	if err != nil {
		t.Fatal(err)
	}
	ctx, interrupt := context.WithCancel(t.Context())
	if _, err := Lock(ctx, folder, interrupt); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	unlock()
	expectFiles(t, folder, map[string]string{})
}
