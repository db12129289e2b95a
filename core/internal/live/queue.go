package live

// queue gives back the item with the least key first. The searches keep their places in it, by cost.
type queue []queued

type queued struct {
	key  float64
	item int32
}

func (q *queue) push(key float64, item int32) {
	*q = append(*q, queued{})
	q.lift(len(*q)-1, queued{key, item})
}

// pop moves the gap at the top down to a leaf before it fills it, which takes no unpredictable branch.
func (q *queue) pop() queued {
	heap := *q
	top, last, gap := heap[0], len(heap)-1, 0
	for child := 1; child < last; child = 2*gap + 1 {
		right := 0
		if heap[child+1].key < heap[child].key {
			right = 1
		}
		heap[gap], gap = heap[child+right], child+right
	}
	heap.lift(gap, heap[last])
	*q = heap[:last]
	return top
}

func (q queue) lift(gap int, entry queued) {
	for gap > 0 && q[(gap-1)>>1].key > entry.key {
		q[gap], gap = q[(gap-1)>>1], (gap-1)>>1
	}
	q[gap] = entry
}
