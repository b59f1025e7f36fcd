package safefile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// target is the place of a file, with what is known of the one that is there.
type target struct {
	path    string
	judge   func(*io.SectionReader) (keep bool, _ error)
	confirm func() error

	existing fs.FileInfo // as it was judged; nil if there is none
	keep     bool
	keptAs   string
}

// examine judges the file that is there now, unless it has done so already.
func (t *target) examine() error {
	before := t.existing
	t.existing = nil
	now, err := os.Stat(t.path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !now.Mode().IsRegular():
		return Refusal(t.path + " ist keine gewöhnliche Datei. Wählen Sie ein anderes Ziel.")
	}
	isJudged := before != nil && os.SameFile(before, now) && before.Size() == now.Size() && before.ModTime().Equal(now.ModTime())
	if t.judge != nil && !isJudged {
		file, err := os.Open(t.path)
		if err != nil {
			return err
		}
		defer file.Close()
		t.keep, err = t.judge(io.NewSectionReader(file, 0, now.Size()))
		if err != nil {
			return err
		}
	}
	if now.Mode().Perm()&0o222 == 0 { // a rename would get round the protection
		return fs.ErrPermission
	}
	t.existing = now
	return nil
}

// receive moves a finished file into place. It fails with fs.ErrExist if a file has appeared that was not judged.
func (t *target) receive(finished string) error {
	if err := t.examine(); err != nil {
		return err
	}
	if t.confirm != nil {
		if err := t.confirm(); err != nil {
			return err
		}
	}
	if t.existing != nil && t.keep {
		return t.receiveKeeping(finished)
	}
	if _, err := os.Readlink(t.path); t.existing != nil || err == nil { // a link without a target may be replaced
		return os.Rename(finished, t.path)
	}
	return renameNew(finished, t.path)
}

func (t *target) receiveKeeping(finished string) error {
	extension := filepath.Ext(t.path)
	stem := strings.TrimSuffix(t.path, extension) + "-alt"
	aside := stem + extension
	err := renameNew(t.path, aside)
	for n := 2; errors.Is(err, fs.ErrExist); n++ {
		aside = fmt.Sprintf("%s-%d%s", stem, n, extension)
		err = renameNew(t.path, aside)
	}
	if err != nil {
		return err
	}
	err = renameNew(finished, t.path)
	if err == nil || renameNew(aside, t.path) != nil {
		t.keptAs = aside
	}
	return err
}

// renameIfFree stands in for renameNew where the system cannot look and rename in one step.
func renameIfFree(from, to string) error {
	if _, err := os.Lstat(to); err == nil {
		return fs.ErrExist
	}
	return os.Rename(from, to)
}
