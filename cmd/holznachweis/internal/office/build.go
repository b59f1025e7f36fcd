package office

import (
	"context"
	"errors"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office/watch"
	"holznachweis/report"
)

// ProjectDocument is the usual name of a folder's PDF.
const ProjectDocument = "Statik.pdf"

// Order says which documents to build.
type Order struct {
	Paths      []string
	Target     string // a PDF or a folder; "" for the usual place
	Separately bool   // one PDF a position
	Short      bool
	FirstPage  int // of a running page number; 0 for none
}

// Build is what became of one project of an order.
type Build struct {
	*calc.Batch
	Documents []Document
	Errors    []error // why others are not written
}

type builder struct {
	Office
	Order
	options report.Options
	inputs  []string // the files that were read
	names   fileNames
}

// Build writes the documents of each path, or one for all if the target is a PDF. What fails does not stop the rest.
func (o Office) Build(ctx context.Context, order Order) (builds []Build, err error) {
	b := &builder{Office: o, Order: order, names: fileNames{}}
	b.options, err = ReportOptions()
	if err != nil {
		return nil, err
	}
	b.options.Short = order.Short
	b.options.FirstPage = order.FirstPage
	if order.Separately && IsPDF(order.Target) {
		return nil, errors.New("Mit --einzeln nennt -o einen Ordner, keine PDF-Datei.")
	}
	if order.FirstPage > 0 && (order.Separately || len(order.Paths) > 1 && !IsPDF(order.Target)) {
		return nil, errors.New("Mit --ab-seite entsteht ein einziges Dokument. Lassen Sie --einzeln weg, oder fassen Sie die Pfade mit -o DATEI.pdf zusammen.")
	}
	size := 1
	if IsPDF(order.Target) {
		size = len(order.Paths)
	}
	for paths := range slices.Chunk(order.Paths, size) {
		batch, err := o.Load(ctx, paths...)
		if err != nil {
			return builds, err
		}
		build := Build{Batch: batch}
		if err := b.write(ctx, &build, paths); err != nil && ctx.Err() == nil {
			build.Errors = append(build.Errors, err)
		}
		builds = append(builds, build)
	}
	return builds, ctx.Err()
}

// Watch builds an order whenever one of its inputs changes, until ctx ends.
func (o Office) Watch(ctx context.Context, order Order, built func([]Build, error)) {
	watcher := watch.New(order.Paths...) // first, so that no save during a build is missed
	defer watcher.Close()
	o.isPatient = true
	for {
		builds, err := o.Build(ctx, order)
		if ctx.Err() != nil {
			return
		}
		for _, build := range builds {
			watcher.Also(build.Files...)
		}
		built(builds, err)
		if watcher.Wait(ctx) != nil {
			return
		}
	}
}

func (b *builder) write(ctx context.Context, build *Build, paths []string) error {
	b.inputs = append(b.inputs, build.Files...)
	options := b.options
	options.Omitted = build.Inactive
	if len(paths) == 1 && IsFolder(paths[0]) && len(build.Faults) == 0 {
		var unread error
		options, unread = b.withStanding(options, paths[0], build.Batch)
		if unread != nil {
			build.Errors = append(build.Errors, unread)
		}
	}
	folder := filepath.Dir(paths[0])
	name := strings.TrimSuffix(filepath.Base(paths[0]), filepath.Ext(paths[0])) + ".pdf"
	isSheet := len(paths) == 1 && !IsTable(paths[0])
	if IsFolder(paths[0]) {
		folder, name = paths[0], ProjectDocument
		isSheet = false
	}
	out := b.newOutput(paths[0], b.inputs)
	switch {
	case b.Separately && !isSheet:
		return b.writeSheets(ctx, out, build, folder, options)
	case len(build.Positions) == 0 && (isSheet || len(build.Faults) == 0):
		return nil
	case len(build.Faults) > 0, len(build.Errors) > 0:
		return errors.New("Das Projektdokument ist nicht geschrieben, denn es wäre unvollständig.")
	}
	path, err := targetFile(b.Target, folder, name)
	if err != nil {
		return err
	}
	var document Document
	path = b.names.claim(path)
	if isSheet {
		document, err = out.saveSheet(ctx, path, build.Positions[0], options)
	} else {
		document, err = out.saveVolume(ctx, path, build.Positions, options, setProject(build.Project))
	}
	if err == nil {
		build.Documents = []Document{document}
	}
	return err
}

// writeSheets writes one PDF a position, on all cores.
func (b *builder) writeSheets(ctx context.Context, out *output, build *Build, folder string, options report.Options) error {
	count := len(build.Positions)
	documents, errs := make([]Document, count), make([]error, count)
	for i, position := range build.Positions {
		path, err := targetFile(b.Target, folder, safeName(position.Summary().ID)+".pdf")
		if err != nil {
			return err
		}
		documents[i].Path = b.names.claim(path)
	}
	progress := b.progress("Schreiben")
	defer progress.Clear()
	var group errgroup.Group
	var done atomic.Int64
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, position := range build.Positions {
		group.Go(func() error {
			documents[i], errs[i] = out.saveSheet(ctx, documents[i].Path, position, options)
			progress.Update(int(done.Add(1)), count)
			return ctx.Err()
		})
	}
	interrupted := group.Wait()
	for i, err := range errs {
		if err == nil {
			build.Documents = append(build.Documents, documents[i])
		} else if interrupted == nil {
			build.Errors = append(build.Errors, err)
		}
	}
	return interrupted
}
