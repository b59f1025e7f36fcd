package table

import (
	"cmp"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

// sheetReader reads the cells of a sheet as they are shown.
type sheetReader struct {
	*parser
	book        *book
	source      *sheet
	zeroLoads   []string // the cells whose formula gives a load of 0
	gaps        []string // the cells whose formula refers to an empty one, each with that one
	struckTexts []string // the cells of free text with words struck out
}

// cellsOf gives nothing for a row that only continues the merged cells above it.
func (r *sheetReader) cellsOf(values row) []cell {
	cells := make([]cell, len(values.cells))
	hasOwn := false
	for i, value := range values.cells {
		if value == nil || value.line <= max(r.header.Line, r.unitLine) {
			continue
		}
		if r.isNoteColumn(i) {
			cells[i].text = value.plain
		} else {
			cells[i] = r.cellOf(value, i)
		}
		cells[i].origin = value.line
		hasOwn = hasOwn || value.line == values.line && cells[i].text != "" && !r.isNoteColumn(i)
	}
	if !hasOwn {
		return nil
	}
	return cells
}

// A fault of a cell's content stops the table. A doubt about its looks stops its position, unless that is left out.
func (r *sheetReader) cellOf(value *stored, column int) cell {
	subject := func() string {
		return "Die Zelle " + cellName(value.line, column) + " im Blatt " + input.Quote(r.source.name) + " "
	}
	c, fault := r.content(value, column)
	if fault != nil {
		r.file.Fail(r.cellAt(value.line, column, c.text), "", subject()+fault.Text, fault.Remedy)
		return cell{text: "?", isBroken: true}
	}
	key := r.keyOf(column)
	switch {
	case input.Trim(c.text) == "":
	case key != nil && key.Type == input.TextType: // free text enters no calculation, so its looks stop nothing
		if value.withLevels != "" {
			c.text = strings.Replace(c.text, value.plain, value.withLevels, 1)
		}
		if value.isPartlyStruck || r.book.styles.at(value.style).isStruck {
			r.struckTexts = append(r.struckTexts, cellName(value.line, column))
		}
	case value.isPartlyStruck, r.book.styles.at(value.style).isStruck:
		c.doubt = &input.Problem{Text: "enthält Durchgestrichenes.",
			Remedy: "Löschen Sie, was nicht gilt, oder heben Sie die Streichung auf. Eine ganze Position lässt die Spalte „aktiv“ mit „nein“ aus."}
	case value.hasRaisedDigit:
		c.doubt = &input.Problem{Text: "enthält eine hoch- oder tiefgestellte Ziffer in einer Zahl.", Remedy: "Schreiben Sie die Zahl aus, ohne Potenz und Fußnote."}
	case value.formula != nil && c.isNumber && c.doubt == nil:
		c.doubt = r.doubtFormula(value, column)
	}
	if c.doubt != nil {
		c.doubt.Text = subject() + c.doubt.Text
	}
	return c
}

func (r *sheetReader) content(value *stored, column int) (cell, *input.Problem) {
	format := r.book.styles.at(value.style).format
	number, isNumber := parseStored(value.plain)
	isUncomputed := value.plain == "" && (!value.hasValue || value.isNumber() || value.kind == errorType) || value.plain == "0" && r.book.recomputes
	switch {
	case value.formula != nil && isUncomputed:
		return cell{text: "=" + value.formula.written}, &input.Problem{Text: "enthält eine Formel ohne gespeichertes Ergebnis.",
			Remedy: "Öffnen Sie die Mappe in Excel, lassen Sie sie neu berechnen und speichern Sie sie."}
	case value.kind == errorType:
		return cell{text: value.plain}, &input.Problem{Text: "enthält einen Fehlerwert.", Remedy: "Berichtigen Sie ihre Formel."}
	case value.kind == booleanType:
		return r.truth(isSet(value.plain), column), nil
	case value.kind == dateType:
		day, _, _ := strings.Cut(value.plain, "T")
		return r.date(day, column)
	case value.plain == "":
		return cell{}, nil
	case !isNumber || !value.isNumber():
		return r.shownText(value.plain, format, column), nil
	}
	shape, isClear := format.sectionFor(number)
	if shape.isDate {
		return r.date(dayOf(number, r.book.is1904), column)
	}
	c := shownNumber(number, shape, r.keyOf(column))
	if !isClear {
		c.doubt = formatDoubt("hat ein Zahlenformat, das Vorzeichen oder Einheit ihrer Zahl offen lässt.")
	}
	return c, nil
}

// shownText doubts a number that is stored as text, since the unit in its format is then not shown but may be meant.
func (r *sheetReader) shownText(plain string, format *numberFormat, column int) cell {
	shown := format.showText(plain)
	if input.Trim(shown) == "" && input.Trim(plain) != "" {
		return cell{text: plain, doubt: formatDoubt("verbirgt durch ihr Zahlenformat ihren Inhalt.")}
	}
	c := cell{text: shown}
	key := r.keyOf(column)
	if key == nil || key.Unit == unit.None || strings.Trim(input.Trim(shown), "0123456789.,+-") != "" || input.Trim(shown) == "" {
		return c
	}
	meant, _ := unitAround(format.sections[0].before, unitOf(format.sections[0].after)) // an unclear unit is not shown either
	if input.IsUnit(meant) && input.Fold(meant) != input.Fold(cmp.Or(r.columns[column].unit, string(key.Unit))) {
		c.doubt = formatDoubt("enthält eine Zahl als Text und zeigt daher die Einheit " + input.Quote(meant) + " ihres Zahlenformats nicht.")
	}
	return c
}

func (r *sheetReader) truth(isTrue bool, column int) cell {
	c := cell{text: "FALSCH"}
	if isTrue {
		c.text = "WAHR"
	}
	if key := r.keyOf(column); key != nil && key.Type != input.FlagType {
		c.doubt = &input.Problem{Text: "zeigt " + c.text + " statt eines Werts.", Remedy: "Tragen Sie den Wert ein, oder ergänzen Sie in ihrer Formel den fehlenden Fall."}
	}
	return c
}

func (r *sheetReader) date(day string, column int) (cell, *input.Problem) {
	if column < len(r.columns) && r.columns[column].Name == "datum" {
		return cell{text: day}, nil
	}
	return cell{}, &input.Problem{Text: "enthält ein Datum oder eine Uhrzeit.",
		Remedy: "So deutet Excel Eingaben wie 1.2 oder 12/10. Formatieren Sie die Zelle als Zahl oder Text, und tragen Sie den Wert neu ein."}
}

// doubtFormula looks for empty cells behind a load or a 0, since a spreadsheet takes them for 0.
func (r *sheetReader) doubtFormula(value *stored, column int) *input.Problem {
	const longestChain = 20
	isLoad := column < len(r.columns) && input.Repeats(r.columns[column].Table)
	if !isLoad && !value.isZero() {
		return nil
	}
	source, hasZero := r.book.emptySource(r.source, value.line, column, value.formula, longestChain)
	switch {
	case source != "" && value.isZero() && !hasZero:
		return &input.Problem{Text: "ergibt 0, und ihre Formel greift ins Leere: " + source + ".", Remedy: "Tragen Sie dort den Wert ein, auch wenn er 0 ist, oder berichtigen Sie den Bezug."}
	case source != "":
		r.gaps = append(r.gaps, cellName(value.line, column)+" mit "+source)
	case isLoad && value.isZero():
		r.zeroLoads = append(r.zeroLoads, cellName(value.line, column))
	}
	return nil
}

func formatDoubt(text string) *input.Problem {
	return &input.Problem{Text: text, Remedy: "Geben Sie ihr das Format „Standard“, und tragen Sie den Wert so ein, wie er gelten soll, bei Bedarf mit Einheit."}
}

// shownNumber reads a number with what its format adds. A quantity keeps the digits that the format rounds away.
func shownNumber(number float64, shape section, key *input.Key) cell {
	c := cell{text: input.StoredNumber(number), isNumber: true}
	before, after := input.Trim(shape.before), unitOf(shape.after)
	switch {
	case key == nil: // an unknown column is reported once, at its title
	case shape.digits == "" && number == 0: // a dash, or nothing
	case shape.digits == "" && before != "":
		c = cell{text: before}
	case shape.digits == "":
		c.doubt = formatDoubt("verbirgt durch ihr Zahlenformat ihren Inhalt.")
	case shape.isScaled:
		c.doubt = formatDoubt("zeigt durch ihr Zahlenformat Tausender oder Millionen statt ihrer Zahl.")
	case shape.isPercent && (key.Unit != unit.None || key.Type != input.NumberType), strings.ContainsAny(after, "%‰"):
		c.doubt = formatDoubt("zeigt einen Prozentwert, der hier nicht eindeutig ist.")
	case key.Type == input.NameType, key.Type == input.TextType:
		shown, isExact := shape.show(number)
		if isExact {
			c.text = shown
		} else {
			c.doubt = formatDoubt("zeigt ihre Zahl gerundet; als Bezeichnung ist sie so nicht eindeutig.")
		}
	case shape.inner != "" && !groupedThousands().MatchString(shape.inner), endsInDigit().MatchString(shape.before), startsWithDigit().MatchString(shape.after):
		c.doubt = formatDoubt("zeigt durch ihr Zahlenformat andere Ziffern, als sie enthält.")
	case key.Unit != unit.None:
		c.unit, c.doubt = shownUnit(before, after, key.Unit)
	case input.IsUnit(after), after == "" && len(unitOf(before)) > 1 && input.IsUnit(unitOf(before)):
		c.unit = cmp.Or(after, unitOf(before))
	}
	return c
}

func shownUnit(before, after string, implied unit.Unit) (string, *input.Problem) {
	shown, doubt := unitAround(before, after)
	switch {
	case input.IsUnit(shown):
		return shown, nil
	case shown != "" && input.Fold(shown) != input.Fold(string(implied)):
		return "", formatDoubt("zeigt durch ihr Zahlenformat " + input.Quote(shown) + ", und das ist keine bekannte Einheit.")
	}
	return "", doubt
}

var (
	groupedThousands = input.Pattern(`^[#0?]+(?:[\p{Zs}'’][#0?]{3})+(?:\.[#0?]*)?$`)
	endsInDigit      = input.Pattern(`\d[.,]?$`)
	startsWithDigit  = input.Pattern(`^[.,]?\d`)
)
