// Package page answers the messages that the page sends to its solver workers.
//
// It is outside internal only so that wasm/solver can import it. The messages are private to one build of the page.
// They are declared here alone: messages_test.go writes the page's types from them.
package page

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"

	"antwave/core/internal/problem"
)

// worker is what one of the page's workers holds: a run, or a study.
type worker struct {
	session
	workbench
	payload, bytes []byte // bulky data in and out of the present call
}

var methods = map[string]method{
	"catalogue":   declare((*worker).catalogue),
	"pack":        declare((*worker).pack),
	"qr":          declare((*worker).qrCode),
	"reference":   declare((*worker).reference),
	"spell":       declare((*worker).spell),
	"open":        declare((*worker).open),
	"seek":        declare(running((*worker).seek)),
	"record":      declare(running((*worker).record)),
	"lookAhead":   declare(running((*worker).lookAhead)),
	"lightpaths":  declare(running((*worker).lightpaths)),
	"file":        declare(running((*worker).file)),
	"stop":        declare(running((*worker).stop)),
	"usual":       declare(running((*worker).usualValues)),
	"study":       declare(studying((*worker).describeStudy)),
	"studyRun":    declare(studying((*worker).doRun)),
	"studyLink":   declare(studying((*worker).linkOfRun)),
	"studySum":    declare(studying((*worker).sumUp)),
	"studyFigure": declare((*worker).studyFigure),
	"studyPoints": declare(studying((*worker).studyPoints)),
	"studyCsv":    declare(studying((*worker).studyCSV)),
}

type method struct {
	request, reply reflect.Type
	call           func(w *worker, request []byte) (any, error)
}

// nothing is an empty request or reply.
type nothing struct{}

func declare[Request, Reply any](answer func(*worker, Request) (Reply, error)) method {
	return method{reflect.TypeFor[Request](), reflect.TypeFor[Reply](), func(w *worker, text []byte) (any, error) {
		var request Request
		if err := json.Unmarshal(text, &request); err != nil {
			return nil, err
		}
		return answer(w, request)
	}}
}

// NewHandler returns the handler of one worker.
func NewHandler() func(method string, request, payload []byte) (reply any, bytes []byte, err error) {
	w := &worker{}
	return func(name string, request, payload []byte) (any, []byte, error) {
		m, known := methods[name]
		if !known {
			return nil, nil, fmt.Errorf("the solver has no method %q", name)
		}
		w.payload, w.bytes = payload, nil
		reply, err := m.call(w, request)
		if tooLarge, ok := errors.AsType[problem.TooLarge](err); ok {
			err = hinted{err, tooLarge.Instead}
		}
		return reply, w.bytes, err
	}
}

// hinted is an error that names an algorithm to try in its place. wasm/internal/bridge passes the hint on.
type hinted struct {
	error
	instead string
}

func (h hinted) Hint() string { return h.instead }
