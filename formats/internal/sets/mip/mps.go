package mip

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// MPS is read with blanks between its fields, whether or not they stand in fixed columns.
func MPS() formats.Format {
	return formats.Format{
		Name: "mps", Description: "Integer program, MPS format (minimises the negated weights)", Extensions: []string{".mps"},
		Detect: detectMPS, Reader: formats.ReaderFunc(readMPS), Writer: formats.WriterFunc(writeMPS),
	}
}

func detectMPS(head []byte) formats.Match {
	s := scan.Head(head, "*")
	for range 8 {
		s.Line()
		if string(s.Field()) == "ROWS" && !s.More() {
			return formats.Certain
		}
	}
	return formats.NoMatch
}

// Rows that are no constraint have these numbers.
const (
	objectiveRow = -1
	freeRow      = -2
)

type mpsReader struct {
	*scan.Scanner
	program
	limits                   formats.Limits
	rowNumbers               map[string]int
	hasObjective, inIntegers bool
	terms                    int
	objectiveName            string            // from OBJNAME
	setNames                 map[string]string // by section
}

func readMPS(in formats.Input) (*formats.Problem, error) {
	r := &mpsReader{
		Scanner: scan.New(in, ""), program: program{minimise: true}, limits: in.Options.Limits,
		rowNumbers: map[string]int{}, setNames: map[string]string{},
	}
	readers := map[string]func([]string){
		"OBJSENSE": r.readSense, "OBJNAME": func(fields []string) { r.objectiveName = fields[0] },
		"ROWS": r.readRow, "COLUMNS": r.readColumn, "RHS": r.readLimits, "RANGES": r.readRanges, "BOUNDS": r.readBound,
	}
	for section := ""; section != "ENDATA" && r.Err() == nil; {
		if !r.Line() {
			r.Expected("ENDATA", nil)
			break
		}
		switch fields := strings.Fields(string(r.Rest())); {
		case len(fields) == 0:
		case fields[0][0] == '*':
			// PuLP states the sense only in a comment at the top.
			if sense, found := strings.CutPrefix(strings.ToUpper(strings.Join(fields, "")), "*SENSE:"); found && section == "" {
				r.readSense([]string{sense})
			}
		case fields[0] == "NAME" && len(r.rowNumbers) == 0:
		case (fields[0] == "OBJSENSE" || fields[0] == "OBJNAME") && len(fields) == 2:
			readers[fields[0]](fields[1:])
		case len(fields) == 1 && (section != "OBJSENSE" && section != "OBJNAME" || readers[fields[0]] != nil || fields[0] == "ENDATA"):
			section = fields[0]
		case readers[section] == nil:
			r.Failf("%.40q is in no section that a packing model has; %s", section+" "+fields[0], onlyPacking)
		default:
			readers[section](fields)
		}
	}
	if number, known := r.rowNumbers[r.objectiveName]; r.objectiveName != "" && (!known || number != objectiveRow) {
		r.Failf("OBJNAME gives %.40q, which is no N row after it; correct the name, and put OBJNAME before ROWS", r.objectiveName)
	}
	return r.problem(r.Scanner)
}

func (r *mpsReader) readSense(fields []string) {
	word := strings.ToUpper(fields[0])
	r.minimise = strings.HasPrefix(word, "MIN")
	if !r.minimise && !strings.HasPrefix(word, "MAX") {
		r.Expected("MAX or MIN", []byte(fields[0]))
	}
}

func (r *mpsReader) readRow(fields []string) {
	_, isRepeat := r.rowNumbers[fields[1]]
	switch sense := map[string]byte{"L": '<', "G": '>', "E": '=', "N": 'N'}[strings.ToUpper(fields[0])]; {
	case sense == 0:
		r.Expected("N, L, G or E", []byte(fields[0]))
	case isRepeat:
		r.Failf("two rows are named %.40s; rename one", fields[1])
	case sense != 'N':
		r.rowNumbers[fields[1]], r.rows = len(r.rows), append(r.rows, row{name: fields[1], line: r.LineNumber(), sense: sense, limit: zero})
	case r.hasObjective || r.objectiveName != "" && r.objectiveName != fields[1]:
		r.rowNumbers[fields[1]] = freeRow
	default:
		r.rowNumbers[fields[1]], r.hasObjective = objectiveRow, true
	}
}

