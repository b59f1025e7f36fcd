package post_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"holznachweis/calc"
	. "holznachweis/calc/internal/kind/kindtest"
	"holznachweis/calc/trace"
)

func utilisationsOf(v trace.Verdict) Values {
	all := Values{}
	for _, check := range v.Checks {
		all[check.ID] = check.Eta.Value
	}
	return all
}

// expectSame counts a check that is missing as 0.
func expectSame(t rapid.TB, got, want Values, input string) {
	t.Helper()
	for _, values := range []Values{got, want} {
		for id := range values {
			agrees := math.Abs(got[id]-want[id]) <= 1e-8*(1+want[id])
			if !agrees {
				t.Fatalf("%s is %v, want %v\n%s", id, got[id], want[id], input)
			}
		}
	}
}

func TestChecksEqualThoseOfEveryCombination(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawColumn(t)
		_, verdict := bench.Run(t, c.input())
		expectSame(t, utilisationsOf(verdict), c.utilisations(), c.input())
	})
}

// Only solid timber has the same k_h about both axes.
func TestATurnedPostGivesTurnedResults(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawColumn(t)
		c.wood = woods[0]
		turned := strings.NewReplacer("\nh =", "\nb =", "\nb =", "\nh =", "l_ky", "l_kz", "l_kz", "l_ky", "_h =", "_b =", "_b =", "_h =", `"h"`, `"b"`, `"b"`, `"h"`).Replace(c.input())
		_, verdict := bench.Run(t, c.input())
		_, other := bench.Run(t, turned)
		got, want := utilisationsOf(other), utilisationsOf(verdict)
		want["knicken_y"], want["knicken_z"] = want["knicken_z"], want["knicken_y"]
		if c.sides[0] == c.sides[1] { // A square has no strong axis, and only bending about y brings the check.
			got["biegung"], got["brand"] = want["biegung"], want["brand"]
		}
		expectSame(t, got, want, turned)
	})
}

func parsed(t rapid.TB, text string) *calc.Position {
	t.Helper()
	positions, faults := calc.Parse("test.toml", []byte(text))
	if len(faults) > 0 {
		t.Fatalf("%v\n%s", faults, text)
	}
	return positions[0]
}

func TestProposalsForRandomPostsPassAsFilesOfTheirOwn(t *testing.T) {
	posts, count := rapid.Custom(drawColumn), 0
	for seed := range 20 {
		proposals, _ := parsed(t, posts.Example(seed).input()).Propose()
		for _, p := range proposals {
			count++
			if v := parsed(t, p.TOML).Summary().Verdict; !v.Passed || v.Eta() != p.Verdict.Eta() {
				t.Errorf("%s: η = %v, promised %v\n%s", p.Text, v.Eta(), p.Verdict.Eta(), p.TOML)
			}
		}
	}
	if count == 0 {
		t.Error("no post has a proposal")
	}
}
