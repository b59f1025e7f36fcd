// Package safefile writes files so that a reader sees the old content or the new, never a part.
// Its errors are in German.
package safefile

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
)

// Replace writes a file through a hidden one beside it. It creates the folder if needed.
// On any error, or if ctx ends, the old file stays as it is.
func Replace(ctx context.Context, path string, write func(io.Writer) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	existing, statErr := os.Stat(path)
	if statErr == nil && !existing.Mode().IsRegular() {
		return fmt.Errorf("%s ist keine gewöhnliche Datei. Wählen Sie ein anderes Ziel.", path)
	}
	if statErr == nil && existing.Mode().Perm()&0o222 == 0 { // a rename would get round the protection
		return explain(path, fs.ErrPermission)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return explain(path, err)
	}
	temporary := filepath.Join(filepath.Dir(path), ".holznachweis-"+rand.Text()[:10]+".tmp")
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return explain(path, err)
	}
	defer os.Remove(temporary) // gone already after the rename
	if statErr == nil {
		_ = file.Chmod(existing.Mode().Perm()) // some file systems have no modes
	}
	if err := errors.Join(fill(file, write), ctx.Err()); err != nil {
		return explain(path, err)
	}
	return explain(path, os.Rename(temporary, path))
}

// Create writes a file that must not exist.
func Create(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return explain(path, err)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s gibt es schon und wird nicht überschrieben. Wählen Sie einen anderen Namen.", path)
	}
	if err != nil {
		return explain(path, err)
	}
	if err := fill(file, func(w io.Writer) error { _, err := w.Write(content); return err }); err != nil {
		_ = os.Remove(path) // a part is worse than nothing
		return explain(path, err)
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

// Errors of Windows that package syscall does not name.
const (
	sharingViolation syscall.Errno = 32
	lockViolation    syscall.Errno = 33
	diskFull         syscall.Errno = 112
)

func explain(path string, err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	onWindows := func(number syscall.Errno) bool { return runtime.GOOS == "windows" && errors.Is(err, number) }
	cause := err.Error()
	switch {
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT), errors.Is(err, syscall.EFBIG), onWindows(diskFull):
		cause = "Auf dem Datenträger ist kein Platz. Schaffen Sie welchen oder wählen Sie ein anderes Ziel"
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS), errors.Is(err, syscall.EBUSY), onWindows(sharingViolation), onWindows(lockViolation):
		cause = "Die Datei ist gesperrt oder schreibgeschützt. Schließen Sie das Programm, das sie anzeigt, und prüfen Sie die Rechte"
	case errors.Is(err, syscall.ENOTDIR), errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENAMETOOLONG):
		cause = "Der Pfad ist ungültig. Prüfen Sie Ordner und Namen"
	}
	return fmt.Errorf("%s ließ sich nicht schreiben: %s. Eine vorhandene Datei ist unversehrt.", path, cause)
}
