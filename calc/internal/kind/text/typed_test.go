package text

import (
	"math/rand/v2"
	"strings"
	"testing"

	"holznachweis/calc/trace"
)

// printed gives the text of the page, a block a line, with emphasis in its marks.
func printed(t *testing.T, markdown string) string {
	c := converter{picture: func(_ int, name string) []byte { return []byte(name) }, fail: func(text, _ string) { t.Error(text) }}
	var lines []string
	for _, block := range c.convert(markdown) {
		switch b := block.(type) {
		case trace.Paragraph:
			lines = append(lines, string(b))
		case trace.Item:
			lines = append(lines, strings.TrimSpace(b.Marker+" "+b.Text))
		case trace.Heading:
			lines = append(lines, "Heading "+b.Text)
		case trace.Picture:
			lines = append(lines, "Picture "+string(b.Data)+": "+b.Caption)
		case trace.Table:
			lines = append(lines, "Table "+strings.Join(b.Rows[0].Cells, ";"))
		}
	}
	return strings.Join(lines, "\n")
}

func TestCalculationsPrintAsTyped(t *testing.T) {
	for _, typed := range []string{
		"q = 0,8 *0,85*1,5", "s = 0,8*0,85 *1,5 = 1,02*2", "F = sin 30°*2*3", "0,8 *0,85* 1,5", "M = q *l* l", "a *b* c", "2**3 + 4**2",
		"1,20 kN/m²\n+ 0,68 kN/m²", "1,20\n* 1,35", "g\n* k_mod", "1,20\n0,68\n-----\n1,88", "Summe 1,88\n=====", "a\n=\nb",
		"1. OG: 2,0\n3. OG: 5,0", "01) a\n01) b", "20. 12. 2026", "12.", "+", "Spannweite\n> 5 m: Kipphalterung", ">= 5",
		`\\server\statik\_neu`, "C:\\statik\\\nneu", `C:\*.toml`, `Ordner\_alt`, `Statik\#12`, `statik\(neu)`, `..\_alt`, "[1+2](3+4)", "[1]: 2,5", "l` = 2, h` = 3", "~~~ 1,5", "f_c_0_k und f_t_", "*) bei 1,5*)",
	} {
		if got := printed(t, typed); got != typed {
			t.Errorf("%q prints as %q", typed, got)
		}
	}
}

func TestMarkupStillWorks(t *testing.T) {
	for typed, want := range map[string]string{
		"q = **1,88 kN** (*neu*)":                 "q = ⟨*1,88⟩ ⟨*kN⟩ (⟨/neu⟩)",
		"Pos. 3 *entfällt*, mit *2,0 kN*.":        "Pos. 3 ⟨/entfällt⟩, mit ⟨/2,0⟩ ⟨/kN⟩.",
		"**2*3** und _so_":                        "⟨*2⟩⟨**⟩⟨*3⟩ und ⟨/so⟩",
		"* Dach\n* Decke":                         "• Dach\n• Decke",
		"Lasten\n======\neins\nzwei\n\n---\n\nda": "Heading Lasten\neins zwei\nda",
		"|A|B|\n|-|-|\n|2*3*4|*1,5*|":             "Table 2*3*4;⟨/1,5⟩",
		`\*so\* und ` + "`a*b*`":                  "*so* und a*b*",
		`f\_c, gamma\_M, 2\*3`:                    "f_c, gamma_M, 2*3",
		"    ⟨x⟩":                                 "‹x›",
		"[Norm](https://example.org)":             "Norm (https://example.org)",
		"![Süd\nOst](Plan EG (2).png)":            "Picture Plan EG (2).png: Süd Ost",
		`![](<Plan EG.png> "1:50")`:               "Picture Plan EG.png: 1:50",
	} {
		got := printed(t, typed)
		if trace.Plain(got) != trace.Plain(want) || strings.Count(got, "⟨/") != strings.Count(want, "⟨/") || strings.Contains(got, "⟨*") != strings.Contains(want, "⟨*") {
			t.Errorf("%q prints as %q, want %q", typed, got, want)
		}
	}
}

func pick(random *rand.Rand, choices ...string) string { return choices[random.IntN(len(choices))] }

func TestNoDigitOrSignOfACalculationChanges(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	visible := strings.NewReplacer(" ", "", "\n", "", "–", "-").Replace
	for range 5000 {
		var typed strings.Builder
		for range 1 + random.IntN(4) {
			typed.WriteString(pick(random, "", "", "  ", "    ") + pick(random, "", "", "q = ", "+ ", "- ", "* ", "> ", "= ", "3. ", "07) ", "- + ", "1. 2. "))
			for terms := 1 + random.IntN(5); terms > 0; terms-- {
				typed.WriteString(pick(random, "2", "0,85", "30°", "1.5", "(1+2)", "[3-4](5)", "4 m²", "5%", "b", "k_1", "γ", "l'", "(-3)"))
				if terms > 1 {
					typed.WriteString(pick(random, "", " ") + pick(random, "*", "*", "*", "+", "-", "/", "^", "<", ">", "=", "~", ":") + pick(random, "", " "))
				}
			}
			typed.WriteString(pick(random, "\n", "\n\n"))
		}
		if got := printed(t, typed.String()); visible(got) != visible(typed.String()) {
			t.Fatalf("%q prints as %q", typed.String(), got)
		}
	}
}

func TestNoDigitVanishesAmongAnyMarkup(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	digits := func(text string) string {
		return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r < '0' || r > '9' }), " ")
	}
	for range 20000 {
		var typed strings.Builder
		for range 1 + random.IntN(14) {
			typed.WriteString(pick(random, "1", "23", "0", "a", " ", " ", "\n", "\n", "\t", "*", "**", "_", "+", "-", "---", "=", ".", ")", "(", "[", "]", "#", ">", "~~~", `\`))
		}
		if got := trace.Plain(printed(t, typed.String())); digits(got) != digits(typed.String()) {
			t.Fatalf("%q prints as %q", typed.String(), got)
		}
	}
}

func FuzzMarkdown(f *testing.F) {
	f.Add("# a\n\n- ![b\n\tc](d e.png) [f](www.g)\n\n\t+ 1 *h* `i` \\*\\\n\n|j|k|\n|-|-|\n|![l](m)|\\|**n**|\n")
	f.Fuzz(func(t *testing.T, markdown string) {
		c := converter{picture: func(int, string) []byte { return nil }, fail: func(string, string) {}}
		for _, block := range c.convert(trace.Verbatim(markdown)) {
			if item, ok := block.(trace.Item); ok && (item.Text == "" || item.Depth > deepestList) {
				t.Errorf("%q gives an item that no page can hold: %v", markdown, item)
			}
		}
	})
}
