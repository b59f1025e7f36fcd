package canvas

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

var be = binary.BigEndian

// keptTables are what a PDF viewer needs of a TrueType font, and its name with the licence, sorted by tag.
var keptTables = []string{"OS/2", "cmap", "cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post", "prep"}

// Places in the table "head".
const (
	headChecksum   = 8
	headLocaFormat = 50
)

// subset gives one of our own TrueType fonts with all other glyphs emptied. Every glyph keeps its index.
func subset(font []byte, glyphs []uint16) []byte {
	tables := map[string][]byte{}
	for i := range int(be.Uint16(font[4:])) {
		entry := font[12+16*i:]
		tables[string(entry[:4])] = font[be.Uint32(entry[8:]):][:be.Uint32(entry[12:])]
	}
	start := func(index int) uint32 {
		if be.Uint16(tables["head"][headLocaFormat:]) == 0 {
			return 2 * uint32(be.Uint16(tables["loca"][2*index:]))
		}
		return be.Uint32(tables["loca"][4*index:])
	}

	outlines := make([][]byte, be.Uint16(tables["maxp"][4:]))
	for wanted := append([]uint16{0}, glyphs...); len(wanted) > 0; wanted = wanted[1:] {
		index := int(wanted[0])
		outlines[index] = tables["glyf"][start(index):start(index+1)]
		wanted = append(wanted, components(outlines[index])...)
	}
	glyf := make([]byte, 0, 32<<10)
	loca := make([]byte, 0, 4*len(outlines)+4)
	for _, outline := range outlines {
		loca = be.AppendUint32(loca, uint32(len(glyf)))
		glyf = padded(append(glyf, outline...))
	}
	tables["glyf"] = glyf
	tables["loca"] = be.AppendUint32(loca, uint32(len(glyf)))

	tables["head"] = slices.Clone(tables["head"])
	be.PutUint32(tables["head"][headChecksum:], 0)
	be.PutUint16(tables["head"][headLocaFormat:], 1)
	tables["post"] = append([]byte{0, 3, 0, 0}, tables["post"][4:32]...) // version 3 has no glyph names
	return assemble(tables)
}

// components gives the glyphs that a composite one, such as ä, is made of.
func components(outline []byte) (parts []uint16) {
	const wordArguments, oneScale, more, twoScales, matrix = 0x01, 0x08, 0x20, 0x40, 0x80
	if len(outline) == 0 || int16(be.Uint16(outline)) >= 0 {
		return nil
	}
	for at, flags := 10, uint16(more); flags&more != 0; {
		flags = be.Uint16(outline[at:])
		parts = append(parts, be.Uint16(outline[at+2:]))
		at += 6
		for flag, length := range map[uint16]int{wordArguments: 2, oneScale: 2, twoScales: 4, matrix: 8} {
			if flags&flag != 0 {
				at += length
			}
		}
	}
	return parts
}

func padded(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }

func checksum(data []byte) (sum uint32) {
	for word := range slices.Chunk(data, 4) {
		sum += be.Uint32(word)
	}
	return sum
}

func assemble(tables map[string][]byte) []byte {
	count := uint16(len(keptTables))
	log := uint16(bits.Len16(count) - 1)
	file := be.AppendUint32(make([]byte, 0, 64<<10), 0x00010000)
	for _, field := range []uint16{count, 16 << log, log, 16*count - 16<<log} {
		file = be.AppendUint16(file, field)
	}
	file = append(file, make([]byte, 16*count)...)
	headAt := 0
	for i, tag := range keptTables {
		at := len(file)
		file = padded(append(file, tables[tag]...))
		if tag == "head" {
			headAt = at
		}
		entry := file[12+16*i:]
		copy(entry, tag)
		be.PutUint32(entry[4:], checksum(file[at:]))
		be.PutUint32(entry[8:], uint32(at))
		be.PutUint32(entry[12:], uint32(len(tables[tag])))
	}
	be.PutUint32(file[headAt+headChecksum:], 0xB1B0AFBA-checksum(file))
	return file
}
