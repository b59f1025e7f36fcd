package table

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
)

// Workbook is what the sheets of an Excel file hold.
type Workbook struct {
	Positions []*input.Document
	Faults    []input.Fault
	Notices   []string

	ForeignSheets []string // the sheets that were passed over with a notice, since they hold no positions

	IsUnreadable bool // the only fault says why
	IsForeign    bool // no sheet is a table of positions
	IsResult     bool // it holds results that we have written
}

// ResultTitles start the header of a table of results.
var ResultTitles = []string{"Position", "Detail", "Titel", "Maßgebend"}

type workbookReader struct {
	Workbook
	book       *book
	path       string
	words      Vocabulary
	passedOver []string
	headless   []string // the sheets passed over that seem to hold positions
}

// ParseWorkbook reads each sheet like a CSV file, by what its cells show.
func ParseWorkbook(path string, data []byte, words Vocabulary) Workbook {
	book, err := readBook(data)
	if err != nil {
		return Workbook{Faults: []input.Fault{unreadable(path, err)}, IsUnreadable: true}
	}
	r := &workbookReader{book: book, path: path, words: words, Workbook: Workbook{IsForeign: true}}
	if book.isManual {
		r.Notices = append(r.Notices, "Die Mappe rechnet nur auf Anforderung; die Ergebnisse ihrer Formeln können veraltet sein.")
	}
	for _, s := range book.sheets {
		r.readSheet(s)
	}
	if len(r.Positions) == 0 && len(r.Faults) == 0 {
		p := newParser(path, "", words)
		if r.IsForeign {
			p.failHeaderless()
		}
		p.failIfEmpty()
		r.Faults = p.file.Faults
	}
	for _, sheet := range r.passedOver {
		if len(r.Positions) > 0 && slices.Contains(r.headless, sheet) {
			r.Faults = append(r.Faults, input.Fault{File: path, Place: input.Place{Sheet: sheet}, Text: "Das Blatt scheint Positionen zu enthalten, hat aber keine Kopfzeile mit der Spalte „art“.",
				Remedy: "Jedes Blatt braucht seine Kopfzeile. Ein Blatt für Notizen beginnt mit #."})
			continue
		}
		r.ForeignSheets = append(r.ForeignSheets, sheet)
		r.notice(sheet, NoPositions+" Beginnt sein Name mit #, entfällt dieser Hinweis.")
	}
	return r.Workbook
}

// NoPositions completes the notice on a table or sheet that is the office's own.
const NoPositions = "hat keine Spalte „art“ neben Schlüsseln wie „holz.klasse“ und wird übergangen."

func unreadable(path string, err error) input.Fault {
	if errors.Is(err, errTooLarge) {
		return input.Fault{File: path, Remedy: "Kopieren Sie die Positionen in eine neue Mappe.",
			Text: fmt.Sprintf("Die Arbeitsmappe ist entpackt größer als %d MB oder hat mehr als %d Millionen Zellen.", input.MaxUnpackedBytes>>20, input.MaxCells/1000000)}
	}
	return input.Fault{File: path, Text: "Die Arbeitsmappe ist beschädigt, verschlüsselt oder keine .xlsx-Datei.",
		Remedy: "Speichern Sie sie in Excel ohne Kennwort als Excel-Arbeitsmappe."}
}

func (r *workbookReader) notice(sheet, text string) {
	r.Notices = append(r.Notices, "Das Blatt "+input.Quote(sheet)+" "+text)
}

func listed(names []string) string { return input.Excerpt(strings.Join(names, ", "), 100) }

func (r *workbookReader) readSheet(s *sheet) {
	p := newParser(r.path, input.Excerpt(s.name, 60), r.words)
	top := r.findHeader(p, s)
	if top < 0 {
		return
	}
	r.IsForeign = false
	if s.isTooLong {
		p.failTooLong(0)
	} else {
		r.readRows(&sheetReader{parser: p, book: r.book, source: s}, s.rows[top+1:])
		r.noticeLooks(p, s)
	}
	r.Positions = append(r.Positions, p.positions...)
	r.Faults = append(r.Faults, p.file.Faults...)
}

