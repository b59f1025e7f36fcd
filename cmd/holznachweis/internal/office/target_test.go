package office

import "testing"

func TestSafeName(t *testing.T) {
	for id, want := range map[string]string{
		"A1": "A1", "1.10": "1.10", "../../x": "____x", `C:\a`: "C__a", "con": "_con", "LPT1.a": "_LPT1.a", "a .": "a", ".": "_", "Süd?": "Süd_",
	} {
		if got := safeName(id); got != want {
			t.Errorf("%q gives %q, want %q", id, got, want)
		}
	}
	names := fileNames{}
	if first, second := names.claim("a_b.pdf"), names.claim("A_b.pdf"); first != "a_b.pdf" || second != "A_b-2.pdf" {
		t.Errorf("got %s and %s", first, second)
	}
}
