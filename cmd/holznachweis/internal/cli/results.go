package cli

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
)

// findings are what "pruefen" has to tell.
type findings struct {
	positions []*calc.Position
	faults    []calc.Fault
	notices   []string
}

// resultFormat is a form in which "pruefen" writes its results.
type resultFormat struct {
	extension string
	isOurs    func(content io.Reader) bool
	write     func(io.Writer, findings) error
}

var (
	jsonResultFormat = &resultFormat{".json", startsWith(`^\{\s*"format": \d+,\s*"positionen"`),
		func(w io.Writer, found findings) error {
			return printJSON(w, resultsJSON(found))
		}}
	csvResultFormat = &resultFormat{".csv", startsWith(`^\x{FEFF}` + strings.Join(resultTitles, ";") + `\r`),
		func(w io.Writer, found findings) error { return printCSV(w, found.positions, found.faults) }}
	workbookResultFormat = &resultFormat{".xlsx", isResultWorkbook,
		func(w io.Writer, found findings) error { return printWorkbook(w, found.positions, found.faults) }}
)

func startsWith(pattern string) func(io.Reader) bool {
	return func(content io.Reader) bool {
		start, err := io.ReadAll(io.LimitReader(content, 256))
		return err == nil && regexp.MustCompile(pattern).Match(start)
	}
}

// chooseFormat gives nil for the table on the terminal.
func chooseFormat(target string, asJSON, asCSV bool) (*resultFormat, error) {
	var flagged *resultFormat
	switch {
	case asJSON && asCSV:
		return nil, errors.New("--json und --csv schließen sich aus.")
	case asJSON:
		flagged = jsonResultFormat
	case asCSV:
		flagged = csvResultFormat
	}
	if target == "" {
		return flagged, nil
	}
	for _, format := range []*resultFormat{jsonResultFormat, csvResultFormat, workbookResultFormat} {
		if strings.EqualFold(filepath.Ext(target), format.extension) && (flagged == nil || flagged == format) {
			return format, nil
		}
	}
	if flagged != nil {
		return nil, errors.New("Zu dieser Option gehört eine Datei mit der Endung " + flagged.extension + ".")
	}
	return nil, errors.New("Die Endung von " + target + " bestimmt das Format. Wählen Sie .xlsx, .csv oder .json.")
}

// save replaces only an empty file or earlier results.
func (f *resultFormat) save(ctx context.Context, path string, found findings) error {
	if strings.EqualFold(filepath.Base(path), "abgabe.json") {
		return errors.New("Der Name abgabe.json gehört dem Verlauf der Abgaben. Wählen Sie einen anderen.")
	}
	policy := safefile.Policy{Judge: func(existing *io.SectionReader) (bool, error) {
		if existing.Size() > 0 && !f.isOurs(existing) {
			return false, safefile.Refusal(path + " enthält keine Ergebnisse von holznachweis und wird nicht überschrieben. Wählen Sie einen anderen Namen.")
		}
		return false, nil
	}}
	_, err := policy.Replace(ctx, path, func(w io.Writer) error { return f.write(w, found) })
	return err
}
