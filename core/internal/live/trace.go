package live

import (
	"bufio"
	"io"
	"strconv"
	"strings"

	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Trace is a CSV table with a row for each call, as it was first routed.
type Trace struct {
	out   *bufio.Writer // it remembers its first error
	names []string      // by node, as cells
}

// Trace starts to write each call that is offered. Flush must follow the last.
func (m *Model) Trace(w io.Writer, n *network.Network) *Trace {
	m.trace = &Trace{out: bufio.NewWriter(w)}
	for _, node := range n.Nodes {
		cell := node.ID
		if _, err := strconv.Atoi(cell); err != nil { // a name such as -1 is no formula
			cell = wording.Guard(cell)
		}
		if strings.ContainsAny(cell, ",\"\r\n") {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		m.trace.names = append(m.trace.names, cell)
	}
	_, _ = m.trace.out.WriteString("time,hold,source,target,links,wavelengths\n")
	return m.trace
}

// Flush writes what is left, and returns the first error.
func (t *Trace) Flush() error { return t.out.Flush() }

func (t *Trace) write(c call, up *lightpaths, first int32) {
	row := t.out.AvailableBuffer()
	row = append(strconv.AppendFloat(row, c.time, 'f', -1, 64), ',')
	row = append(strconv.AppendFloat(row, c.hold, 'f', -1, 64), ',')
	row = append(append(append(row, t.names[c.source]...), ','), t.names[c.target]...)
	list := func(number func(litHop) int32) {
		row = append(row, ',')
		up.along(first, func(hop litHop) {
			if row = strconv.AppendInt(row, int64(number(hop)), 10); hop.next != none {
				row = append(row, ' ')
			}
		})
	}
	list(func(hop litHop) int32 { return hop.arc / 2 })
	list(func(hop litHop) int32 { return hop.wavelength + 1 })
	_, _ = t.out.Write(append(row, '\n'))
}
