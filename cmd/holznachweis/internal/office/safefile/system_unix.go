//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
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
	err = os.Remove(from)
	if err != nil {
		_ = os.Remove(to) // undo the link, so that a failed rename changes nothing
	}
	return err
}

func isRunning(pid int) bool { return !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) }

// inheritOwner keeps at least the group, through which colleagues reach a file. Only root may keep another's ownership.
func inheritOwner(file *os.File, old fs.FileInfo) {
	owner, ok := old.Sys().(*syscall.Stat_t)
	if ok && file.Chown(int(owner.Uid), int(owner.Gid)) != nil {
		_ = file.Chown(-1, int(owner.Gid))
	}
}

// prepareLock makes the lock file if there is none, and gives the flag to open it with.
// The file gets its name only once every user may open it, whatever the umask.
func prepareLock(path string) (flag int, _ error) {
	const mayWrite = 2
	info, err := os.Lstat(path)
	switch {
	case err == nil && !info.Mode().IsRegular():
		return 0, fs.ErrPermission
	case err == nil && errors.Is(syscall.Access(path, mayWrite), fs.ErrPermission):
		return os.O_RDONLY, nil // release 1.1.0 leaves such a file; reading is enough to lock it
	case err == nil:
		return os.O_RDWR, nil
	}
	file, err := createTemporary(filepath.Dir(path))
	if err != nil {
		return 0, err
	}
	defer os.Remove(file.Name()) // this cleans up after a failure; a rename leaves nothing to remove
	_ = file.Chmod(0o666)        // some file systems have no modes
	err = errors.Join(file.Close(), renameNew(file.Name(), path))
	if errors.Is(err, fs.ErrExist) {
		err = nil // another run was quicker
	}
	return os.O_RDWR, err
}
