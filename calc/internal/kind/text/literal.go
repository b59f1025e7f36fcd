package text

import (
	"bytes"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"

	"holznachweis/calc/internal/input"
)

var (
	windowsPath = input.Pattern(`\\[\pL\pN\\]|\pL:\\|(?:\pL{3}\pN*|\pN{4}|\.\.)\\(?:[#(+!~@$&-][\pL\pN]|_[\pL\pN]{2})`)
	proseStart  = input.Pattern(`^[\s*_(„"]*\pL`)
)

// literal gives a run of text with the break that follows it, and without the backslashes that only protect a sign.
func literal(n *ast.Text, source []byte) string {
	var text []byte
	for at := n.Segment.Start; at < n.Segment.Stop; at++ {
		isEscape := !n.IsRaw() && source[at] == '\\' && at+1 < n.Segment.Stop && util.IsPunct(source[at+1])
		if !isEscape || isInPath(source, at) {
			text = append(text, source[at])
		}
	}
	if !n.IsRaw() {
		text = util.ResolveEntityNames(util.ResolveNumericReferences(text))
	}
	end := n.Segment.Stop
	switch {
	case n.HardLineBreak() && end < len(source) && source[end] == '\\' && isInPath(source, end):
		return string(text) + "\\\n"
	case n.HardLineBreak(), n.SoftLineBreak() && !flowsOn(source, end):
		return string(text) + "\n"
	case n.SoftLineBreak():
		return string(text) + " "
	}
	return string(text)
}

// isInPath reports whether a backslash belongs to a word such as \\server\statik\_neu.
func isInPath(source []byte, at int) bool {
	before, after := source[max(0, at-sight):at], source[at:min(len(source), at+sight)]
	start := at - len(before) + bytes.LastIndexFunc(before, unicode.IsSpace) + 1
	return windowsPath().Match(source[start : at+len(bytes.Fields(after)[0])])
}

// flowsOn reports whether the line at a place and the next are prose. Those of a calculation keep their break.
func flowsOn(source []byte, at int) bool {
	line, rest, _ := bytes.Cut(source[lineStart(source, at):], []byte("\n"))
	next, _, _ := bytes.Cut(rest, []byte("\n"))
	return proseStart().Match(next) && bytes.ContainsFunc(line, unicode.IsLetter) && !bytes.ContainsRune(line, '=') && !bytes.ContainsRune(next, '=')
}
