package input

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // the formats of a picture
	_ "image/png"
	"path/filepath"
	"strings"
)

// CheckPicture gives a fault unless the data is a whole PNG or JPEG of at most so many pixels.
func CheckPicture(data []byte, mostPixels int64) *Fault {
	size, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err == nil && int64(size.Width)*int64(size.Height) > mostPixels {
		return &Fault{Text: fmt.Sprintf("Das Bild hat %d × %d Punkte.", size.Width, size.Height),
			Remedy: fmt.Sprintf("Verkleinern Sie es auf höchstens %d Millionen Punkte.", mostPixels/1_000_000)}
	}
	if err == nil {
		_, _, err = image.Decode(bytes.NewReader(data))
	}
	if err != nil || format != "png" && format != "jpeg" || size.Width*size.Height == 0 {
		return &Fault{Text: "Die Datei ist kein lesbares PNG- oder JPEG-Bild.", Remedy: "Speichern Sie das Bild neu als PNG."}
	}
	return nil
}

// Picture reads a picture that the text of a key names on its nth line, from 0. It gives nil after a fault.
func (r *Reader) Picture(k *Key, line int, name string) []byte {
	data, fault := r.doc.picture(name)
	if fault != nil {
		at := r.Place(k)
		if strings.HasSuffix(at.Source, `"""`) || strings.HasSuffix(at.Source, "'''") { // the text starts on the next line
			at = Place{Line: at.Line + 1 + line}
		}
		r.report(at, k.Path(), "Bild "+Quote(name)+": "+fault.Text, fault.Remedy)
	}
	return data
}

func (d *Document) picture(name string) ([]byte, *Fault) {
	folder, relative := filepath.Dir(d.File), filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	root, path := d.Root, filepath.Join(folder, relative)
	if root == "" {
		root = folder
	}
	if strings.Contains(name, ":") || strings.HasPrefix(relative, string(filepath.Separator)) || !liesWithin(root, path) {
		return nil, &Fault{Text: "Es liegt außerhalb des Projektordners.", Remedy: "Kopieren Sie es ins Projekt, und nennen Sie den Pfad ab dem Ordner dieser Datei."}
	}
	d.Attached = append(d.Attached, path)
	data, fault := ReadFile(path, MaxPictureBytes)
	if fault == nil {
		fault = CheckPicture(data, MaxPicturePixels)
	}
	if fault != nil {
		return nil, fault
	}
	return data, nil
}

// liesWithin follows links, if the file exists.
func liesWithin(root, path string) bool {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
		if root != "" {
			root, _ = filepath.EvalSymlinks(root) // it exists, since the input lies in it
		}
	}
	root, rootErr := filepath.Abs(root)
	path, pathErr := filepath.Abs(path)
	relative, err := filepath.Rel(root, path)
	return rootErr == nil && pathErr == nil && err == nil && filepath.IsLocal(relative)
}
