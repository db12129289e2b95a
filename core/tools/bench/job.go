package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"antwave/core/network"
	"antwave/core/run"
)

// job is one run, which ends by itself or after so much processor time.
type job struct {
	Network  *network.Network
	Settings run.Settings
	Limit    time.Duration
}

// outcome is what a job's verified result came to.
type outcome struct {
	NWR, Bound int
	Gains      []gain
	Time       time.Duration
	Megabytes  int
}

// gain is a moment at which the best plan got better.
type gain struct {
	NWR, Cycles int
	Time        time.Duration
}

func (o outcome) proven() bool { return o.NWR == o.Bound }

// after returns the best NWR at a moment of the run.
func (o outcome) after(elapsed time.Duration) int {
	nwr := o.Gains[0].NWR
	for _, g := range o.Gains {
		if g.Time <= elapsed {
			nwr = g.NWR
		}
	}
	return nwr
}

// solve runs a job on one core, in a process of its own so that its peak memory is its own.
func (j job) solve() (outcome, error) {
	var o outcome
	self, err := os.Executable()
	if err != nil {
		return o, err
	}
	request, err := json.Marshal(j)
	if err != nil {
		return o, err
	}
	child := exec.Command(self, "-job")
	child.Env, child.Stdin, child.Stderr = append(os.Environ(), "GOMAXPROCS=1"), bytes.NewReader(request), os.Stderr
	reply, err := child.Output()
	if err != nil {
		return o, fmt.Errorf("solving %s: %w", j.Network.Name, err)
	}
	return o, json.Unmarshal(reply, &o)
}

// serveJob is the other end of solve. The time runs from a network in memory to a finished result.
func serveJob(in io.Reader, out io.Writer) error {
	var j job
	if err := json.NewDecoder(in).Decode(&j); err != nil {
		return err
	}
	start := processorTime()
	r, err := run.Start(j.Network, j.Settings)
	if err != nil {
		return err
	}
	var o outcome
	for o.Time < j.Limit && r.Step() {
		if o.Time = processorTime() - start; len(o.Gains) == 0 || r.Best() < o.NWR {
			o.NWR, o.Gains = r.Best(), append(o.Gains, gain{r.Best(), r.Cycle(), o.Time})
		}
	}
	result := r.Result()
	o.Time, o.Megabytes = processorTime()-start, peakMegabytes()
	if o.NWR = result.NWR; result.Bound != nil {
		o.Bound = result.Bound.Value
	}
	if err := result.Verify(); err != nil {
		return err
	}
	return json.NewEncoder(out).Encode(o)
}
