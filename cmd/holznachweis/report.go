package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report"
)

const projectDocument = "Statik.pdf"

// build is one run of "bericht".
type build struct {
	*app
	paths             []string
	target            string
	separately, short bool

	options report.Options
	inputs  []string // the files that were read
	names   fileNames
}

func (a *app) reportCommand() *cobra.Command {
	b, watch := build{app: a}, false
	command := &cobra.Command{
		Use: "bericht PFAD… [-o ZIEL]", Aliases: []string{"report"}, Args: arguments(1, unlimited),
		Short: "Schreibt das PDF einer Datei oder das Projektdokument eines Ordners",
		Long: "Eine Datei ergibt ihr PDF, daneben abgelegt. Ein Ordner ergibt das Projektdokument " + projectDocument + ",\n" +
			"eine Tabelle eines mit ihrem Namen. Mehrere Pfade mit -o DATEI.pdf ergeben ein gemeinsames Dokument.",
		Example: "  holznachweis bericht A1.toml\n  holznachweis bericht Musterprojekt --einzeln -o Blaetter",
		RunE: func(command *cobra.Command, paths []string) error {
			if b.paths = expand(paths); watch {
				b.watch(command.Context())
				return nil
			}
			return b.run(command.Context())
		},
	}
	flags := command.Flags()
	flags.StringVarP(&b.target, "ausgabe", "o", "", "das `ZIEL`: eine PDF-Datei oder ein Ordner")
	flags.BoolVar(&b.separately, "einzeln", false, "ein PDF je Position")
	flags.BoolVar(&b.short, "kurz", false, "eine Seite je Position")
	flags.BoolVar(&watch, "beobachten", false, "bei jedem Speichern neu schreiben, bis Strg+C")
	return command
}

func (b *build) run(ctx context.Context) (err error) {
	if b.options, err = reportOptions(); err != nil {
		return err
	}
	b.options.Short, b.inputs, b.names = b.short, nil, fileNames{}
	if b.separately && isPDF(b.target) {
		return errors.New("Mit --einzeln nennt -o einen Ordner, keine PDF-Datei.")
	}
	if len(b.paths) > 1 && isPDF(b.target) {
		return b.write(ctx, b.paths...)
	}
	for _, path := range b.paths {
		if err := b.write(ctx, path); ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			b.fail(err)
		}
	}
	return nil
}

// write makes the documents of one project.
func (b *build) write(ctx context.Context, paths ...string) error {
	batch, err := b.load(ctx, paths...)
	if err != nil {
		return err
	}
	b.inputs = append(b.inputs, batch.Files...)
	b.judge(batch.Positions...)

	folder, name := filepath.Dir(paths[0]), strings.TrimSuffix(filepath.Base(paths[0]), filepath.Ext(paths[0]))+".pdf"
	isSheet := len(paths) == 1 && !strings.EqualFold(filepath.Ext(paths[0]), ".csv")
	if isFolder(paths[0]) {
		folder, name, isSheet = paths[0], projectDocument, false
	}
	out := b.newOutput(paths[0], b.inputs)
	switch {
	case b.separately && !isSheet:
		return b.writeSheets(ctx, out, batch, folder)
	case len(batch.Faults) > 0 && isSheet:
		return nil
	case len(batch.Faults) > 0:
		return errors.New("Das Projektdokument ist nicht geschrieben, denn es wäre unvollständig.")
	}
	path, err := targetFile(b.target, folder, name)
	if err != nil {
		return err
	}
	if path = b.names.claim(path); isSheet {
		position := batch.Positions[0]
		err = b.writePDF(ctx, out, path, outcome(position.Summary().Verdict), func(w io.Writer) (report.Result, error) {
			return report.Sheet(w, position, b.options)
		})
	} else {
		err = b.writeVolume(ctx, out, path, batch.Positions, b.options, func(w io.Writer, sources []report.Source, o report.Options) (report.Result, error) {
			return report.Project(ctx, w, batch.Project, sources, o)
		})
	}
	if err == nil {
		printWarnings(b.stdout, batch.Positions...)
	}
	return err
}

// writeSheets writes one PDF a position, on all cores. A file that cannot be written does not stop the others.
func (b *build) writeSheets(ctx context.Context, out *output, batch *calc.Batch, folder string) error {
	type sheet struct {
		path   string
		result report.Result
		err    error
	}
	sheets := make([]sheet, len(batch.Positions))
	for i, position := range batch.Positions {
		path, err := targetFile(b.target, folder, safeName(position.Summary().ID)+".pdf")
		if err != nil {
			return err
		}
		sheets[i].path = b.names.claim(path)
	}
	progress := b.newProgress("Schreiben")
	var group errgroup.Group
	var done atomic.Int64
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, position := range batch.Positions {
		group.Go(func() error {
			s := &sheets[i]
			s.result, s.err = out.save(ctx, s.path, func(w io.Writer) (report.Result, error) { return report.Sheet(w, position, b.options) })
			progress.update(int(done.Add(1)), len(sheets))
			return ctx.Err()
		})
	}
	err := group.Wait()
	progress.clear()
	for i, s := range sheets {
		if s.err == nil {
			b.announce(s.path, s.result, outcome(batch.Positions[i].Summary().Verdict))
			printWarnings(b.stdout, batch.Positions[i])
		} else if err == nil {
			b.fail(s.err)
		}
	}
	return err
}

// setVolume is report.Project or report.Addendum.
type setVolume func(io.Writer, []report.Source, report.Options) (report.Result, error)

// writeVolume writes a document of several positions, with a progress bar.
func (a *app) writeVolume(ctx context.Context, out *output, path string, positions []*calc.Position, o report.Options, set setVolume) error {
	var tally trace.Tally
	sources := each(positions, func(p *calc.Position) report.Source {
		tally.Add(p.Summary().Verdict)
		return p
	})
	progress := a.newProgress("Setzen")
	o.FileName, o.Progress = filepath.Base(path), progress.update
	note := strings.TrimSuffix(count(len(positions), "Position", "Positionen")+": "+tally.String(), ": ")
	return a.writePDF(ctx, out, path, note, func(w io.Writer) (report.Result, error) {
		defer progress.clear()
		return set(w, sources, o)
	})
}

func (a *app) writePDF(ctx context.Context, out *output, path, note string, set func(io.Writer) (report.Result, error)) error {
	result, err := out.save(ctx, path, set)
	if err == nil {
		a.announce(path, result, note)
	}
	return err
}

func (a *app) announce(path string, result report.Result, note string) {
	for _, warning := range result.Warnings {
		a.say("Warnung: " + path + ": " + warning)
	}
	fmt.Fprintf(a.stdout, "%s: %s, %s\n", plain(path), count(result.Pages, "Seite", "Seiten"), note)
}
