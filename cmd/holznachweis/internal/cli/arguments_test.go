package cli

import (
	"path/filepath"
	"slices"
	"testing"
)

// What arrives follows from Microsoft's rules in "Parsing C command-line arguments".
func TestPowerShellsTrailingQuote(t *testing.T) {
	const end = string(filepath.Separator)
	for line, c := range map[string]struct{ arrives, want []string }{
		`".\A B\"`:                     {[]string{`.\A B"`}, []string{`.\A B` + end}},
		`".\A B\" -o x.pdf`:            {[]string{`.\A B" -o x.pdf`}, []string{`.\A B` + end, "-o", "x.pdf"}},
		`".\A B\" -o "C D E" --kurz`:   {[]string{`.\A B" -o C`, "D", "E --kurz"}, []string{`.\A B` + end, "-o", "C D E", "--kurz"}},
		`".\A B\" -o "C D\" "E F"`:     {[]string{`.\A B" -o C`, `D"`, "E F"}, []string{`.\A B` + end, "-o", "C D" + end, "E F"}},
		`".\A B\" "C D" "E F"`:         {[]string{`.\A B" C`, "D E", "F"}, []string{`.\A B` + end, "C D", "E F"}},
		`-o "C D\" --kurz`:             {[]string{"-o", `C D" --kurz`}, []string{"-o", "C D" + end, "--kurz"}},
		`"--ausgabe=C D\"`:             {[]string{`--ausgabe=C D"`}, []string{"--ausgabe=C D" + end}},
		`".\A B\" --grund "neue Last"`: {[]string{`.\A B" --grund neue`, "Last"}, []string{`.\A B` + end, "--grund", "neue Last"}},
	} {
		if got := unglue(c.arrives); !slices.Equal(got, c.want) {
			t.Errorf("%s gives %q, want %q", line, got, c.want)
		}
	}
}

func TestAQuoteThatIsMeantStays(t *testing.T) {
	for _, args := range [][]string{{"--grund", `Rohr 2"`}, {`--grund=Plan P:\neu 2" breiter`}, {"-o", `Rohr 2" neu.pdf`}, {`Haus "A".toml`}} {
		if got := unglue(args); !slices.Equal(got, args) {
			t.Errorf("%q becomes %q", args, got)
		}
	}
}
