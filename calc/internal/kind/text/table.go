package text

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	sources "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"holznachweis/calc/internal/input"
)

// tableFinder turns the end of a paragraph into a table, as GitHub's Markdown does.
// goldmark's own finder lives in a package that compiles many patterns at every start of the program.
type tableFinder struct{}

func (tableFinder) Transform(paragraph *ast.Paragraph, reader sources.Reader, _ parser.Context) {
	source := reader.Source()
	lines := paragraph.Lines().Sliced(0, paragraph.Lines().Len())
	rule, alignments := findRule(source, lines)
	if alignments == nil {
		return
	}
	head := cellsOf(source, lines[rule-1])
	if len(head) > len(alignments) {
		return
	}
	table := tables.NewTable()
	table.Alignments = alignments
	table.AppendChild(table, newRow(head, alignments))
	for _, line := range lines[rule+1:] {
		table.AppendChild(table, newRow(cellsOf(source, line), alignments))
	}
	parent := paragraph.Parent()
	parent.InsertAfter(parent, paragraph, table)
	if rule == 1 {
		parent.RemoveChild(parent, paragraph)
		return
	}
	last := lines[rule-2]
	paragraph.Lines().SetSliced(0, rule-1)
	paragraph.Lines().Set(rule-2, last.WithStop(last.Stop-1)) // a paragraph ends without its line break
}

// findRule gives the index of the line under a table's head, and the alignment of each column. Without a table these are nil.
func findRule(source []byte, lines []sources.Segment) (int, []tables.Alignment) {
	hasBars := false
	for i := 1; i < len(lines); i++ {
		line := lines[i].Value(source)
		if len(bytes.Trim(line, "-:| \t\r\n")) > 0 {
			continue
		}
		hasBars = hasBars || bytes.ContainsRune(line, '|')
		if !hasBars {
			break // it is the stroke under a sum
		}
		if alignments := alignmentsOf(line); alignments != nil {
			return i, alignments
		}
	}
	return 0, nil
}

var columnRule = input.Pattern(`^\s*(:?)-+(:?)\s*$`)

// alignmentsOf reads a line such as |---|--:|, and gives nil for any other. Only the right alignment is printed, so only it is told apart.
func alignmentsOf(line []byte) (alignments []tables.Alignment) {
	const deepestIndent = 3
	indent, _ := util.IndentWidth(line, 0)
	if indent > deepestIndent || len(bytes.Trim(line, "-")) == 0 {
		return nil
	}
	line = bytes.TrimSuffix(bytes.TrimPrefix(bytes.TrimSpace(line), []byte("|")), []byte("|"))
	for column := range bytes.SplitSeq(line, []byte("|")) {
		colons := columnRule().FindSubmatch(column)
		switch {
		case colons == nil:
			return nil
		case len(colons[1]) == 0 && len(colons[2]) > 0:
			alignments = append(alignments, tables.AlignRight)
		default:
			alignments = append(alignments, tables.AlignNone)
		}
	}
	return alignments
}

// cellsOf splits a line at the bars that follow no backslash. The bars at its ends are optional.
func cellsOf(source []byte, line sources.Segment) (cells []sources.Segment) {
	line = trimmed(source, line)
	start, stop := line.Start, line.Stop
	if start < stop && source[start] == '|' {
		start++
	}
	if start < stop && source[stop-1] == '|' {
		stop--
	}
	for start < stop {
		end := start
		for end < stop && (source[end] != '|' || source[end-1] == '\\') {
			end++
		}
		cells = append(cells, trimmed(source, sources.NewSegment(start, end)))
		start = end + 1
	}
	return cells
}

func trimmed(source []byte, segment sources.Segment) sources.Segment {
	segment = segment.TrimLeftSpace(source)
	return segment.TrimRightSpace(source)
}

// newRow has one cell for each column: it adds empty ones, and leaves surplus ones to checkSurplus.
func newRow(cells []sources.Segment, alignments []tables.Alignment) *tables.TableRow {
	row := tables.NewTableRow(alignments)
	for i := range alignments {
		cell := tables.NewTableCell()
		if i < len(cells) {
			cell.Lines().Append(cells[i])
		}
		row.AppendChild(row, cell)
	}
	return row
}
