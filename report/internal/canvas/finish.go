package canvas

import (
	"bytes"
	"compress/zlib"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
)

var (
	xrefHead   = regexp.MustCompile(`^xref\n0 (\d+)\n`)
	outlines   = regexp.MustCompile(`/Outlines (\d+) 0 R`)
	linkAsIs   = []byte("<</Type /Annot /Subtype /Link /Rect [")
	linkMended = []byte("<</Type/Annot/Subtype/Link/F 4/Rect [") // PDF/A wants the print flag; the length is the same
	noFonts    = []byte("/Font <<\n>>")
	endObject  = []byte("endobj\n")
)

// An entry of the cross-reference table.
const (
	xrefEntry   = "%010d 00000 n \n"
	entryLength = 20
)

// fpdf numbers its objects: the page tree, the resources, then each page and its content; last come info, colour profile and catalog.
const resourcesObject = 2

func pageObject(page int) int { return 3 + 2*page }

func contentObject(page int) int { return pageObject(page) + 1 }

// finisher completes fpdf's file, which it gets in one Write. No object moves: contents
// and fonts are appended, and the cross-reference table and trailer are written anew.
type finisher struct {
	w     io.Writer
	pages []Page
	fonts <-chan []embeddedFont
}

func (f *finisher) Write(file []byte) (int, error) {
	split := bytes.LastIndex(file, []byte("\nxref\n")) + 1
	head := xrefHead.FindSubmatch(file[split:])
	if head == nil || !bytes.Contains(file, noFonts) {
		return 0, errors.New("die PDF-Bibliothek hat eine Datei mit unerwartetem Aufbau geliefert")
	}
	count, _ := strconv.Atoi(string(head[1]))
	a := &appendix{body: file[:split], entries: bytes.Clone(file[split+len(head[0]):][:count*entryLength])}
	for rest := a.body[:a.offsetOf(resourcesObject)]; bytes.Contains(rest, linkAsIs); {
		at := bytes.Index(rest, linkAsIs)
		rest = rest[at+copy(rest[at:], linkMended):]
	}

	size := 0
	for _, page := range f.pages {
		size += len(page.Content.stream) + 200
	}
	a.Grow(size + 256<<10)
	for i, page := range f.pages {
		ours, theirs := stream("", page.Content.stream), a.remove(contentObject(i))
		if page.Picture != nil {
			ours = withPicture(page.Content.stream, theirs)
		}
		a.put(contentObject(i), ours)
	}
	// fpdf has written one bookmark just before the outline's root, so that the catalog names a root.
	root, _ := strconv.Atoi(string(outlines.FindSubmatch(a.body[a.offsetOf(count-1):])[1]))
	a.remove(root - 1)
	a.put(root-1, "null")
	a.remove(root)
	a.putOutline(outlineTree(f.pages), root)
	fontList := a.addFonts(<-f.fonts)
	a.put(resourcesObject, string(bytes.Replace(a.remove(resourcesObject), noFonts, []byte(fontList), 1)))

	// fpdf writes no /ID, and its /Info points at the colour profile.
	id := sha256.New()
	id.Write(a.body)
	id.Write(a.Bytes())
	fmt.Fprintf(a, "xref\n0 %d\n%strailer\n<</Size %[1]d/Root %[3]d 0 R/Info %[4]d 0 R/ID [<%[5]x> <%[5]x>]>>\nstartxref\n%[6]d\n%%%%EOF\n",
		len(a.entries)/entryLength, a.entries, count-1, count-3, id.Sum(nil)[:16], len(a.body)+a.Len())

	if _, err := f.w.Write(a.body); err != nil {
		return 0, err
	}
	_, err := a.WriteTo(f.w)
	return len(file), err
}

func stream(entries string, compressed []byte) string {
	return fmt.Sprintf("<</Filter/FlateDecode/Length %d%s>>\nstream\n%s\nendstream", len(compressed), entries, compressed)
}

// withPicture joins a page's content with fpdf's stream object, which places the picture.
func withPicture(compressed, object []byte) string {
	_, placement, _ := bytes.Cut(object, []byte("stream\n"))
	placement, _, _ = bytes.Cut(placement, []byte("endstream"))
	reader, _ := zlib.NewReader(bytes.NewReader(compressed)) // compress wrote it
	content, _ := io.ReadAll(reader)
	return stream("", compress(content, []byte("\n"), placement))
}

// appendix is the objects that follow fpdf's.
type appendix struct {
	bytes.Buffer
	body    []byte // fpdf's objects
	entries []byte // the cross-reference table
}

func (a *appendix) offsetOf(number int) int {
	offset, _ := strconv.Atoi(string(a.entries[number*entryLength:][:10]))
	return offset
}

// remove blanks one of fpdf's objects, and gives what it held.
func (a *appendix) remove(number int) []byte {
	object := a.body[a.offsetOf(number):]
	object = object[:bytes.Index(object, endObject)+len(endObject)]
	held := bytes.Clone(object[bytes.IndexByte(object, '\n')+1 : len(object)-len(endObject)-1])
	copy(object, bytes.Repeat([]byte(" "), len(object)-1))
	return held
}

func (a *appendix) put(number int, object string) {
	copy(a.entries[number*entryLength:], fmt.Sprintf(xrefEntry, len(a.body)+a.Len()))
	fmt.Fprintf(a, "%d 0 obj\n%s\n%s", number, object, endObject)
}

// reserve gives the number of a new object.
func (a *appendix) reserve() int {
	a.entries = append(a.entries, make([]byte, entryLength)...)
	return len(a.entries)/entryLength - 1
}

// add puts a new object and gives a reference to it.
func (a *appendix) add(object string) string {
	number := a.reserve()
	a.put(number, object)
	return fmt.Sprintf("%d 0 R", number)
}

// addFonts gives the entry of the resources that names the fonts as Encode does.
func (a *appendix) addFonts(fonts []embeddedFont) string {
	list := "/Font <<"
	for _, f := range fonts {
		file := a.add(stream(fmt.Sprintf("/Length1 %d", f.fileLength), f.file))
		descriptor := a.add("<</Type/FontDescriptor/FontName/" + f.name + f.description + "/FontFile2 " + file + ">>")
		glyphs := a.add("<</Type/Font/Subtype/CIDFontType2/BaseFont/" + f.name + "/CIDToGIDMap/Identity" +
			"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor " + descriptor + "/W[" + f.widths + "]>>")
		toUnicode := a.add(stream("", f.toUnicode))
		list += fmt.Sprintf("/F%d %s", f.face, a.add("<</Type/Font/Subtype/Type0/Encoding/Identity-H/BaseFont/"+f.name+
			"/DescendantFonts["+glyphs+"]/ToUnicode "+toUnicode+">>"))
	}
	return list + ">>"
}
