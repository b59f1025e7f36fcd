package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// ReadFile reads a regular file of at most limit bytes. The fault is in German.
func ReadFile(path string, limit int64) ([]byte, *Fault) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, FileFault(path, err)
	}
	if !info.Mode().IsRegular() {
		return nil, &Fault{File: path, Text: "Das ist keine gewöhnliche Datei.", Remedy: "Prüfen Sie den Pfad."}
	}
	if info.Size() > limit {
		return nil, TooLarge(path, limit)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, FileFault(path, err)
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return nil, FileFault(path, err)
	}
	if int64(len(data)) > limit {
		return nil, TooLarge(path, limit)
	}
	return data, nil
}

// TooLarge is the fault of a file beyond its limit.
func TooLarge(path string, limit int64) *Fault {
	return &Fault{File: path, Text: fmt.Sprintf("Die Datei ist größer als %d MB.", limit>>20), Remedy: "Prüfen Sie, ob es die richtige Datei ist."}
}

// FileFault explains why a file or folder cannot be read.
func FileFault(path string, err error) *Fault {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return &Fault{File: path, Text: "Die Datei oder der Ordner existiert nicht.", Remedy: "Prüfen Sie den Pfad."}
	case errors.Is(err, fs.ErrPermission):
		return &Fault{File: path, Text: "Das Lesen ist nicht erlaubt.", Remedy: "Prüfen Sie die Zugriffsrechte."}
	}
	return &Fault{File: path, Text: "Die Datei lässt sich nicht lesen (" + Clean(err.Error()) + ").",
		Remedy: "Schließen Sie Programme, die sie geöffnet halten."}
}
