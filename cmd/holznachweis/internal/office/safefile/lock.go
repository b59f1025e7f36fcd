package safefile

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/gofrs/flock"
)

const lockName = ".holznachweis.lock"

// Lock waits until no other run holds the folder, and calls waiting once if that takes more than a moment.
// The system frees the lock of a killed run. An error other than that of ctx means that the folder cannot be locked.
func Lock(ctx context.Context, folder string, waiting func()) (unlock func(), _ error) {
	path := filepath.Join(folder, lockName)
	lock := flock.New(path, flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
	start, told := time.Now(), false
	for {
		var held bool
		// Windows denies access to a file that the last holder is just removing.
		if err := (Policy{Patience: time.Second}).retry(ctx, func() (err error) {
			held, err = lock.TryLock()
			return err
		}); err != nil {
			if ctx.Err() == nil && !os.IsPermission(err) {
				_ = os.Remove(path) // the file system has no locks
			}
			return nil, err
		}
		if held && isInPlace(lock) {
			sweep(folder)
			return func() { release(lock) }, nil
		}
		_ = lock.Unlock()
		if !told && time.Since(start) > moment {
			waiting()
			told = true
		}
		if err := pause(ctx); err != nil {
			return nil, err
		}
	}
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
		_ = os.Remove(lock.Path()) // fails if the next has opened it, who then removes it
		return
	}
	_ = os.Remove(lock.Path())
	_ = lock.Unlock()
}
