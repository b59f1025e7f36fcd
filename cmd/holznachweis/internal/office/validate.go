package office

import (
	"context"
	"io"

	"holznachweis/calc"
	"holznachweis/calc/trace"
	"holznachweis/report"
)

// Validate recomputes the reference examples and writes the report on them. It gives a line for each unexplained deviation.
func (o Office) Validate(ctx context.Context, target string) (document Document, unexplained []string, _ error) {
	options, err := ReportOptions()
	if err != nil {
		return document, nil, err
	}
	pages, unexplained := calc.Validate()
	pages.Project.Office = Program
	pages.Subtitle += " mit " + Program
	document.Path, err = targetFile(target, "", "Validierung.pdf")
	if err != nil {
		return document, unexplained, err
	}
	document.Result, err = o.newOutput("", nil).save(ctx, document.Path, func(w io.Writer) (report.Result, error) {
		return report.Sheet(w, finished{pages}, options)
	})
	return document, unexplained, err
}

// finished is pages that exist already, as a report.Source.
type finished struct{ pages trace.Position }

func (f finished) Trace() trace.Position { return f.pages }
