package report

import (
	"context"
	"io"
	"runtime"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
)

// volume is a document of several positions: a project or an addendum.
type volume struct {
	project  trace.Project
	title    string
	revision *Revision // nil for a project
	standing *Standing // nil unless the project has been submitted
	options  Options
	doc      *canvas.Document
	parts    []part
	closing  []part // follow the positions
}

func (v volume) placement() placement {
	at := placement{fileName: trace.Verbatim(v.options.FileName)}
	if v.revision != nil {
		at.index = v.revision.Index
	}
	return at
}

func (v volume) write(ctx context.Context, w io.Writer, positions []Source) (Result, error) {
	v.doc = &canvas.Document{}
	defer v.doc.Close()
	var err error
	v.parts, err = v.setPositions(ctx, positions)
	if err != nil {
		return Result{}, err
	}
	v.closing = v.loadPath()
	if v.revision == nil {
		v.closing = append(v.closing, v.backMatter()...)
	}
	pages, err := v.frontMatter()
	if err != nil {
		return Result{}, err
	}
	pages = slices.Grow(pages, pageCount(v.parts)+pageCount(v.closing))
	var chapter []string
	for _, part := range slices.Concat(v.parts, v.closing) {
		first := &part.pages[0]
		first.Bookmarks = append(chapterMarks(chapter, part.summary.Chapter), first.Bookmarks...)
		pages = append(pages, part.pages...)
		chapter = part.summary.Chapter
	}
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	return v.options.write(w, v.doc, v.options.info(joinGiven(": ", v.title, v.project.Name), v.project), pages)
}

func pageCount(parts []part) (count int) {
	for _, part := range parts {
		count += len(part.pages)
	}
	return count
}

// setPositions sets the positions on all cores. Page numbers count per position, so none depends on another.
func (v volume) setPositions(ctx context.Context, positions []Source) ([]part, error) {
	parts := make([]part, len(positions))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	var done atomic.Int64
	for i, position := range positions {
		group.Go(func() (err error) {
			if ctx.Err() != nil {
				return ctx.Err()
			}
			p := position.Trace()
			at := v.placement()
			at.level = len(p.Chapter)
			parts[i], err = setPosition(v.doc, p, v.options, at)
			if v.options.Progress != nil {
				v.options.Progress(int(done.Add(1)), len(positions))
			}
			return err
		})
	}
	return parts, group.Wait()
}

// chapterMarks gives the bookmarks of the chapters that open between two positions.
func chapterMarks(before, now []string) (marks []canvas.Bookmark) {
	for level, name := range now {
		if level >= len(before) || !slices.Equal(before[:level+1], now[:level+1]) {
			marks = append(marks, canvas.Bookmark{Title: name, Level: level})
		}
	}
	return marks
}
