package wording

import "fmt"

// OnLine is an error on one line of a text. A caller that knows the file's name can word the place itself.
type OnLine struct {
	Line  int
	Cause error
}

func (e OnLine) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Cause) }

func (e OnLine) Unwrap() error { return e.Cause }
