//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

// renameNew renames a file, and fails with fs.ErrExist if the name is taken.
func renameNew(from, to string) error {
	err := os.Link(from, to)
	if errors.Is(err, fs.ErrExist) {
		return err
	}
	if err != nil {
		return renameIfFree(from, to) // the file system has no hard links
	}
	if err = os.Remove(from); err != nil {
		_ = os.Remove(to) // as it was before
	}
	return err
}

func isRunning(pid int) bool { return !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) }