func (r *workbookReader) readRows(reader *sheetReader, rows []row) {
	var hiddenLines []string
	for _, row := range rows {
		before := reader.rows
		hasMore := reader.addRow(reader.cellsOf(row), row.line)
		if !hasMore || len(reader.file.Faults) > input.MaxFaults {
			break
		}
		if row.isHidden && reader.rows > before {
			hiddenLines = append(hiddenLines, strconv.Itoa(row.line))
		}
	}
	if len(hiddenLines) > 0 {
		r.notice(reader.sheet, "hat ausgeblendete Zeilen, die mitgerechnet werden: "+listed(hiddenLines)+".")
	}
	if len(reader.gaps) > 0 {
		r.notice(reader.sheet, "hat Formeln, die eine leere Zelle als 0 rechnen: "+listed(reader.gaps)+". Tragen Sie dort den Wert ein, auch wenn er 0 ist.")
	}
	if len(reader.struckTexts) > 0 {
		r.notice(reader.sheet, "hat durchgestrichenen Text, der ohne Streichung gedruckt wird: "+listed(reader.struckTexts)+". Löschen Sie, was nicht gilt.")
	}
	if len(reader.zeroLoads) > 0 {
		r.notice(reader.sheet, "hat Formeln, die bei den Lasten 0 ergeben: "+listed(reader.zeroLoads)+". Prüfen Sie, ob ihre Quellen gefüllt sind.")
	}
}

// findHeader gives the index of the header among the rows, or −1.
func (r *workbookReader) findHeader(p *parser, s *sheet) int {
	var rows [][]string
	for _, row := range s.rows[:min(len(s.rows), rowsToJudgeBy)] {
		rows = append(rows, row.texts())
	}
	hasKeys := func(row []string) bool { return slices.ContainsFunc(row, DottedTitle().MatchString) }
	if strings.HasPrefix(p.sheet, input.NotePrefix) {
		if slices.ContainsFunc(rows, func(row []string) bool { return isHeader(row) && hasKeys(row) }) {
			r.notice(p.sheet, "enthält Positionen, wird aber wegen des # in seinem Namen übergangen.")
		}
		return -1
	}
	var above []titleRow
	for i, row := range rows {
		switch {
		case strings.Join(row, "") == "":
		case len(above) == headerSearchRows:
		case len(row) >= len(ResultTitles) && slices.Equal(row[:len(ResultTitles)], ResultTitles):
			r.IsResult = true
			return -1
		case r.words.isOwnHeader(row, rows[i+1:]):
			p.setHeader(r.shownTitles(p, s.rows[i]), s.rows[i].line)
			p.refuseData(above)
			return i
		case hasKeys(row) && !slices.ContainsFunc(rows[i+1:], isHeader):
			p.failHeaderless()
			r.Faults = append(r.Faults, p.file.Faults...)
			r.IsForeign = false
			return -1
		default:
			above = append(above, titleRow{row, s.rows[i].line})
		}
	}
	if len(above) > 0 {
		r.passedOver = append(r.passedOver, p.sheet)
	}
	if r.words.lostItsHeader(rows) {
		r.headless = append(r.headless, p.sheet)
	}
	return -1
}

// noticeLooks tells where a sheet looks other than it reads.
func (r *workbookReader) noticeLooks(p *parser, s *sheet) {
	if s.isHidden {
		r.notice(s.name, "ist ausgeblendet und wird mitgerechnet.")
	}
	if s.hasTellingConditionals {
		r.notice(s.name, "hat bedingte Formate, die Zellen durchstreichen oder Zahlen anders zeigen. Gerechnet wird ohne sie.")
	}
	for i := range p.titles {
		if slices.ContainsFunc(s.hiddenColumns, func(hidden area) bool { return hidden.left <= i && i <= hidden.right }) {
			r.notice(s.name, "hat ausgeblendete Spalten, die mitgerechnet werden, zuerst "+ColumnName(i)+".")
			break
		}
	}
	isNoticed := false
	for _, merged := range s.merged {
		switch {
		case merged.top == p.unitLine && merged.left < len(p.columns) && p.columns[merged.left].unit != "":
			p.file.Fail(p.cellAt(merged.top, merged.left, ""), "", "Die Einheit steht in verbundenen Zellen.", "Lösen Sie die Verbindung, und nennen Sie die Einheit in jeder Spalte.")
		case merged.top > p.header.Line && merged.right > merged.left && !isNoticed:
			isNoticed = true
			r.notice(s.name, "hat über Spalten verbundene Zellen, zuerst "+cellName(merged.top, merged.left)+". Ihr Wert gilt nur für die erste Spalte.")
		}
	}
}
