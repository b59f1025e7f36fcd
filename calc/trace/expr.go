package trace

import "strings"

// Op is the kind of an expression node. The set is closed.
type Op int

// The nodes of an expression. Sin, Cos and Tan take degrees.
const (
	Literal Op = iota // Text is a number with a decimal point
	Symbol            // Text is a name such as "f_v_d"
	Pi
	Add
	Sub
	Mul
	Div
	Pow
	Neg
	Sqrt
	Min
	Max
	Sin
	Cos
	Tan
)

// Expr is a node of a formula. Trees are shared and must not be changed.
type Expr struct {
	Op    Op
	Text  string
	Value float64 // of a Literal
	Args  []*Expr
}

var opText = [...]string{
	Pi: "pi", Add: " + ", Sub: " - ", Mul: "*", Div: "/", Pow: "^", Neg: "-",
	Sqrt: "sqrt", Min: "min", Max: "max", Sin: "sin", Cos: "cos", Tan: "tan",
}

func (e *Expr) precedence() int {
	switch {
	case e.Op == Add, e.Op == Sub, e.Op == Neg, e.Op == Literal && e.Value < 0:
		return 1
	case e.Op == Mul, e.Op == Div:
		return 2
	case e.Op == Pow:
		return 3
	}
	return 4
}

// Brackets reports whether argument i needs brackets when e is written on one line.
func (e *Expr) Brackets(i int) bool {
	inner, outer := e.Args[i].precedence(), e.precedence()
	switch e.Op {
	case Add, Sub, Mul, Div:
		return inner < outer || inner == outer && i == 1
	case Pow, Neg:
		return inner <= outer
	}
	return false
}

// String writes the expression as a calculator takes it.
func (e *Expr) String() string {
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = arg.String(); e.Brackets(i) {
			args[i] = "(" + args[i] + ")"
		}
	}
	switch e.Op {
	case Literal, Symbol:
		return e.Text
	case Pi:
		return opText[Pi]
	case Neg:
		return opText[Neg] + args[0]
	case Add, Sub, Mul, Div, Pow:
		return args[0] + opText[e.Op] + args[1]
	}
	return opText[e.Op] + "(" + strings.Join(args, ", ") + ")"
}
