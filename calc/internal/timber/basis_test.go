package timber

import "testing"

func TestAMisspeltValuePanicsAndAMissingOneDoesNot(t *testing.T) {
	var basis Basis
	if got := basis.Value("G_mean"); got != 0 {
		t.Errorf("a value that the timber lacks is %v", got)
	}
	defer func() {
		if recover() == nil {
			t.Error("a misspelt symbol passes")
		}
	}()
	basis.Value("G_maen")
}
