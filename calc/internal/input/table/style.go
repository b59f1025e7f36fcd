package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"holznachweis/calc/internal/input"
)

// style is what a cell's formatting adds to its meaning.
type style struct {
	format   *numberFormat
	isStruck bool
}

type styles struct {
	ofCells   []style
	isTelling []bool // of each conditional format: it strikes out, or sets a number format
}

func (s styles) at(index int) style {
	if index < 0 || index >= len(s.ofCells) {
		return style{format: generalFormat}
	}
	return s.ofCells[index]
}

type property struct {
	Value string `xml:"val,attr"`
}

type font struct {
	Strike *property `xml:"strike"`
	Level  property  `xml:"vertAlign"`
}

func (f font) isStruck() bool { return f.Strike != nil && isSet(cmp.Or(f.Strike.Value, "1")) }

type stylesPart struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Fonts []font `xml:"fonts>font"`
	Cells []struct {
		Format int  `xml:"numFmtId,attr"`
		Font   uint `xml:"fontId,attr"`
	} `xml:"cellXfs>xf"`
	Conditional []struct {
		Font   font      `xml:"font"`
		Format *struct{} `xml:"numFmt"`
	} `xml:"dxfs>dxf"`
}

func readStyles(parts archive, name string) (s styles, _ error) {
	if parts[name] == nil {
		return s, nil
	}
	part, err := decodePart[stylesPart](parts, name)
	formats := map[int]*numberFormat{}
	for _, f := range part.Formats {
		formats[f.ID] = parseFormat(f.Code)
	}
	for _, c := range part.Cells {
		if formats[c.Format] == nil {
			formats[c.Format] = parseFormat(builtInFormat(c.Format))
		}
		s.ofCells = append(s.ofCells, style{formats[c.Format], c.Font < uint(len(part.Fonts)) && part.Fonts[c.Font].isStruck()})
	}
	for _, c := range part.Conditional {
		s.isTelling = append(s.isTelling, c.Font.isStruck() || c.Format != nil)
	}
	return s, err
}

// text is the text of a cell, with what the fonts of its parts say.
type text struct {
	plain          string
	withLevels     string // with raised and lowered digits as characters of their own; "" if it has none
	isPartlyStruck bool
	hasRaisedDigit bool // right after another digit, as in a power or the mark of a footnote
}

type richText struct {
	Plain string `xml:"t"`
	Runs  []struct {
		Font font   `xml:"rPr"`
		Text string `xml:"t"`
	} `xml:"r"`
}

func (r richText) text() (t text) {
	pieces := []string{r.Plain}
	levelled := []string{r.Plain}
	for _, run := range r.Runs {
		if run.Text == "" {
			continue
		}
		before := pieces[len(pieces)-1]
		joinsDigits := before != "" && unicode.IsDigit(rune(before[len(before)-1])) && unicode.IsDigit(rune(run.Text[0]))
		t.hasRaisedDigit = t.hasRaisedDigit || joinsDigits && slices.Contains([]string{"superscript", "subscript"}, run.Font.Level.Value)
		t.isPartlyStruck = t.isPartlyStruck || run.Font.isStruck() && input.Trim(run.Text) != ""
		pieces = append(pieces, run.Text)
		levelled = append(levelled, atLevel(run.Text, run.Font.Level.Value))
	}
	t.plain = unescape(strings.Join(pieces, ""))
	if !slices.Equal(pieces, levelled) {
		t.withLevels = unescape(strings.Join(levelled, ""))
	}
	return t
}

var levelledDigits = map[string][]rune{"superscript": []rune("⁰¹²³⁴⁵⁶⁷⁸⁹"), "subscript": []rune("₀₁₂₃₄₅₆₇₈₉")}

// atLevel raises or lowers the digits of a text. The font of the PDF has no such signs.
func atLevel(plain, level string) string {
	digits := levelledDigits[level]
	if digits == nil {
		return plain
	}
	return strings.Map(func(character rune) rune {
		if i := strings.IndexRune("0123456789", character); i >= 0 {
			return digits[i]
		}
		return character
	}, unescape(plain))
}

var escapedCharacter = input.Pattern(`_x[0-9a-fA-F]{4}_`)

// unescape restores the characters that XML cannot hold.
func unescape(stored string) string {
	if !strings.Contains(stored, "_x") {
		return stored
	}
	return escapedCharacter().ReplaceAllStringFunc(stored, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16) // the pattern has checked the digits
		return string(rune(code))
	})
}

func readTexts(parts archive, name string) (texts []text, _ error) {
	if parts[name] == nil {
		return nil, nil
	}
	part, err := decodePart[struct {
		Items []richText `xml:"si"`
	}](parts, name)
	for _, item := range part.Items {
		texts = append(texts, item.text())
	}
	return texts, err
}
