package calc

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

func officeFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/office/" + name + ".toml")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// inProject reads one position beside a project's file.
func inProject(t *testing.T, project, position string) *Position {
	t.Helper()
	batch := loadFolder(t, map[string]string{"projekt.toml": project, "a.toml": position})
	if len(batch.Faults) > 0 {
		t.Fatalf("%v\n%s", batch.Faults, position)
	}
	return batch.Positions[0]
}

func hasWarning(p *Position, id string) bool {
	return slices.ContainsFunc(p.Summary().Verdict.Messages, func(w trace.Warning) bool { return w.ID == id })
}

func proposes(p *Position, product string) bool {
	proposals, _ := p.Propose()
	return slices.ContainsFunc(proposals, func(p Proposal) bool { return strings.Contains(p.TOML, product) })
}

// The outcomes are those in the first line of each file.
func TestAnOfficeScrewIsHeldToItsApproval(t *testing.T) {
	project := officeFile(t, "projekt")

	edge := inProject(t, project, officeFile(t, "lvl-edge"))
	if eta := results(edge)["herausziehen"]; edge.Summary().Verdict.Passed || math.Abs(eta-1.42) > 0.005 {
		t.Errorf("in the edge of LVL, withdrawal is %v", eta)
	}

	spruce := inProject(t, project, officeFile(t, "hardwood-value-in-spruce"))
	if !hasWarning(spruce, "schraube-holzart") || proposes(spruce, "Hartholz VG") || !proposes(spruce, "Haus VG") {
		t.Error("a screw for hardwood must warn in spruce, and give way to one for softwood")
	}
	declared := strings.Replace(project, "rho_a = 530", "rho_a = 530\nholzart = \"laubholz\"", 1)
	if broken := brokenRules(inProject(t, declared, officeFile(t, "hardwood-value-in-spruce")).Summary().Verdict); broken != "holzart" {
		t.Errorf("declared for hardwood, it breaks %q", broken)
	}
	widened := strings.Replace(officeFile(t, "hardwood-value-in-spruce"), "d = 8", "d = 8\nholzart = \"nadelholz\"", 1)
	if !hasWarning(inProject(t, declared, widened), "schraube-geltungsbereich") {
		t.Error("a position widens the office's scope in silence")
	}

	outdoors := officeFile(t, "class-3")
	stainless := strings.Replace(project, "rho_a = 350", "rho_a = 350\nnutzungsklasse_max = 3", 1)
	if proposes(inProject(t, project, outdoors), " VG") || !proposes(inProject(t, stainless, outdoors), "Haus VG") {
		t.Error("in service class 3, a screw must be proposed if and only if it is declared fit")
	}
}

// twin has the values of ASSY plus VG 8.
const twin = `[[schraube]]
produkt = "Zwilling"
d = 8
zulassung = "Z-1"
f_ax_k = 11
f_tens_k = 20
rho_a = 350
d_kern = 5
f_y_k = 900
a_1_min = 40
a_2_min = 20
a_3c_min = 40
a_rand_min = 24
`

func TestCatalogueAndOfficeScrewAgreeOrTheEasierWarns(t *testing.T) {
	const listed = "ASSY plus VG"
	details := []string{
		edited(t, "notch-screws", "SPAX VG", listed, "V_d = 53.2", "V_d = 30"),
		edited(t, "notch-screws", "SPAX VG", listed, "V_d = 53.2", "V_d = 30", "a_3c = 40", "a_3c = 96"),
		edited(t, "screw-buckling", "F_d = 100", "F_d = 50", "rho_k = 420\n", ""),
	}
	timbers := []string{`"C24"`, `"GL24h"`, `"D30"`, "\"GL24h\"\nrho_k = 600", kindtest.LVL + "\nrho_k = 480", kindtest.LVL + "\nrho_k = 730"}
	passed := 0
	for _, detail := range details {
		for _, timber := range timbers {
			for class := 1; class <= 3; class++ {
				text := withLine(withLine(detail, "klasse", timber), "nutzungsklasse", fmt.Sprint(class))
				var catalogue trace.Verdict // a refusal does not pass
				if positions, faults := Parse("a.toml", []byte(text)); len(faults) == 0 {
					catalogue = positions[0].Summary().Verdict
				}
				batch := loadFolder(t, map[string]string{"projekt.toml": twin, "a.toml": strings.Replace(text, listed, "Zwilling", 1)})
				if len(batch.Faults) > 0 {
					t.Fatalf("%v\n%s", batch.Faults, text)
				}
				office := batch.Positions[0].Summary().Verdict
				if office.Passed && !catalogue.Passed && len(office.Warnings) <= len(catalogue.Warnings) {
					t.Errorf("the office's screw passes with the warnings %q:\n%s", office.Warnings, text)
				}
				if catalogue.Passed && office.Passed {
					passed++
				}
				if catalogue.Passed && len(catalogue.Warnings) == 0 && !office.Passed {
					t.Errorf("only the catalogue's screw passes:\n%s", text)
				}
			}
		}
	}
	if passed < 8 {
		t.Errorf("only %d situations pass both ways", passed)
	}
}

// withLine gives a key at the start of a line another value.
func withLine(text, key, value string) string {
	before, rest, _ := strings.Cut(text, "\n"+key+" = ")
	_, after, _ := strings.Cut(rest, "\n")
	return before + "\n" + key + " = " + value + "\n" + after
}
