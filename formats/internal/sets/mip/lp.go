package mip

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// LP is the CPLEX LP format, in the part of it that CBC, GLPK and HiGHS all read.
func LP() formats.Format {
	return formats.Format{
		Name: "lp", Description: "Integer program, LP format", Extensions: []string{".lp"},
		Detect: detectLP, Reader: formats.ReaderFunc(readLP), Writer: formats.WriterFunc(writeLP),
	}
}

func detectLP(head []byte) formats.Match {
	l := lexer{Scanner: scan.Head(head, `\`)}
	if first := l.cut(); first.kind == 's' && first.section <= inMinimise && !strings.ContainsAny(l.rest, ",;") {
		return formats.Certain
	}
	return formats.NoMatch
}

type lpReader struct {
	lexer
	program
	limits formats.Limits
	terms  int
}

func readLP(in formats.Input) (*formats.Problem, error) {
	r := &lpReader{lexer: lexer{Scanner: scan.New(in, `\`)}, limits: in.Options.Limits}
	r.take()
	if r.next.kind != 's' || r.next.section > inMinimise {
		r.Expected(`"Maximize" or "Minimize"`, []byte(r.next.text))
	}
	r.minimise = r.take().section == inMinimise
	r.readObjective()
	for current := inOther; r.Err() == nil && current != atEnd; {
		switch {
		case r.next.kind == 's':
			current = r.take().section
		case r.next.kind == 0:
			r.Expected(`"End"`, nil)
		case current == inRows:
			r.readRow()
		case current == inBounds:
			r.readBound()
		case current == inIntegers || current == inBinaries:
			if v := r.readVariable(); v >= 0 {
				r.variables[v].isInteger, r.variables[v].isCapped = true, r.variables[v].isCapped || current == inBinaries
			}
		default:
			r.Failf("%.40q has no place here; %s", r.next.text, onlyPacking)
		}
	}
	return r.problem(r.Scanner)
}

func (r *lpReader) readLabel() (name string) {
	if r.atLabel() {
		name = r.take().text
		r.take()
	}
	return name
}

func (r *lpReader) readVariable() int {
	if r.next.kind != 'a' || strings.ContainsAny(r.next.text[:1], "[*^") {
		r.Expected("the name of a variable", []byte(r.next.text))
		return -1
	}
	defer r.take()
	return r.variable(r.Scanner, r.next.text, r.limits)
}

// readSigned reads signs and then a number, which is 1 if it is left out.
func (r *lpReader) readSigned() (text string, given bool) {
	negative := false
	for r.next.kind == '+' || r.next.kind == '-' {
		negative = negative != (r.take().kind == '-')
	}
	text = "1"
	if r.next.kind == '1' || strings.EqualFold(r.next.text, "inf") || strings.EqualFold(r.next.text, "infinity") {
		text, given = r.take().text, true
	}
	if negative {
		text = "-" + text
	}
	return text, given
}

func (r *lpReader) readNumber() *big.Rat {
	text, given := r.readSigned()
	if !given {
		r.Expected("a number", []byte(r.next.text))
	}
	return parseLimit(r.Scanner, text)
}

func (r *lpReader) atTerm() bool {
	return r.Err() == nil && strings.IndexByte("+-1a", r.next.kind) >= 0
}

// readSum reads terms, and adds up the numbers that stand alone; constant is nil if none does.
func (r *lpReader) readSum() (terms []term, constant *big.Rat) {
	for r.atTerm() {
		if text, given := r.readSigned(); given && r.next.kind != 'a' {
			constant = plus(cmp.Or(constant, zero), parseLimit(r.Scanner, text))
		} else {
			terms = append(terms, term{r.readVariable(), parseFinite(r.Scanner, text)})
		}
	}
	return terms, constant
}

func (r *lpReader) readObjective() {
	r.readLabel()
	terms, constant := r.readSum()
	if r.Err() != nil {
		return
	}
	r.constant.Set(cmp.Or(constant, zero))
	for _, t := range terms {
		v := &r.variables[t.variable]
		if v.cost.Sign() != 0 { // some solvers add the terms up, and some keep the last
			r.Fail(formats.ErrorAt(v.line, "%s comes twice in the objective; add its terms up", v.name))
		}
		v.cost = t.coefficient
	}
}

func (r *lpReader) readSense() byte {
	if strings.IndexByte("<>=", r.next.kind) < 0 {
		r.Expected("<=, >= or =", []byte(r.next.text))
	}
	return r.take().kind
}

// reversed gives the sense of a comparison that is read from the right.
var reversed = map[byte]byte{'<': '>', '>': '<', '=': '='}

func (r *lpReader) readRow() {
	line, name := r.LineNumber(), r.readLabel()
	add := func(terms []term, sense byte, limit, constant *big.Rat) {
		if constant != nil {
			limit = minus(limit, constant)
		}
		r.rows, r.terms = append(r.rows, row{name: name, line: line, sense: sense, terms: terms, limit: limit}), r.terms+len(terms)+1
		r.WithinEdges(r.terms, r.limits)
	}
	terms, constant := r.readSum()
	sense := r.readSense()
	if len(terms) == 0 && constant != nil && r.atTerm() && strings.ContainsAny(r.rest, "<>=") { // 0 <= a + b <= 1
		first := constant
		terms, constant = r.readSum()
		add(slices.Clone(terms), reversed[sense], first, constant)
		sense = r.readSense()
	}
	add(terms, sense, r.readNumber(), constant)
	if r.atTerm() && !r.next.startsLine && !r.atLabel() {
		r.Failf("%.40q follows the limit of a row; put the variables on the left, and each row on a line of its own", r.next.text)
	}
}

// readBound reads "0 <= x <= 1", either half of it, or "x free".
func (r *lpReader) readBound() {
	var before byte
	var value *big.Rat
	line := r.LineNumber()
	if r.next.kind != 'a' {
		value, before = r.readNumber(), r.readSense()
	}
	number := r.readVariable()
	if number < 0 {
		return
	}
	v := &r.variables[number]
	if before != 0 {
		v.bound(line, reversed[before], value)
	}
	if strings.EqualFold(r.next.text, "free") {
		r.take()
		v.bound(line, '>', negated(infinity))
		v.bound(line, '<', infinity)
	} else if before == 0 || strings.IndexByte("<>=", r.next.kind) >= 0 {
		v.bound(line, r.readSense(), r.readNumber())
	}
}
