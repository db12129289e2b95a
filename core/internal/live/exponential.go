package live

import (
	"math"

	"antwave/core/internal/portable"
)

// logTable holds 1/c and ln c for the middles c of 128 equal parts of [1, 2).
var logTable = func() (table [128]struct{ inverse, log float64 }) {
	for i := range table {
		middle := float64(257+2*i) / 256
		table[i].inverse, table[i].log = 1/middle, portable.Log(middle)
	}
	return table
}()

// exponential turns random bits into a time with a mean of 1, as −ln u for an even draw u. Each call needs two,
// so a table does most of the work. It is right to about 12 places.
func exponential(random uint64) float64 {
	bits := math.Float64bits(float64(int64(random>>11 | 1))) // u × 2⁵³
	twos, entry := int(bits>>52)-1023-53, &logTable[bits>>45&127]
	r := float64(math.Float64frombits(bits&(1<<52-1)|1023<<52)*entry.inverse) - 1
	square := float64(r * r)
	rest := r + float64(square*(float64(r*(1.0/3))-0.5-float64(square*0.25))) // ln(1 + r)
	if time := -(float64(float64(twos)*math.Ln2) + entry.log + rest); time > 0x1p-53 {
		return time
	}
	return 0x1p-53
}