// withoutSetName drops a line's first n fields, which name a set of values. Solvers differ over a second set.
func (r *mpsReader) withoutSetName(section string, fields []string, n int) []string {
	if n > 0 {
		if first, known := r.setNames[section]; known && first != fields[0] {
			r.Failf("%s has a second set of values, %.40q; keep only one", section, fields[0])
		}
		r.setNames[section] = fields[0]
	}
	return fields[n:]
}

// eachEntry visits the pairs of a row and a value.
func (r *mpsReader) eachEntry(fields []string, visit func(row int, value string)) {
	for pair := range slices.Chunk(fields, 2) {
		if number, known := r.rowNumbers[pair[0]]; !known {
			r.Expected("a row that ROWS lists", []byte(pair[0]))
		} else if len(pair) < 2 {
			r.Expected("a value", nil)
		} else if number != freeRow {
			visit(number, pair[1])
		}
	}
}

func (r *mpsReader) readColumn(fields []string) {
	if fields[1] == "'MARKER'" {
		r.inIntegers = fields[len(fields)-1] == "'INTORG'"
		return
	}
	v := r.variable(r.Scanner, fields[0], r.limits)
	// Solvers take a marked column without bounds as 0 or 1.
	r.variables[v].isInteger, r.variables[v].isCapped = r.inIntegers, r.inIntegers
	r.eachEntry(fields[1:], func(number int, value string) {
		r.terms++
		switch {
		case number != objectiveRow:
			r.rows[number].terms = append(r.rows[number].terms, term{v, parseFinite(r.Scanner, value)})
		case r.variables[v].cost.Sign() != 0:
			r.Failf("%s comes twice in the objective; add its terms up", fields[0])
		default:
			r.variables[v].cost = parseFinite(r.Scanner, value)
		}
	})
	r.WithinEdges(r.terms, r.limits)
}

func (r *mpsReader) readLimits(fields []string) {
	r.eachEntry(r.withoutSetName("RHS", fields, len(fields)%2), func(number int, value string) {
		if number == objectiveRow {
			r.constant.Neg(parseFinite(r.Scanner, value))
		} else {
			r.rows[number].limit = parseLimit(r.Scanner, value)
		}
	})
}

func (r *mpsReader) readRanges(fields []string) {
	r.eachEntry(r.withoutSetName("RANGES", fields, len(fields)%2), func(number int, value string) {
		if number != objectiveRow {
			r.rows[number].span = parseLimit(r.Scanner, value)
		}
	})
}

func (r *mpsReader) readBound(fields []string) {
	kind, value := strings.ToUpper(fields[0]), zero
	if len(fields) == 4 || len(fields) == 3 && !slices.Contains([]string{"BV", "PL", "MI", "FR"}, kind) {
		fields, value = fields[:len(fields)-1], parseLimit(r.Scanner, fields[len(fields)-1])
	} else if !slices.Contains([]string{"BV", "PL", "MI", "FR"}, kind) {
		r.Expected("a column and its bound", nil)
	}
	name := r.withoutSetName("BOUNDS", fields[1:], len(fields)-2)[0]
	number, known := r.numbers[name]
	if !known {
		r.Expected("a column that COLUMNS lists", []byte(name))
		return
	}
	v, line := &r.variables[number], r.LineNumber()
	// Any bound ends a marked column's default of 0 or 1, in some solvers at least.
	v.isInteger, v.isCapped = v.isInteger || kind == "BV" || kind == "UI" || kind == "LI", false
	switch kind {
	case "BV":
		v.bound(line, '<', one)
	case "UP", "UI":
		v.bound(line, '<', value)
	case "PL":
		v.bound(line, '<', infinity)
	case "LO", "LI":
		v.bound(line, '>', value)
	case "FX":
		v.bound(line, '=', value)
	case "MI":
		v.bound(line, '>', negated(infinity))
	case "FR":
		v.bound(line, '>', negated(infinity))
		v.bound(line, '<', infinity)
	default:
		r.Failf("the bound on %s is of the kind %.40q; %s", name, kind, onlyPacking)
	}
}
