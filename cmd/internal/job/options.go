// Package job is the one path from a file to a result. Its [Document] holds the file, the answers,
// the rules, the pins and the plan. The command line and the upload server are doors to it.
package job

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Options are everything that a user can ask of a job.
type Options struct {
	Read  formats.ReadOptions
	Solve solve.Options
	// Placements is Solve.Start for a sheet that has no model.
	Placements []schedule.Placement
	To         string // the output format's name
	// Complement reads a graph as a clique problem, and Cover speaks of the objects left out.
	Complement, Cover bool
	For               string // the solver to export for
	ScaleDown         bool
	// Calendar has the fields that say what goes into an .ics file.
	Calendar formats.WriteOptions
}

// A Flag is one option by name, as a command-line flag or a form field.
type Flag struct {
	Name string
	// Usage names the value between backquotes.
	Usage    string
	Switch   bool // it takes no value
	Repeated bool
	set      func(o *Options, value string) error
}

// Set applies one value of the flag.
func (f Flag) Set(o *Options, value string) error {
	if err := f.set(o, value); err != nil {
		return &formats.OptionError{Err: fmt.Errorf("--%s: %w", f.Name, err)}
	}
	return nil
}

func text(name, usage string, field func(*Options) *string) Flag {
	return Flag{Name: name, Usage: usage, set: func(o *Options, value string) error {
		*field(o) = value
		return nil
	}}
}

func toggle(name, usage string, field func(*Options) *bool) Flag {
	return Flag{Name: name, Usage: usage, Switch: true, set: func(o *Options, value string) (err error) {
		*field(o), err = parseSwitch(value)
		return err
	}}
}

func parseCount(value string) (int64, error) {
	n, err := strconv.ParseInt(strings.ReplaceAll(value, "_", ""), 10, 64)
	if err != nil || n < 0 {
		return 0, fmt.Errorf("%q is not a whole number of 0 or more", value)
	}
	return n, nil
}

func count(name, usage string, set func(*Options, int64)) Flag {
	return Flag{Name: name, Usage: usage, set: func(o *Options, value string) error {
		n, err := parseCount(value)
		set(o, n)
		return err
	}}
}

func parseSwitch(value string) (bool, error) {
	on, err := strconv.ParseBool(value)
	if value == "on" || value == "" {
		return true, nil
	} else if err != nil {
		return false, fmt.Errorf("%q is neither true nor false", value)
	}
	return on, nil
}

// InputFlags say what kind of file the input is.
func InputFlags() []Flag {
	return []Flag{
		text("from", "read the input as `FORMAT` (default: detect it)", func(o *Options) *string { return &o.Read.Format }),
		text("password", "the `PASSWORD` of an encrypted workbook", func(o *Options) *string { return &o.Read.Password }),
		toggle("complement", "swap edges and non-edges, for a clique problem", func(o *Options) *bool { return &o.Complement }),
	}
}

// OutputFlags say what kind of file to write.
func OutputFlags() []Flag {
	return []Flag{
		text("to", "write `FORMAT` (default: by the output's extension)", func(o *Options) *string { return &o.To }),
	}
}

// CalendarFlags say what goes into a calendar.
func CalendarFlags() []Flag {
	date := func(name, usage string, field func(*Options) *time.Time) Flag {
		return Flag{Name: name, Usage: usage, set: func(o *Options, value string) (err error) {
			*field(o), err = time.Parse(time.DateOnly, value)
			if err != nil {
				return fmt.Errorf("%q is no date such as 2027-03-01", value)
			}
			return nil
		}}
	}
	return []Flag{
		text("calendar-of", "write only what the resource with this `NAME` has into an .ics file", func(o *Options) *string { return &o.Calendar.Resource }),
		date("first-day", "the `DATE` on which a plan without dates begins, for a calendar", func(o *Options) *time.Time { return &o.Calendar.FirstDay }),
		date("last-day", "the `DATE` until which a weekly plan repeats in a calendar (default: one week)", func(o *Options) *time.Time { return &o.Calendar.LastDay }),
	}
}

