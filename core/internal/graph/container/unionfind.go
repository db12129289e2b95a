package container

// UnionFind sorts the numbers below its length into parts.
type UnionFind []int

// NewUnionFind puts each of so many items in a part of its own.
func NewUnionFind(items int) UnionFind {
	u := make(UnionFind, items)
	for item := range u {
		u[item] = item
	}
	return u
}

// Part returns the item that stands for an item's part.
func (u UnionFind) Part(item int) int {
	for ; u[item] != item; item = u[item] {
		u[item] = u[u[item]]
	}
	return item
}

// Join merges a's part into b's.
func (u UnionFind) Join(a, b int) { u[u.Part(a)] = u.Part(b) }
