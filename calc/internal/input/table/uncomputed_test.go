package table_test

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"
)

// computedOnOpening marks a workbook as programs do that write formulas without computing them.
func computedOnOpening(t *testing.T, data []byte) []byte {
	source, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range source.File {
		r, _ := part.Open()
		content, _ := io.ReadAll(r)
		w, _ := archive.Create(part.Name)
		_, _ = w.Write(bytes.Replace(content, []byte("</workbook>"), []byte(`<calcPr fullCalcOnLoad="1"/></workbook>`), 1))
	}
	_ = archive.Close()
	return out.Bytes()
}

func TestAnUncomputedFormulaIsRefused(t *testing.T) {
	withForce := func(cell string) []byte { return pack("", grid(header, withCell(notch, 'I', cell)), "") }
	for name, data := range map[string][]byte{
		"no value":       withForce(`<c><f>2*15</f></c>`),
		"an empty value": withForce(`<c><f>2*15</f><v/></c>`),
		"a stand-in 0":   computedOnOpening(t, withForce(`<c><f>2*15</f><v>0</v></c>`)),
	} {
		if got := outcome("t.xlsx", data); !strings.Contains(got, "I2 im Blatt „Pos“ enthält eine Formel ohne gespeichertes Ergebnis") {
			t.Errorf("%s: %s", name, got)
		}
	}
	for name, c := range map[string]struct {
		data  []byte
		force string
	}{
		"a computed 0":      {withForce(`<c><f>2*0</f><v>0</v></c>`), "0"},
		"a typed 0":         {computedOnOpening(t, withForce("0")), "0"},
		"a computed number": {computedOnOpening(t, withForce(`<c><f>2*15</f><v>30</v></c>`)), "30"},
	} {
		if got := outcome("t.xlsx", c.data); got != typed(t, header, withCell(notch, 'I', c.force)) {
			t.Errorf("%s: %s", name, got)
		}
	}
}
