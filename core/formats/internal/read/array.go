package read

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// An array is a table in brackets, as MATLAB, NumPy, Python, C and JSON write one. A file may assign several to variables.

var (
	arrayOpening = regexp.MustCompile(`^(?:([\d.e]+?) *\.?\* *)?(?:[\w.]*(?:array|matrix|sparse)\(\s*|new \w+(?:\[\])+\s*)?[\[{(]`)
	arrayFirst   = regexp.MustCompile(`^\s*(?:(?:#|%|//).*\s*)*(?:[\w.]*(?:array|matrix)\()?(?:[\[{(]\s*){1,2}(?:[-.\d]|(?i:inf|nan|np\.))[^:{]*?[\]});\n]|^\s*\[\s*[\[(]\s*['"][^{]*?[\])]`)
	arrayNamed   = regexp.MustCompile(`(?m)^(?:[\w =.]+;)*[^\n,;"'#%=]+=\s*(?:[\d.e]+ *\.?\* *)?(?:[\w.]+\(\s*|new [\w\[\]]+\s*)?[\[{](?:\s|[%#].*|\.\.\.)*(?:[\[{(]\s*['"\w]|[\[{(]?\s*(?:[-.\d]|(?i:inf|nan)))`)
	arrayClosing = regexp.MustCompile(`^[ )]*(?:\.?([*/]) *([\d.e]+))?(.*)`)
	statements   = regexp.MustCompile(`^(?:[\w =.]+;)+ *\b`)
	constant     = regexp.MustCompile(`^(?:[\w ]* )?(\w+) *= *(?:float\(['"])?([\w.+-]+)['")]* *(?:;|$|[#%/])`)
)

func isArrays(f *file) bool {
	return arrayFirst.MatchString(f.start()) || arrayNamed.MatchString(f.start())
}

// arrays walks source code. Nothing in it is run.
type arrays struct {
	text      string
	at        draft.Place
	constants map[string]string // such as INF = 9999
}

func readArrays(f *file) (drafts []*draft.Draft, err error) {
	a, found := arrays{f.text, f.at.On(1), map[string]string{}}, 0
	var refusal error
	for a.text != "" {
		a.passStatements()
		line, _, _ := strings.Cut(a.text, "\n")
		name, value, assigned := strings.Cut(line, "=")
		start := len(name) + 1
		if !assigned {
			name, value, start = "", line, 0
		}
		if strings.TrimSpace(value) == "" && assigned { // the array starts on the next line
			value = a.text[start:min(len(a.text), start+200)]
		}
		trimmed := strings.TrimSpace(value)
		if table.StartsComment(strings.TrimSpace(line)) || trimmed == "" || !arrayOpening.MatchString(trimmed[:min(len(trimmed), 40)]) || strings.HasPrefix(line, "function") {
			if len(drafts) > 0 && assigned && !table.StartsComment(strings.TrimSpace(line)) && len(f.log.Notes) < 3 {
				f.log.Note("%s was not calculated: %s.", a.at, wording.Quote(strings.TrimSpace(line)))
			}
			a.define(line)
			a.pass(min(len(line)+1, len(a.text)))
			continue
		}
		if found++; found > 100 {
			return nil, a.at.Within(found, 100, "arrays")
		}
		opening := arrayOpening.FindStringSubmatch(trimmed[:min(len(trimmed), 40)])
		a.pass(start + strings.Index(value, trimmed[:1]) + len(opening[0]) - 1)
		tables, err := a.read(f, strings.TrimSpace(name), found > 1)
		if errors.Is(err, table.ErrNoTable) {
			refusal = cmp.Or(refusal, err)
		} else if err != nil {
			return nil, err
		}
		a.scale(f, tables, opening[1])
		drafts = append(drafts, tables...)
	}
	if len(drafts) == 0 {
		return nil, cmp.Or(refusal, f.at.Errorf("%w", table.ErrNoTable))
	}
	// Among several arrays, a list is more likely something else, unless its name says what it lists.
	if kept := slices.DeleteFunc(slices.Clone(drafts), func(d *draft.Draft) bool { return !d.Matrix && d.Titled == draft.Whole }); len(kept) > 0 && len(kept) < len(drafts) {
		f.log.Note("Left out %s of %s, whose names do not say links or traffic.", wording.Plural(len(drafts)-len(kept), "array"), f.at)
		return kept, nil
	}
	return drafts, nil
}

// passStatements moves past those that come before another on their line, as in "clear; n = 14; d = [".
func (a *arrays) passStatements() {
	for statement := range strings.SplitAfterSeq(statements.FindString(a.text[:min(len(a.text), 200)]), ";") {
		a.define(statement)
		a.pass(len(statement))
	}
}

// define keeps a number that a line gives a name to.
func (a *arrays) define(line string) {
	if len(a.constants) < 100 && len(line) < 200 && strings.Contains(line, "=") {
		if found := constant.FindStringSubmatch(strings.TrimSpace(line)); found != nil {
			a.constants[found[1]] = found[2]
		}
	}
}

