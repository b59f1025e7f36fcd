package xlsx

import "fmt"

// TextFormat is the number format under which a spreadsheet keeps what is typed as text.
const TextFormat = "@"

// Style is how a cell looks. Colours are written as RRGGBB.
type Style struct {
	Format       string // a number format such as 0.00; "" is the general one
	Colour, Fill string
	IsBold       bool
	IsWrapped    bool // its text breaks into lines and starts at the top
}

// The ids of number formats (ECMA-376, 18.8.30).
const (
	generalFormatID = 0
	textFormatID    = 49
	firstCustomID   = 164
)

// stylesXML gives each style a font of its own, so that both have the same index.
func stylesXML(styles []Style) string {
	var formats, fonts, looks []string
	fills := []string{ // Excel reserves the first two
		`<fill><patternFill patternType="none"/></fill>`,
		`<fill><patternFill patternType="gray125"/></fill>`,
	}
	for i, s := range styles {
		fonts = append(fonts, fontXML(s))
		formatID := generalFormatID
		if s.Format == TextFormat {
			formatID = textFormatID
		} else if s.Format != "" {
			formatID = firstCustomID + len(formats)
			formats = append(formats, fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, formatID, escape(s.Format)))
		}
		fillID := 0
		if s.Fill != "" {
			fillID = len(fills)
			fills = append(fills, `<fill><patternFill patternType="solid"><fgColor rgb="FF`+s.Fill+`"/></patternFill></fill>`)
		}
		alignment := ""
		if s.IsWrapped {
			alignment = `<alignment vertical="top" wrapText="1"/>`
		}
		looks = append(looks, fmt.Sprintf(`<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="0" xfId="0" `+
			`applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">%s</xf>`, formatID, i, fillID, alignment))
	}
	return `<styleSheet xmlns="` + mainNamespace + `">` +
		listXML("numFmts", formats) + listXML("fonts", fonts) + listXML("fills", fills) +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		listXML("cellXfs", looks) +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
}

func fontXML(s Style) string {
	font := "<font>"
	if s.IsBold {
		font += "<b/>"
	}
	font += `<sz val="11"/>`
	if s.Colour != "" {
		font += `<color rgb="FF` + s.Colour + `"/>`
	}
	return font + `<name val="Calibri"/><family val="2"/></font>`
}
