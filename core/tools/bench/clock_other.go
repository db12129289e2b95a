//go:build !unix

package main

import "time"

var started = time.Now()

// processorTime falls back on the clock where the system does not count a process's own time.
func processorTime() time.Duration { return time.Since(started) }
