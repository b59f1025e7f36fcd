// Package cli is the commands, and what they print.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/inconshreveable/mousetrap"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office"
)

// The exit statuses. The worst that occurs in a run is the one returned.
const (
	exitPassed = 0
	exitFailed = 1
	exitFault  = 2
)

// Run runs the program and gives its exit status.
func Run(args []string) int {
	paceCollector()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	a := &app{stdout: os.Stdout, stderr: os.Stderr}
	a.office = office.Office{Notify: func(text string) { a.say("Hinweis: " + text) }, Progress: a.newProgress}
	a.run(ctx, withDoubleClick(args, mousetrap.StartedByExplorer))
	stop()
	if !a.isWatching {
		keepWindowOpen()
	}
	return a.status
}

// app is one run of the program. Results go to stdout; messages and progress to stderr.
type app struct {
	stdout, stderr io.Writer
	status         int
	isWatching     bool
	office         office.Office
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
	batch, err := a.office.Load(ctx, paths...)
	if err == nil {
		a.showFaults(batch)
	}
	return batch, err
}

func (a *app) showFaults(batch *calc.Batch) {
	for _, notice := range batch.Notices {
		a.say("Hinweis: " + notice)
	}
	for _, fault := range batch.Faults {
		a.say(fault.String())
		a.raise(exitFault)
	}
}
