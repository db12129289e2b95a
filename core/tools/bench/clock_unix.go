//go:build unix

package main

import (
	"syscall"
	"time"
)

// processorTime is what this process has used so far, on all its threads. Other work on the machine hardly moves it.
func processorTime() time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(0, &usage); err != nil {
		panic(err)
	}
	return time.Duration(syscall.TimevalToNsec(usage.Utime) + syscall.TimevalToNsec(usage.Stime))
}
