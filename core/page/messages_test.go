package page

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"antwave/core/internal/problem"
	"antwave/core/network"
	"antwave/core/page/reader"
)

var update = flag.Bool("update", false, "write the page's messages.ts files")

// typeScript declares Go types as the TypeScript that their JSON has. A field's ts tag overrides its type.
type typeScript struct {
	names      map[string]reflect.Type
	interfaces map[string]string
}

// renamed has the types whose own names would hide one of the browser's.
var renamed = map[reflect.Type]string{reflect.TypeFor[problem.Event](): "RunEvent"}

func (ts typeScript) of(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Bool:
		return "boolean"
	case reflect.String:
		return "string"
	case reflect.Pointer:
		return ts.of(t.Elem()) + " | null"
	case reflect.Slice:
		return strings.TrimSuffix(ts.of(t.Elem()), " | null") + "[]"
	case reflect.Array:
		return "[" + strings.Join(slices.Repeat([]string{ts.of(t.Elem())}, t.Len()), ", ") + "]"
	case reflect.Map:
		return "Record<string, " + ts.of(t.Elem()) + ">"
	case reflect.Struct:
		return ts.declare(t)
	}
	return "number"
}

func (ts typeScript) declare(t reflect.Type) string {
	if t.NumField() == 0 {
		return "Record<string, never>"
	}
	name := strings.ToUpper(t.Name()[:1]) + t.Name()[1:]
	switch {
	case t == reflect.TypeFor[network.Network]():
		return name
	case renamed[t] != "":
		name = renamed[t]
	}
	if other, declared := ts.names[name]; !declared {
		ts.names[name] = t
		ts.interfaces[name] = fmt.Sprintf("\n/** %s */\nexport interface %s {\n%s}\n", t, name, ts.fields(t))
	} else if other != t {
		panic(fmt.Sprintf("%s and %s have one name", t, other))
	}
	return name
}

func (ts typeScript) fields(t reflect.Type) (text string) {
	for field := range t.Fields() {
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if field.Anonymous {
			text += ts.fields(field.Type)
		}
		if name == "" || name == "-" {
			continue
		}
		kind := strings.ReplaceAll(field.Tag.Get("ts"), "'", `"`)
		if kind == "" {
			kind = ts.of(field.Type)
		}
		if options != "" {
			name, kind = name+"?", strings.TrimSuffix(kind, " | null")
		}
		text += fmt.Sprintf("  %s: %s;\n", name, kind)
	}
	return text
}

func TestPageHasTheWorkersMessages(t *testing.T) {
	checkMessages(t, "../../web/src/run/messages.ts", "SolverMethods", methods)
	readers := map[string]method{}
	for name, answer := range reader.Methods {
		readers[name] = method{request: reflect.TypeOf(answer).In(0), reply: reflect.TypeOf(answer).Out(0)}
	}
	checkMessages(t, "../../web/src/open/messages.ts", "ReaderMethods", readers)
}

func checkMessages(t *testing.T, messagesFile, worker string, methods map[string]method) {
	ts := typeScript{map[string]reflect.Type{}, map[string]string{}}
	text := "// Written by `go test ./core/page -update`. The Go type named above each interface explains its fields.\n" +
		"import type { Network } from \"../network\";\n\nexport interface " + worker + " {\n"
	for _, name := range slices.Sorted(maps.Keys(methods)) {
		text += fmt.Sprintf("  %s: { request: %s; reply: %s };\n", name, ts.of(methods[name].request), ts.of(methods[name].reply))
	}
	text += "}\n"
	for _, name := range slices.Sorted(maps.Keys(ts.interfaces)) {
		text += ts.interfaces[name]
	}
	if *update {
		if err := os.WriteFile(messagesFile, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if written, _ := os.ReadFile(messagesFile); string(written) != text {
		t.Error("Go and TypeScript disagree. Run: go test ./core/page -update")
	}
}
