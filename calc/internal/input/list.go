package input

import (
	"math"
	"strings"
)

// OrList lets a key that has one value also take a list of numbers.
func (k *Key) OrList() *Key {
	k.MayBeList = true
	return k
}

// cellList is two values in one text, which ";" or a "/" before a number separates. A unit such as kN/m is no list.
var cellList = Pattern(`;|^\[|/\s*[-−+]?\d`)

// IsList reports whether the key is given as a list.
func (r *Reader) IsList(k *Key) bool {
	i, ok := r.find(k)
	if !ok {
		return false
	}
	value := r.doc.Entries[i].Value
	return value.Form == Array || strings.ContainsAny(value.Text, ";/[") && cellList().MatchString(value.Text)
}

// NumberList reads a required key that is one number or a list. It is nil if that is faulty.
func (r *Reader) NumberList(k *Key) []float64 {
	if r.IsList(k) {
		return r.Numbers(k)
	}
	if number := r.Number(k); !math.IsNaN(number) {
		return []float64{number}
	}
	return nil
}

// Unset takes a key out.
func Unset(k *Key) Change { return Change{key: k, isUnset: true} }
