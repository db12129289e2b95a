package lab

import (
	"encoding/csv"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/wording"
)

// CurveValues returns values to try for the setting that a problem's score is plotted against: some on each
// side of the run's own.
func CurveValues(s *setting.Settings) string {
	var values []string
	p := setting.Find(s.Problem().Curve)
	for _, share := range []float64{0.7, 0.8, 0.9, 1, 1.1, 1.2} {
		values = append(values, wording.Significant(min(max(p.Min, share*s.Number(p.Key)), p.Max), 2))
	}
	return strings.Join(values, ", ")
}

// pooled returns the interval of the mean of independent runs, or nil if they have none. Each side is the root of
// the sum of the runs' own squared reaches, so it stays lopsided, and keeps an upper limit for scores of 0.
func pooled(outcomes []*Outcome, mean float64) *[2]float64 {
	var below, above float64
	for _, o := range outcomes {
		if o.Interval == nil {
			return nil
		}
		down, up := o.Score-o.Interval[0], o.Interval[1]-o.Score
		below, above = below+float64(down*down), above+float64(up*up)
	}
	runs := float64(len(outcomes))
	return &[2]float64{max(0, mean-math.Sqrt(below)/runs), mean + math.Sqrt(above)/runs}
}

// Estimates reports whether the scores have intervals.
func (s *Study) Estimates() bool { return s.Problem().Curve != "" }

// across returns the axis along the foot of the study's figure, or -1 if it has none. Any other axis has a line for each value.
func (s *Study) across() int {
	if !s.Estimates() {
		return -1
	}
	if at := slices.IndexFunc(s.Axes, func(axis Axis) bool { return axis.Key == s.Problem().Curve }); at >= 0 {
		return at
	}
	return slices.IndexFunc(s.Axes, func(axis Axis) bool {
		p := setting.Find(axis.Key)
		return p != nil && (p.Kind == setting.Number || p.Kind == setting.Whole)
	})
}

// CheckFigure says why the study cannot be drawn as curves, if it cannot.
func (s *Study) CheckFigure() error {
	switch {
	case !s.Estimates():
		return errors.New("there is a figure only for scores that have intervals, such as those of live traffic")
	case s.across() < 0:
		return errors.New("the figure needs a number to vary, such as " + s.Problem().Curve)
	}
	return nil
}

// WritePoints writes a CSV table with a row for each cell that has a score: its mean, and that mean's 95% interval.
func (s *Study) WritePoints(w io.Writer) error {
	out, keys := csv.NewWriter(w), []string{"network"}
	for _, axis := range s.Axes {
		keys = append(keys, axis.Key)
	}
	// The writer remembers its first error.
	_ = out.Write(append(keys, "runs", s.Problem().Measure.Key, "low", "high", "settings"))
	name, shared := wording.Guard(networkName(s.cells[0].settings)), strings.Join(s.Shared(), " ")
	for _, summary := range s.Summaries() {
		if spread := summary.Spread; spread != nil && spread.Interval != nil {
			figures := []string{strconv.Itoa(spread.Runs), figure(spread.Mean), figure(spread.Interval[0]), figure(spread.Interval[1]), shared}
			_ = out.Write(slices.Concat([]string{name}, summary.Values, figures))
		}
	}
	out.Flush()
	return out.Error()
}

func figure(value float64) string { return wording.Significant(value, 6) }
