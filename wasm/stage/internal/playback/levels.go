package playback

import "math"

const (
	mostSwell   = 1.5 // of the strands after a deposit, however much then evaporates
	easeSeconds = 0.22
)

// Levels is the strands and the crowding as they are drawn just now.
type Levels struct{ Thread, Fog, Crowding []float32 }

// Within keeps a value between 0 and 1.
func Within(value float64) float64 {
	switch {
	case value < 0:
		return 0
	case value > 1:
		return 1
	}
	return value
}

// Phase is how far through the cycle a time is. Ants walk until the last step, and the update takes one more.
func (r *Record) Phase(time float64) float64 { return Within(time / float64(r.Steps+1)) }

// Seek sets the levels to those at a time in a cycle that is shown step by step.
// The deposit takes half a step after the last, and evaporation another half.
func (l *Levels) Seek(r *Record, time float64) {
	after := time - float64(r.Steps)
	laid := Within(2 * after)
	if r.LaidOnTheWay != 0 {
		laid = Within(time / max(1, float64(r.Steps)))
	}
	swell := 1 + (min(mostSwell, 1/float64(r.Kept))-1)*laid*Within(2-2*after)
	l.move(r, laid, float32(swell), Within(after), 1)
}

// Ease moves the levels for some seconds towards those at a time in a cycle of a time-lapse.
// With no seconds they go there at once.
func (l *Levels) Ease(r *Record, time, seconds float64) {
	share := 1.0
	if seconds > 0 {
		share = 1 - math.Exp(-seconds/easeSeconds)
	}
	phase := r.Phase(time)
	l.move(r, phase, 1, Within(3*phase-2), float32(share))
}

// move goes a share of the way to the target. A thread that leaves a link does so in the first third of the change.
func (l *Levels) move(r *Record, laid float64, swell float32, cooled float64, share float32) {
	if len(l.Thread) != len(r.Thread[Start]) || len(l.Crowding) != len(r.Crowding[Start]) {
		*l, share = Levels{make([]float32, len(r.Thread[Start])), make([]float32, len(r.Fog[Start])), make([]float32, len(r.Crowding[Start]))}, 1
	}
	blend(l.Thread, r.Thread, float32(laid), float32(Within(3*laid)), swell, share)
	blend(l.Fog, r.Fog, float32(laid), float32(laid), swell, share)
	blend(l.Crowding, r.Crowding, float32(cooled), float32(cooled), 1, share)
}

func blend(shown []float32, levels [2][]float32, rising, falling, swell, share float32) {
	start, end := levels[Start][:len(shown)], levels[End][:len(shown)]
	for i, now := range shown {
		change, part := end[i]-start[i], rising
		if change < 0 {
			part = falling
		}
		if now += ((start[i]+change*part)*swell - now) * share; now < 1e-3 {
			now = 0
		}
		shown[i] = now
	}
}
