package text

import (
	"strconv"
	"testing"

	"holznachweis/report/internal/canvas"
)

func TestMemoTellsApartRequestsThatShareASlot(t *testing.T) {
	var memo Memo[int]
	for i := range 3 * len(memo.slots) {
		request := Request{Body: strconv.Itoa(i / 2), Width: float64(i%2) * 1e-9}
		if memo.Get(request, func() int { return i }) != i || memo.Get(request, func() int { return -1 }) != i {
			t.Fatalf("request %d got the value of another, or is not remembered", i)
		}
	}
}

func TestAddingToABoxLeavesTheRememberedOneAsItWas(t *testing.T) {
	style := NewStyle(canvas.Sans, 10, canvas.Black)
	printed := func(box Box) (all string) {
		box.Drawing.Walk(func(run canvas.Text) { all += run.Body }, func(canvas.Path) {})
		return all
	}
	box := style.Line("a ⟨b_c⟩")
	box.Put(style.Line("d"), box.Width, 0)
	if grown, again := printed(box), printed(style.Line("a ⟨b_c⟩")); grown != "a bcd" || again != "a bc" {
		t.Errorf("got %q and %q", grown, again)
	}
}
