package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine/lab"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/live"
	"antwave/core/internal/wording"
)

// studyFlags are what compare and sweep have in common.
type studyFlags struct {
	cmd                            *cobra.Command
	seeds, jobs, memory            int
	asJSON, asCSV, asPoints, asSVG bool
	given                          func() map[string]string
	files                          *opener
}

func addStudyFlags(cmd *cobra.Command, seeds int, leftOut ...string) *studyFlags {
	f, flags := &studyFlags{cmd: cmd}, cmd.Flags()
	flags.IntVar(&f.seeds, "seeds", seeds, "how many seeds to run, counting up from --seed")
	flags.BoolVar(&f.asJSON, "json", false, "print the summary, and every run with its link, as JSON")
	flags.BoolVar(&f.asCSV, "csv", false, "print every run with its link, as CSV")
	flags.BoolVar(&f.asPoints, "points", false, "for live traffic: print each mean with its 95% interval, as CSV")
	flags.IntVar(&f.jobs, "jobs", 0, "the most runs at once; it changes no result (default one a core)")
	flags.IntVar(&f.memory, "memory", 2048, "the `MB` that runs may need between them; fewer run at once on a large network")
	f.given, f.files = addSettingFlags(cmd, studied, leftOut...), addOpenFlags(cmd)
	return f
}

// studied are the algorithms of the problems that run on any network.
var studied = slices.Concat(setting.Of(setting.UsualProblem), setting.Of(live.Problem.Key))

// figureWidth is in pixels.
const figureWidth = 640

// usual returns the default algorithm of the problem to study. Unless --problem names it, that is the first
// which reads all the keys and has all the algorithms that the command line names.
func (f *studyFlags) usual(keys, names []string) (*setting.Algorithm, error) {
	given := f.given()
	if key, named := given["problem"]; named {
		if !slices.ContainsFunc(studied, func(a *setting.Algorithm) bool { return a.Problem.Key == key }) {
			return nil, fmt.Errorf("problem is %s; it must be plan or live", wording.Quote(key))
		}
		return setting.Usual(key), nil
	}
	keys, names = slices.AppendSeq(keys, maps.Keys(given)), append(names, given["algo"])
	for _, usual := range studied {
		unread := func(key string) bool {
			return !slices.ContainsFunc(usual.Rivals(), func(a *setting.Algorithm) bool { return a.Reads(key) })
		}
		unknown := func(name string) bool {
			return name != "" && !slices.Contains(setting.Algo(usual.Rivals()).Choices, name)
		}
		if usual.Usual && !slices.ContainsFunc(keys, unread) && !slices.ContainsFunc(names, unknown) {
			return usual, nil
		}
	}
	return setting.Usual(setting.UsualProblem), nil
}

// conduct plans a study, runs it, and prints it. table words it for a reader.
func (f *studyFlags) conduct(args []string, usual *setting.Algorithm, axes []lab.Axis, table func(*lab.Study) string) error {
	study, err := f.plan(args, usual, axes)
	if err != nil {
		return err
	}
	if f.asSVG || f.asPoints && !study.Estimates() {
		if err := study.CheckFigure(); err != nil {
			return err
		}
	}
	note(f.cmd, study.Notes...)
	done := f.run(study)
	switch out := f.cmd.OutOrStdout(); {
	case f.asJSON:
		err = study.WriteJSON(out)
	case f.asCSV:
		err = study.WriteCSV(out, true)
	case f.asPoints:
		err = study.WritePoints(out)
	case f.asSVG:
		err = study.WriteFigure(out, figureWidth)
	default:
		_, err = fmt.Fprint(out, printable(heading(study)+table(study)))
	}
	if err == nil && done < study.Runs() {
		return fmt.Errorf("stopped after %s of %s; the results cover only those", wording.Thousands(done), wording.Plural(study.Runs(), "run"))
	}
	return err
}

func (f *studyFlags) plan(args []string, usual *setting.Algorithm, axes []lab.Axis) (*lab.Study, error) {
	switch {
	case f.asJSON && f.asCSV:
		return nil, errors.New("give --json or --csv, not both")
	case f.asPoints && f.asSVG, (f.asJSON || f.asCSV) && (f.asPoints || f.asSVG):
		return nil, errors.New("give only one of --json, --csv, --points and --svg")
	case f.cmd.Flags().Changed("jobs") && f.jobs < 1:
		return nil, fmt.Errorf("jobs is %d; it must be 1 or more", f.jobs)
	case f.memory < 1 || f.memory > 1<<30:
		return nil, fmt.Errorf("memory is %d; it must be a number of MB, such as 2048", f.memory)
	}
	fixed := f.given()
	fixed["problem"] = usual.Problem.Key
	for _, axis := range axes {
		if _, both := fixed[axis.Key]; both {
			return nil, fmt.Errorf("%s is both varied and fixed; leave out --%[1]s", axis.Key)
		}
	}
	n, err := f.files.open(args)
	if err != nil {
		return nil, err
	}
	return lab.Plan(lab.Design{Network: n, Fixed: fixed, Axes: axes, Seeds: f.seeds})
}

// run does a study until it ends or is interrupted, and returns the number of runs done.
func (f *studyFlags) run(study *lab.Study) int {
	pool := lab.Pool{Workers: cmp.Or(f.jobs, runtime.GOMAXPROCS(0)), Bytes: int64(f.memory) << 20}
	bar := newProgress(f.cmd.ErrOrStderr(), func() (float64, string) {
		done := pool.Done()
		return float64(done) / float64(study.Runs()), fmt.Sprintf("%s of %s", wording.Thousands(done), wording.Plural(study.Runs(), "run"))
	})
	defer bar.close()
	ended := make(chan struct{})
	go func() {
		pool.Run(f.cmd.Context(), study)
		close(ended)
	}()
	for ticks := time.Tick(100 * time.Millisecond); ; {
		select {
		case <-ended:
			return pool.Done()
		case <-ticks:
			bar.update()
		}
	}
}
