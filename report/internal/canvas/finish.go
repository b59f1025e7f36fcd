package canvas

import (
	"bufio"
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
)

// finisher completes fpdf's file, which it gets in one Write. No object moves: contents, outline,
// pictures and fonts are appended, and the cross-reference table and trailer are written anew.
type finisher struct {
	w     io.Writer
	doc   *Document
	pages []Page
	fonts func() []embeddedFont // waits until they are made
}

func (f *finisher) Write(written []byte) (int, error) {
	file, err := parseFPDF(written, len(f.pages))
	if err != nil {
		return 0, err
	}
	for i := range f.pages {
		file.mendLinks(i)
		file.remove(contentObject(i))
	}
	file.remove(file.placeholderObject())
	file.remove(file.outline)
	resources := file.remove(resourcesObject)

	// From here on the file streams out, so that no page is in memory twice.
	id := sha256.New()
	a := &appendix{doc: f.doc, out: bufio.NewWriterSize(io.MultiWriter(f.w, id), 1<<16), entries: file.entries, offset: len(file.body)}
	_, _ = a.out.Write(file.body) // Flush tells of any error
	for i, page := range f.pages {
		a.putContent(contentObject(i), page)
	}
	a.put(file.placeholderObject(), "null")
	a.putOutline(outlineTree(f.pages), file.outline)
	fontList := a.addFonts(f.fonts())
	resources = bytes.Replace(resources, noPictures, []byte(a.addPictures(f.pages)), 1)
	a.put(resourcesObject, string(bytes.Replace(resources, noFonts, []byte(fontList), 1)))
	err = cmp.Or(a.err, a.out.Flush())
	if err != nil {
		return 0, err
	}
	// fpdf's own trailer has no /ID, and its /Info points at the colour profile.
	_, err = fmt.Fprintf(f.w, "xref\n0 %d\n%strailer\n<</Size %[1]d/Root %[3]d 0 R/Info %[4]d 0 R/ID [<%[5]x> <%[5]x>]>>\nstartxref\n%[6]d\n%%%%EOF\n",
		len(a.entries)/entryLength, a.entries, file.catalog, file.info, id.Sum(nil)[:16], a.offset)
	return len(written), err
}

// What stands before and after the data of a stream.
const (
	streamHead = "<</Filter/FlateDecode/Length %d%s>>\nstream\n"
	streamEnd  = "\nendstream"
)

func stream(entries string, compressed []byte) string {
	return fmt.Sprintf(streamHead, len(compressed), entries) + string(compressed) + streamEnd
}

// appendix writes the objects that follow fpdf's.
type appendix struct {
	doc     *Document
	out     *bufio.Writer
	buffer  []byte // the object that is being written
	err     error  // the first from reading the spool
	offset  int
	entries []byte // the cross-reference table
}

func (a *appendix) put(number int, object string) {
	a.begin(number)
	a.buffer = append(a.buffer, object...)
	a.end()
}

// begin starts an object in the buffer, and enters it in the cross-reference table.
func (a *appendix) begin(number int) {
	a.buffer = fmt.Appendf(a.buffer[:0], xrefEntry, a.offset)
	copy(a.entries[number*entryLength:], a.buffer)
	a.buffer = fmt.Appendf(a.buffer[:0], "%d 0 obj\n", number)
}

// end writes the object in the buffer.
func (a *appendix) end() {
	a.buffer = append(append(a.buffer, '\n'), endObject...)
	_, _ = a.out.Write(a.buffer) // Flush tells of any error.
	a.offset += len(a.buffer)
}

// fetch adds spooled data to the object in the buffer.
func (a *appendix) fetch(kept spooled) {
	if a.err == nil {
		a.buffer, a.err = a.doc.spool.appendTo(a.buffer, kept)
	}
}

func (a *appendix) putStream(number int, compressed spooled) {
	a.begin(number)
	a.buffer = fmt.Appendf(a.buffer, streamHead, compressed.size(), "")
	a.fetch(compressed)
	a.buffer = append(a.buffer, streamEnd...)
	a.end()
}

// putContent puts a page's stream, or an array of that and its overlay.
func (a *appendix) putContent(number int, page Page) {
	if page.Overlay == nil {
		a.putStream(number, page.Content.stream)
		return
	}
	content, overlay := a.reserve(), a.reserve()
	a.putStream(content, page.Content.stream)
	a.putStream(overlay, page.Overlay.stream)
	a.put(number, fmt.Sprintf("[%d 0 R %d 0 R]", content, overlay))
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

// addPictures gives the entry of the resources that names each picture once.
func (a *appendix) addPictures(pages []Page) string {
	list := []byte("/XObject <<")
	added := map[string]bool{}
	for _, page := range pages {
		for _, name := range page.Content.pictures {
			if added[name] {
				continue
			}
			added[name] = true
			number := a.reserve()
			a.begin(number)
			a.fetch(a.doc.pictures[name])
			a.end()
			list = fmt.Appendf(list, "/%s %d 0 R", name, number)
		}
	}
	return string(list) + ">>"
}