// scale applies the factors before and after the array that was just read, as in 100 * [0 2; 2 0].
func (a *arrays) scale(f *file, tables []*draft.Draft, before string) {
	after := arrayClosing.FindStringSubmatch(a.text[:min(len(a.text), 200)])
	factor, _ := number(cmp.Or(before, "1"), "", a.at)
	if by, _ := number(cmp.Or(after[2], "1"), "", a.at); after[1] == "/" && by != 0 {
		factor /= by
	} else {
		factor *= by
	}
	for _, d := range tables {
		if rest := strings.TrimSpace(after[3]); factor == 0 || factor != 1 && !d.Matrix || strings.IndexAny(rest, "*/+-^.") == 0 && !table.StartsComment(rest) {
			f.log.Note("%s: what is done to the array was not calculated.", a.at)
		} else if factor != 1 {
			d.Scale(factor)
		}
	}
}

func (a *arrays) pass(length int) {
	a.at.Line += strings.Count(a.text[:length], "\n")
	a.text = a.text[length:]
}

// read reads the array that the text starts with. A later one is known by its name.
func (a *arrays) read(f *file, name string, later bool) ([]*draft.Draft, error) {
	sheet, depth, deepest := table.Sheet{At: f.at, Name: name, Separator: ','}, 0, 0
	if later {
		sheet.At.File += " array " + wording.Quote(name)
	}
	if table.Suggests(name) == draft.Whole {
		sheet.Name = f.at.File
	}
	sheet.Rows = func(yield func(table.Row, error) bool) {
		row, wanted := table.Row{}, true
		for more := true; more; {
			token, err := a.next(depth)
			if err != nil {
				yield(row, err)
				return
			}
			switch token {
			case "[", "{", "(":
				if depth++; depth > limit.Depth {
					yield(row, a.at.Errorf("%w", limit.ErrDepth))
					return
				}
				deepest = max(deepest, depth)
			case "]", "}", ")", ";", "\n":
				if token != ";" && token != "\n" {
					depth--
					more = depth > 0 || a.opensAgain()
				}
				// NumPy wraps a long row, which has brackets of its own.
				if (token != "\n" || deepest < 2) && len(row.Cells) > 0 {
					row.Width = len(row.Cells)
					wanted = wanted && yield(row, nil)
					row.Cells = make([]table.Cell, 0, row.Width)
				}
			default:
				if len(row.Cells) == 0 {
					row.Line = a.at.Line
				}
				token = cmp.Or(a.constants[token], token)
				cell := table.Cell{Column: len(row.Cells), Text: strings.Trim(token, `'"`), Exact: token[0] <= '9' && token[0] >= '+'}
				if row.Cells = append(row.Cells, cell); len(row.Cells) > table.Columns {
					yield(row, a.at.Within(len(row.Cells), table.Columns, "columns"))
					return
				}
			}
			more = more && wanted
		}
	}
	return table.Read(sheet, f.log)
}

// opensAgain moves on to the next row of an array that has no outer brackets.
func (a *arrays) opensAgain() bool {
	rest := strings.TrimLeft(a.text, " \t\n,;")
	line, _, _ := strings.Cut(rest[:min(len(rest), 100)], "\n")
	again := strings.IndexAny(line, "[{(") == 0 && !strings.Contains(line, "=")
	if again {
		a.pass(len(a.text) - len(rest))
	}
	return again
}

var pythonFloat = regexp.MustCompile(`^(?:float|np\.\w+)\(['"]?([^'"()]*)['"]?\)`)

// next returns a bracket, a semicolon, a line's end or a value.
func (a *arrays) next(depth int) (string, error) {
	for {
		start := 0
		for start < len(a.text) && (a.text[start] == ' ' || a.text[start] == ',' || a.text[start] == '\t') {
			start++
		}
		text, end := a.text[start:], 1
		switch {
		case text == "":
			return "", a.at.Errorf("the file ends before a closing bracket; it may be cut short")
		case text[0] >= '0' && text[0] <= '9':
		case strings.IndexByte("[]{}();\n", text[0]) >= 0:
			a.pass(start + 1)
			return text[:1], nil
		case table.StartsComment(text):
			line, _, _ := strings.Cut(text, "\n")
			a.text = text[len(line):]
			continue
		case strings.HasPrefix(text, "..."): // MATLAB goes on in the next line, and NumPy leaves the middle out
			line, _, _ := strings.Cut(text, "\n")
			if rest := strings.TrimSpace(line[3:]); depth > 1 || rest != "" && rest[0] != '%' {
				return "", a.at.Errorf("the array was printed with ... in place of its middle; print or save all of it")
			}
			a.pass(start + min(len(line)+1, len(text)))
			continue
		case text[0] == '"' || text[0] == '\'':
			end = strings.IndexByte(text[1:], text[0]) + 2
		case text[0] == 'f' || text[0] == 'n':
			if found := pythonFloat.FindStringSubmatch(text[:min(len(text), 60)]); found != nil && found[1] != "" {
				a.text = text[len(found[0]):]
				return found[1], nil
			}
		}
		for end < len(text) && text[end] > ' ' && text[end] != ',' && strings.IndexByte("[]{}();%", text[end]) < 0 {
			end++
		}
		a.text = text[end:]
		return text[:end], nil
	}
}
