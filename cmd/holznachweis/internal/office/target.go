package office

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"holznachweis/cmd/holznachweis/internal/pattern"
)

// IsPDF tells by the name.
func IsPDF(path string) bool { return strings.EqualFold(filepath.Ext(path), ".pdf") }

// IsTable tells by the name.
func IsTable(path string) bool {
	return strings.EqualFold(filepath.Ext(path), ".csv") || strings.EqualFold(filepath.Ext(path), ".xlsm") || IsWorkbook(path)
}

// IsWorkbook tells by the name.
func IsWorkbook(path string) bool { return strings.EqualFold(filepath.Ext(path), ".xlsx") }

// IsFolder reports whether a folder exists.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

var inputExtension = pattern.Lazy(`(?i)\.(toml|csv|json|png|jpe?g|txt)$`)

// targetFile resolves what the user has chosen: nothing, a PDF, or a folder to put the usual name in.
func targetFile(choice, usualFolder, usualName string) (string, error) {
	if choice == "" {
		return filepath.Join(usualFolder, usualName), nil
	}
	if _, err := os.Stat(choice); IsFolder(choice) || err != nil && !IsPDF(choice) && !inputExtension().MatchString(choice) {
		return filepath.Join(choice, usualName), nil
	}
	if !IsPDF(choice) {
		return "", fmt.Errorf("Das Ziel %s ist weder ein PDF noch ein Ordner und wird nicht überschrieben. Wählen Sie einen Namen mit der Endung .pdf.", choice)
	}
	return choice, nil
}

var (
	unsafeInName = pattern.Lazy(`[<>:"/\\|?*\x00-\x1f]|\.\.+`)
	deviceName   = pattern.Lazy(`(?i)^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)`)
)

// safeName makes a position's number a file name that Windows takes and that stays in its folder.
func safeName(id string) string {
	const mostBytes = 120
	name := unsafeInName().ReplaceAllString(id, "_")
	name = strings.Trim(strings.ToValidUTF8(name[:min(len(name), mostBytes)], ""), ". ")
	if name == "" || deviceName().MatchString(name) {
		name = "_" + name
	}
	return name
}

// fileNames keeps the outputs of one run from replacing each other, also where letter case does not count.
type fileNames map[string]bool

func (taken fileNames) claim(path string) string {
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	extension := filepath.Ext(path)
	for n := 2; taken[strings.ToLower(path)]; n++ {
		path = fmt.Sprintf("%s-%d%s", stem, n, extension)
	}
	taken[strings.ToLower(path)] = true
	return path
}
