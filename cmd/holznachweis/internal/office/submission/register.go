package submission

import (
	"crypto/sha256"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"holznachweis/cmd/holznachweis/internal/pattern"
)

// Register recognises submitted documents that carry no seal: those of release 1.0.0, and those
// that a signing program has rewritten. It reads each record once, and is safe for concurrent use.
type Register struct {
	Project string // a path in the project at hand, if there is one

	mutex     sync.Mutex
	documents map[string][]Document // by the folder of their record
}

var usualName = pattern.Lazy(`(?i)^(abgabe|nachtrag-)`)

// Lists reports whether a file is named as submitted documents are, or a record has its name or its content.
// The records that count are those of the file's folder, of the project, and of all folders above them.
func (r *Register) Lists(path string, content io.Reader) (bool, error) {
	name := filepath.Base(path)
	documents := slices.Concat(r.above(filepath.Dir(path)), r.above(r.Project))
	if usualName().MatchString(name) || slices.ContainsFunc(documents, func(d Document) bool { return strings.EqualFold(d.File, name) }) {
		return true, nil
	}
	if len(documents) == 0 {
		return false, nil
	}
	hash := sha256.New()
	_, err := io.Copy(hash, content)
	sum := fmt.Sprintf("%x", hash.Sum(nil))
	return slices.ContainsFunc(documents, func(d Document) bool { return d.SHA256 == sum }), err
}

func (r *Register) above(path string) (documents []Document) {
	folder, err := filepath.Abs(path)
	if path == "" || err != nil {
		return nil
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.documents == nil {
		r.documents = map[string][]Document{}
	}
	for below := ""; folder != below; below, folder = folder, filepath.Dir(folder) {
		if _, known := r.documents[folder]; !known {
			r.documents[folder] = nil
			if record, err := Read(folder); err == nil {
				r.documents[folder] = record.Documents
			}
		}
		documents = append(documents, r.documents[folder]...)
	}
	return documents
}
