// Package job is the one path from a file to a result: read, solve, explain,
// write. The command line and the upload server both call it.
package job

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// Options are everything that a user can ask of a job.
type Options struct {
	Read  formats.ReadOptions
	Solve solve.Options
	To    string // the output format's name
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
	}
}

// OutputFlags say what kind of file to write.
func OutputFlags() []Flag {
	return []Flag{
		text("to", "write `FORMAT` (default: by the output's extension)", func(o *Options) *string { return &o.To }),
	}
}

// SolverFlags steer the search.
func SolverFlags() []Flag {
	return []Flag{
		{Name: "algorithm", Usage: "`NAME`: auto (default), dlswcc, or its ablations dlswcc-static, dlsnocc and dlsecc", set: setAlgorithm},
		{Name: "time", Usage: "search for a `DURATION` such as 10s (default: a fixed amount of work, the same plan on any machine)", set: setTime},
		count("iterations", "stop after `N` search steps; 0 keeps the starting plan", func(o *Options, n int64) { o.Solve.Iterations, o.Solve.NoSearch = n, n == 0 }),
		count("seed", "`N` picks the random choices (default 0)", func(o *Options, n int64) { o.Solve.Seed = uint64(n) }),
		count("threads", "use at most `N` cores (default: all)", func(o *Options, n int64) { o.Solve.Threads = int(min(n, 1<<16)) }),
		{Name: "target", Usage: "stop on reaching the total weight `W`", set: func(o *Options, value string) error {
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
	if _, err := strconv.ParseFloat(value, 64); err == nil {
		value += "s"
	}
	if o.Solve.Time, err = time.ParseDuration(value); err != nil || o.Solve.Time <= 0 {
		return fmt.Errorf("%q is not a length of time above zero, such as 10s or 2m", value)
	}
	return nil
}

// SheetFlags has a flag for each field of formats.Mapping, named by its JSON tag.
func SheetFlags() (flags []Flag) {
	for field := range reflect.TypeFor[formats.Mapping]().Fields() {
		name, kind := flagName(field), field.Type.Kind()
		flags = append(flags, Flag{Name: name, Usage: sheetUsage[name], Switch: kind == reflect.Bool, Repeated: kind == reflect.Slice, set: func(o *Options, value string) error {
			target := reflect.ValueOf(&o.Read.Mapping).Elem().FieldByIndex(field.Index)
			switch kind {
			case reflect.Bool:
				on, err := parseSwitch(value)
				target.SetBool(on)
				return err
			case reflect.Int:
				n, err := parseCount(value)
				target.SetInt(n)
				return err
			case reflect.Slice:
				target.Set(reflect.Append(target, reflect.ValueOf(value)))
			default:
				target.SetString(value)
			}
			return nil
		}})
	}
	return flags
}

func flagName(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return name
}

// MappingArguments returns the command-line arguments that give a mapping.
func MappingArguments(m formats.Mapping) (arguments []string) {
	for field, value := range reflect.ValueOf(m).Fields() {
		flag := "--" + flagName(field)
		switch {
		case value.IsZero():
		case value.Kind() == reflect.Bool:
			arguments = append(arguments, flag)
		case value.Kind() == reflect.Slice:
			for _, item := range value.Seq2() {
				arguments = append(arguments, flag, item.String())
			}
		default:
			arguments = append(arguments, flag, fmt.Sprint(value))
		}
	}
	return arguments
}

var sheetUsage = map[string]string{
	"sheet":      "read the sheet with this `NAME` or number",
	"header-row": "the headers are on row `N`",
	"layout":     "`LAYOUT`: schedule, bundles, long, matrix or two-tables",
	"no-guess":   "use only the columns that flags name",
	"id":         "`COLUMN` of ids; rows that share one are parts of one request",
	"label":      "`COLUMN` of names to show beside the ids",
	"weight":     "`COLUMN` of weights, higher is better (default: 1 each)",
	"rank":       "`COLUMN` of ranks, 1 is best",
	"resource":   "`COLUMN` of rooms, people or items; A+B joins two columns",
	"split":      "`CHARACTERS` that also separate the resources in a cell, or none",
	"ignore":     "a `VALUE` that is no resource, such as ONLINE",
	"start":      "`COLUMN` of start times, or of ranges such as 9:00-10:30",
	"end":        "`COLUMN` of end times",
	"duration":   "`COLUMN` of durations, or one length for all, such as 40m",
	"date":       "`COLUMN` of dates or day numbers",
	"end-date":   "`COLUMN` of end dates",
	"days":       "`COLUMN` of weekly patterns such as MWF",
	"scope":      "rows clash only within the same value of this `COLUMN`",
	"one-of":     "rows with the same value in this `COLUMN` are alternatives",
	"date-order": "`ORDER` of 3/4/2027: dmy or mdy",
	"time-unit":  "`UNIT` of times that are plain numbers: minutes or hours",
	"end-day":    "`RULE` for an end date with no time: the day counts, or is free",
	"decimal":    "the decimal `MARK` in 1,234: point or comma",
	"encoding":   "code page `NAME` of a CSV file, such as windows-1250",
	"buffer":     "turnaround `TIME` after each use of a resource, such as 30m",
	"skip-bad":   "mark unreadable rows Skipped and go on",
}
