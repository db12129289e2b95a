package live

import "slices"

// A calendar's days last for yearTime mean holding times in all, and it has about one for each call.
const yearTime, fewestDays = 4, 64

// calendar files each call under the day on which it ends, so the work for a call does not grow with their number
// (R. Brown's calendar queue, 1988). A day also holds the calls that end on it in later years.
type calendar struct {
	days    []int32 // each day's first call, or none. Their number is a power of 2
	entries []entry // by a call's number
	calls   int
	today   int64 // no call ends on an earlier day
}

type entry struct {
	end  float64
	next int32 // the day's next call, or none
}

func newCalendar(days int) calendar { return calendar{days: slices.Repeat([]int32{none}, days)} }

func (c *calendar) clone() calendar {
	return calendar{slices.Clone(c.days), slices.Clone(c.entries), c.calls, c.today}
}

func (c *calendar) day(time float64) int64 { return int64(time * float64(len(c.days)/yearTime)) }

func (c *calendar) first(day int64) *int32 { return &c.days[day&int64(len(c.days)-1)] }

func (c *calendar) add(call int32, end float64) {
	for int(call) >= len(c.entries) {
		c.entries = append(c.entries, entry{})
	}
	first := c.first(c.day(end))
	c.entries[call], *first = entry{end, *first}, call
	c.calls++
}

// expire removes the calls that have ended by now, and hands each to a function.
func (c *calendar) expire(now float64, ended func(call int32)) {
	last := c.day(now)
	for day := max(c.today, last-int64(len(c.days))); day <= last; day++ {
		for link := c.first(day); *link != none; {
			if call, e := *link, &c.entries[*link]; e.end <= now {
				*link, c.calls = e.next, c.calls-1
				ended(call)
			} else {
				link = &e.next
			}
		}
	}
	switch c.today = last; {
	case c.calls > len(c.days):
		c.resize(2 * len(c.days))
	case 16*c.calls < len(c.days) && len(c.days) > fewestDays:
		c.resize(len(c.days) / 2)
	}
}

func (c *calendar) resize(days int) {
	resized := newCalendar(days)
	for call, end := range c.all {
		resized.add(call, end)
	}
	*c = resized
}

// all yields each call with its end.
func (c *calendar) all(yield func(call int32, end float64) bool) {
	for _, call := range c.days {
		for ; call != none; call = c.entries[call].next {
			if !yield(call, c.entries[call].end) {
				return
			}
		}
	}
}
