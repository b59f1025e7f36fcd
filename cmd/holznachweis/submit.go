package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/safefile"
	"holznachweis/cmd/holznachweis/internal/submission"
	"holznachweis/report"
)

const flagFailing = "auch-nicht-erfuellt"

// filing is one run of "abgabe" or "nachtrag".
type filing struct {
	*app
	target       string
	allowFailing bool
	anew         bool

	folder string
	batch  *calc.Batch
	record *submission.Record
}

func (f *filing) command(command *cobra.Command, run func(context.Context) error) *cobra.Command {
	command.Args = arguments(1, 1)
	command.RunE = func(command *cobra.Command, args []string) (err error) {
		if f.folder = args[0]; !isFolder(f.folder) {
			return errors.New(f.folder + " ist kein Ordner. Abgegeben wird ein Projektordner.")
		}
		unlock, err := f.lock(command.Context())
		if err != nil {
			return err
		}
		defer unlock()
		if f.record, err = submission.Read(f.folder); err != nil {
			return err
		}
		if f.batch, err = f.load(command.Context(), f.folder); err != nil {
			return err
		}
		if len(f.batch.Faults) > 0 {
			return errors.New("Nichts ist geschrieben, denn die Eingaben sind fehlerhaft.")
		}
		if err := run(command.Context()); err != nil {
			return err
		}
		f.remind()
		return nil
	}
	command.Flags().StringVarP(&f.target, "ausgabe", "o", "", "die `DATEI` des Dokuments")
	command.Flags().BoolVar(&f.allowFailing, flagFailing, false, "auch Positionen abgeben, die nicht erfüllt sind")
	return command
}

// lock keeps other runs out from reading the record to writing it, so that no two take the same index.
func (f *filing) lock(ctx context.Context) (unlock func(), _ error) {
	unlock, err := safefile.Lock(ctx, f.folder, func() {
		f.say("Hinweis: Für " + f.folder + " läuft gerade eine andere Abgabe. Warte auf ihr Ende; Strg+C bricht ab.")
	})
	if err != nil && ctx.Err() == nil {
		f.say("Hinweis: Der Ordner " + f.folder + " lässt sich nicht sperren. Achten Sie darauf, dass niemand zugleich abgibt.")
		return func() {}, nil
	}
	return unlock, err
}

// remind ends a run with what must not be overlooked when signing.
func (f *filing) remind() {
	printWarnings(f.stdout, f.batch.Positions...)
	if len(f.batch.Notices) > 0 {
		f.say("Beachten Sie vor dem Einreichen:")
	}
	for _, notice := range f.batch.Notices {
		f.say("  Hinweis: " + notice)
	}
}

func (a *app) submitCommand() *cobra.Command {
	f := &filing{app: a}
	command := f.command(&cobra.Command{
		Use: "abgabe ORDNER [-o DATEI]", Aliases: []string{"submit"},
		Short: "Schreibt das Dokument zur Abgabe und hält seinen Stand fest",
		Long: "Schreibt das Projektdokument (Abgabe.pdf) und hält in " + submission.FileName + " fest, was abgegeben ist.\n" +
			"Spätere Änderungen reicht „nachtrag“ nach.",
	}, f.submit)
	command.Flags().BoolVar(&f.anew, "neu", false, "alles noch einmal abgeben; der bisherige Verlauf bleibt erhalten")
	return command
}

func (a *app) addendumCommand() *cobra.Command {
	f := &filing{app: a}
	return f.command(&cobra.Command{
		Use: "nachtrag ORDNER [-o DATEI]", Aliases: []string{"addendum"},
		Short: "Schreibt nur, was sich seit der Abgabe geändert hat",
		Long: "Schreibt geänderte und neue Positionen als Nachtrag-A.pdf, Nachtrag-B.pdf und so fort.\n" +
			"Das Titelblatt nennt, was ersetzt ist, hinzukommt oder entfällt.",
	}, f.amend)
}

