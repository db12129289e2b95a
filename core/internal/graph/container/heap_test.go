package container

import (
	"slices"
	"testing"

	"antwave/core/internal/portable"
)

func TestSmallestKeyComesFirst(t *testing.T) {
	random := portable.NewRandom(1)
	var heap Heap
	var held []uint64
	for range 5000 {
		if len(held) == 0 || random.Below(2) == 0 {
			key := random.Uint64() >> (1 + random.Below(63))
			heap, held = heap.Push(key), append(held, key)
			continue
		}
		if slices.Sort(held); heap[0] != held[0] {
			t.Fatalf("the first key is %d, want %d", heap[0], held[0])
		}
		heap, held = heap.Pop(), held[1:]
	}
}
