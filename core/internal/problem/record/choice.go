package record

// Why a link is barred to an ant.
const (
	OnRoute = "on-route" // it leads to a node that is already on the ant's route
	DeadEnd = "dead-end" // it leads to a node that the ant has backed out of
	Cut     = "cut"
	Full    = "full"   // no wavelength would be free from the source to its far end
	Detour  = "detour" // it is too far out of the way
)

// Choice is what the followed ant saw at a node, and what it did.
type Choice struct {
	Step    int32    `json:"step"`
	Node    int32    `json:"node"`
	Options []Option `json:"options"`
	Draw    float64  `json:"draw"`  // the number in [0, 1) that chose, laid against the gammas in order
	Noise   bool     `json:"noise"` // it ignored the marks, and drew evenly among the allowed links
	Link    int32    `json:"link"`  // the link it then crossed, or -1 where it gave up
	To      int32    `json:"to"`
	Back    bool     `json:"back"` // no link was allowed, so it retreated
}

// Option is one link out of a node. Colonies that draw fill in Own to Gamma; those that search, Others to Cost.
type Option struct {
	Link   int32  `json:"link"`
	To     int32  `json:"to"`
	Barred string `json:"barred,omitempty" ts:"'on-route' | 'dead-end' | 'cut' | 'full' | 'detour'"`

	Own   float64 `json:"own"`   // the ant's own pheromone
	Alpha float64 `json:"alpha"` // Eq. 2
	Beta  float64 `json:"beta"`  // Eq. 4 or 12
	Gamma float64 `json:"gamma"` // Eq. 5

	Others float64 `json:"others"` // what repels it: Eq. 3, occupancy, load or repellent
	Sight  float64 `json:"sight"`  // drawing: a factor on the link's weight; searching: the cost in view beyond it
	Load   int32   `json:"load"`   // other channels on the slot
	Free   int32   `json:"free"`   // wavelengths that a call could still use beyond it
	Cost   float64 `json:"cost"`   // of crossing the link
}
