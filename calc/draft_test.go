package calc

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc/form"
	"holznachweis/templates"
)

func set(name, value string) form.Change {
	return form.Change{Action: form.Set, Name: name, Value: value}
}

func edit(t rapid.TB, text string, changes ...form.Change) string {
	t.Helper()
	text, err := Edit("a.toml", text, changes...)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestEditsTouchNothingElse(t *testing.T) {
	const head = "art = \"ausklinkung\" # Art\r\n"
	for _, c := range []struct {
		before, after string
		change        form.Change
	}{
		{"[Träger]\r\nB = 16 cm   # breit\nh = 300", "[Träger]\r\nB = 10.25   # breit\nh = 300", set("traeger.b", "10,25")},
		{"[traeger]\r\nb = 1\r\n\r\n[holz]", "[traeger]\r\nb = 1\r\nh = \"30 cm\"\r\n\r\n[holz]", set("traeger.h", "30 cm")},
		{"[traeger]\r\n# h = 200  # hoch\r\n", "[traeger]\r\nh = 30     # hoch\r\n", set("traeger.h", "30")},
		{"[traeger]\r\nh = 200    # hoch\r\nb = 1\r\n", "[traeger]\r\n# h = 200  # hoch\r\nb = 1\r\n", set("traeger.h", "")},
		{"titel = „a # b“ # c\r\n", "titel = 'P:\\neu' # c\r\n", set("titel", `P:\neu`)},
		{"traeger = {b = 8, h = 9} # x\r\n", "traeger.b = 7\r\ntraeger.h = 9 # x\r\n", set("traeger.b", "7")},
		{"traeger.b = 8\r\n[holz]", "traeger.b = 8\r\ntraeger.h = 7\r\n[holz]", set("traeger.h", "7")},
		{"last = [{V_d = 1}, {V_d = 2}]\r\n", "\r\n[[last]]\r\nV_d = 1\r\n\r\n[[last]]\r\nV_d = 3\r\n", set("last.2.V_d", "3")},
		{"\r\n[[last]]\r\nV_d = 1\r\n\r\n[[last]]\r\nV_d = 2\r\n", "\r\n[[last]]\r\nV_d = 2\r\n", form.Change{Action: form.Remove, Name: "last.1"}},
		{"[verstaerkung]\r\nart = 'laschen'\r\nt_r = 20\r\n", "[verstaerkung]\r\nart = \"schrauben\"\r\n", set("verstaerkung.art", "schrauben")},
	} {
		if got := edit(t, head+c.before, c.change); got != head+c.after {
			t.Errorf("%q with %v:\n got %q\nwant %q", c.before, c.change, got, head+c.after)
		}
	}
}

func fieldsOf(text string) (fields []form.Field) {
	for _, section := range (&Batch{}).Try("a.toml", text).Sections {
		fields = append(fields, slices.Concat(section.Rows...)...)
	}
	return fields
}

func TestWhatIsTypedReadsBackAndKeepsEveryComment(t *testing.T) {
	comment := regexp.MustCompile(`(?m)# [^=\n#]+$`)
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"12", ",5", " cm", `"`, "'", `\`, "n", "P:", "#", "[x]", "ä", "=", "'''", "a"}
	for _, template := range templates.All() {
		if template.Extension != ".toml" || template.Name == "projekt" {
			continue
		}
		text := string(template.Content)
		for range 25 {
			fields := slices.DeleteFunc(fieldsOf(text), func(f form.Field) bool { return f.Control == form.Choice || strings.Contains(f.Help, "Liste") })
			f, typed := fields[random.IntN(len(fields))], "x"
			for range random.IntN(4) {
				typed += pieces[random.IntN(len(pieces))]
			}
			if f.Control == form.Lines {
				typed += "\n[holz]\nb"
			}
			text = edit(t, text, set(f.Name, typed))
			if !slices.ContainsFunc(fieldsOf(text), func(now form.Field) bool { return now.Name == f.Name && now.Value == typed }) {
				t.Fatalf("%s = %q is lost in:\n%s", f.Name, typed, text)
			}
		}
		for _, kept := range comment.FindAllString(string(template.Content), -1) {
			if template.Name != "text" && !strings.Contains(text, kept) {
				t.Errorf("%s has lost %q", template.Name, kept)
			}
		}
	}
}

func TestAProposalsChangesMakeThatProposal(t *testing.T) {
	for _, template := range templates.All() {
		if template.Extension != ".toml" || template.Name == "projekt" {
			continue
		}
		text := regexp.MustCompile(`(?m)^([VF]_d = )`).ReplaceAllString(string(template.Content), "${1}1")
		proposals, _ := valid(t, text).Propose()
		for _, p := range proposals {
			if got, want := valid(t, edit(t, text, p.Changes...)).Settings(), valid(t, p.TOML).Settings(); !slices.Equal(got, want) {
				t.Errorf("%s, %s:\n got %v\nwant %v", template.Name, p.Text, got, want)
			}
		}
	}
}

func TestAFileKeepsItsEncoding(t *testing.T) {
	for _, data := range []string{"a = \"K\xfcche\"\r\n", "\xff\xfea\x00\xfc\x00", "\ufeffa = 1"} {
		if text, encode := Decode([]byte(data)); string(encode(text)) != data {
			t.Errorf("%q becomes %q", data, encode(text))
		}
	}
	if _, encode := Decode([]byte("K\xfcche")); string(encode("Küche α")) != "Küche α" {
		t.Error("a character is lost")
	}
}
