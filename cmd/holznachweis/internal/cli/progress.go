package cli

import (
	"os"
	"sync"
	"time"

	"holznachweis/cmd/holznachweis/internal/office"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// patience is how long a run may take before it shows its progress.
const patience = 300 * time.Millisecond

// progress is a bar that appears on a terminal only, and only in a long run.
type progress struct {
	terminal *os.File // nil if stderr is none
	label    string
	start    time.Time

	mutex sync.Mutex
	bar   *progressbar.ProgressBar
}

func (a *app) newProgress(label string) office.Progress {
	p := &progress{label: label, start: time.Now()}
	if file, ok := a.stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		p.terminal = file
	}
	return p
}

func (p *progress) Update(done, total int) {
	if p.terminal == nil || time.Since(p.start) < patience {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.bar == nil {
		p.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(p.terminal), progressbar.OptionSetDescription(p.label),
			progressbar.OptionShowCount(), progressbar.OptionSetPredictTime(false), progressbar.OptionThrottle(50*time.Millisecond),
			progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set(done) // a bar that cannot be drawn does no harm
}

func (p *progress) Clear() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}
