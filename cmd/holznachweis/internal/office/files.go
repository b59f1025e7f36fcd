package office

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"holznachweis/calc"
	"holznachweis/calc/form"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
)

// Bin is the hidden folder of a project that takes what is deleted, and the version that loses a conflict.
const Bin = ".papierkorb"

// ErrConflict says that a file is no longer the version that was edited.
var ErrConflict error = safefile.Refusal("Die Datei wurde inzwischen von außen geändert.")

// File is an input as it is on disk. One that does not exist has no Version.
type File struct {
	Text, Version string

	data   []byte
	encode func(string) []byte
}

// IsTOML tells by the name.
func IsTOML(path string) bool { return strings.EqualFold(filepath.Ext(path), ".toml") }

// Read reads a TOML file of the project.
func (w *Workspace) Read(name string) (File, error) {
	const mostBytes = 2 << 20
	name = filepath.FromSlash(name)
	if !IsTOML(name) || !filepath.IsLocal(name) {
		return File{}, errors.New(name + " ist keine TOML-Datei des Projekts.")
	}
	var f File
	info, err := w.root.Stat(name)
	if err == nil && info.Mode().IsRegular() && info.Size() <= mostBytes {
		f.data, err = w.root.ReadFile(name)
		f.Version = fmt.Sprintf("%.12x", sha256.Sum256(f.data))
	}
	if !errors.Is(err, fs.ErrNotExist) && (err != nil || f.Version == "") {
		return f, errors.New(name + " lässt sich nicht lesen, ist zu groß oder liegt außerhalb des Projektordners.")
	}
	f.Text, f.encode = calc.Decode(f.data)
	return f, nil
}

// Save replaces the given version of a file. If another is there, it gives ErrConflict, or with force keeps that in the bin.
func (w *Workspace) Save(ctx context.Context, name, text, version string, force bool) (File, error) {
	w.editing.Lock()
	defer w.editing.Unlock()
	f, err := w.Read(name)
	switch isOther := f.Version != version; {
	case err != nil, f.Version != "" && f.Text == text:
		return f, err
	case isOther && !force:
		return f, ErrConflict
	case isOther && f.Version != "":
		if _, err := w.keep(ctx, name, f.data); err != nil {
			return f, err
		}
	}
	if err := w.write(ctx, name, f.encode(text), f.Version); err != nil {
		return f, err
	}
	return w.Read(name)
}

// write replaces a version of a file, "" for none. It gives ErrConflict if another is there at the last moment.
func (w *Workspace) write(ctx context.Context, name string, data []byte, version string) error {
	name = filepath.FromSlash(name)
	if err := w.root.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return safefile.Explain(name, err)
	}
	return safefile.ReplaceIn(ctx, w.root, name, data, func() error {
		now, err := w.Read(name)
		if err != nil || now.Version != version {
			return ErrConflict
		}
		return nil
	})
}

// SetAside keeps a text that is not to be saved in the bin, and says where.
func (w *Workspace) SetAside(ctx context.Context, name, text string) (string, error) {
	w.editing.Lock()
	defer w.editing.Unlock()
	return w.keep(ctx, name, []byte(text))
}

func (w *Workspace) keep(ctx context.Context, name string, data []byte) (string, error) {
	stem := Bin + "/" + safeName(stemOf(name)) + time.Now().Format(" 2006-01-02 15.04.05")
	kept := stem + ".toml"
	for n := 2; w.exists(kept); n++ {
		kept = fmt.Sprintf("%s-%d.toml", stem, n)
	}
	return kept, w.write(ctx, kept, data, "")
}

func stemOf(name string) string { return strings.TrimSuffix(path.Base(name), path.Ext(name)) }

func (w *Workspace) exists(name string) bool {
	_, err := w.root.Lstat(filepath.FromSlash(name))
	return err == nil
}

// Delete moves a file into the bin.
func (w *Workspace) Delete(ctx context.Context, name string) (keptAs string, _ error) {
	w.editing.Lock()
	defer w.editing.Unlock()
	f, err := w.Read(name)
	if err == nil {
		keptAs, err = w.keep(ctx, name, f.data)
	}
	if err == nil {
		err = safefile.Explain(name, w.root.Remove(filepath.FromSlash(name)))
	}
	return keptAs, err
}

// Place is where a position stands in a project.
type Place struct{ ID, Chapter string }

// Add writes a new position with the text of a template or of another, and gives the name of its file.
func (w *Workspace) Add(ctx context.Context, text string, at Place) (string, error) {
	w.editing.Lock()
	defer w.editing.Unlock()
	name, text, err := w.place(text, at, "")
	if err != nil {
		return "", err
	}
	return name, w.write(ctx, name, []byte(text), "")
}

// Move gives a position another number or chapter.
func (w *Workspace) Move(ctx context.Context, from string, to Place) (string, error) {
	w.editing.Lock()
	defer w.editing.Unlock()
	f, err := w.Read(from)
	if err != nil {
		return "", err
	}
	name, text, err := w.place(f.Text, to, from)
	if err != nil {
		return "", err
	}
	source, target := filepath.FromSlash(from), filepath.FromSlash(name)
	if _, err := w.root.Readlink(source); err == nil && filepath.Dir(source) != filepath.Dir(target) {
		return "", errors.New(from + " ist ein Verweis und führte aus einem anderen Kapitel nicht mehr zu seiner Datei. Legen Sie ihn dort neu an.")
	}
	if err := errors.Join(w.root.MkdirAll(filepath.Dir(target), 0o777), w.root.Rename(source, target)); err != nil {
		return "", safefile.Explain(name, err)
	}
	return name, w.write(ctx, name, f.encode(text), f.Version)
}

// place gives the file for a position, and its text with its number. own is the file that it has now, if any.
func (w *Workspace) place(text string, at Place, own string) (name, numbered string, _ error) {
	at.ID = strings.TrimSpace(at.ID)
	if at.ID == "" {
		return "", "", errors.New("Geben Sie eine Positionsnummer an.")
	}
	visible := func(text string) string { return safeName(strings.TrimLeft(text, ".~# ")) } // or the project would pass over it
	for part := range strings.SplitSeq(at.Chapter, "/") {
		if strings.TrimSpace(part) != "" {
			name += visible(part) + "/"
		}
	}
	name += visible(at.ID) + ".toml"
	isTaken := slices.ContainsFunc(w.Now().Positions, func(p *calc.Position) bool {
		return strings.EqualFold(p.Summary().ID, at.ID) && w.Name(p.Summary().File) != own
	})
	if isTaken || w.exists(name) && name != own || strings.EqualFold(stemOf(name), ProjectTemplate) {
		return "", "", errors.New("Die Nummer " + at.ID + " oder ihr Dateiname ist schon vergeben. Wählen Sie eine andere.")
	}
	numbered, err := calc.Edit(name, text, form.Change{Action: form.Set, Name: "position", Value: at.ID})
	return name, numbered, err
}
