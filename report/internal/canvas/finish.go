package canvas

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
)

// finisher completes fpdf's file, which it gets in one Write. No object moves: contents, outline,
// pictures and fonts are appended, and the cross-reference table and trailer are written anew.
type finisher struct {
	w     io.Writer
	pages []Page
	fonts <-chan []embeddedFont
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
	a := &appendix{out: bufio.NewWriterSize(io.MultiWriter(f.w, id), 1<<16), entries: file.entries, offset: len(file.body)}
	_, _ = a.out.Write(file.body) // Flush tells of any error
	for i, page := range f.pages {
		object := stream("", page.Content.stream)
		if page.Overlay != nil {
			object = "[" + a.add(object) + " " + a.add(stream("", page.Overlay.stream)) + "]"
		}
		a.put(contentObject(i), object)
	}
	a.put(file.placeholderObject(), "null")
	a.putOutline(outlineTree(f.pages), file.outline)
	fontList := a.addFonts(<-f.fonts)
	resources = bytes.Replace(resources, noPictures, []byte(a.addPictures(f.pages)), 1)
	a.put(resourcesObject, string(bytes.Replace(resources, noFonts, []byte(fontList), 1)))
	if err := a.out.Flush(); err != nil {
		return 0, err
	}
	// fpdf's own trailer has no /ID, and its /Info points at the colour profile.
	_, err = fmt.Fprintf(f.w, "xref\n0 %d\n%strailer\n<</Size %[1]d/Root %[3]d 0 R/Info %[4]d 0 R/ID [<%[5]x> <%[5]x>]>>\nstartxref\n%[6]d\n%%%%EOF\n",
		len(a.entries)/entryLength, a.entries, file.catalog, file.info, id.Sum(nil)[:16], a.offset)
	return len(written), err
}

func stream(entries string, compressed []byte) string {
	return fmt.Sprintf("<</Filter/FlateDecode/Length %d%s>>\nstream\n%s\nendstream", len(compressed), entries, compressed)
}

// appendix writes the objects that follow fpdf's.
type appendix struct {
	out     *bufio.Writer
	offset  int
	entries []byte // the cross-reference table
}

func (a *appendix) put(number int, object string) {
	copy(a.entries[number*entryLength:], fmt.Sprintf(xrefEntry, a.offset))
	n, _ := fmt.Fprintf(a.out, "%d 0 obj\n%s\n%s", number, object, endObject) // Flush tells of any error
	a.offset += n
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
	list, added := "/XObject <<", map[string]bool{}
	for _, page := range pages {
		for _, p := range page.Content.pictures {
			if !added[p.name] {
				list, added[p.name] = list+"/"+p.name+" "+a.add(p.object()), true
			}
		}
	}
	return list + ">>"
}
