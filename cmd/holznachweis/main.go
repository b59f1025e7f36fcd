// Command holznachweis turns short TOML files into statics documents for timber details.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strconv"
	"syscall"
	"time"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report"
)

const (
	version = "1.0.0"
	program = "holznachweis " + version
)

// The exit statuses. The worst that occurs in a run is the one returned.
const (
	exitPassed = 0
	exitFailed = 1
	exitFault  = 2
)

func main() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(300) // little memory stays in use, so collecting less often is cheap
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	a := &app{stdout: os.Stdout, stderr: os.Stderr}
	a.run(ctx, os.Args[1:])
	stop()
	if !a.isWatching {
		keepWindowOpen()
	}
	os.Exit(a.status)
}

// app is one run of the program. Results go to stdout; messages and progress to stderr.
type app struct {
	stdout, stderr io.Writer
	status         int
	isWatching     bool
}

func (a *app) run(ctx context.Context, args []string) {
	out := &checkedWriter{w: a.stdout}
	a.stdout = out
	root := a.commands()
	root.SetArgs(unglue(args))
	if err := root.ExecuteContext(ctx); err != nil {
		a.fail(err)
	}
	if out.err != nil {
		a.fail(fmt.Errorf("Die Ausgabe ließ sich nicht schreiben (%w).", out.err))
	}
}

// checkedWriter remembers a failed write, so that a cut-off result never ends with status 0.
type checkedWriter struct {
	w   io.Writer
	err error
}

func (c *checkedWriter) Write(p []byte) (int, error) {
	if c.err == nil {
		_, c.err = c.w.Write(p)
	}
	return len(p), nil
}

func (a *app) raise(status int) { a.status = max(a.status, status) }

func (a *app) say(text string) { fmt.Fprintln(a.stderr, trace.Verbatim(text)) }

func (a *app) fail(err error) {
	if errors.Is(err, context.Canceled) {
		err = errors.New("Abgebrochen. Vorhandene Dateien sind unversehrt.")
	}
	a.say("Fehler: " + err.Error())
	a.raise(exitFault)
}

func (a *app) judge(positions ...*calc.Position) {
	for _, p := range positions {
		if !p.Summary().Verdict.Passed {
			a.raise(exitFailed)
		}
	}
}

// load reads paths as one project, and reports all that is wrong with them.
func (a *app) load(ctx context.Context, paths ...string) (*calc.Batch, error) {
	progress := a.newProgress("Lesen")
	batch, err := calc.Load(ctx, progress.update, paths...)
	progress.clear()
	if err != nil {
		return nil, err
	}
	for _, notice := range batch.Notices {
		a.say("Hinweis: " + notice)
	}
	for _, fault := range batch.Faults {
		a.say(fault.String())
		a.raise(exitFault)
	}
	return batch, nil
}

// reportOptions gives the options of every document, with the date from SOURCE_DATE_EPOCH or the clock.
func reportOptions() (report.Options, error) {
	options := report.Options{Program: program, Date: time.Now()}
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
