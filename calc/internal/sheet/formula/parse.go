// Package formula parses formulas written in plain text and evaluates them.
package formula

import (
	"fmt"
	"strconv"
	"strings"
	"sync"
	"text/scanner"

	"holznachweis/calc/trace"
)

// Statement is "symbol = expression", or a comparison with "<=", ">=" or ">".
type Statement struct {
	Symbol   string
	Relation string
	Expr     *trace.Expr
}

var parsed sync.Map // formula text → Statement

// Must parses a formula of the program, once. A fault in it is a bug, so it panics.
func Must(text string) Statement {
	if statement, ok := parsed.Load(text); ok {
		return statement.(Statement)
	}
	statement, err := Parse(text)
	if err != nil {
		panic(err)
	}
	parsed.Store(text, statement)
	return statement
}

// Parse reads a statement.
func Parse(text string) (Statement, error) {
	p := &parser{}
	p.Init(strings.NewReader(text))
	p.Mode = scanner.ScanIdents | scanner.ScanFloats
	p.Error = func(_ *scanner.Scanner, message string) { p.fail(message) }
	p.next()

	statement := Statement{Symbol: p.TokenText()}
	p.expect(scanner.Ident)
	for p.token == '<' || p.token == '>' || p.token == '=' {
		statement.Relation += string(p.token)
		p.next()
	}
	switch statement.Relation {
	case "=", "<=", ">=", ">":
	default:
		p.fail("want =, <=, >= or >")
	}
	statement.Expr = p.sum()
	p.expect(scanner.EOF)
	if p.fault != "" {
		return Statement{}, fmt.Errorf("formula %q: %s", text, p.fault)
	}
	return statement, nil
}

var functions = map[string]trace.Op{
	"sqrt": trace.Sqrt, "min": trace.Min, "max": trace.Max, "sin": trace.Sin, "cos": trace.Cos, "tan": trace.Tan,
}

type parser struct {
	scanner.Scanner
	token rune
	fault string
}

func (p *parser) next() { p.token = p.Scan() }

func (p *parser) fail(message string) {
	if p.fault == "" {
		p.fault = message
	}
}

func (p *parser) accept(token rune) bool {
	if p.token != token {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(token rune) {
	if !p.accept(token) {
		p.fail("want " + scanner.TokenString(token))
	}
}

func node(op trace.Op, args ...*trace.Expr) *trace.Expr { return &trace.Expr{Op: op, Args: args} }

func (p *parser) sum() *trace.Expr { return p.chain(p.product, '+', trace.Add, '-', trace.Sub) }

func (p *parser) product() *trace.Expr { return p.chain(p.power, '*', trace.Mul, '/', trace.Div) }

// chain reads operands joined by two left-associative operators.
func (p *parser) chain(operand func() *trace.Expr, sign rune, op trace.Op, inverseSign rune, inverse trace.Op) *trace.Expr {
	left := operand()
	for {
		switch {
		case p.accept(sign):
			left = node(op, left, operand())
		case p.accept(inverseSign):
			left = node(inverse, left, operand())
		default:
			return left
		}
	}
}

func (p *parser) power() *trace.Expr {
	if p.accept('-') {
		return node(trace.Neg, p.power())
	}
	base := p.atom()
	if p.accept('^') {
		return node(trace.Pow, base, p.power())
	}
	return base
}

func (p *parser) atom() *trace.Expr {
	text := p.TokenText()
	switch {
	case p.accept(scanner.Int), p.accept(scanner.Float):
		value, err := strconv.ParseFloat(text, 64)
		if err != nil {
			p.fail("bad number " + text)
		}
		return &trace.Expr{Op: trace.Literal, Text: text, Value: value}
	case p.accept('('):
		inner := p.sum()
		p.expect(')')
		return inner
	}
	p.expect(scanner.Ident)
	if op, ok := functions[text]; ok {
		return p.call(op)
	}
	if text == "pi" {
		return node(trace.Pi)
	}
	return &trace.Expr{Op: trace.Symbol, Text: text}
}

func (p *parser) call(op trace.Op) *trace.Expr {
	p.expect('(')
	call := node(op, p.sum())
	for (op == trace.Min || op == trace.Max) && p.accept(',') {
		call.Args = append(call.Args, p.sum())
	}
	p.expect(')')
	return call
}
