package xlsx

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// numbered gives each distinct item an index, in the order of first use.
type numbered[T comparable] struct {
	items   []T
	indices map[T]int
}

func (n *numbered[T]) indexOf(item T) int {
	if index, ok := n.indices[item]; ok {
		return index
	}
	if n.indices == nil {
		n.indices = map[T]int{}
	}
	n.indices[item] = len(n.items)
	n.items = append(n.items, item)
	return len(n.items) - 1
}

// sharedTables hold what a workbook stores once, and its cells refer to by index.
type sharedTables struct {
	texts  numbered[string]
	styles numbered[Style]
}

func sheetXML(s Sheet, isSelected bool, shared *sharedTables) string {
	var out strings.Builder
	fmt.Fprintf(&out, `<worksheet xmlns="%s">`, mainNamespace)
	fmt.Fprintf(&out, `<sheetViews><sheetView tabSelected="%t" workbookViewId="0">%s</sheetView></sheetViews>`, isSelected, paneXML(s))
	if len(s.Columns) > 0 {
		out.WriteString("<cols>")
		for i, c := range s.Columns {
			fmt.Fprintf(&out, `<col min="%d" max="%[1]d" width="%g" style="%d" customWidth="1"/>`, i+1, c.Width, shared.styles.indexOf(c.Style))
		}
		out.WriteString("</cols>")
	}
	out.WriteString("<sheetData>")
	for i, row := range s.Rows {
		fmt.Fprintf(&out, `<row r="%d">`, i+1)
		for column, cell := range row {
			if column < len(s.Columns) {
				cell.Style = cmp.Or(cell.Style, s.Columns[column].Style)
			}
			out.WriteString(cellXML(CellName(i+1, column), cell, shared))
		}
		out.WriteString("</row>")
	}
	return out.String() + "</sheetData>" + guidesXML(s.Columns) + "</worksheet>"
}

func cellXML(name string, c Cell, shared *sharedTables) string {
	style := shared.styles.indexOf(c.Style)
	switch c.kind {
	case textCell:
		return fmt.Sprintf(`<c r="%s" s="%d" t="s"><v>%d</v></c>`, name, style, shared.texts.indexOf(c.text))
	case numberCell:
		return fmt.Sprintf(`<c r="%s" s="%d"><v>%s</v></c>`, name, style, strconv.FormatFloat(c.number, 'f', -1, 64))
	default:
		return ""
	}
}

func paneXML(s Sheet) string {
	var scrolling string
	switch {
	case s.FrozenRows > 0 && s.FrozenColumns > 0:
		scrolling = "bottomRight"
	case s.FrozenRows > 0:
		scrolling = "bottomLeft"
	case s.FrozenColumns > 0:
		scrolling = "topRight"
	default:
		return ""
	}
	return fmt.Sprintf(`<pane xSplit="%d" ySplit="%d" topLeftCell="%s" activePane="%s" state="frozen"/>`,
		s.FrozenColumns, s.FrozenRows, CellName(s.FrozenRows+1, s.FrozenColumns), scrolling)
}

// guidesXML offers choices without enforcing them, since it asks for no error message.
func guidesXML(columns []Column) string {
	var guides []string
	for i, c := range columns {
		if c.Guide == nil {
			continue
		}
		kind, choices := "none", ""
		if c.Guide.Choices != "" {
			kind = "list"
			choices = "<formula1>" + escape(c.Guide.Choices) + "</formula1>"
		}
		guides = append(guides, fmt.Sprintf(`<dataValidation type="%s" allowBlank="1" showInputMessage="1" promptTitle="%s" prompt="%s" sqref="%s:%s">%s</dataValidation>`,
			kind, escape(c.Guide.Title), escape(c.Guide.Help), CellName(2, i), CellName(c.Guide.LastLine, i), choices))
	}
	return listXML("dataValidations", guides)
}

// listXML gives nothing for an empty list, which the schema forbids.
func listXML(tag string, items []string) string {
	if len(items) == 0 {
		return ""
	}
	return fmt.Sprintf(`<%s count="%d">%s</%[1]s>`, tag, len(items), strings.Join(items, ""))
}
