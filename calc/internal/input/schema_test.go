package input_test

import (
	"strings"
	"testing"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
)

var (
	testLayers    = input.DefineTable(input.TableSchema{Name: "probelage", Repeats: true, IsLoad: true})
	testThickness = input.Length(testLayers+".d", "Dicke", 1, 500)
)

func TestATableRepeatsByItsSchemaAlone(t *testing.T) {
	doc := tomlfile.Parse("a.toml", []byte("x = 5\n[[probelage]]\nd = 20\n[[probelage]]\nd = 60\n"))
	layers := input.NewReader(doc).Each(testLayers)
	if len(doc.Faults) > 0 || len(layers) != 2 || layers[1].Number(testThickness) != 60 {
		t.Fatalf("%d layers, faults %v", len(layers), doc.Faults)
	}
	if name := testThickness.FieldName(1); name != "probelage.2.d" {
		t.Errorf("the field is called %s", name)
	}
	if unloaded := doc.WithoutLoads(); len(unloaded.Entries) != 1 || len(unloaded.Tables) != 0 || len(doc.Entries) != 3 {
		t.Errorf("without loads: %+v", unloaded)
	}
}

func TestATableWithoutASchemaStandsOnce(t *testing.T) {
	doc := tomlfile.Parse("a.toml", []byte("[[deckel]]\nd = 20\n[[deckel]]\nd = 60\n"))
	if len(doc.Faults) != 1 || !strings.Contains(doc.Faults[0].Text, "steht schon in Zeile 1") {
		t.Error(doc.Faults)
	}
}
