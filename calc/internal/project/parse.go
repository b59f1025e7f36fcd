package project

import (
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/folder"
	"holznachweis/calc/internal/input/projectfile"
)

// Content is a file that has been read already. The ending of its name tells its format.
type Content struct {
	Name string
	Data []byte
}

// Parse reads and verifies the positions in some contents. It looks for no projekt.toml, and for beams only among them.
func (l *Loader) Parse(contents ...Content) (positions []*Position, faults []input.Fault) {
	var files []*file
	var jobs []*job
	for _, content := range contents {
		f := &file{source: source{File: folder.File{Path: content.Name, IsNamed: true}, loader: l, office: &Office{}}}
		if int64(len(content.Data)) > f.limit() {
			f.faults = []input.Fault{*input.TooLarge(f.Path, f.limit())}
		} else {
			f.parse(content.Data)
		}
		files = append(files, f)
		jobs = append(jobs, f.jobs...)
	}
	newLibrary(jobs, &projectfile.Reader{})
	for _, j := range jobs {
		if j.isInactive {
			continue
		}
		j.verify()
		if j.isSound() {
			positions = append(positions, j.position)
		}
	}
	for _, f := range files {
		faults = append(faults, f.allFaults()...)
	}
	return positions, faults
}
