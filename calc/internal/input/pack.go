package input

import "encoding/binary"

// Packed is a Document in a fraction of its memory, for a project to keep. Its entries and tables
// lie in one string, which the garbage collector need not look into.
type Packed struct {
	rest            Document // without entries and tables
	entries, tables int
	data            string
}

// Pack packs a document, and leaves it as it is.
func (d *Document) Pack() *Packed {
	c := &packer{packed: make([]byte, 0, 96*len(d.Entries))}
	c.document(d)
	p := &Packed{rest: *d, entries: len(d.Entries), tables: len(d.Tables), data: string(c.packed)}
	p.rest.Entries, p.rest.Tables = nil, nil
	return p
}

// Unpack gives a new copy of the document.
func (p *Packed) Unpack() *Document {
	d := p.rest
	d.Entries, d.Tables = make([]Entry, p.entries), make([]Table, p.tables)
	c := &packer{isUnpacking: true, unread: p.data}
	c.document(&d)
	return &d
}

// packer visits each field, and either appends it or fills it. So packing and unpacking cannot disagree.
type packer struct {
	isUnpacking bool
	packed      []byte
	unread      string
}

func (c *packer) document(d *Document) {
	for i := range d.Entries {
		c.entry(&d.Entries[i])
	}
	for i := range d.Tables {
		table := &d.Tables[i]
		c.texts(&table.Name, &table.Written)
		packNumber(c, &table.Index)
		c.place(&table.Place)
	}
}

func (c *packer) entry(e *Entry) {
	c.texts(&e.Table, &e.Name, &e.Written)
	packNumber(c, &e.Index)
	packNumber(c, &e.Span.From)
	packNumber(c, &e.Span.To)
	c.flags(&e.Span.IsShared, &e.Span.IsDotted)
	c.place(&e.Place)
	c.value(&e.Value)
}

func (c *packer) place(p *Place) {
	c.texts(&p.Sheet, &p.Column, &p.Source)
	packNumber(c, &p.Line)
}

func (c *packer) value(v *Value) {
	c.texts(&v.Text, &v.Unit, &v.Typed, &v.BrokenPath)
	c.flags(&v.FollowsComma, &v.isOurs)
	packNumber(c, &v.Form)
	count := len(v.Items)
	packNumber(c, &count)
	if c.isUnpacking && count > 0 {
		v.Items = make([]Value, count)
	}
	for i := range v.Items {
		c.value(&v.Items[i])
	}
}

func (c *packer) texts(texts ...*string) {
	for _, text := range texts {
		length := len(*text)
		packNumber(c, &length)
		if c.isUnpacking {
			*text, c.unread = c.unread[:length], c.unread[length:]
		} else {
			c.packed = append(c.packed, *text...)
		}
	}
}

func (c *packer) flags(flags ...*bool) {
	for _, flag := range flags {
		bit := 0
		if *flag {
			bit = 1
		}
		packNumber(c, &bit)
		if c.isUnpacking {
			*flag = bit == 1
		}
	}
}

func packNumber[N ~int | ~int32](c *packer, number *N) {
	if !c.isUnpacking {
		c.packed = binary.AppendVarint(c.packed, int64(*number))
		return
	}
	read, size := binary.Varint([]byte(c.unread[:min(len(c.unread), binary.MaxVarintLen64)]))
	*number = N(read)
	c.unread = c.unread[size:]
}
