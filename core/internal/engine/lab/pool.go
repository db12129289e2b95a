package lab

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/semaphore"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/limit"
	"antwave/core/network"
)

// Pool does a study's runs side by side.
type Pool struct {
	Workers int
	// Bytes is the memory that the runs under way may need between them. One that needs more runs alone.
	Bytes int64

	done atomic.Int64
}

// largeRun is a run whose memory is worth collecting at once, so that the next one can use it.
const largeRun = 64 << 20

// Run does every run of a study, or as many as it can before the context ends.
func (p *Pool) Run(ctx context.Context, s *Study) {
	memory := semaphore.NewWeighted(p.Bytes)
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(p.Workers, len(s.runs)) {
		workers.Go(func() {
			for number := int(next.Add(1)) - 1; number < len(s.runs); number = int(next.Add(1)) - 1 {
				bytes := s.cells[s.runs[number].cell].bytes
				if memory.Acquire(ctx, min(bytes, p.Bytes)) != nil {
					return
				}
				if s.outcomes[number] = s.Do(ctx, number); s.outcomes[number] != nil {
					p.done.Add(1)
				}
				if bytes > largeRun {
					runtime.GC()
				}
				memory.Release(min(bytes, p.Bytes))
			}
		})
	}
	workers.Wait()
}

// Done counts the runs finished so far. It may be called while Run is at work.
func (p *Pool) Done() int { return int(p.done.Load()) }

// Bytes estimates the memory that the study's largest run needs.
func (s *Study) Bytes() (most int64) {
	for _, c := range s.cells {
		most = max(most, c.bytes)
	}
	return most
}

// estimate errs on the high side of a run's memory. It has to do without a solver, since making one takes that memory.
func estimate(s *setting.Settings, channels int) int64 {
	const perCycle, perChannel, perPair = 64, 2 << 10, 16 // history and digest; routes and plans; distance tables
	if s.Network == nil {
		return perCycle * int64(s.Cycles())
	}
	nodes, fibres, ants := int64(len(s.Network.Nodes)), int64(len(s.Network.Links)), int64(len(s.Network.Demands))
	if s.Values["fibre"] == network.Pair {
		fibres *= 2
	}
	if s.Values["ants"] == "channel" {
		ants = int64(channels)
	}
	bytes := perCycle*int64(s.Cycles()) + perChannel*int64(channels) + perPair*nodes*nodes
	if _, keepsPheromone := s.Values["ants"]; keepsPheromone && ants*fibres <= limit.Levels {
		// A blind ant may wander through every node, and three of its routes are kept.
		bytes += ants * (8*fibres + 16*nodes)
	}
	return bytes
}
