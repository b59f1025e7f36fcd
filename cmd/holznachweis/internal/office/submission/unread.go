package submission

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc"
)

// Unread is the files that may still hold submitted positions, but were not read. Those positions must not count as withdrawn.
type Unread []calc.Fault

func (u Unread) Error() string {
	texts := make([]string, len(u))
	for i, fault := range u {
		texts[i] = fault.String()
	}
	return strings.Join(texts, "\n")
}

// Unread names the files that stand against withdrawing what the batch lacks: the file that a position
// came from, and any that cannot be read and was not passed over already when the last document was written.
func (r *Record) Unread(folder string, batch *calc.Batch) (unread Unread) {
	missing := r.missing(batch)
	if len(missing) == 0 {
		return nil
	}
	suspects := slices.DeleteFunc(illegible(folder, batch), func(name string) bool { return slices.Contains(r.PassedOver, name) })
	isRead := namesRead(folder, batch)
	var all []string
	held := map[string][]string{}
	for _, s := range missing {
		all = append(all, shown(s.ID))
		held[s.File] = append(held[s.File], shown(s.ID))
		if _, err := os.Lstat(filepath.Join(folder, s.File)); err == nil && s.File != "" && !isRead[s.File] && !isReadAsOtherCase(isRead, s.File) {
			suspects = append(suspects, s.File)
		}
	}
	slices.Sort(suspects)
	for _, name := range slices.Compact(suspects) {
		ids := cmp.Or(strings.Join(held[name], ", "), strings.Join(all, ", "))
		unread = append(unread, calc.Fault{
			File:   filepath.Join(folder, name),
			Text:   fmt.Sprintf("Die Datei ist nicht gelesen und kann Abgegebenes enthalten, das sonst entfiele: Pos. %s.", shown(ids)),
			Remedy: "Machen Sie sie lesbar. Soll das wirklich entfallen, nehmen Sie die Datei aus dem Projektordner.",
		})
	}
	for _, sheet := range foreignSheets(folder, batch) {
		if ids := held[sheet.File]; len(ids) > 0 && !slices.Contains(r.PassedOver, sheet.String()) {
			unread = append(unread, calc.Fault{
				File: filepath.Join(folder, sheet.File), Sheet: sheet.Name,
				Text:   fmt.Sprintf("Das Blatt ist nicht gelesen und kann Abgegebenes enthalten, das sonst entfiele: Pos. %s.", shown(strings.Join(ids, ", "))),
				Remedy: "Stellen Sie seine Spalte „art“ wieder her. Soll das wirklich entfallen, beginnen Sie seinen Namen mit #.",
			})
		}
	}
	return unread
}

// sheet is one of a workbook, whose File is named from the project's folder.
type sheet struct{ File, Name string }

func (s sheet) String() string { return s.File + "#" + s.Name }

// foreignSheets lists the sheets that loading has passed over in workbooks that it has read.
func foreignSheets(folder string, batch *calc.Batch) (sheets []sheet) {
	for _, passed := range batch.PassedOver {
		if passed.Sheet != "" {
			sheets = append(sheets, sheet{nameIn(folder, passed.File), passed.Sheet})
		}
	}
	return sheets
}

// missing gives the submitted positions that are neither in the batch nor left out on purpose.
func (r *Record) missing(batch *calc.Batch) (states []State) {
	present := statesOf(batch)
	if r.IsANSI {
		r.restore(present)
	}
	_, isTaken := r.match(present)
	for i, s := range r.Positions {
		if !isTaken[i] && !slices.Contains(batch.Inactive, s.ID) {
			states = append(states, s)
		}
	}
	return states
}

// nameIn gives a file's path from the project's folder, with slashes.
func nameIn(folder, path string) string {
	name, _ := filepath.Rel(folder, path) // a project file above the folder may have no relative path
	return filepath.ToSlash(name)
}

func namesRead(folder string, batch *calc.Batch) map[string]bool {
	isRead := map[string]bool{}
	for _, path := range batch.Files {
		isRead[nameIn(folder, path)] = true
	}
	return isRead
}

// isReadAsOtherCase is for Windows, which still finds a file under the name it had before its letter case changed.
func isReadAsOtherCase(isRead map[string]bool, name string) bool {
	for other := range isRead {
		if strings.EqualFold(other, name) {
			return true
		}
	}
	return false
}

// illegible lists the files and links that loading has passed over with a notice, unless their names ask for that.
func illegible(folder string, batch *calc.Batch) (names []string) {
	isUnknown := map[string]bool{}
	for _, passed := range batch.PassedOver {
		if !passed.IsForeign {
			isUnknown[nameIn(folder, passed.File)] = true
		}
	}
	if len(isUnknown) == 0 {
		return nil
	}
	isRead := namesRead(folder, batch)
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, _ error) error { // loading tells of a folder that cannot be read
		if entry == nil || name == "." {
			return nil
		}
		isSetAside := strings.ContainsAny(entry.Name()[:1], ".~#")
		if entry.IsDir() && isSetAside {
			return fs.SkipDir
		}
		if !entry.IsDir() && !isSetAside && !isRead[name] && isUnknown[name] {
			names = append(names, name)
		}
		return nil
	})
	return names
}
