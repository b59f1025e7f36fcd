package cli

import (
	"fmt"
	"testing"
)

func TestOnlyADoubleClickOpensTheForm(t *testing.T) {
	explorer, terminal := func() bool { return true }, func() bool { return false }
	got := fmt.Sprint(withDoubleClick(nil, explorer), withDoubleClick([]string{"A1.toml"}, explorer), withDoubleClick(nil, terminal))
	if got != "[oberflaeche] [A1.toml] []" {
		t.Error(got)
	}
}
