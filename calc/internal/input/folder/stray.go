package folder

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/projectfile"
)

// What the walk does not read may still be meant as a position. It earns a notice, and is
// neither read nor refused: a folder that a release has opened keeps its positions.

var (
	otherWorkbookEndings = []string{".xlsb", ".xls", ".ods"}
	// Plans, pictures and letters are not even opened, which is slow on a network share.
	documentEndings = []string{".pdf", ".dwg", ".dxf", ".ifc", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".doc", ".docx", ".msg", ".eml", ".zip"}
	shortcutName    = input.Pattern(`(?i)\.(toml|csv|xlsx)\b.*\.lnk$`)
	backupMarks     = input.Pattern(`(?i)\.bak\b|~$`)
	copyName        = input.Pattern(`(?i)[ _-](kopie|copy)( \d+)?$|\((\d\d?|kopie|copy)\)$|^(kopie|copy)( \(\d+\))? (von|of) |konflikt.*kopie|conflicted copy`)
)

func isInputEnding(name string) bool {
	ending := strings.ToLower(filepath.Ext(name))
	return ending == ".toml" || ending == ".csv" || ending == ".xlsx"
}

// strayNotice says why something that the walk passes over may be missed. It is empty for anything else.
func (w *walker) strayNotice(folder string, entry fs.DirEntry, depth int) string {
	name, path := entry.Name(), filepath.Join(folder, entry.Name())
	ending := strings.ToLower(filepath.Ext(name))
	switch {
	case isHousekeeping(name), isBackup(folder, name):
		return ""
	case entry.IsDir():
		if w.holdsInput(path, depth) {
			return "Der Ordner enthält Eingaben, wird aber wegen seines Namens übergangen. " + renameAdvice
		}
		return ""
	case slices.Contains(documentEndings, ending):
		return ""
	case entry.Type()&(fs.ModeSymlink|fs.ModeIrregular) != 0: // Go reports a junction of Windows as irregular
		if info, err := os.Stat(path); err != nil {
			return "Das Ziel des Verweises ist nicht erreichbar."
		} else if info.IsDir() {
			return "Verweise auf Ordner werden nicht verfolgt. Liegen dort Positionen, verschieben Sie den Ordner ins Projekt."
		}
	}
	switch {
	case FormatFault(path) != nil:
		return FormatFault(path).Text + " " + saveAdvice
	case ending == ".xlsm":
		return "Eine Arbeitsmappe mit Makros wird nur gelesen, wenn der Befehl sie beim Namen nennt. " + saveAdvice
	case ending == ".xlsx":
		return "Die Arbeitsmappe wird wegen ihres Namens nicht gelesen. " + renameAdvice
	case shortcutName().MatchString(name):
		return "Verknüpfungen werden nicht verfolgt. Legen Sie die Datei selbst ins Projekt."
	}
	return contentNotice(name, sniff(path, w.words.Kinds))
}

const saveAdvice = "Enthält sie Positionen, speichern Sie sie als .xlsx."

// FormatFault is the fault of a workbook in a format that is not read, or nil.
func FormatFault(path string) *input.Fault {
	if !slices.Contains(otherWorkbookEndings, strings.ToLower(filepath.Ext(path))) {
		return nil
	}
	return &input.Fault{File: path, Text: "Arbeitsmappen dieses Formats werden nicht gelesen.", Remedy: saveAdvice}
}

const renameAdvice = "Gelesen wird nur, was nicht mit „#“, „~“ oder „.“ beginnt und keine Sicherungskopie ist."

func contentNotice(name string, found content) string {
	var what, advice string
	switch found {
	case positionContent:
		what, advice = "eine Position", "Geben Sie ihr die Endung „.toml“."
	case tableContent:
		what, advice = "eine Tabelle mit Positionen", "Geben Sie ihr die Endung „.csv“."
	case projectContent:
		what, advice = "eine Projektdatei", "Nennen Sie sie "+projectfile.FileName+"."
	default:
		return ""
	}
	if isPassedOver(name) {
		advice = renameAdvice
	}
	return "Die Datei sieht aus wie " + what + ", wird aber wegen ihres Namens nicht gelesen. " + advice
}

// isHousekeeping reports what programs keep for themselves: locks, temporary files and hidden folders.
func isHousekeeping(name string) bool {
	return name[0] == '.' && !isInputEnding(name) || strings.HasPrefix(name, "~$") || strings.HasPrefix(name, ".#") ||
		name == "__MACOSX" || strings.EqualFold(name, "nppBackup")
}

// isBackup reports an editor's copy of a file that still lies beside it.
func isBackup(folder, name string) bool {
	original := backupMarks().ReplaceAllString(name, "")
	if strings.HasSuffix(name, "#") {
		original = strings.Trim(name, "#")
	}
	return original != name && original != "" && slices.ContainsFunc([]string{"", ".toml", ".csv"}, func(ending string) bool {
		_, err := os.Stat(filepath.Join(folder, original+ending))
		return err == nil && isInputEnding(original+ending)
	})
}

// holdsInput reports whether anything in or below a folder would earn a notice.
func (w *walker) holdsInput(folder string, depth int) bool {
	entries, err := os.ReadDir(folder)
	if err != nil || depth > MaxDepth {
		return false
	}
	return slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return w.strayNotice(folder, entry, depth+1) != "" })
}

// twinOf finds the CSV file that shares a workbook's name, or nil.
func twinOf(workbook string, entries []fs.DirEntry) fs.DirEntry {
	stem, ok := strings.CutSuffix(strings.ToLower(workbook), ".xlsx")
	if !ok {
		return nil
	}
	if i := slices.IndexFunc(entries, func(e fs.DirEntry) bool { return !e.IsDir() && strings.EqualFold(e.Name(), stem+".csv") }); i >= 0 {
		return entries[i]
	}
	return nil
}

// twinNotice tells that a CSV file counts instead of a workbook.
func twinNotice(workbook, twin fs.DirEntry) string {
	own, ownErr := workbook.Info()
	other, otherErr := twin.Info()
	if ownErr == nil && otherErr == nil && !own.ModTime().After(other.ModTime()) {
		return "Die Arbeitsmappe wird nicht gelesen, denn gerechnet wird " + input.Clean(twin.Name()) + ". Löschen Sie die CSV-Datei, damit die Mappe gilt."
	}
	return "Die Arbeitsmappe ist neuer als " + input.Clean(twin.Name()) + ", aber gerechnet wird die CSV-Datei. Löschen Sie diese, damit die Mappe gilt."
}

// CopyNotice is the notice on a file or folder that is read although a file manager seems to have made it, or "".
func CopyNotice(name string) string {
	if !copyName().MatchString(name) {
		return ""
	}
	return "Dem Namen nach ist das eine Kopie; sie wird mitgerechnet. Benennen Sie sie um, oder nehmen Sie sie aus dem Projekt."
}
