package ground

import (
	"errors"
	"slices"

	"antwave/core/internal/packing"
)

// A packed drawing holds these bytes: the number of nests, x and y of each,
// and for each cell, row by row, its index in drawn XOR that of the cell above.
var (
	drawn      = []Cell{Open, Wall, Pile, Feeder}
	errDamaged = errors.New("the drawing in scene is cut short or damaged, or comes from a newer version. Copy the whole link again")
)

// pack spells a scene on which no ant has eaten.
func (s *scene) pack() string {
	body := []byte{byte(len(s.nests))}
	for _, nest := range s.nests {
		body = append(body, byte(nest.x), byte(nest.y))
	}
	var above [Width]byte
	for y := range Height {
		for x, cell := range s.terrain[at(0, y):at(Width, y)] {
			kind := byte(max(0, slices.Index(drawn, cell)))
			body, above[x] = append(body, kind^above[x]), kind
		}
	}
	return packing.Pack(body, nil)
}

func unpack(text string) (*scene, error) {
	body, err := packing.Unpack(text, nil, 1+2*MostColonies+Width*Height)
	if err != nil || len(body) == 0 || body[0] == 0 || body[0] > MostColonies || len(body) != 1+2*int(body[0])+Width*Height {
		return nil, errDamaged
	}
	nests, t := make([]point, body[0]), newTerrain()
	for i := range nests {
		if nests[i] = (point{int(body[1+2*i]), int(body[2+2*i])}); !nests[i].inField() {
			return nil, errDamaged
		}
	}
	var above [Width]byte
	for i, change := range body[1+2*len(nests):] {
		kind := above[i%Width] ^ change
		if above[i%Width] = kind; int(kind) >= len(drawn) {
			return nil, errDamaged
		}
		t[at(i%Width, i/Width)] = drawn[kind]
	}
	return newScene(t, nil, nests...), nil
}

// CheckDrawing refuses a packed drawing that cannot be opened.
func CheckDrawing(text string) error {
	_, err := unpack(text)
	return err
}
