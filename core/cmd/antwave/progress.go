package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"antwave/core/internal/engine"
)

// progress shows how far a long job has got: as a bar on a terminal, and as a line now and then in a log.
// A short job shows nothing.
type progress struct {
	out      io.Writer
	status   func() (share float64, words string)
	terminal bool
	due      time.Time
	bar      *progressbar.ProgressBar
}

func newProgress(out io.Writer, status func() (share float64, words string)) *progress {
	file, isFile := out.(*os.File)
	return &progress{out: out, status: status, terminal: isFile && term.IsTerminal(int(file.Fd())), due: time.Now().Add(time.Second)}
}

func newRunProgress(out io.Writer, r *engine.Run, allowed time.Duration) *progress {
	began := time.Now()
	return newProgress(out, func() (float64, string) {
		share := float64(r.Cycle()) / float64(r.Settings().Cycles())
		if allowed > 0 {
			share = max(share, float64(time.Since(began))/float64(allowed))
		}
		if score, known := r.Score(); known {
			return share, fmt.Sprintf("cycle %d, %s", r.Cycle(), r.Settings().Problem().Measure.Words(score))
		}
		return share, fmt.Sprintf("cycle %d", r.Cycle())
	})
}

// update is cheap enough to call after every cycle.
func (p *progress) update() {
	now := time.Now()
	if now.Before(p.due) {
		return
	}
	share, words := p.status()
	percent := min(int(100*share), 99)
	if !p.terminal {
		fmt.Fprintf(p.out, "%2d%% %s\n", percent, words)
		p.due = now.Add(5 * time.Second)
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(100, progressbar.OptionSetWriter(p.out), progressbar.OptionSetPredictTime(false), progressbar.OptionClearOnFinish())
	}
	p.bar.Describe(words)
	_ = p.bar.Set(percent) // a bar that cannot be drawn is no reason to stop
	p.due = now.Add(100 * time.Millisecond)
}

func (p *progress) close() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}
