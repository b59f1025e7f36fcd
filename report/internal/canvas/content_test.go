package canvas

import (
	"strconv"
	"testing"
)

func TestNumbersAreWrittenAsStrconvWould(t *testing.T) {
	for n := -120_000; n <= 120_000; n++ {
		if got := string(appendInt(nil, n)); got != strconv.Itoa(n)+" " {
			t.Fatalf("%d is written as %q", n, got)
		}
		number := float64(n) / 1000
		if got := string(appendFloat(nil, number-0.0004)); got != strconv.FormatFloat(number, 'f', -1, 64)+" " {
			t.Fatalf("%v is written as %q", number, got)
		}
	}
}