// ExportFlags fit an export to another solver.
func ExportFlags() []Flag {
	return []Flag{
		{Name: "for", Usage: "write what `SOLVER` reads: " + strings.Join(builtin.SolverNames(), ", "), set: func(o *Options, value string) error {
			o.For = strings.ToLower(value)
			if _, found := builtin.SolverNamed(o.For); !found {
				return fmt.Errorf("%q is not one of %s", value, strings.Join(builtin.SolverNames(), ", "))
			}
			return nil
		}},
		toggle("scale-down", "round weights that would overflow that solver", func(o *Options) *bool { return &o.ScaleDown }),
	}
}

// CoverFlags turn a packing into its complement.
func CoverFlags() []Flag {
	return []Flag{toggle("cover", "read and report solutions as vertex covers: the objects left out", func(o *Options) *bool { return &o.Cover })}
}

// SteeringFlags overrule the solver on a sheet.
func SteeringFlags() []Flag {
	pin := func(name, usage string, pin formats.Pin) Flag {
		return Flag{Name: name, Usage: usage, Repeated: true, set: func(o *Options, id string) error {
			if given, twice := o.Read.Pins[id]; twice && given != pin {
				return fmt.Errorf("%q is given two different pins", id)
			}
			if o.Read.Pins == nil {
				o.Read.Pins = map[string]formats.Pin{}
			}
			o.Read.Pins[id] = pin
			return nil
		}}
	}
	return []Flag{
		pin("must", "pin the request with this `ID` as must", formats.Must),
		pin("never", "pin the request with this `ID` as never", formats.Never),
		pin("unpin", "remove the pin of the request with this `ID`", formats.Unpinned),
		{Name: "keep", Usage: "each change to the plan in an annotated copy costs the weight `W`", set: func(o *Options, value string) (err error) {
			o.Read.Keep, err = solve.ParseDecimal(value)
			if err == nil && o.Read.Keep.Units < 0 {
				err = fmt.Errorf("%q is below zero", value)
			}
			return err
		}},
		toggle("fresh", "ignore the plan in an annotated copy", func(o *Options) *bool { return &o.Read.Fresh }),
	}
}

// SolverFlags steer the search.
func SolverFlags() []Flag {
	return []Flag{
		{Name: "algorithm", Usage: "`NAME`: auto (default), dlswcc, or its ablations dlswcc-static, dlsnocc and dlsecc", set: setAlgorithm},
		{Name: "time", Usage: "search for a `DURATION` such as 10s, less up to a quarter for reading a large sheet (default: a fixed amount of work, the same plan on any machine)", set: setTime},
		count("iterations", "stop after `N` search steps; 0 keeps the starting plan", func(o *Options, n int64) { o.Solve.Iterations, o.Solve.NoSearch = n, n == 0 }),
		count("seed", "`N` picks the random choices (default 0)", func(o *Options, n int64) { o.Solve.Seed = uint64(n) }),
		count("threads", "use at most `N` cores (default: all)", func(o *Options, n int64) { o.Solve.Threads = int(min(n, 1<<16)) }),
		{Name: "target", Usage: "stop on reaching the total weight `W` (with --cover, a cover that light)", set: func(o *Options, value string) error {
			target, err := solve.ParseDecimal(value)
			o.Solve.Target = &target
			return err
		}},
	}
}

func setAlgorithm(o *Options, value string) error {
	o.Solve.Algorithm = solve.Algorithm(strings.ReplaceAll(strings.ToLower(value), "_", "-"))
	if !slices.Contains(solve.Algorithms(), o.Solve.Algorithm) {
		return fmt.Errorf("%q is not one of %v", value, solve.Algorithms())
	}
	return nil
}

func setTime(o *Options, value string) (err error) {
	o.Solve.Time, err = parseTime(value)
	return err
}

// parseTime reads a length of time above zero; a plain number counts seconds.
func parseTime(value string) (time.Duration, error) {
	if _, err := strconv.ParseFloat(value, 64); err == nil {
		value += "s"
	}
	length, err := time.ParseDuration(value)
	if err != nil || length <= 0 {
		return 0, fmt.Errorf("%q is not a length of time above zero, such as 10s or 2m", value)
	}
	return length, nil
}