func (f *filing) submit(ctx context.Context) error {
	if len(f.record.Documents) > 0 && !f.anew {
		return errors.New("Das Projekt ist schon abgegeben (" + filepath.Join(f.folder, submission.FileName) + "). " +
			"Änderungen reicht „holznachweis nachtrag“ nach; alles noch einmal gibt „abgabe --neu“ ab.")
	}
	name := "Abgabe.pdf"
	if n := f.record.Submissions(); n > 0 {
		name = fmt.Sprintf("Abgabe-%d.pdf", n+1)
	}
	changes, _ := f.record.Compare(f.batch.Positions)
	return f.file(ctx, name, submission.Document{Kind: submission.Whole}, changes, f.batch.Positions,
		func(w io.Writer, sources []report.Source, o report.Options) (report.Result, error) {
			return report.Project(ctx, w, f.batch.Project, sources, o)
		})
}

func (f *filing) amend(ctx context.Context) error {
	if len(f.record.Documents) == 0 {
		return errors.New("Das Projekt ist noch nicht abgegeben. Beginnen Sie mit: holznachweis abgabe " + f.folder)
	}
	if f.record.IsANSI {
		f.say("Hinweis: " + filepath.Join(f.folder, submission.FileName) + " wurde als ANSI (Windows-1252) gespeichert. " +
			"Ist in einem Text nur ein Sonderzeichen wie α geändert, kann das unbemerkt bleiben.")
	}
	changes, positions := f.record.Compare(f.batch.Positions)
	if len(changes) == 0 {
		fmt.Fprintln(f.stdout, "Keine Änderung seit der letzten Abgabe; nichts ist geschrieben.")
		f.judge(f.batch.Positions...)
		return nil
	}
	revision := report.Revision{Index: f.record.NextIndex(), Changes: changes, History: f.record.History()}
	return f.file(ctx, "Nachtrag-"+revision.Index+".pdf", submission.Document{Kind: submission.Addendum, Index: revision.Index}, changes, positions,
		func(w io.Writer, sources []report.Source, o report.Options) (report.Result, error) {
			return report.Addendum(ctx, w, f.batch.Project, revision, sources, o)
		})
}

// file writes a document and, only once that is safe on disk, the record.
func (f *filing) file(ctx context.Context, name string, document submission.Document, changes []report.Change, positions []*calc.Position, set setVolume) error {
	if f.judge(positions...); f.status == exitFailed && !f.allowFailing {
		f.refuseFailing(positions)
		return nil
	}
	options, err := reportOptions()
	if err != nil {
		return err
	}
	path, err := targetFile(f.target, f.folder, name)
	if err != nil {
		return err
	}
	if usual := filepath.Join(f.folder, name); usual != filepath.Clean(path) && isMarkedSubmitted(usual) {
		f.say("Hinweis: " + usual + " ist schon abgegeben. Prüfen Sie, ob " + submission.FileName + " auf dem letzten Stand ist.")
	}
	out := f.newOutput(f.folder, f.batch.Files)
	out.submitAs(&document)
	if err := f.writeVolume(ctx, out, path, positions, options, set); err != nil {
		return err
	}

	date := f.batch.Project.Date
	if date.IsZero() {
		date = options.Date
	}
	document.Date, document.File, document.Program = date.Format(time.DateOnly), filepath.Base(path), program
	f.record.Add(document, changes, f.batch.Positions)
	if err := f.record.Write(f.folder); err != nil {
		// The PDF is sealed as submitted, and would stand in the way of the next try.
		if os.Remove(path) != nil {
			return fmt.Errorf("%w\n%s gilt damit nicht als abgegeben. Löschen Sie es und wiederholen Sie den Befehl.", err, path)
		}
		return fmt.Errorf("%w\n%s gilt damit nicht als abgegeben und ist wieder entfernt. Wiederholen Sie den Befehl.", err, path)
	}
	for _, c := range changes {
		if document.Kind == submission.Addendum {
			fmt.Fprintf(f.stdout, "  Pos. %s: %s\n", plain(c.ID), c.Action)
		}
	}
	return nil
}

func (f *filing) refuseFailing(positions []*calc.Position) {
	var failing []string
	for _, p := range positions {
		if s := p.Summary(); !s.Verdict.Passed {
			failing = append(failing, s.ID)
		}
	}
	f.say("Nichts ist geschrieben, denn nicht erfüllt ist: Pos. " + strings.Join(failing, ", ") + ".\n" +
		"Wer das wissentlich abgeben will, setzt --" + flagFailing + ".")
}
