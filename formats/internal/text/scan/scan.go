// Package scan reads the lines and blank-separated fields of text formats,
// without allocating, and knows which line it is on.
package scan

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// A Scanner keeps the first fault it meets; after that it yields nothing, so
// a parser may check Err once, at the end.
type Scanner struct {
	in      io.Reader
	buffer  []byte
	unread  []byte
	line    []byte // what is left of the current line
	number  int
	drained bool
	err     error

	// Comments holds the characters that make a line a comment when they come first.
	Comments string
	// Unterminated is set once a last line without a line end has been read.
	Unterminated bool
}

// New returns a scanner placed before the first line.
func New(in io.Reader, comments string) *Scanner {
	return &Scanner{in: in, buffer: make([]byte, 128<<10), Comments: comments}
}

// Head returns a scanner over the whole lines at the start of a file.
func Head(head []byte, comments string) *Scanner {
	if end := bytes.LastIndexByte(head, '\n'); end >= 0 && len(head) >= 64<<10 {
		head = head[:end+1]
	}
	return &Scanner{unread: head, drained: true, Comments: comments}
}

// Err returns the first fault.
func (s *Scanner) Err() error { return s.err }

// LineNumber returns the current line's number, from 1.
func (s *Scanner) LineNumber() int { return s.number }

// Failf records a fault on the current line.
func (s *Scanner) Failf(format string, args ...any) {
	s.Fail(formats.ErrorAt(max(1, s.number), format, args...))
}

// Fail records a fault, unless there is one already.
func (s *Scanner) Fail(err error) {
	if s.err == nil {
		s.err, s.line = err, nil
	}
}

// RawLine moves to the next line that is no comment, even if it is blank.
func (s *Scanner) RawLine() bool {
	for s.err == nil {
		end := bytes.IndexByte(s.unread, '\n')
		switch {
		case end >= 0:
			s.line, s.unread = s.unread[:end], s.unread[end+1:]
		case !s.drained:
			s.refill()
			continue
		case len(s.unread) == 0:
			s.line = nil
			return false
		default:
			s.line, s.unread, s.Unterminated = s.unread, nil, true
		}
		s.number++
		if s.number == 1 {
			s.line = bytes.TrimPrefix(s.line, []byte("\xef\xbb\xbf"))
		}
		if !s.More() || !s.isComment(s.line[0]) {
			return true
		}
	}
	return false
}

func (s *Scanner) isComment(first byte) bool {
	for i := range len(s.Comments) {
		if s.Comments[i] == first {
			return true
		}
	}
	return false
}

func (s *Scanner) refill() {
	if len(s.unread) > len(s.buffer)/2 {
		s.buffer = make([]byte, 2*len(s.buffer))
	}
	kept := copy(s.buffer, s.unread)
	for kept < len(s.buffer) && !s.drained {
		n, err := s.in.Read(s.buffer[kept:])
		kept += n
		s.drained = err != nil
		if s.drained && !errors.Is(err, io.EOF) {
			s.Fail(err)
		}
	}
	s.unread = s.buffer[:kept]
}

// Line moves to the next line that has something on it.
func (s *Scanner) Line() bool {
	for s.RawLine() {
		if len(s.line) > 0 {
			return true
		}
	}
	return false
}

// More reports whether the current line has another field.
func (s *Scanner) More() bool {
	line := s.line
	for len(line) > 0 && line[0] <= ' ' {
		line = line[1:]
	}
	s.line = line
	return len(line) > 0
}

// Flow moves to the next field, on this line or a later one.
func (s *Scanner) Flow() bool { return s.More() || s.Line() }

// Rest returns what is left of the line, without consuming it.
func (s *Scanner) Rest() []byte {
	s.More()
	return s.line
}

// Field returns the line's next field, or nothing. It is valid until the next line.
func (s *Scanner) Field() []byte {
	s.More()
	end := 0
	for end < len(s.line) && s.line[end] > ' ' {
		end++
	}
	field := s.line[:end]
	s.line = s.line[end:]
	return field
}

