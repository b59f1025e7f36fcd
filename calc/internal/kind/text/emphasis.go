package text

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	sources "github.com/yuin/goldmark/text"

	"holznachweis/calc/internal/input"
)

// emphasisParser takes stars and underscores for emphasis only around whole words. In doubt they are printed:
// a star too many is a blemish, while one too few makes 23 of 2*3.
type emphasisParser struct{ parser.InlineParser }

// sight is how many bytes to either side of a star are looked at.
const sight = 200

func (p emphasisParser) Parse(parent ast.Node, block sources.Reader, context parser.Context) ast.Node {
	node := p.InlineParser.Parse(parent, block, context)
	run, ok := node.(*parser.Delimiter)
	if !ok {
		return node
	}
	source := block.Source()
	start := run.Segment.Start
	stop := run.Segment.Stop
	before := source[max(0, start-sight):start]
	before = before[lineStart(before, len(before)):]
	after, _, _ := bytes.Cut(source[stop:min(len(source), stop+sight)], []byte("\n"))
	startsCell := parent.Lines().Len() > 0 && parent.Lines().At(0).Start == start
	if startsCell {
		before = nil
	}
	isSingle := run.OriginalLength == 1
	run.CanOpen = run.CanOpen && opensWord(before, after) && !multiplies(before, after, isSingle)
	run.CanClose = run.CanClose && closesWord(before, after, isSingle)
	return run
}

var (
	endsAtWordStart = input.Pattern(`(^|[\s\pZ])[(\[„‚»"*_]*$`)
	startsText      = input.Pattern("^[\\pL\\pN\\pS(\\[„‚»\"*_§–-]")
	startsOperand   = input.Pattern(`^([\pL\pN(\[√]|[-+–−.,][\pN(])`)
	startsFigure    = input.Pattern(`^[\s\pZ]*[-+–−(]*\pN`)
	startsLetter    = input.Pattern(`^\pL`)
	endsInLetter    = input.Pattern(`\pL$`)
	endsInFigure    = input.Pattern(`[\pN°%)\]][\s\pZ]*$`)
	endsInOperand   = input.Pattern(`[\pL\pN°%)\]'][\s\pZ]*$`)
	endsInWord      = input.Pattern(`(^|[\s\pZ(„"-])\pL\p{Ll}+[\s\pZ]*$`)
)

func opensWord(before, after []byte) bool {
	return endsAtWordStart().Match(before) && startsText().Match(after)
}

// multiplies reports whether stars that could open an emphasis stand between two factors, as in 0,8 *0,85* 1,5.
func multiplies(before, after []byte, isSingle bool) bool {
	switch {
	case !isSingle:
		return endsInFigure().Match(before) && startsFigure().Match(after)
	case !endsInOperand().Match(before):
		return false
	case bytes.ContainsRune(before, '='):
		return true
	}
	return !endsInWord().Match(before) && !startsWithWord().Match(after)
}

func closesWord(before, after []byte, isSingle bool) bool {
	if !isSingle && endsInLetter().Match(before) && startsLetter().Match(after) {
		return true // as in **Holz**bau
	}
	isBetweenFigures := endsInFigure().Match(before) && startsFigure().Match(after)
	return !isBetweenFigures && !startsOperand().Match(after)
}
