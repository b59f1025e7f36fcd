package safefile

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"time"

	"github.com/gofrs/flock"
)

const lockName = ".holznachweis.lock"

// Lock waits until no other run holds the folder, and calls waiting once if that takes more than a moment.
// The system frees the lock of a killed run. A Refusal means that another may hold it;
// any other error but that of ctx, that the folder cannot be locked.
func Lock(ctx context.Context, folder string, waiting func()) (unlock func(), _ error) {
	path := filepath.Join(folder, lockName)
	start := time.Now()
	told := false
	for {
		var lock *flock.Flock
		// Windows denies access to a file that the last holder is just removing.
		err := Policy{Patience: time.Second}.retry(ctx, func() (err error) {
			lock, err = tryLock(path)
			return err
		})
		if err != nil {
			return nil, cmp.Or(ctx.Err(), lockFailure(path, err))
		}
		if lock != nil {
			sweep(folder)
			return func() { release(lock) }, nil
		}
		if !told && time.Since(start) > moment {
			waiting()
			told = true
		}
		if err := pause(ctx); err != nil {
			return nil, err
		}
	}
}

// tryLock gives nil if another run holds the lock, or has just given it up.
func tryLock(path string) (*flock.Flock, error) {
	flag, err := prepareLock(path)
	if err != nil {
		return nil, err
	}
	lock := flock.New(path, flock.SetFlag(flag), flock.SetPermissions(0o666))
	held, err := lock.TryLock()
	if held && isInPlace(lock) {
		return lock, nil
	}
	_ = lock.Unlock()
	if errors.Is(err, fs.ErrNotExist) && flag&os.O_CREATE == 0 {
		return nil, nil
	}
	return nil, err
}

func lockFailure(path string, err error) error {
	isDenied := errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EBADF) // NFS locks no file that is only open for reading
	if _, missing := os.Lstat(path); isDenied && missing == nil {
		return Refusal("Die Sperre " + path + " lässt sich nicht öffnen; vielleicht gibt gerade ein anderer Benutzer ab. " +
			"Wiederholen Sie den Befehl später, oder löschen Sie die Datei, wenn niemand abgibt.")
	}
	if !isDenied {
		_ = os.Remove(path) // the file system has no locks
	}
	return err
}

// isInPlace is false if the last holder removed the file between our opening and locking it.
func isInPlace(lock *flock.Flock) bool {
	if runtime.GOOS == "windows" {
		return true // an open file cannot be removed
	}
	held, heldErr := lock.Stat()
	named, namedErr := os.Stat(lock.Path())
	return heldErr == nil && namedErr == nil && os.SameFile(held, named)
}

// release removes the file without taking it from under the next holder. One that stays blocks nobody.
func release(lock *flock.Flock) {
	if runtime.GOOS == "windows" {
		_ = lock.Unlock()
		_ = os.Remove(lock.Path()) // this fails if another run has opened the file; that run removes it later
		return
	}
	_ = os.Remove(lock.Path())
	_ = lock.Unlock()
}
