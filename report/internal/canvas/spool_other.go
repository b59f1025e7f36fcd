//go:build !windows

package canvas

import "os"

// createVanishingFile gives a temporary file without a name, which lives only as long as it is open.
func createVanishingFile() (*os.File, error) {
	file, err := os.CreateTemp("", "holznachweis-*")
	if err != nil {
		return nil, err
	}
	err = os.Remove(file.Name())
	if err != nil {
		_ = file.Close()
		return nil, err
	}
	return file, nil
}
