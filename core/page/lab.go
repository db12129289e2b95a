package page

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"

	"antwave/core/internal/engine/lab"
	"antwave/core/internal/engine/link"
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
	Link  string
	Axes  []struct{ Key, Values string }
	Seeds int
}

// errand is the payload of a call about a study.
type errand struct {
	Do       string
	Design   *design        // unless the worker has planned it already
	Outcomes []*lab.Outcome // from other workers, that this one has not had yet
	Run      int
}

func usualValues(*request) (any, error) { return lab.UsualValues(), nil }

// answer brings the study up to date, and then does what the errand asks.
func (w *workbench) answer(r *request) (any, error) {
	var e errand
	if err := json.Unmarshal(r.payload, &e); err != nil {
		return nil, err
	}
	if err := w.update(e); err != nil {
		return nil, err
	}
	switch s := w.study; e.Do {
	case "plan":
		return map[string]any{
			"axes": s.Axes, "seeds": s.Seeds, "runs": s.Runs(), "bytes": s.Bytes(), "measure": s.Measure(),
			"shared": s.Shared(), "notes": append([]string{}, s.Notes...), "published": lab.Published,
		}, nil
	case "run":
		return s.Do(context.Background(), e.Run), nil
	case "link":
		return s.Link(e.Run), nil
	case "sum":
		return w.sum(), nil
	case "csv":
		return w.csv(r)
	}
	return nil, fmt.Errorf("the lab has no errand %q", e.Do)
}

func (w *workbench) update(e errand) error {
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
		axis, err := lab.ParseAxis(given.Key, given.Values)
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

// sum sums up every cell, with the tallies that a plot draws.
func (w *workbench) sum() any {
	type cell struct {
		lab.Summary
		Tallies []lab.Tally `json:"tallies"`
	}
	var cells []cell
	for _, summary := range w.study.Summaries() {
		c := cell{summary, []lab.Tally{}}
		if summary.Spread != nil {
			c.Tallies = summary.Spread.Tallies
		}
		cells = append(cells, c)
	}
	return cells
}

// csv returns the file as bytes, and whether the links fitted in it.
func (w *workbench) csv(r *request) (any, error) {
	var file bytes.Buffer
	links := len(w.study.Link(0))*w.study.Runs() <= mostLinkBytes
	err := w.study.WriteCSV(&file, links)
	r.bytes = file.Bytes()
	return links, err
}
