package text

import (
	"bytes"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	sources "github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"holznachweis/calc/internal/input"
)

// newParser reads the part of Markdown that cannot be mistaken for arithmetic.
// It leaves out HTML, which stays text, and quotations, whose mark means "greater than".
func newParser(tables parser.ParagraphTransformer) parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(guarded{parser.NewSetextHeadingParser(), underlinesTitle}, 100),
			util.Prioritized(guarded{parser.NewThematicBreakParser(), followsBlankLine}, 200),
			util.Prioritized(parser.NewListParser(), 300), util.Prioritized(itemParser{parser.NewListItemParser()}, 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500), util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(guarded{parser.NewFencedCodeBlockParser(), isBareFence}, 700),
			util.Prioritized(parser.NewParagraphParser(), 1000)),
		parser.WithInlineParsers(inlineParsers()...),
		parser.WithParagraphTransformers(util.Prioritized(tables, 200)))
}

// newCaptionParser reads a text that has no blocks.
func newCaptionParser() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(util.Prioritized(parser.NewParagraphParser(), 1000)),
		parser.WithInlineParsers(inlineParsers()...))
}

func inlineParsers() []util.PrioritizedValue {
	return []util.PrioritizedValue{
		util.Prioritized(codeParser{parser.NewCodeSpanParser()}, 100),
		util.Prioritized(referenceParser{}, 200),
		util.Prioritized(emphasisParser{parser.NewEmphasisParser()}, 500),
	}
}

// guarded opens a block only where its line, with the one above, can mean nothing else.
type guarded struct {
	parser.BlockParser
	applies func(above, line []byte) bool
}

func (g guarded) Open(parent ast.Node, reader sources.Reader, context parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	source := reader.Source()
	aboveEnd := max(0, lineStart(source, segment.Start)-1)
	above := source[lineStart(source, aboveEnd):aboveEnd]
	if !g.applies(bytes.TrimSpace(above), bytes.TrimSpace(line)) {
		return nil, parser.NoChildren
	}
	return g.BlockParser.Open(parent, reader, context)
}

func lineStart(source []byte, at int) int { return bytes.LastIndexByte(source[:at], '\n') + 1 }

var (
	titleLine = input.Pattern(`^\pL[^=]*$`)
	decimal   = input.Pattern(`\d,\d`)
	bareFence = input.Pattern("^(`+|~+) *\\pL*$")
)

// underlinesTitle is false for a lone sign, and for the stroke under a sum.
func underlinesTitle(above, line []byte) bool {
	return len(line) >= 3 && titleLine().Match(above) && !decimal().Match(above)
}

func followsBlankLine(above, _ []byte) bool { return len(above) == 0 }

// isBareFence is false if more than the name of a language follows, since that would not be printed.
func isBareFence(_, line []byte) bool { return bareFence().Match(line) }

// itemParser notes the marker that was typed, where Markdown would count for itself.
type itemParser struct{ parser.BlockParser }

const markerAttribute = "marker"

func (p itemParser) Open(parent ast.Node, reader sources.Reader, context parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	item, state := p.BlockParser.Open(parent, reader, context)
	if item != nil {
		item.SetAttributeString(markerAttribute, printedMarker(line))
	}
	return item, state
}

var startsWithWord = input.Pattern(`^[*_„"]*\pL{3,}([\s.,:;!?*“"-]|_+(\s|$)|$)`)

// printedMarker keeps numbers and signs. A star becomes a bullet only before a word, since elsewhere it may multiply.
func printedMarker(line []byte) string {
	line = bytes.TrimSpace(line)
	marker := bytes.Fields(line)[0]
	rest := bytes.TrimSpace(line[len(marker):])
	switch {
	case string(marker) == "-":
		return "–"
	case string(marker) == "*" && startsWithWord().Match(rest):
		return "•"
	}
	return string(marker)
}

// codeParser leaves the accent that stands for a prime, as in l`.
type codeParser struct{ parser.InlineParser }

func (p codeParser) Parse(parent ast.Node, block sources.Reader, context parser.Context) ast.Node {
	before := block.PrecendingCharacter()
	if unicode.IsLetter(before) || unicode.IsNumber(before) || before == '`' {
		return nil
	}
	return p.InlineParser.Parse(parent, block, context)
}

// reference is a picture, or a link to the web.
type reference struct {
	ast.BaseInline
	isPicture     bool
	label, target string
	start         int // in the source
}

var referenceKind = ast.NewNodeKind("Reference")

func (*reference) Kind() ast.NodeKind { return referenceKind }

func (r *reference) Dump(source []byte, level int) { ast.DumpHelper(r, source, level, nil, nil) }

// referenceParser differs from Markdown's: a picture's name may hold spaces, and [a+b](c+d) is a product.
type referenceParser struct{}

const bracketed = `\[((?:[^\[\]]|\[[^\[\]]*\])*)\]`

var (
	pictureSyntax = input.Pattern(`^!` + bracketed + `\(\s*(<[^>\n]*>|(?:[^()\n]|\([^()\n]*\))*?)(?:\s+(?:"([^"]*)"|'([^']*)'))?\s*\)`)
	linkSyntax    = input.Pattern(`^` + bracketed + `\(((?:https?:|mailto:|www\.)[^\s()]+)\)`)
)

func (referenceParser) Trigger() []byte { return []byte{'!', '['} }

func (referenceParser) Parse(_ ast.Node, block sources.Reader, _ parser.Context) ast.Node {
	_, segment := block.Position()
	if parts := block.FindSubMatch(linkSyntax()); parts != nil {
		return &reference{label: string(parts[1]), target: string(parts[2])}
	}
	parts := block.FindSubMatch(pictureSyntax())
	if parts == nil {
		return nil
	}
	captionAndTitle := bytes.Join([][]byte{parts[1], parts[3], parts[4]}, []byte(" "))
	return &reference{isPicture: true, label: string(captionAndTitle), target: string(bytes.Trim(parts[2], "<>")), start: segment.Start}
}
