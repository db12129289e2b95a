package record

// Light is which wavelengths are in use on each fibre.
type Light struct {
	// Slots is the number of wavelengths on each fibre, or 0 if it has as many as are needed.
	Slots   int32
	paired  bool
	highest int32
	fibres  [][]uint32 // a bit a wavelength
}

// NewLight starts with every fibre dark.
func NewLight(links int, paired bool) *Light {
	return &Light{paired: paired, fibres: make([][]uint32, links<<flag(paired))}
}

// Add lights a wavelength, counted from 1, on an arc.
func (l *Light) Add(arc, wavelength int32) {
	fibre := &l.fibres[arc>>flag(!l.paired)]
	word := int(wavelength-1) / 32
	*fibre = append(*fibre, make([]uint32, max(0, word+1-len(*fibre)))...)
	(*fibre)[word] |= 1 << ((wavelength - 1) % 32)
	l.highest = max(l.highest, wavelength)
}

// Highest is the highest wavelength in use, or that there is a slot for.
func (l *Light) Highest() int { return int(max(l.highest, l.Slots)) }

// Bytes encodes it for the stage.
func (l *Light) Bytes() []byte {
	var w words
	w.whole(flag(l.paired), int32(l.Highest()), l.Slots)
	for _, fibre := range l.fibres {
		w.list(len(fibre), func() {
			for _, bits := range fibre {
				w.whole(int32(bits))
			}
		})
	}
	return w
}
