package calc

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

// A large project keeps its inputs packed, and reads a position again for its pages.
func TestALargeProjectGivesThePagesOfASmallOne(t *testing.T) {
	const table = "position;art;nutzungsklasse;holz.klasse;traeger.b;traeger.h;ausklinkung.h_ef;ausklinkung.x;last.V_d;last.kled;" +
		"system.l;system.l_kipp;einwirkung.kategorie;einwirkung.q_k;uebernahme.position;uebernahme.auflager;projekt.name\n" +
		"Träger;traeger;1;C24;120;260;;;;;4200;0;staendig;1,8;;;\n" +
		"Belastet;ausklinkung;1;C24;120;260;200;50;;;;;;;Träger;A;\n" +
		"Überlastet;ausklinkung;1;C24;160;300;220;400;30;mittel;;;;;;;Halle\n"
	var filling strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&filling, "F%d;ausklinkung;1;C24;160;300;220;50;5;mittel\n", i)
	}
	small, faults := Parse("a.csv", []byte(table))
	large, _ := Parse("a.csv", []byte(table+filling.String()))
	if len(small) != 3 || len(large) != 2003 {
		t.Fatalf("%d and %d positions: %v", len(small), len(large), faults)
	}
	for i, want := range small {
		got := large[i]
		wantProposals, _ := want.Propose()
		gotProposals, _ := got.Propose()
		if !reflect.DeepEqual(got.Trace(), want.Trace()) || !reflect.DeepEqual(gotProposals, wantProposals) {
			t.Errorf("%s differs in the large project", want.Summary().ID)
		}
	}
}
