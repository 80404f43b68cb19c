package solutions

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// A form is a kind of answer that a mark gives away.
type form struct {
	mark *regexp.Regexp
	read func(*reader)
	// isCover is set if it always names the objects left out.
	isCover bool
	// isOfProgram is set for the solvers of integer programs.
	isOfProgram bool
}

var (
	cliquerLine = regexp.MustCompile(`(?m)^size=(\d+), weight=[^:]*:(.*)$`)
	markedForms = []form{
		{mark: regexp.MustCompile(`^\s*\{`), read: (*reader).readJSON},
		{mark: regexp.MustCompile(`^ID[,\t]Weight[,\t]Decision[,\t]Reason[^\n]{0,16}(\n|[,\t]Packsheet settings\r?\n(?s:.*)""packsheet"":1,""seal"")`), read: (*reader).readResults},
		{mark: regexp.MustCompile(`(?m)^s vc \d+ \d+`), read: (*reader).readPACE, isCover: true},
		{mark: cliquerLine, read: (*reader).readCliquer},
		{mark: regexp.MustCompile(`(?m)^s (mip|bas|ipt) `), read: (*reader).readGLPK, isOfProgram: true},
		{mark: regexp.MustCompile(`(?m)^# Columns \d+`), read: (*reader).readHiGHS, isOfProgram: true},
		{mark: regexp.MustCompile(`^Problem: .*\r?\nRows: `), read: func(r *reader) { r.failf(0, "this is glpsol's report; write the solution with -w instead of -o") }, isOfProgram: true},
		{mark: regexp.MustCompile(`^.*objective value`), read: (*reader).readCBC, isOfProgram: true},
	}
)

// IsMarked reports whether a text is in a form that Read knows by its mark.
func IsMarked(text string) bool { return markedForm(text) != nil }

func markedForm(text string) *form {
	if at := slices.IndexFunc(markedForms, func(f form) bool { return f.mark.MatchString(text) }); at >= 0 {
		return &markedForms[at]
	}
	return nil
}

func (r *reader) readJSON() {
	var report struct {
		Chosen     []string          `json:"chosen"`
		Placements map[string]string `json:"placements"`
		Outcomes   []formats.Outcome `json:"outcomes"`
	}
	report.Placements = map[string]string{}
	if err := json.Unmarshal([]byte(strings.Join(r.lines, "\n")), &report); err != nil || report.Chosen == nil {
		r.failf(0, `expected the JSON that solve writes, with its list "chosen"`)
	}
	for _, o := range report.Outcomes {
		if report.Placements != nil {
			report.Placements[o.ID] = o.Placement
		}
	}
	for _, id := range report.Chosen {
		if _, known := r.byID[spaced(id)]; !known && report.Placements[id] != "" {
			id += " (" + report.Placements[id] + ")"
		}
		r.addID(0, id)
	}
}

func (r *reader) readResults() {
	table := csv.NewReader(strings.NewReader(strings.Join(r.lines, "\n")))
	table.Comma = rune(r.lines[0][len("ID")])
	rows, err := table.ReadAll()
	if err != nil {
		r.failf(0, "%v", err)
	}
	for i, row := range rows {
		if _, known := r.byID[row[0]]; !known {
			row[0] = strings.TrimPrefix(row[0], "'") // it kept the id from being a formula
		}
		if len(row) > 2 && row[2] == string(formats.Chosen) {
			r.addID(i, row[0])
		}
	}
}

// expectCount refuses a list that is shorter or longer than its header says.
func (r *reader) expectCount(line int, claimed string, found int) {
	if claimed != strconv.Itoa(found) {
		r.failf(line, "the solution announces %s where there are %d; it may be cut short, or for another problem", claimed, found)
	}
}

func (r *reader) readPACE() {
	header, size := 0, ""
	for i, line := range r.lines {
		switch fields := strings.Fields(line); {
		case len(fields) == 4 && fields[0] == "s":
			header, size = i, fields[3]
			r.expectCount(i, fields[2], r.problem.Model.NumObjects())
		case len(fields) > 0 && fields[0] != "c":
			r.addNumber(i, fields[0])
		}
	}
	r.expectCount(header, size, len(r.objects))
}

// readCliquer takes the last clique printed, which is the best.
func (r *reader) readCliquer() {
	for i, line := range slices.Backward(r.lines) {
		if found := cliquerLine.FindStringSubmatch(line); found != nil {
			for text := range strings.FieldsSeq(found[2]) {
				r.addNumber(i, text)
			}
			r.expectCount(i, found[1], len(r.objects))
			return
		}
	}
}

// isOne reads a solver's value, which is 0 or 1 only to within its tolerance.
func (r *reader) isOne(line int, text string) bool {
	const tolerance = 1e-4
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || !(math.Abs(value) <= tolerance || math.Abs(value-1) <= tolerance) {
		r.failf(line, "the value %.40q is neither 0 nor 1; let the solver finish with an integer solution", text)
	}
	return value > 0.5
}

var numberedVariable = regexp.MustCompile(`^(?:x|object)(\d+)$`)

func (r *reader) addVariable(line int, name, value string) {
	_, isID := r.byID[name]
	switch found := r.numbered.FindStringSubmatch(name); {
	case !r.isOne(line, value):
	case found != nil && !isID:
		r.addNumber(line, found[1])
	default:
		r.addID(line, name)
	}
}

func (r *reader) readCBC() {
	if status := strings.ToLower(r.lines[0]); strings.Contains(status, "infeasible") || strings.Contains(status, "no integer") {
		r.failf(0, "this is no integer solution; solve the model as it was exported, with its binary variables, and to the end")
	}
	for i := 1; i < len(r.lines); i++ {
		if fields := strings.Fields(strings.TrimPrefix(r.lines[i], "**")); len(fields) >= 3 {
			r.addVariable(i, fields[1], fields[2])
		} else if len(fields) > 0 {
			r.failf(i, "expected an index, a name and a value; the file may be cut short")
		}
	}
}

func (r *reader) readGLPK() {
	columns := 0
	for i, line := range r.lines {
		switch fields := strings.Fields(line); {
		case len(fields) > 4 && fields[0] == "s" && (fields[1] != "mip" || fields[4] != "o" && fields[4] != "f"):
			r.failf(i, "this is no integer solution; solve the model as it was exported, with its binary variables, and to the end")
		case len(fields) == 3 && fields[0] == "j":
			columns++
			if r.isOne(i, fields[2]) {
				r.addNumber(i, fields[1])
			}
		}
	}
	r.expectCount(len(r.lines)-1, strconv.Itoa(columns), r.problem.Model.NumObjects())
}

// readHiGHS reads the first list of columns; any later one is of dual values.
func (r *reader) readHiGHS() {
	header := slices.IndexFunc(r.lines, func(line string) bool { return strings.HasPrefix(line, "# Columns ") })
	i := header + 1
	for ; i < len(r.lines) && len(strings.Fields(r.lines[i])) == 2 && r.lines[i][0] != '#'; i++ {
		fields := strings.Fields(r.lines[i])
		r.addVariable(i, fields[0], fields[1])
	}
	r.expectCount(header, strings.Fields(r.lines[header])[2], i-header-1)
}
