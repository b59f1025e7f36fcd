package text

import (
	"bytes"
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	sources "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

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

// newParser leaves out HTML, so that it stays text.
func newParser() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(parser.NewSetextHeadingParser(), 100), util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300), util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500), util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700), util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized(parser.NewParagraphParser(), 1000)),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100), util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewEmphasisParser(), 500)),
		parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), 200)))
}

// converter turns Markdown into blocks.
type converter struct {
	picture func(line int, name string) []byte
	fail    func(text, remedy string)

	source   []byte
	blocks   []trace.Block
	pictures []trace.Block // of the block at hand, which they follow
	line     int           // on which that block starts, from 0
	topLevel int           // of the headings that open a section
}

func (c *converter) convert(markdown string) []trace.Block {
	c.source = []byte(markdown)
	c.children(newParser().Parse(sources.NewReader(c.source)), -1, "")
	return c.blocks
}

// children converts the blocks within a node. depth is −1 outside lists; the marker goes before the first.
func (c *converter) children(parent ast.Node, depth int, marker string) {
	for node := parent.FirstChild(); node != nil; node, marker = node.NextSibling(), "" {
		if lines := node.Lines(); lines.Len() > 0 {
			c.line = bytes.Count(c.source[:lines.At(0).Start], []byte("\n"))
		}
		c.block(node, depth, marker)
		c.blocks, c.pictures = append(c.blocks, c.pictures...), nil
	}
}

func (c *converter) block(node ast.Node, depth int, marker string) {
	deeper := min(depth+1, deepestList)
	switch n := node.(type) {
	case *ast.Heading:
		if c.topLevel == 0 || n.Level < c.topLevel {
			c.topLevel = n.Level
		}
		c.blocks = append(c.blocks, trace.Heading{Text: c.unsplit(n), Minor: n.Level > c.topLevel})
	case *ast.List:
		number := n.Start
		for item := n.FirstChild(); item != nil; item, number = item.NextSibling(), number+1 {
			if marker = "–"; n.IsOrdered() {
				marker = strconv.Itoa(number) + "."
			}
			c.children(item, deeper, marker)
		}
	case *ast.Blockquote:
		c.children(n, deeper, "")
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		c.paragraph(strings.TrimRight(string(n.Lines().Value(c.source)), "\n"), deeper, marker)
	case *tables.Table:
		c.table(n)
	case *ast.ThematicBreak: // the gap between paragraphs does for it
	default:
		c.paragraph(c.inline(n, ""), depth, marker)
	}
}

func (c *converter) paragraph(text string, depth int, marker string) {
	switch text = strings.TrimSpace(text); {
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
			text := n.Value(c.source)
			if !n.IsRaw() {
				text = util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(text)))
			}
			if out.WriteString(emphasised(trace.Verbatim(string(text)), emphasis)); n.HardLineBreak() {
				out.WriteString("\n")
			} else if n.SoftLineBreak() {
				out.WriteString(" ")
			}
		case *ast.Emphasis:
			out.WriteString(c.emphasis(n, emphasis))
		case *ast.Image:
			name := string(n.Destination)
			if unescaped, err := url.PathUnescape(name); err == nil {
				name = unescaped
			}
			caption := cmp.Or(c.unsplit(n), trace.Verbatim(string(n.Title)))
			c.pictures = append(c.pictures, trace.Picture{Data: c.picture(c.line, name), Caption: caption})
		case *ast.Link:
			out.WriteString(c.inline(n, emphasis) + " (" + trace.Verbatim(string(n.Destination)) + ")")
		default:
			out.WriteString(c.inline(n, emphasis))
		}
	}
	return out.String()
}

// emphasis keeps the stars of a product such as 2*3*4, which Markdown would take for italics and so print as 234.
func (c *converter) emphasis(n *ast.Emphasis, outer trace.Emphasis) string {
	if before, ok := n.PreviousSibling().(*ast.Text); ok && !before.SoftLineBreak() && !before.HardLineBreak() {
		if last, _ := utf8.DecodeLastRune(before.Value(c.source)); unicode.IsLetter(last) || unicode.IsDigit(last) || last == ')' {
			stars := strings.Repeat("*", n.Level)
			return stars + c.inline(n, outer) + stars
		}
	}
	if n.Level > 1 || outer == trace.Bold {
		return c.inline(n, trace.Bold)
	}
	return c.inline(n, trace.Italic)
}

// emphasised marks word by word, so that lines can break between them.
func emphasised(text string, emphasis trace.Emphasis) string {
	if emphasis == "" {
		return text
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
