// Package seal lets a PDF tell whether it is our own, unaltered, and submitted.
//
// The seal is one comment line before the closing "startxref", where it moves no offset and PDF/A allows it:
//
//	%holznachweis entwurf 9f86d081…
//
// Its digits are the SHA-256 of the file without that line. It guards against mishaps, not against forgery.
// Documents outlive releases, so the line must stay readable.
package seal

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
)

// State is what a file says of itself.
type State int

// The states of a file.
const (
	Unknown   State = iota // another program's, altered since, or of release 1.0.0, which set no seal
	Draft                  // our own, unaltered, and not submitted
	Submitted              // submitted, whatever was appended since, such as a signature
)

const (
	draftMark     = "%holznachweis entwurf "
	submittedMark = "%holznachweis abgegeben "
	closing       = "startxref"
	tailLength    = 256 // holds the seal and all that follows it
)

// Write passes the PDF that write makes on to w, sealed as Draft or Submitted. It holds back only the last few bytes.
func Write(w io.Writer, state State, write func(io.Writer) error) error {
	hash := sha256.New()
	body := &delayed{w: w}
	if err := write(io.MultiWriter(body, hash)); err != nil {
		return err
	}
	at := bytes.LastIndex(body.tail, []byte(closing))
	if at < 0 {
		return errors.New("das PDF ist unvollständig")
	}
	mark := draftMark
	if state == Submitted {
		mark = submittedMark
	}
	_, err := fmt.Fprintf(w, "%s%s%x\n%s", body.tail[:at], mark, hash.Sum(nil), body.tail[at:])
	return err
}

// delayed writes all but the last tailLength bytes.
type delayed struct {
	w    io.Writer
	tail []byte
}

func (d *delayed) Write(p []byte) (int, error) {
	due := max(0, len(d.tail)+len(p)-tailLength)
	old := min(due, len(d.tail))
	for _, part := range [][]byte{d.tail[:old], p[:due-old]} {
		if _, err := d.w.Write(part); err != nil {
			return 0, err
		}
	}
	d.tail = append(d.tail[old:], p[due-old:]...)
	return len(p), nil
}

// Read tells the state of a file, with little memory.
func Read(file *io.SectionReader) (State, error) {
	if intact, err := isIntactDraft(file); err != nil {
		return Unknown, err
	} else if intact {
		return Draft, nil
	}
	mark := []byte("\n" + submittedMark)
	window := make([]byte, 1<<16)
	for at := int64(0); at < file.Size(); at += int64(len(window) - len(mark)) {
		n, err := file.ReadAt(window, at)
		if err != nil && !errors.Is(err, io.EOF) {
			return Unknown, err
		}
		if bytes.Contains(window[:n], mark) {
			return Submitted, nil
		}
	}
	return Unknown, nil
}

func isIntactDraft(file *io.SectionReader) (bool, error) {
	start := max(0, file.Size()-tailLength)
	tail, err := io.ReadAll(io.NewSectionReader(file, start, tailLength))
	before, line, found := bytes.Cut(tail, []byte(draftMark))
	if err != nil || !found {
		return false, err
	}
	digits, after, _ := bytes.Cut(line, []byte("\n"))
	hash := sha256.New()
	_, err = io.Copy(hash, io.MultiReader(io.NewSectionReader(file, 0, start+int64(len(before))), bytes.NewReader(after)))
	return string(digits) == fmt.Sprintf("%x", hash.Sum(nil)), err
}
