package page

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"maps"

	"antwave/core/internal/engine/lab"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
)

// What a page can draw and hold. The command line goes further.
const (
	mostValues    = 25
	mostRuns      = 20_000
	mostLinkBytes = 64 << 20
)

// workbench is the study that a worker holds. web/src/lab/worker.ts is the other side.
type workbench struct{ study *lab.Study }

// design is a sweep of the run in a link, or with no link the paper's Table 1.
type design struct {
	Link  string      `json:"link,omitempty"`
	Axes  []typedAxis `json:"axes,omitempty"`
	Seeds int         `json:"seeds,omitempty"`
}

// typedAxis has its values as the visitor typed them.
type typedAxis struct {
	Key    string `json:"key"`
	Values string `json:"values"`
}

// studyRequest brings a worker's study up to date, and may name one of its runs.
type studyRequest struct {
	Design   *design        `json:"design"`   // unless the worker has planned it already
	Outcomes []*lab.Outcome `json:"outcomes"` // from other workers, that this one has not had yet
	Run      int            `json:"run"`
	Width    int            `json:"width,omitempty"` // of a figure, in pixels
}

func studying[Reply any](answer func(w *worker, run int) (Reply, error)) func(*worker, studyRequest) (Reply, error) {
	return func(w *worker, r studyRequest) (reply Reply, err error) {
		if err := w.update(r); err != nil {
			return reply, err
		}
		return answer(w, r.Run)
	}
}

func (w *worker) usualValues(nothing) (map[string]string, error) {
	s := w.timeline.Now().Settings()
	values := lab.UsualValues(s.Algorithm)
	if key := s.Problem().Curve; key != "" {
		values[key] = lab.CurveValues(s)
	}
	return values, nil
}

type studyPlan struct {
	Axes      []lab.Axis                `json:"axes"`
	Seeds     int                       `json:"seeds"`
	Runs      int                       `json:"runs"`
	Bytes     int64                     `json:"bytes"` // that one run may need
	Measure   problem.Measure           `json:"measure"`
	Shared    []string                  `json:"shared"` // what all the runs have in common, as key=value
	Notes     []string                  `json:"notes"`
	Figure    bool                      `json:"figure"` // studyFigure can draw it
	Published map[string]map[string]int `json:"published"`
}

func (w *worker) describeStudy(int) (studyPlan, error) {
	s := w.study
	return studyPlan{s.Axes, s.Seeds, s.Runs(), s.Bytes(), s.Problem().Measure, list(s.Shared()), list(s.Notes), s.CheckFigure() == nil, lab.Published}, nil
}

func (w *worker) doRun(run int) (lab.Outcome, error) {
	return *w.study.Do(context.Background(), run), nil
}

func (w *worker) linkOfRun(run int) (string, error) { return w.study.Link(run), nil }

func (w *workbench) update(e studyRequest) error {
	if e.Design != nil {
		study, err := e.Design.study()
		if err != nil {
			return err
		}
		if study.Runs() > mostRuns {
			return fmt.Errorf("this is %s runs, and the page does at most %s. Use fewer values or seeds, or the command antwave sweep",
				wording.Thousands(study.Runs()), wording.Thousands(mostRuns))
		}
		w.study = study
	}
	if w.study == nil {
		return errors.New("no study is planned")
	}
	for _, o := range e.Outcomes {
		if err := w.study.Keep(o); err != nil {
			return err
		}
	}
	return w.study.Has(e.Run)
}

func (d design) study() (*lab.Study, error) {
	if d.Link == "" {
		return lab.Table1()
	}
	l, err := link.Read(d.Link)
	if err != nil {
		return nil, err
	}
	var axes []lab.Axis
	for _, given := range d.Axes {
		axis, err := lab.ParseAxis(l.Settings.Algorithm, given.Key, given.Values)
		if err != nil {
			return nil, err
		}
		if len(axis.Values) > mostValues {
			return nil, fmt.Errorf("%s has %d values, and the page draws at most %d. Use fewer, or the command antwave sweep", axis.Key, len(axis.Values), mostValues)
		}
		axes = append(axes, axis)
	}
	return lab.Plan(lab.Design{Network: l.Settings.Network, Net: l.Net, Fixed: chosen(l, axes), Axes: axes, Seeds: d.Seeds})
}

// chosen returns a link's settings less its seed. Where the algorithm varies, each is left its own defaults.
func chosen(l *link.Link, axes []lab.Axis) map[string]string {
	values := l.Settings.Spelt()
	delete(values, "seed")
	for _, axis := range axes {
		if axis.Key == "algo" {
			defaults := l.Settings.Algorithm.Values()
			maps.DeleteFunc(values, func(key, value string) bool { return defaults[key] == value })
		}
	}
	return values
}

// cell is one value of every axis, with the tallies that a plot draws.
type cell struct {
	lab.Summary
	Tallies []lab.Tally `json:"tallies"`
}

type studySum struct {
	Cells   []cell   `json:"cells"`
	Caveats []string `json:"caveats"`
}

func (w *worker) sumUp(int) (studySum, error) {
	sum := studySum{Caveats: w.study.Caveats()}
	for _, summary := range w.study.Summaries() {
		c := cell{summary, []lab.Tally{}}
		if summary.Spread != nil {
			c.Tallies = summary.Spread.Tallies
		}
		sum.Cells = append(sum.Cells, c)
	}
	return sum, nil
}

// studyFigure returns an SVG file as bytes.
func (w *worker) studyFigure(r studyRequest) (reply nothing, err error) {
	var file bytes.Buffer
	if err = w.update(r); err == nil {
		err = w.study.WriteFigure(&file, r.Width)
	}
	w.bytes = file.Bytes()
	return reply, err
}

// studyPoints returns the figure's numbers as the bytes of a CSV file.
func (w *worker) studyPoints(int) (reply nothing, err error) {
	var file bytes.Buffer
	err = w.study.WritePoints(&file)
	w.bytes = file.Bytes()
	return reply, err
}

// studyCSV returns the file as bytes, and whether the links fitted in it.
func (w *worker) studyCSV(int) (bool, error) {
	var file bytes.Buffer
	links := len(w.study.Link(0))*w.study.Runs() <= mostLinkBytes
	err := w.study.WriteCSV(&file, links)
	w.bytes = file.Bytes()
	return links, err
}
