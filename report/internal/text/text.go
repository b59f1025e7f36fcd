package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
)

// Style is how text is set.
type Style struct {
	Font  canvas.Font
	Color canvas.Color
}

// NewStyle is a face at a size in a colour.
func NewStyle(face canvas.Face, size float64, color canvas.Color) Style {
	return Style{canvas.Font{Face: face, Size: size}, color}
}

// Leading is the distance between baselines.
func (s Style) Leading() float64 { return 1.28 * s.Font.Em() }

// Script is the size of an index or exponent, relative to its base.
const Script = 0.72

var (
	symbolMemo, lineMemo, blockMemo Memo[Box]
	wrapMemo                        Memo[[]Box]
)

// Symbol sets a symbol such as "f_v_d": the letter italic, the subscript upright.
func Symbol(name string, size float64, color canvas.Color) Box {
	request := Request{Body: name, Style: NewStyle(canvas.Italic, size, color)}
	return symbolMemo.Get(request, func() Box { return setSymbol(name, size, color).Frozen() })
}

func setSymbol(name string, size float64, color canvas.Color) Box {
	letter, subscript := trace.SplitSymbol(name)
	font := canvas.Font{Face: canvas.Italic, Size: size}
	if letter == "Σ" {
		font.Face = canvas.Serif
	}
	box := Run(letter, font, color)
	if letter == "f" { // it leans over both its neighbours
		box = Row(Space(0.12*font.Em()), box)
	}
	if subscript == "" {
		box.Width += overhang(letter) * font.Em()
		return box
	}
	box.Put(Run(subscript, canvas.Font{Face: canvas.Serif, Size: size}.Scaled(Script), color), box.Width+0.02*font.Em(), 0.17*font.Em())
	return box
}

// overhang is how far an italic letter leans past its width, in em.
func overhang(letter string) float64 {
	if first, _ := utf8.DecodeRuneInString(letter); first == 'f' || unicode.IsUpper(first) {
		return 0.1
	}
	return 0.03
}

// Line sets text on one line. Symbols stand between ⟨ and ⟩.
func (s Style) Line(body string) Box {
	return lineMemo.Get(Request{Body: body, Style: s}, func() Box { return s.setLine(body).Frozen() })
}

func (s Style) setLine(body string) Box {
	boxes := make([]Box, 0, 8)
	for body != "" {
		plain, rest, hasSymbol := strings.Cut(body, "⟨")
		if plain != "" {
			boxes = append(boxes, Run(strings.ReplaceAll(plain, "\n", " "), s.Font, s.Color))
		}
		name, after, _ := strings.Cut(rest, "⟩")
		if hasSymbol {
			boxes = append(boxes, s.marked(name))
		}
		body = after
	}
	return Row(boxes...)
}

// marked sets what stands between ⟨ and ⟩.
func (s Style) marked(name string) Box {
	word, emphasis := trace.SplitEmphasis(name)
	switch {
	case emphasis == trace.Italic:
		return Run(word, canvas.Font{Face: canvas.Italic, Size: s.symbolSize()}, s.Color)
	case emphasis == trace.Bold && s.Font.Face == canvas.Serif: // the one bold face is sans-serif, with larger letters
		return Run(word, canvas.Font{Face: canvas.SansBold, Size: s.Font.Size}.Scaled(0.9), s.Color)
	case emphasis == trace.Bold:
		return Run(word, canvas.Font{Face: canvas.SansBold, Size: s.Font.Size}, s.Color)
	}
	return Symbol(name, s.symbolSize(), s.Color)
}

// symbolSize makes up for the serif's smaller letters beside sans-serif text.
func (s Style) symbolSize() float64 {
	if s.Font.Face == canvas.Serif {
		return s.Font.Size
	}
	return s.Font.Scaled(1.12).Size
}

// Width measures text on one line.
func (s Style) Width(body string) float64 {
	if strings.Contains(body, "⟨") || strings.Contains(body, "\n") {
		return s.Line(body).Width
	}
	return s.Font.Width(body)
}

// WidestWord is the least width at which no word is cut.
func (s Style) WidestWord(body string) float64 {
	widest := 0.0
	for word := range strings.FieldsFuncSeq(body, func(r rune) bool { return r == ' ' || r == '\n' }) {
		widest = max(widest, s.Width(word))
	}
	return widest
}

// slack keeps a text that was measured to fit from breaking over a rounding error.
const slack = 1e-6

// Wrap breaks text into lines no wider than width. A word that is too long by itself is cut.
// The slice is shared, and must not be changed.
func (s Style) Wrap(body string, width float64) []Box {
	return wrapMemo.Get(Request{Body: body, Style: s, Width: width}, func() []Box { return s.setLines(body, width) })
}

func (s Style) setLines(body string, width float64) []Box {
	var lines []Box
	for _, line := range s.breakLines(body, width+slack) {
		lines = append(lines, s.setLine(line).Frozen())
	}
	return lines
}

// unbreakable keeps a relation with its two sides.
var unbreakable = strings.NewReplacer("⟩ = ", "⟩\u00a0=\u00a0", " mm", "\u00a0mm", " %", "\u00a0%", "Gl. ", "Gl.\u00a0", "Tab. ", "Tab.\u00a0")

func (s Style) breakLines(body string, width float64) []string {
	if !strings.Contains(body, "\n") && s.Width(body) <= width {
		return []string{body}
	}
	var lines []string
	space := s.Font.Width(" ")
	for paragraph := range strings.SplitSeq(unbreakable.Replace(body), "\n") {
		line, used := "", 0.0
		for word := range strings.FieldsFuncSeq(paragraph, func(r rune) bool { return r == ' ' }) {
			needed := s.Width(word)
			if line != "" && used+space+needed <= width {
				line += " " + word
				used = used + space + needed
				continue
			}
			if line != "" {
				lines = append(lines, line)
			}
			for needed > width {
				head := s.cut(word, width)
				if len(head) == len(word) {
					break
				}
				lines = append(lines, head)
				word = strings.TrimPrefix(word[len(head):], "\u00a0")
				needed = s.Width(word)
			}
			line, used = word, needed
		}
		lines = append(lines, line)
	}
	return lines
}

// cut gives the longest start of a word that fits, by preference up to a hyphen or glued space.
// It takes at least one character or symbol.
func (s Style) cut(word string, width float64) string {
	end := 0
	soft := 0 // the end of the last hyphen or glued space
	used := 0.0
	for end < len(word) {
		r, size := utf8.DecodeRuneInString(word[end:])
		if closing := strings.Index(word[end:], "⟩"); r == '⟨' && closing > 0 {
			size = closing + len("⟩")
		}
		used += s.Width(word[end : end+size])
		if used > width && end > 0 {
			if soft > 0 {
				return word[:soft]
			}
			break
		}
		end += size
		if strings.ContainsRune("-/_\u00a0", r) {
			soft = end
		}
	}
	return word[:end]
}

// Block sets wrapped text as one box whose baseline is that of its first line.
// align is 0 for flush left, 0.5 for centred and 1 for flush right.
func (s Style) Block(body string, width, align float64) Box {
	return blockMemo.Get(Request{body, s, width, align}, func() Box { return s.setBlock(body, width, align).Frozen() })
}

func (s Style) setBlock(body string, width, align float64) Box {
	block := Box{Ascent: s.Font.Ascent(), Descent: s.Font.Descent()}
	for i, line := range s.setLines(body, width) {
		block.Put(line, align*(width-line.Width), float64(i)*s.Leading())
	}
	return block
}
