package problem

// Field is ground on which ants walk freely, in place of a network, and on which a visitor may draw.
type Field struct {
	Width  int `json:"width"` // in cells
	Height int `json:"height"`
	// Scenes are the values of the setting scene that have names.
	Scenes []FieldScene `json:"scenes"`
	// A stroke is an event with this key, spelt TOOL.STEP-X-Y-X-Y…, and is at most so many cells long.
	Event         string `json:"event"`
	LongestStroke int    `json:"longestStroke"`
	Tools         []Tool `json:"tools"`
}

// FieldScene is a field as a run begins.
type FieldScene struct {
	Name  string `json:"name"`
	Title string `json:"title"`
}

// A Tool is a round brush.
type Tool struct {
	Name   string `json:"name"`
	Radius int    `json:"radius"` // in cells
	Help   string `json:"help"`
}