// Int reads a whole number from low to high; what names it in a fault. After a fault it returns low.
func (s *Scanner) Int(what string, low, high int) int {
	line, at := s.line, 0
	for at < len(line) && line[at] <= ' ' {
		at++
	}
	first, n := at, 0
	for ; at < len(line) && line[at]-'0' <= 9; at++ {
		n = n*10 + int(line[at]-'0')
	}
	if at == first || at-first > 18 || at < len(line) && line[at] > ' ' {
		s.Expected(what, s.Field())
		return low
	}
	if n < low || n > high {
		s.Failf("%d is out of range for %s, which runs from %d to %d", n, what, low, high)
		return low
	}
	s.line = line[at:]
	return n
}

// Indexes reads the rest of the line as numbers from 1 to most, and appends them counted from 0.
func (s *Scanner) Indexes(list []int32, what string, most int) []int32 {
	for s.More() {
		list = append(list, int32(s.Int(what, 1, most)-1))
	}
	return list
}

// Count reads a whole number that has no upper limit of its own.
func (s *Scanner) Count(what string) int { return s.Int(what, 0, math.MaxInt64) }

// Decimal reads an exact decimal number.
func (s *Scanner) Decimal(what string) solve.Decimal {
	field := s.Field()
	number, err := solve.ParseDecimal(string(field))
	if errors.Is(err, solve.ErrOverflow) {
		s.Failf("%v", err)
	} else if err != nil {
		s.Expected(what, field)
	}
	return number
}

// Expected records that something else was found in place of what.
func (s *Scanner) Expected(what string, found []byte) {
	switch {
	case len(found) > 0:
		s.Failf("expected %s, found %.40q; correct it, or name another format with --from", what, found)
	case s.drained && len(bytes.TrimSpace(s.unread)) == 0:
		s.Failf("the file ends where %s should be; it may be cut short, so fetch or save it again", what)
	default:
		s.Failf("the line ends where %s should be; complete or remove it", what)
	}
}

// End records a fault if anything is left in the file.
func (s *Scanner) End(after string) {
	if s.Flow() {
		s.Failf("%.40q follows %s; correct the counts in the header", s.Field(), after)
	}
}

// Fields counts what is left on the line, and reports whether all of it looks like numbers.
func (s *Scanner) Fields() (count int, numeric bool) {
	numeric = true
	for s.More() {
		field := s.Field()
		numeric = numeric && len(bytes.Trim(field, "0123456789.+-eE")) == 0 && field[0] <= '9'
		count++
	}
	return count, numeric
}

// Objects reads the number of objects that a header claims and refuses one
// past the limit, before any memory is spent on it.
func (s *Scanner) Objects(what string, limits formats.Limits) int {
	n := s.Count(what)
	if int64(n) > min(limits.Objects, math.MaxInt32-1) {
		s.Fail(&formats.LimitError{Limit: "objects", Max: limits.Objects, What: fmt.Sprintf("line %d gives %d as %s", s.number, n, what)})
		return 0
	}
	return n
}

// WithinEdges records a fault once a count of edges or members passes the limit.
func (s *Scanner) WithinEdges(count int, limits formats.Limits) {
	if int64(count) > limits.Edges {
		s.Fail(&formats.LimitError{Limit: "edges", Max: limits.Edges, What: fmt.Sprintf("by line %d there are %d edges or constraint members", s.number, count)})
	}
}

// WithinObjects records a fault once a count of objects passes the limit.
func (s *Scanner) WithinObjects(count int, limits formats.Limits) {
	if int64(count) > limits.Objects {
		s.Fail(&formats.LimitError{Limit: "objects", Max: limits.Objects, What: fmt.Sprintf("by line %d there are %d objects", s.number, count)})
	}
}

// All reads the whole input into one buffer of the right size.
func All(in formats.Input) ([]byte, error) {
	buffer := bytes.NewBuffer(make([]byte, 0, max(0, in.Size)+bytes.MinRead))
	_, err := buffer.ReadFrom(in.Reader)
	return buffer.Bytes(), err
}
