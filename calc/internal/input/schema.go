package input

import (
	"cmp"
	"fmt"
	"slices"
)

// TableSchema says what the keys of a table cannot say of it. A table without one stands once.
type TableSchema struct {
	Name  string // folded, as in the paths of its keys
	Title string // in the form, where the name would not do

	Repeats bool
	Entry   string  // what a message calls one entry, if not "Eintrag"
	TooMany Problem // replaces the usual fault of more than MaxRepeats entries
	IsLoad  bool    // it loads the position
	AddsUp  bool    // its entries act together, so that one counted twice would change the result
}

// schemas is filled while the program starts. It is one list for all kinds, since a file is parsed before its kind is known.
var schemas []TableSchema

// DefineTable declares a table and gives its name. Call it for a variable of the package that defines the table's keys.
func DefineTable(schema TableSchema) string {
	if SchemaOf(schema.Name).Name != "" || schema.Name != FoldKey(schema.Name) {
		panic("input: the table " + schema.Name + " is defined twice, or its name is not folded")
	}
	schemas = append(schemas, schema)
	return schema.Name
}

// SchemaOf gives the zero value for a table that nobody has declared.
func SchemaOf(table string) TableSchema {
	for i := range schemas {
		if schemas[i].Name == table {
			return schemas[i]
		}
	}
	return TableSchema{}
}

// Repeats reports whether a table may stand more than once.
func Repeats(table string) bool { return SchemaOf(table).Repeats }

// entryName tells apart the entries of a table that stands more than once.
func (r *Reader) entryName(k *Key) string {
	schema := SchemaOf(k.Table)
	if !schema.Repeats || r.Count(k.Table) == 1 {
		return ""
	}
	return fmt.Sprintf(" im %d. %s", r.index+1, cmp.Or(schema.Entry, "Eintrag"))
}

// FailTooMany reports a table that stands more often than MaxRepeats.
func (d *Document) FailTooMany(table string, at Place) {
	usual := Problem{fmt.Sprintf("Der Abschnitt %s steht mehr als %d-mal.", Header(table), MaxRepeats), "Fassen Sie Einträge zusammen."}
	p := cmp.Or(SchemaOf(table).TooMany, usual)
	d.Fail(at, table, p.Text, p.Remedy)
}

// WithoutLoads returns a copy of the document that lacks the tables which load it.
func (d *Document) WithoutLoads() *Document {
	unloaded := *d
	unloaded.Entries = slices.DeleteFunc(slices.Clone(d.Entries), func(e Entry) bool { return SchemaOf(e.Table).IsLoad })
	unloaded.Tables = slices.DeleteFunc(slices.Clone(d.Tables), func(t Table) bool { return SchemaOf(t.Name).IsLoad })
	return &unloaded
}
