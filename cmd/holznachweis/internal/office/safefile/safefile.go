// Package safefile writes files so that a reader sees the old content or the new, never a part.
// Its errors are in German.
package safefile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// Policy says how to treat a file that is in the way. Its zero value overwrites.
type Policy struct {
	// Judge says whether the file is to be kept under another name, or gives a Refusal.
	// It is asked before writing, and again if the file has changed meanwhile.
	Judge func(existing *io.SectionReader) (keep bool, _ error)
	// Confirm is called just before the new file takes its place, and may give a Refusal. A busy file has it called again.
	Confirm func() error
	// Waiting is called once if another program holds the file for more than a moment.
	Waiting func()
	// Patience is how long to wait for that program; ten seconds if zero.
	Patience time.Duration
}

// Replace writes a file through a hidden one beside it. It creates the folder if needed,
// keeps the file's rights, and follows a symbolic link.
// On any error, or if ctx ends, the old file stays as it is.
func Replace(ctx context.Context, path string, write func(io.Writer) error) error {
	_, err := Policy{}.Replace(ctx, path, write)
	return err
}

// Replace is like the function of that name. If the old file was kept, it tells where.
func (p Policy) Replace(ctx context.Context, path string, write func(io.Writer) error) (keptAs string, _ error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	t := target{path: p.follow(path), judge: p.Judge, confirm: p.Confirm}
	if err := t.examine(); err != nil && !isBusy(err) {
		return "", Explain(path, err)
	}
	file, err := createTemporary(filepath.Dir(t.path))
	if err != nil {
		return "", Explain(path, err)
	}
	defer os.Remove(file.Name()) // this cleans up after a failure; a rename leaves nothing to remove
	if t.existing != nil {
		inheritRights(file, t.existing)
	}
	if err := errors.Join(fill(file, write), ctx.Err()); err != nil {
		return "", Explain(path, err)
	}
	err = p.retry(ctx, func() error { return t.receive(file.Name()) })
	return t.keptAs, Explain(path, err)
}

// follow gives the file that a link leads to. An output never goes through a link to a file of another kind, which may be an input.
func (p Policy) follow(path string) string {
	if _, err := os.Readlink(path); err != nil {
		return path
	}
	linked, err := filepath.EvalSymlinks(path)
	if err != nil || p.Judge != nil && !strings.EqualFold(filepath.Ext(linked), filepath.Ext(path)) {
		return path
	}
	return linked
}

// inheritRights gives a new file the owner and mode of the one that it replaces, as far as the system allows.
func inheritRights(file *os.File, old fs.FileInfo) {
	inheritOwner(file, old)
	_ = file.Chmod(old.Mode().Perm()) // some file systems have no modes
}

// retry repeats an attempt while the file is busy, or another has just taken its name.
func (p Policy) retry(ctx context.Context, attempt func() error) error {
	start := time.Now()
	told := p.Waiting == nil
	for {
		err := attempt()
		if !isBusy(err) && !errors.Is(err, fs.ErrExist) || time.Since(start) > cmp.Or(p.Patience, 10*time.Second) {
			return err
		}
		if !told && time.Since(start) > moment {
			p.Waiting()
			told = true
		}
		if err := pause(ctx); err != nil {
			return err
		}
	}
}

// moment is a wait that is not worth a message, as for a virus scanner.
const moment = 300 * time.Millisecond

func pause(ctx context.Context) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(50 * time.Millisecond):
		return nil
	}
}

// Create writes a file that must not exist.
func Create(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return Explain(path, err)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s gibt es schon und wird nicht überschrieben. Wählen Sie einen anderen Namen.", path)
	}
	if err != nil {
		return Explain(path, err)
	}
	if err := fill(file, func(w io.Writer) error { _, err := w.Write(content); return err }); err != nil {
		_ = os.Remove(path) // a half-written file must not stay
		return Explain(path, err)
	}
	return nil
}

// fill writes, flushes to the disk, and closes.
func fill(file *os.File, write func(io.Writer) error) error {
	err := write(file)
	if err == nil {
		err = file.Sync()
	}
	return errors.Join(err, file.Close())
}
