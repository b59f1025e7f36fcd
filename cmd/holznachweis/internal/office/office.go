// Package office does with a project what every front end needs: load, build, submit, watch, and write safely.
// It knows neither flags nor the terminal, and returns data. Its errors are in German.
package office

import (
	"context"
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"

	"holznachweis/calc"
	"holznachweis/report"
)

// The program's version, and its name as documents print it.
const (
	Version = "1.2.0"
	Program = "holznachweis " + Version
)

// Office is one user at work. Its zero value says nothing while it works.
type Office struct {
	// Notify tells of something that cannot wait for the result, such as a locked file. It is called concurrently.
	Notify func(text string)
	// Progress starts the display of a long step.
	Progress func(label string) Progress

	isPatient bool // it waits for a locked file for as long as it takes
}

// Progress is the display of a long step. Update is called concurrently.
type Progress interface {
	Update(done, total int)
	Clear()
}

type silent struct{}

func (silent) Update(int, int) {}
func (silent) Clear()          {}

func (o Office) progress(label string) Progress {
	if o.Progress == nil {
		return silent{}
	}
	return o.Progress(label)
}

func (o Office) notify(text string) {
	if o.Notify != nil {
		o.Notify(text)
	}
}

// Load reads paths as one project.
func (o Office) Load(ctx context.Context, paths ...string) (*calc.Batch, error) {
	progress := o.progress("Lesen")
	defer progress.Clear()
	return calc.Load(ctx, progress.Update, paths...)
}

// ReportOptions gives the options of every document, with the date from SOURCE_DATE_EPOCH or the clock.
func ReportOptions() (report.Options, error) {
	options := report.Options{Program: Program, Date: time.Now()}
	if epoch := os.Getenv("SOURCE_DATE_EPOCH"); epoch != "" {
		const year10000 = 253402300800
		seconds, err := strconv.ParseInt(epoch, 10, 64)
		if err != nil || seconds < 0 || seconds >= year10000 {
			return options, fmt.Errorf("SOURCE_DATE_EPOCH ist „%s“, erwartet sind Sekunden seit 1970.", epoch)
		}
		options.Date = time.Unix(seconds, 0).UTC()
	}
	return options, nil
}

// ParsePage reads the number at which running page numbers start.
func ParsePage(text string) (int, error) {
	const most = 99999
	number, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || number < 1 || number > most {
		return 0, fmt.Errorf("„%s“ ist keine Seitenzahl von 1 bis %d.", text, most)
	}
	return number, nil
}

// ParseDate reads the date of a document.
func ParseDate(text string) (time.Time, error) {
	for _, layout := range []string{"2.1.2006", "2006-1-2"} {
		if day, err := time.Parse(layout, strings.TrimSpace(text)); err == nil && day.Year() >= 1900 {
			return day, nil
		}
	}
	return time.Time{}, fmt.Errorf("„%s“ ist kein Datum wie 20.12.2026 oder 2026-12-20.", text)
}
