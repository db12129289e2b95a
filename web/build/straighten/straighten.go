// Package straighten gives the WebAssembly that Go emits real loops and branches.
//
// A goroutine must be able to resume in the middle of a function, so Go wraps each function in one loop
// around a table of its basic blocks, and every jump sets a variable and goes round through that table.
// Browsers cannot optimise that, and the solver runs at about a quarter of its native speed. This pass keeps
// the table for resuming, and makes every other jump direct. No other instruction changes, so no result does.
// It also joins the program's data into a few segments, which makes it smaller and quicker to start.
package straighten

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"regexp"
	"slices"
)

const (
	customSection = 0
	codeSection   = 10
	dataSection   = 11
)

// knownVersions are the releases of Go whose code this pass has been tested on. Code that merely looks the same is
// not enough, because the pass also relies on where the runtime may resume a function.
var knownVersions = []string{"go1.26"}

// ErrUnknown means that a module is not what the known versions of Go emit. It is still good to use as it is.
var ErrUnknown = errors.New("its code is not of a kind that straighten knows")

var goVersion = regexp.MustCompile(`(?s)^\x09producers.*?(go1\.\d+)`)

type section struct {
	id      byte
	content []byte
}

// Module rewrites a module that Go has linked.
func Module(module []byte) ([]byte, error) {
	const header = "\x00asm\x01\x00\x00\x00"
	if !bytes.HasPrefix(module, []byte(header)) {
		return nil, errors.New("this is not a WebAssembly module")
	}
	var sections []section
	version := "an unnamed compiler"
	for r := (&reader{rest: module[len(header):]}); len(r.rest) > 0; {
		s := section{r.byte(), r.take(r.number())}
		if r.failed {
			return nil, errors.New("the WebAssembly module is cut short")
		}
		if s.id == customSection {
			if match := goVersion.FindSubmatch(s.content); match != nil {
				version = string(match[1])
			}
		}
		sections = append(sections, s)
	}
	out, known := []byte(header), slices.Contains(knownVersions, version)
	for _, s := range sections {
		if known && s.id == codeSection {
			s.content, known = straightenedCode(s.content)
		} else if known && s.id == dataSection {
			s.content, known = joinedData(s.content)
		}
		out = appendSized(append(out, s.id), s.content)
	}
	if !known {
		return nil, fmt.Errorf("%w (it comes from %s)", ErrUnknown, version)
	}
	return out, nil
}

// straightenedCode leaves a function of any other shape as it is: those with no jumps, and the runtime's assembly.
func straightenedCode(section []byte) (code []byte, known bool) {
	r := &reader{rest: section}
	functions := r.number()
	code = binary.AppendUvarint(nil, uint64(functions))
	for ; functions > 0 && !r.failed; functions-- {
		body := r.take(r.number())
		if f, known := parse(body); known {
			body = emit(f, arrange(f))
		}
		code = appendSized(code, body)
	}
	return code, !r.failed
}

func appendSized(out, data []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(data))), data...)
}
