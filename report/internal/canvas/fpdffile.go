package canvas

import (
	"bytes"
	"fmt"
	"regexp"
	"strconv"
)

// This file holds all that we know of how fpdf lays out its file. parseFPDF checks each piece of it,
// so an update of fpdf that changes one gives an error and no broken document.

// fpdfFile is what fpdf has written, without the cross-reference table and the trailer.
// Its objects are the page tree, the resources, then each page and its content; last come info, colour profile and catalog.
type fpdfFile struct {
	body    []byte
	entries []byte // the cross-reference table

	outline, info, catalog int // the numbers of these objects
}

// An entry of the cross-reference table.
const (
	xrefEntry   = "%010d 00000 n \n"
	entryLength = 20
)

const resourcesObject = 2

func pageObject(page int) int { return 3 + 2*page }

func contentObject(page int) int { return pageObject(page) + 1 }

// placeholderObject is the one bookmark that we give fpdf, so that its catalog names an outline.
func (f *fpdfFile) placeholderObject() int { return f.outline - 1 }

var (
	xrefHead   = regexp.MustCompile(`^xref\n0 (\d+)\n`)
	outlines   = regexp.MustCompile(`/Outlines (\d+) 0 R`)
	linkAsIs   = []byte("<</Type /Annot /Subtype /Link /Rect [")
	linkMended = []byte("<</Type/Annot/Subtype/Link/F 4/Rect [") // PDF/A wants the print flag; the length is the same
	noFonts    = []byte("/Font <<\n>>")
	noPictures = []byte("/XObject <<\n>>")
	endObject  = []byte("endobj\n")
)

func parseFPDF(file []byte, pages int) (*fpdfFile, error) {
	unexpected := func(what string) (*fpdfFile, error) {
		return nil, fmt.Errorf("die PDF-Bibliothek hat eine Datei mit unerwartetem Aufbau geliefert (%s)", what)
	}
	split := bytes.LastIndex(file, []byte("\nxref\n")) + 1
	head := xrefHead.FindSubmatch(file[split:])
	if head == nil {
		return unexpected("xref")
	}
	count, _ := strconv.Atoi(string(head[1]))
	f := &fpdfFile{body: file[:split], entries: bytes.Clone(file[split+len(head[0]):][:count*entryLength]), info: count - 3, catalog: count - 1}
	if named := outlines.FindSubmatch(f.object(f.catalog)); named != nil {
		f.outline, _ = strconv.Atoi(string(named[1]))
	}
	expected := map[int]string{
		resourcesObject: string(noFonts) + "\n" + string(noPictures), f.info: "/Producer", f.catalog: "/Type /Catalog",
		f.outline: "/Type /Outlines", f.placeholderObject(): "/Title",
	}
	for _, page := range []int{0, pages - 1} {
		expected[pageObject(page)] = fmt.Sprintf("/Contents %d 0 R", contentObject(page))
	}
	for number, mark := range expected {
		if !bytes.Contains(f.object(number), []byte(mark)) {
			return unexpected(fmt.Sprintf("Objekt %d ohne %q", number, mark))
		}
	}
	return f, nil
}

// object is the text of an object from its number to "endobj", or nil if there is none.
func (f *fpdfFile) object(number int) []byte {
	if number < 1 || number >= len(f.entries)/entryLength {
		return nil
	}
	offset, _ := strconv.Atoi(string(f.entries[number*entryLength:][:10]))
	object := f.body[offset:]
	return object[:bytes.Index(object, endObject)+len(endObject)]
}

// remove blanks an object, so that no other moves, and gives what it held.
func (f *fpdfFile) remove(number int) []byte {
	object := f.object(number)
	held := bytes.Clone(object[bytes.IndexByte(object, '\n')+1 : len(object)-len(endObject)-1])
	copy(object, bytes.Repeat([]byte(" "), len(object)-1))
	return held
}

// mendLinks gives the links of a page the print flag.
func (f *fpdfFile) mendLinks(page int) {
	for rest := f.object(pageObject(page)); bytes.Contains(rest, linkAsIs); {
		at := bytes.Index(rest, linkAsIs)
		rest = rest[at+copy(rest[at:], linkMended):]
	}
}
