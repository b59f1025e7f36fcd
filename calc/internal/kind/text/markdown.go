package text

import (
	"bytes"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"
	sources "github.com/yuin/goldmark/text"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/trace"
)

// What a page can hold.
const (
	mostColumns = 12
	longestCell = 600 // characters of a cell, a heading or a caption, which are never split
	deepestList = 5
	longestWord = 25 // of an emphasised run, since a line cannot break within one
)

// converter turns Markdown into blocks.
type converter struct {
	picture func(line int, name string) []byte
	fail    func(text, remedy string)

	source   []byte
	blocks   []trace.Block
	pictures []trace.Block // of the block at hand, which they follow
	marker   string        // of the list item at hand, until it is printed
	topLevel int           // of the headings that open a section
}

func (c *converter) convert(markdown string) []trace.Block {
	c.source = []byte(markdown)
	c.children(newParser(tableFinder{}).Parse(sources.NewReader(c.source)), -1)
	return c.blocks
}

// children converts the blocks within a node. depth is −1 outside lists.
func (c *converter) children(parent ast.Node, depth int) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		c.block(node, depth)
		c.blocks = append(c.blocks, c.pictures...)
		c.pictures = nil
	}
}

func (c *converter) block(node ast.Node, depth int) {
	deeper := min(depth+1, deepestList)
	switch n := node.(type) {
	case *ast.Heading:
		c.paragraph("", depth)
		if c.topLevel == 0 || n.Level < c.topLevel {
			c.topLevel = n.Level
		}
		c.blocks = append(c.blocks, trace.Heading{Text: c.unsplit(n), Minor: n.Level > c.topLevel})
	case *ast.List:
		if c.marker != "" {
			deeper = depth // a second marker on one line, as in the date 20. 12. 2026
		}
		c.children(n, deeper)
	case *ast.ListItem:
		c.item(n, depth)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		c.paragraph(trace.Verbatim(string(n.Lines().Value(c.source))), deeper)
	case *tables.Table:
		c.paragraph("", depth)
		c.table(n)
	case *ast.ThematicBreak: // the gap between paragraphs does for it
	default:
		c.paragraph(c.inline(n, ""), depth)
	}
}

func (c *converter) item(n *ast.ListItem, depth int) {
	attribute, _ := n.AttributeString(markerAttribute)
	marker, _ := attribute.(string)
	c.marker = strings.TrimSpace(c.marker + " " + marker)
	c.children(n, depth)
	c.paragraph("", depth)
}

// paragraph prints a text after the marker that is due. Without a text it prints that marker alone.
func (c *converter) paragraph(text string, depth int) {
	marker := c.marker
	c.marker = ""
	text = strings.TrimSpace(text)
	if text == "" || len(marker) > longestWord {
		marker, text = "", strings.TrimSpace(marker+" "+text)
	}
	switch {
	case text == "":
	case depth < 0:
		c.blocks = append(c.blocks, trace.Paragraph(text))
	default:
		c.blocks = append(c.blocks, trace.Item{Marker: marker, Depth: depth, Text: text})
	}
}

func (c *converter) table(n *tables.Table) {
	if len(n.Alignments) > mostColumns {
		c.fail(fmt.Sprintf("Eine Tabelle hat mehr als %d Spalten.", mostColumns), "Teilen Sie sie auf.")
	}
	var table trace.Table
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		var cells []string
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			cells = append(cells, c.unsplit(cell))
			c.checkSurplus(cell, len(n.Alignments) == len(cells))
		}
		if row != n.FirstChild() {
			table.Add(cells...)
			continue
		}
		for i, title := range cells {
			table.Columns = append(table.Columns, trace.Column{Title: title, Numeric: n.Alignments[i] == tables.AlignRight})
		}
	}
	c.blocks = append(c.blocks, table)
}

// checkSurplus refuses cells beyond the last column, which Markdown would drop without a word.
func (c *converter) checkSurplus(cell ast.Node, isLast bool) {
	if !isLast || cell.Lines().Len() == 0 {
		return
	}
	rest, _, _ := bytes.Cut(c.source[cell.Lines().At(0).Stop:], []byte("\n"))
	if surplus := strings.Trim(string(rest), "| "); surplus != "" {
		c.fail("Eine Tabellenzeile hat mehr Zellen als der Kopf: "+input.Quote(surplus)+".", "Ergänzen Sie die Spalte im Kopf.")
	}
}

func (c *converter) unsplit(node ast.Node) string {
	text := c.inline(node, "")
	if utf8.RuneCountInString(trace.Plain(text)) > longestCell {
		c.fail(fmt.Sprintf("Eine Überschrift, Tabellenzelle oder Bildunterschrift hat mehr als %d Zeichen.", longestCell), "Kürzen Sie sie.")
	}
	return text
}

func (c *converter) inline(parent ast.Node, emphasis trace.Emphasis) string {
	var out strings.Builder
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch n := node.(type) {
		case *ast.Text:
			out.WriteString(emphasised(trace.Verbatim(literal(n, c.source)), emphasis))
		case *ast.Emphasis:
			inner := trace.Italic
			if n.Level > 1 || emphasis == trace.Bold {
				inner = trace.Bold
			}
			out.WriteString(c.inline(n, inner))
		case *reference:
			out.WriteString(c.reference(n))
		default:
			out.WriteString(c.inline(n, emphasis))
		}
	}
	return out.String()
}

// reference gives the text of a link, or puts a picture after the block at hand.
func (c *converter) reference(n *reference) string {
	inner := converter{picture: c.picture, fail: c.fail, source: []byte(strings.TrimSpace(n.label))}
	label := inner.unsplit(newCaptionParser().Parse(sources.NewReader(inner.source)))
	c.pictures = append(c.pictures, inner.pictures...)
	if !n.isPicture {
		return label + " (" + trace.Verbatim(n.target) + ")"
	}
	name, err := url.PathUnescape(n.target)
	if err != nil {
		name = n.target
	}
	line := bytes.Count(c.source[:n.start], []byte("\n"))
	c.pictures = append(c.pictures, trace.Picture{Data: c.picture(line, name), Caption: label})
	return ""
}

// emphasised marks word by word, so that lines can break between them.
func emphasised(text string, emphasis trace.Emphasis) string {
	if emphasis == "" {
		return text
	}
	if line, rest, isBroken := strings.Cut(text, "\n"); isBroken {
		return emphasised(line, emphasis) + "\n" + emphasised(rest, emphasis)
	}
	words := strings.Split(text, " ")
	for i, word := range words {
		words[i] = ""
		for run := range slices.Chunk([]rune(word), longestWord) {
			words[i] += "⟨" + string(emphasis) + string(run) + "⟩"
		}
	}
	return strings.Join(words, " ")
}
