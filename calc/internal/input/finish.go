package input

import (
	"cmp"
	"slices"
	"strings"
)

// Finish reports what was given but not read, and what was missing. It returns all faults.
// known are all keys of the kind of detail; nil if the kind itself is unknown.
func (r *Reader) Finish(known []*Key) []Fault {
	if known != nil {
		unknownTables := r.reportUnknownTables(known)
		for i, entry := range r.doc.Entries {
			if !r.read[i] && !slices.Contains(unknownTables, entry.Table) {
				(&Reader{r.reading, entry.Index}).reportUnread(entry, known)
			}
		}
	}
	for _, m := range r.missing {
		(&Reader{r.reading, m.index}).reportMissing(m)
	}
	r.missing = nil
	return r.faults
}

func (r *Reader) reportUnknownTables(known []*Key) (unknown []string) {
	isKnown := func(table string) bool {
		return table == "" || slices.ContainsFunc(known, func(k *Key) bool { return k.address.Table == table })
	}
	var tables []string
	report := func(table string, at Place) {
		if isKnown(table) || slices.Contains(unknown, table) {
			return
		}
		unknown = append(unknown, table)
		for _, k := range known {
			if k.Table != "" && !slices.Contains(tables, k.Table) {
				tables = append(tables, k.Table)
			}
		}
		meant := nearest(table, tables)
		if meant != "" {
			r.missing = slices.DeleteFunc(r.missing, func(m missingKey) bool { return m.key.Table == meant })
		}
		r.report(at, Excerpt(table, 60), "Den Abschnitt "+Quote(table)+" gibt es hier nicht.",
			askIfMeant(meant)+"Möglich sind: "+strings.Join(tables, ", ")+".")
	}
	for _, table := range r.doc.Tables {
		report(table.Name, table.Place)
	}
	for _, entry := range r.doc.Entries {
		if len(r.faults) <= MaxFaults {
			report(entry.Table, entry.Place)
		}
	}
	return unknown
}

func (r *Reader) reportUnread(entry Entry, known []*Key) {
	if len(r.faults) > MaxFaults {
		return
	}
	path := Excerpt(Join(entry.Table, entry.Written), 60)
	var neighbours, unset []string
	var elsewhere *Key
	for _, k := range known {
		sameTable := k.address.Table == entry.Table
		sameName := k.address.Name == entry.Name
		switch {
		case sameTable && sameName:
			if !r.undecided {
				r.report(entry.Place, path, "Der Schlüssel gilt für diese Ausführung nicht.",
					"Löschen Sie ihn; er gilt nur "+cmp.Or(k.Condition, "in anderem Zusammenhang")+".")
			}
			return
		case sameTable:
			neighbours = append(neighbours, k.Name)
			if !(&Reader{r.reading, entry.Index}).Has(k) {
				unset = append(unset, k.Name)
			}
		case sameName && !(&Reader{reading: r.reading}).Has(k) && (elsewhere == nil || r.isMissing(k)):
			elsewhere = k
		}
	}
	meant := cmp.Or(nearest(entry.Written, unset), nearest(entry.Written, neighbours), r.missingByLabel(entry))
	if elsewhere != nil && (meant == "" || r.isMissing(elsewhere)) {
		r.missing = slices.DeleteFunc(r.missing, func(m missingKey) bool { return m.key == elsewhere })
		r.report(entry.Place, path, "Der Schlüssel steht im falschen Abschnitt.", "Er gehört "+r.home(elsewhere)+".")
		return
	}
	r.missing = slices.DeleteFunc(r.missing, func(m missingKey) bool {
		isMeant := m.key.Name == meant || slices.ContainsFunc(m.others, func(k *Key) bool { return k.Name == meant })
		return isMeant && m.key.address.Table == entry.Table && m.index == entry.Index
	})
	remedy := askIfMeant(meant) + "Möglich sind: " + strings.Join(neighbours, ", ") + "."
	if r.doc.IsRow() && meant == "" {
		remedy += " Eine Spalte für eigene Notizen beginnt mit " + NotePrefix + "."
	}
	r.report(entry.Place, path, "Den Schlüssel "+Quote(entry.Written)+" gibt es hier nicht.", remedy)
}

func (r *Reader) isMissing(k *Key) bool {
	return slices.ContainsFunc(r.missing, func(m missingKey) bool { return m.key == k })
}

// missingByLabel finds the missing key that the user called by its label: "breite" for b.
func (r *Reader) missingByLabel(entry Entry) string {
	for _, m := range r.missing {
		if m.key.address.Table == entry.Table && len(entry.Name) > 3 && strings.Contains(FoldKey(m.key.Label), entry.Name) {
			return m.key.Name
		}
	}
	return ""
}

func (r *Reader) home(k *Key) string {
	switch {
	case r.doc.IsRow():
		return "in die Spalte " + k.Path()
	case k.Table == "":
		return "an den Anfang der Datei, vor den ersten Abschnitt"
	}
	return "in den Abschnitt " + Header(k.Table)
}

func (r *Reader) reportMissing(m missingKey) {
	k := m.key
	p := cmp.Or(m.problem, &Problem{"Die Angabe fehlt: " + k.Label + ".", "Schreiben Sie " + k.Name + " " + r.home(k) + ". Zulässig: " + k.Expects() + "."})
	r.report(r.Place(k), k.Path(), p.Text, p.Remedy)
	if r.doc.IsRow() && m.problem == nil && !r.doc.Header.Has(k.address) {
		r.blameHeader()
	}
}

// blameHeader moves the last fault to the header of its table.
func (r *Reader) blameHeader() { r.doc.Header.Blame(&r.faults[len(r.faults)-1]) }
