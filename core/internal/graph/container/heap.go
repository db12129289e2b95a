// Package container has the two structures that searches of a graph keep: a priority queue, and a union-find forest.
package container

// Heap gives back the smallest key first. A search packs a cost into a key's high bits and a place into its low ones.
type Heap []uint64

// Push adds a key.
func (h Heap) Push(key uint64) Heap {
	at := len(h)
	h = append(h, key)
	for at > 0 && h[(at-1)>>1] > key {
		h[at] = h[(at-1)>>1]
		at = (at - 1) >> 1
	}
	h[at] = key
	return h
}

// Pop removes the smallest key, which is h[0].
func (h Heap) Pop() Heap {
	last := len(h) - 1
	key, at := h[last], 0
	for child := 1; child < last; child = 2*at + 1 {
		// The keys are below 2⁶³, so the sign of their difference picks the smaller without a branch.
		child += int((h[child+1] - h[child]) >> 63)
		if h[child] >= key {
			break
		}
		h[at], at = h[child], child
	}
	h[at] = key
	return h[:last]
}
