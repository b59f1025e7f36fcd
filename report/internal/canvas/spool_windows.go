package canvas

import (
	"crypto/rand"
	"os"
	"path/filepath"

	"golang.org/x/sys/windows"
)

// createVanishingFile gives a temporary file that Windows deletes once it is closed, as it is when the process is killed.
func createVanishingFile() (*os.File, error) {
	path := filepath.Join(os.TempDir(), "holznachweis-"+rand.Text())
	return os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL|windows.FILE_FLAG_DELETE_ON_CLOSE, 0o600)
}
