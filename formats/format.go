package formats

import (
	"io"
	"time"

	"github.com/packsheet/packsheet/solve"
)

// A Format is one kind of file. Any of its reader and writers may be nil.
type Format struct {
	Name        string // as given to --from and --to
	Description string
	Extensions  []string // lower case, with the dot
	// Detect judges a file by its first bytes, at most 64 KiB. If it is nil,
	// the format is found by its extension only.
	Detect     func(head []byte) Match
	Reader     Reader
	Writer     Writer
	PlanWriter PlanWriter
}

// A Match says how well some content fits a format.
type Match int

// The degrees of fit. Formats that fit equally well are told apart by the
// file's extension, and then by which of them can read it.
const (
	NoMatch  Match = iota
	Fallback       // only if nothing fits better
	Possible       // the shape fits, but other formats have it too
	Certain        // it bears the format's mark
)

// A Reader turns a file into a problem. Faults in the file should be an [*Error].
type Reader interface {
	Read(in Input) (*Problem, error)
}

// A Writer exports a problem. It returns a notice for whatever the format loses.
type Writer interface {
	Write(w io.Writer, problem *Problem, options WriteOptions) ([]Notice, error)
}

// A PlanWriter writes a solved problem.
type PlanWriter interface {
	WritePlan(w io.Writer, plan *Plan, options WriteOptions) ([]Notice, error)
}

// ReaderFunc makes a function a [Reader].
type ReaderFunc func(in Input) (*Problem, error)

// Read calls f.
func (f ReaderFunc) Read(in Input) (*Problem, error) { return f(in) }

// WriterFunc makes a function a [Writer].
type WriterFunc func(w io.Writer, problem *Problem, options WriteOptions) ([]Notice, error)

// Write calls f.
func (f WriterFunc) Write(w io.Writer, problem *Problem, options WriteOptions) ([]Notice, error) {
	return f(w, problem, options)
}

// PlanWriterFunc makes a function a [PlanWriter].
type PlanWriterFunc func(w io.Writer, plan *Plan, options WriteOptions) ([]Notice, error)

// WritePlan calls f.
func (f PlanWriterFunc) WritePlan(w io.Writer, plan *Plan, options WriteOptions) ([]Notice, error) {
	return f(w, plan, options)
}

// Input is what a [Reader] reads: the file's content, already decompressed.
type Input struct {
	io.Reader
	Name string
	// Size is the length of the content.
	Size int64
	// Options has every limit filled in.
	Options ReadOptions
}

// ReadOptions steer [Table.Read]. The zero value detects and guesses everything.
type ReadOptions struct {
	Format   string // a format's name, to skip detection
	Mapping  Mapping
	Password string
	Limits   Limits
	// Pins overrules a sheet's own pins, by the requests' ids.
	Pins map[string]Pin
	// Keep is the weight that each change to the plan in an annotated copy costs.
	Keep solve.Decimal
	// Fresh ignores the plan in an annotated copy.
	Fresh bool
	// LazyModel leaves Problem.Model unbuilt for a sheet that is solved without it; see [Problem.Expand].
	LazyModel bool
}

// WriteOptions steer a writer.
type WriteOptions struct {
	// Name is the output's file name, if it has one; some formats depend on its extension.
	Name   string
	Limits Limits
	// Cover makes a list of a plan's objects name those left out: a vertex cover.
	Cover bool
	// Resource keeps a calendar to what one [Lane] holds, by its name.
	Resource string
	// FirstDay gives a calendar the dates that a sheet of weekdays, day numbers or hours lacks. A week repeats until LastDay, if that is set.
	FirstDay, LastDay time.Time
}
