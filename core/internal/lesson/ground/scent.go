package ground

// scent is one colony's two scents on every cell. Both are in one word, so that one sum spreads both:
// the low half leads to the nest, and the high half to food.
type scent [cells]uint64

// Where each scent lies in a word.
const (
	toNest = 0
	toFood = 32
)

const (
	mostScent   = 1<<22 - 1 // on one cell, which leaves ten bits for the sums in spread
	bothHalves  = mostScent<<toNest | mostScent<<toFood
	spreadEvery = 10 // steps
	keepBits    = 10 // of the share that survives one spreading
)

// total adds up the two halves of a word.
func total(word uint64) uint32 { return uint32(word) + uint32(word>>32) }

// spread moves an eighth of each cell's scent to each of its four neighbours, and then keeps only a share of it.
// What reaches a wall is lost.
func (s *scent) spread(t *terrain, keep uint64) {
	var above [Width]uint64 // as it was before this call
	for y := range Height {
		first, left := at(0, y), uint64(0)
		row, right, below, kinds := (*[Width]uint64)(s[first:]), (*[Width]uint64)(s[first+1:]), (*[Width]uint64)(s[first+stride:]), (*[Width]Cell)(t[first:])
		for x := range Width {
			here := row[x]
			mixed := (4*here + left + right[x] + above[x] + below[x]) >> 3 & bothHalves
			if kinds[x] != Wall {
				row[x] = mixed * keep >> keepBits & bothHalves
			}
			left, above[x] = here, here
		}
	}
}
