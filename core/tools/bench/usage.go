package main

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"time"
)

// peakMegabytes is the most memory that this process has had resident.
// Outside Linux it is all that Go has asked the system for, which is a little more.
func peakMegabytes() int {
	status, _ := os.ReadFile("/proc/self/status")
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	var kilobytes int
	if _, err := fmt.Sscan(line, &kilobytes); err == nil {
		return kilobytes >> 10
	}
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.Sys >> 20)
}

// seconds writes a time to about three digits.
func seconds(d time.Duration) string {
	switch {
	case d < time.Second:
		return fmt.Sprintf("%.3f s", d.Seconds())
	case d < 10*time.Second:
		return fmt.Sprintf("%.2f s", d.Seconds())
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}
