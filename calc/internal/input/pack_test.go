package input

import (
	"reflect"
	"strconv"
	"testing"
)

// fill gives every exported field a value of its own, so that a field which the packer does not know fails the test.
func fill(t *testing.T, v reflect.Value, next *int, depth int) {
	*next += 37
	switch v.Kind() {
	case reflect.String:
		v.SetString("ä" + strconv.Itoa(*next))
	case reflect.Int, reflect.Int32:
		v.SetInt(int64(*next))
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Field(i).CanSet() {
				fill(t, v.Field(i), next, depth)
			}
		}
	case reflect.Slice:
		if depth > 0 {
			v.Set(reflect.MakeSlice(v.Type(), 2, 2))
			fill(t, v.Index(0), next, depth-1) // the second item stays empty
		}
	default:
		t.Fatalf("no value for a field of type %s", v.Type())
	}
}

func TestPackingKeepsEveryField(t *testing.T) {
	doc := &Document{File: "a.csv", Header: &TableHeader{Line: 3}, Faults: []Fault{{Text: "Fehler"}}}
	next := 0
	fill(t, reflect.ValueOf(&doc.Entries).Elem(), &next, 3)
	fill(t, reflect.ValueOf(&doc.Tables).Elem(), &next, 1)
	doc.Entries[0].Value.isOurs = true
	if unpacked := doc.Pack().Unpack(); !reflect.DeepEqual(unpacked, doc) {
		t.Errorf("got  %+v\nwant %+v", unpacked, doc)
	}
}
