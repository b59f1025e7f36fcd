package submission

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"holznachweis/cmd/holznachweis/internal/office/safefile"
)

// pendingName is the file that bridges the moment between writing a PDF and writing the record.
const pendingName = ".abgabe-offen.json"

// pending is the record that is due as soon as its last document is on disk.
type pending struct {
	Follows string `json:"vorher"` // the version of the record that it is to replace
	PDF     string `json:"pdf"`    // from the project's folder if it lies there, since that may move
	Size    int64  `json:"bytes"`
	Record  Record `json:"stand"`
}

// Announce notes the record before its last document, of size bytes, is put at path. If the run is killed after that, Read finds it.
func (r *Record) Announce(folder, path string, size int64) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	root, _ := filepath.Abs(folder) // if this fails, the path stays absolute
	if inner, err := filepath.Rel(root, path); err == nil && filepath.IsLocal(inner) {
		path = filepath.ToSlash(inner)
	}
	return safefile.Replace(context.Background(), filepath.Join(folder, pendingName), func(w io.Writer) error {
		return json.NewEncoder(w).Encode(pending{Follows: r.version, PDF: path, Size: size, Record: *r})
	})
}

// Retract removes what Announce has noted.
func Retract(folder string) {
	_ = os.Remove(filepath.Join(folder, pendingName)) // a note that stays counts only together with its PDF and the record before it
}

// resumed gives the record that a killed run has left unwritten, or else r.
func (r *Record) resumed(folder string) *Record {
	var p pending
	data, err := os.ReadFile(filepath.Join(folder, pendingName))
	if err != nil || json.Unmarshal(data, &p) != nil || p.Follows != r.version || p.Record.Format != format || p.Record.isDamaged() {
		return r
	}
	path := filepath.FromSlash(p.PDF)
	if !filepath.IsAbs(path) {
		path = filepath.Join(folder, path)
	}
	if !StartsWith(path, p.Size, p.Record.Last().SHA256) {
		r.Unfinished = path
		return r
	}
	p.Record.version = r.version
	p.Record.Unrecorded = path
	return &p.Record
}

// StartsWith reports whether the first size bytes of a file have a checksum. A signature may follow them.
func StartsWith(path string, size int64, checksum string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	hash := sha256.New()
	_, err = io.CopyN(hash, file, size)
	return err == nil && fmt.Sprintf("%x", hash.Sum(nil)) == checksum
}
