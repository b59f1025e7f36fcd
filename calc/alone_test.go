package calc

import (
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"holznachweis/calc/internal/input/tomlfile"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

// alone is a change of an input, as kindtest.Changed reads it, with which one check or rule fails and nothing else.
// Where a rule cannot break without another, ids names both.
type alone struct{ ids, change string }

// aloneTable is a reference case, the changes that make it the start of a table, and the table.
type aloneTable struct {
	reference string
	start     []string
	cases     []alone
}

func startingFrom(reference string, start ...string) aloneTable {
	return aloneTable{reference: reference, start: start}
}

func (table aloneTable) with(cases ...alone) aloneTable {
	table.cases = cases
	return table
}

func (table aloneTable) after(changes ...string) aloneTable {
	return startingFrom(table.reference, slices.Concat(table.start, changes)...)
}

func aloneTables() []aloneTable {
	return slices.Concat(notchAlone(), stepJointAlone(), bearingAlone(), holeAlone(), connectionAlone(), seatAlone(), tenonAlone(), beamAlone(), rafterAlone(), postAlone())
}

// judgements lists the ids of all checks and rules of a verdict, and those that count and fail.
func judgements(v trace.Verdict) (all, failing []string) {
	for _, check := range v.Checks {
		all = append(all, check.ID)
		if check.Counts && !check.Passed && check.Eta.Value > 1 {
			failing = append(failing, check.ID)
		}
	}
	for _, rule := range v.Rules {
		all = append(all, rule.ID)
		if !rule.Passed {
			failing = append(failing, rule.ID)
		}
	}
	slices.Sort(failing)
	return all, slices.Compact(failing)
}

func TestEachCheckAndRuleAloneFailsItsPosition(t *testing.T) {
	// Both maps hold ids by the name of the kind.
	produced := map[string][]string{}
	covered := map[string][]string{}
	verify := func(text string) (kindName string, v trace.Verdict, ok bool) {
		p, verdict, faults := kinds.Read(tomlfile.Parse("test.toml", []byte(text)), "test")
		if len(faults) > 0 {
			t.Errorf("%v\n%s", faults, text)
			return "", verdict, false
		}
		all, _ := judgements(verdict)
		produced[p.Kind.Name] = append(produced[p.Kind.Name], all...)
		return p.Kind.Name, verdict, true
	}
	for _, table := range aloneTables() {
		for _, c := range table.cases {
			kindName, verdict, ok := verify(kindtest.Changed(t, table.reference, table.after(c.change).start...))
			if !ok {
				continue
			}
			want := strings.Fields(c.ids)
			_, failing := judgements(verdict)
			if verdict.Passed || !slices.Equal(failing, slices.Sorted(slices.Values(want))) {
				t.Errorf("%s with %s: want %v to fail alone, got %v, passed %v", table.reference, c.change, want, failing, verdict.Passed)
			}
			covered[kindName] = append(covered[kindName], want[0])
		}
	}
	references, _ := filepath.Glob("internal/validation/cases/*.toml")
	for _, file := range references {
		verify(kindtest.Changed(t, strings.TrimSuffix(filepath.Base(file), ".toml")))
	}

	// A verdict shows only what its input brings about, so the ids that stand in the code are gathered too.
	var coveredAnywhere []string
	for _, each := range kinds.List {
		if each.ReadStudy != nil {
			continue // A document without a verdict has no checks.
		}
		ids := slices.Concat(produced[each.Name], idsInCode(t, folderOf(each)))
		if len(ids) == 0 {
			t.Errorf("%s has no table of failing cases", each.Name)
		}
		requireCases(t, each.Name, produced[each.Name], covered[each.Name])
		var coveredInFolder []string
		for _, other := range kinds.List {
			if other.ReadStudy == nil && folderOf(other) == folderOf(each) {
				coveredInFolder = append(coveredInFolder, covered[other.Name]...)
			}
		}
		requireCases(t, each.Name, ids, coveredInFolder)
		for _, id := range covered[each.Name] {
			coveredAnywhere = append(coveredAnywhere, id, strings.TrimPrefix(id, "auflager_")) // The code adds this prefix to a bearing's screws.
		}
	}
	for _, shared := range []string{"internal/timber", "internal/action", "internal/position"} {
		requireCases(t, shared, idsInCode(t, shared), coveredAnywhere)
	}
}

func requireCases(t *testing.T, owner string, ids, covered []string) {
	t.Helper()
	slices.Sort(ids)
	for _, id := range slices.Compact(ids) {
		if !slices.Contains(covered, id) {
			t.Errorf("%s: no case in which %s alone fails the position", owner, id)
		}
	}
}

// folderOf gives the folder of the package that verifies a kind, seen from this one.
func folderOf(k kind.Kind) string {
	if k.ReadMember != nil && k.Name != "stuetze" {
		return "internal/member"
	}
	read := reflect.ValueOf(k.Read)
	if k.ReadMember != nil {
		read = reflect.ValueOf(k.ReadMember)
	}
	function := runtime.FuncForPC(read.Pointer()).Name()
	packagePath, _, _ := strings.Cut(function, ".")
	return strings.TrimPrefix(packagePath, "holznachweis/calc/")
}

// idInCode finds the id of a check, a rule or a limit, with or without a prefix in a variable.
var idInCode = regexp.MustCompile(`(?:(?:sheet\.Check|trace\.Rule)\{\s*ID: +|\.Limit\()(?:[\w.]+ ?\+ ?)?"(\w+)"[,}]`)

func idsInCode(t *testing.T, folder string) (ids []string) {
	t.Helper()
	files := os.DirFS(folder)
	err := fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		code, err := fs.ReadFile(files, path)
		for _, match := range idInCode.FindAllSubmatch(code, -1) {
			ids = append(ids, string(match[1]))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return ids
}
