package design

import "math"

// Span is the multiples of Step from From to To.
type Span struct{ From, To, Step float64 }

// Values lists the span.
func (span Span) Values() (values []float64) {
	for n := math.Ceil(span.From / span.Step); n*span.Step <= span.To; n++ {
		values = append(values, n*span.Step)
	}
	return values
}

// Least finds the smallest value that passes, where more is never worse.
func (s *Search) Least(span Span, edit func(float64) Edit) (float64, bool) {
	return s.least(span, 1, edit)
}

// LeastOf is Least for ascending values.
func (s *Search) LeastOf(values []float64, edit func(float64) Edit) (float64, bool) {
	i, ok := s.Least(Span{To: float64(len(values) - 1), Step: 1}, func(i float64) Edit { return edit(values[int(i)]) })
	if !ok {
		return 0, false
	}
	return values[int(i)], true
}

// First finds the smallest value that passes, where too much may fail again.
func (s *Search) First(span Span, edit func(float64) Edit) (float64, bool) {
	return s.least(span, 24, edit)
}

// least probes evenly spaced values from below, then bisects before the first that passes.
func (s *Search) least(span Span, probes int, edit func(float64) Edit) (float64, bool) {
	failing, last := int(math.Ceil(span.From/span.Step))-1, int(math.Floor(span.To/span.Step))
	passes := func(n int) bool { return s.Passes(edit(float64(n) * span.Step)) }
	stride := (last - failing + probes - 1) / probes
	for failing < last {
		passing := min(failing+stride, last)
		if !passes(passing) {
			failing = passing
			continue
		}
		for passing-failing > 1 {
			if middle := (failing + passing) / 2; passes(middle) {
				passing = middle
			} else {
				failing = middle
			}
		}
		return float64(passing) * span.Step, true
	}
	return 0, false
}
