package safefile

import (
	"errors"
	"io/fs"
	"os"

	"golang.org/x/sys/windows"
)

// renameNew renames a file, and fails with fs.ErrExist if the name is taken.
func renameNew(from, to string) error {
	source, sourceErr := windows.UTF16PtrFromString(from)
	destination, destinationErr := windows.UTF16PtrFromString(to)
	if err := errors.Join(sourceErr, destinationErr); err != nil {
		return err
	}
	err := windows.MoveFile(source, destination)
	if errors.Is(err, windows.ERROR_PATH_NOT_FOUND) || errors.Is(err, windows.ERROR_FILENAME_EXCED_RANGE) {
		return renameIfFree(from, to) // package os knows how to pass a long path
	}
	return err
}

func isRunning(pid int) bool {
	process, err := os.FindProcess(pid)
	if err == nil {
		_ = process.Release()
	}
	return !errors.Is(err, windows.ERROR_INVALID_PARAMETER)
}

// inheritOwner has nothing to do: a new file takes its rights from the folder.
func inheritOwner(*os.File, fs.FileInfo) {}

// prepareLock gives the flag to open the lock file with.
func prepareLock(string) (flag int, _ error) { return os.O_CREATE | os.O_RDWR, nil }
