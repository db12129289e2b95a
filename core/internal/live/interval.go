package live

import "math"

const (
	mostBatches, fewestBatches = 64, 4
	// A batch should outlast the network's memory, which is a few holding times.
	batchTime = 8
	// Until some bursts have been seen, their size is taken from the wavelengths. That guess counts for this many batches.
	guessWeight = 1.5
)

// tally counts the blocked calls in batches of equal size. Whenever they run out, neighbours are joined.
type tally struct {
	offered, blocked int
	size, left       int // calls in a batch, and still to come in the open one
	full             int
	batches          [mostBatches]int
}

func newTally() tally { return tally{size: 1, left: 1} }

func (t *tally) count(blocked bool) {
	if t.offered++; blocked {
		t.blocked++
		t.batches[t.full]++
	}
	if t.left--; t.left > 0 {
		return
	}
	if t.full++; t.full == mostBatches {
		t.join()
	}
	t.left = t.size
}

func (t *tally) join() {
	t.full, t.size = t.full/2, 2*t.size
	for i := range t.full {
		t.batches[i] = t.batches[2*i] + t.batches[2*i+1]
	}
	clear(t.batches[t.full:])
}

func (t *tally) share() float64 { return float64(t.blocked) / float64(t.offered) }

// interval covers the long-run share blocked in 95 runs of 100.
//
// Blocked calls come in bursts, so n calls tell only as much as n/φ independent ones would. Batch means give φ:
// the variance of a batch's count, over what independent calls would have. The interval is Wilson's for n/φ
// trials, with Student's t. Unlike the mean ± t errors it is lopsided as rare events are, and it has an upper limit
// when no call was blocked.
func (t tally) interval(load float64, wavelengths int) [2]float64 {
	for float64(t.size) < batchTime*load && t.full >= 2*fewestBatches {
		t.join()
	}
	p, batches := t.share(), float64(t.full)
	var mean, squares, withBlocked, withCarried float64
	for _, count := range t.batches[:t.full] {
		mean += float64(count) / batches
		withBlocked, withCarried = withBlocked+float64(min(count, 1)), withCarried+float64(min(t.size-count, 1))
	}
	for _, count := range t.batches[:t.full] {
		squares += float64((float64(count) - mean) * (float64(count) - mean))
	}
	burst, seen := math.Sqrt(float64(wavelengths)), min(withBlocked, withCarried, batches-1)
	if seen > 0 {
		measured := squares / (batches - 1) / float64(mean*(1-mean/float64(t.size)))
		burst = (float64(seen*max(1, measured)) + float64(guessWeight*burst)) / (seen + guessWeight)
	}
	z := student(max(batches-1, fewestBatches-1) + guessWeight)
	k := float64(z*z) * burst / float64(t.offered)
	middle, reach := p+float64(k/2), math.Sqrt(float64(k*float64(p*(1-p)))+float64(k*k/4))
	return [2]float64{max(0, min(p, (middle-reach)/(1+k))), min(1, max(p, (middle+reach)/(1+k)))}
}

// student is the 97.5% point of Student's t, by Fisher's series. It is within 1% from 3 degrees of freedom.
func student(freedom float64) float64 {
	return 1.95996 + (2.37227+(2.8225+2.55585/freedom)/freedom)/freedom
}
