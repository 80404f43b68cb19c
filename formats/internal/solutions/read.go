// Package solutions reads and writes the answers of other solvers, and reads Packsheet's own, as objects of a problem.
package solutions

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// Forms lists the plain lists that cannot always be told apart. Every other form bears a mark.
func Forms() []string { return []string{"numbers", "bits", "names"} }

// Options say how to take a list.
type Options struct {
	Form  string // one of Forms, or empty to detect it
	Cover bool   // it names the objects left out
}

// reader keeps the first fault.
type reader struct {
	problem  *formats.Problem
	lines    []string
	byID     map[string]int
	numbered *regexp.Regexp // the variables that are named by their number
	objects  []int
	warnings []formats.Notice
	err      error
}

func spaced(id string) string { return strings.Join(strings.Fields(id), " ") }

func linesOf(text string) []string {
	return strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
}

// Read returns the chosen objects in ascending order, whether or not they clash.
func Read(text string, problem *formats.Problem, options Options) ([]int, []formats.Notice, error) {
	text = strings.TrimPrefix(text, "\ufeff")
	r := newReader(problem)
	r.lines = linesOf(text)
	isCover := options.Cover
	switch form := markedForm(text); {
	case options.Form != "" || form == nil:
		r.readList(options.Form)
	default:
		isCover = form.isCover
		form.read(r)
	}
	return r.result(isCover)
}

// FromIDs returns the objects with the given ids.
func FromIDs(ids []string, problem *formats.Problem) ([]int, error) {
	r := newReader(problem)
	for _, id := range ids {
		r.addID(-1, id)
	}
	objects, _, err := r.result(false)
	return objects, err
}

func newReader(problem *formats.Problem) *reader {
	r := &reader{problem: problem, byID: map[string]int{}, numbered: numberedVariable, objects: []int{}}
	for object := range problem.Model.NumObjects() {
		r.byID[spaced(problem.ID(object))] = object
	}
	return r
}

func (r *reader) result(isCover bool) ([]int, []formats.Notice, error) {
	listed := len(r.objects)
	slices.Sort(r.objects)
	r.objects = slices.Compact(r.objects)
	if len(r.objects) < listed {
		r.warnings = append(r.warnings, formats.Noticef("objects listed again in the solution: %d", listed-len(r.objects)))
	}
	if isCover {
		r.objects = complement(r.objects, r.problem.Model.NumObjects())
	}
	return r.objects, r.warnings, r.err
}

// complement returns the numbers below n that are not in an ascending list.
func complement(objects []int, n int) []int {
	others := []int{}
	for object := range n {
		if len(objects) > 0 && objects[0] == object {
			objects = objects[1:]
		} else {
			others = append(others, object)
		}
	}
	return others
}

// failf records a fault on the line with the given index.
func (r *reader) failf(line int, format string, args ...any) {
	if r.err == nil {
		r.err = formats.ErrorAt(line+1, format, args...)
	}
}

func (r *reader) addNumber(line int, text string) {
	n := r.problem.Model.NumObjects()
	if number, err := strconv.Atoi(text); err != nil || number < 1 || number > n {
		r.failf(line, "%.40q is no object of %s, which are numbered from 1 to %d; give the file and flags that the export was made from", text, r.problem.Name, n)
	} else {
		r.objects = append(r.objects, number-1)
	}
}

const unknownID = "%.60q is no id in %s; give the file and flags that the solution was made from"

func (r *reader) addID(line int, id string) {
	if object, known := r.byID[spaced(id)]; known {
		r.objects = append(r.objects, object)
	} else {
		r.failf(line, unknownID, id, r.problem.Name)
	}
}

// word is a field of a list, with the index of its line.
type word struct {
	text string
	line int
}

func (r *reader) words() (words []word) {
	for i, line := range r.lines {
		if _, isID := r.byID[spaced(line)]; isID {
			words = append(words, word{line, i})
		} else if !strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "%") && !strings.HasPrefix(line, "c ") {
			for text := range strings.FieldsSeq(strings.ReplaceAll(line, ",", " ")) {
				words = append(words, word{text, i})
			}
		}
	}
	return words
}

func (r *reader) readList(form string) {
	words := r.words()
	if len(words) == 0 && r.problem.Model.NumObjects() > 0 {
		r.warnings = append(r.warnings, formats.Noticef("the solution lists nothing; check that the solver wrote its answer"))
	}
	all := func(test func(text string) bool) bool {
		return !slices.ContainsFunc(words, func(w word) bool { return !test(strings.TrimSpace(w.text)) })
	}
	areBits := all(func(text string) bool { return text == "0" || text == "1" })
	switch {
	case form != "":
	case areBits && (len(words) > 1 || len(words) == r.problem.Model.NumObjects()):
		form = "bits"
	case !all(func(text string) bool { return strings.Trim(text, "0123456789") == "" }):
		form = "names"
	case !all(func(text string) bool { _, isID := r.byID[text]; return isID }):
		form = "numbers"
	case !all(func(text string) bool { n, _ := strconv.Atoi(text); return n >= 1 && n <= r.problem.Model.NumObjects() }):
		form = "names"
	default:
		form = "numbers"
		if !all(func(text string) bool { return strconv.Itoa(r.byID[text]+1) == text }) {
			r.warnings = append(r.warnings, formats.Noticef("the solution is read as positions in an export, from 1; if it lists the file's own ids, add --solution-format names"))
		}
	}
	if n := r.problem.Model.NumObjects(); form == "bits" && (len(words) != n || !areBits) {
		r.failf(len(r.lines)-1, "expected a 0 or 1 for each of the %d objects of %s, found %d values; give the file and flags that the export was made from", n, r.problem.Name, len(words))
	}
	for i, w := range words {
		switch text := strings.TrimSpace(w.text); {
		case form == "names":
			r.addID(w.line, text)
		case form == "numbers":
			r.addNumber(w.line, text)
		case text == "1":
			r.objects = append(r.objects, i)
		}
	}
}
