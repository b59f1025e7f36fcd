package table

import (
	"math"
	"time"
)

// dayOf gives the day, as in 2026-02-01, that a workbook stores as a count of days.
func dayOf(days float64, is1904 bool) string {
	const (
		leapDay    = 60      // 29 February 1900, which only Excel counts
		lastDay    = 2958465 // 31 December 9999
		halfSecond = 0.5 / (24 * 60 * 60)
	)
	if days < 0 || days > lastDay {
		return time.Time{}.Format(time.DateOnly) // this reads as no date
	}
	start := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if is1904 {
		start = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if days >= 1 && days < leapDay {
		start = start.AddDate(0, 0, 1)
	}
	return start.AddDate(0, 0, int(math.Floor(days+halfSecond))).Format(time.DateOnly)
}
