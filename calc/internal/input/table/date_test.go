package table

import (
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

func TestDaysAgreeWithExcelize(t *testing.T) {
	for _, days := range []float64{-1, 0, 1, 32, 60, 61, 62, 46054, 46054.5, 46054.9999, 46054.999999, 73050} {
		for _, is1904 := range []bool{false, true} {
			want, _ := excelize.ExcelDateToTime(days, is1904)
			if got := dayOf(days, is1904); got != want.Format(time.DateOnly) {
				t.Errorf("%v, 1904 %t: got %s, want %s", days, is1904, got, want)
			}
		}
	}
}
