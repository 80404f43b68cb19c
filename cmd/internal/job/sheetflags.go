package job

import (
	"cmp"
	"reflect"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

// noHeader is how --header-row spells formats.NoHeader.
const noHeader = "none"

// SheetFlags has a flag for each field of formats.Mapping, named by its JSON tag.
func SheetFlags() (flags []Flag) {
	for field := range reflect.TypeFor[formats.Mapping]().Fields() {
		name, kind := flagName(field), field.Type.Kind()
		flags = append(flags, Flag{Name: name, Usage: cmp.Or(ruleUsage[name], layoutUsage[name]), Switch: kind == reflect.Bool, Repeated: kind == reflect.Slice, set: func(o *Options, value string) error {
			target := reflect.ValueOf(&o.Read.Mapping).Elem().FieldByIndex(field.Index)
			switch kind {
			case reflect.Bool:
				on, err := parseSwitch(value)
				target.SetBool(on)
				return err
			case reflect.Int: // the header row
				if value == noHeader {
					target.SetInt(formats.NoHeader)
					return nil
				}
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

// ruleUsage has the help of each flag that is a rule.
var ruleUsage = func() map[string]string {
	usage := map[string]string{}
	for _, rule := range builtin.RuleFlags() {
		usage[rule.Name] = rule.Usage
	}
	return usage
}()

// IsRule reports whether a flag says what a plan must obey, and not how the sheet is laid out.
func IsRule(flag string) bool { return ruleUsage[flag] != "" }

func flagName(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return name
}

// layoutUsage has the help of the other flags.
var layoutUsage = map[string]string{
	"sheet":      "read the sheet with this `NAME` or number",
	"header-row": "the headers are on row `N`, or there are none",
	"layout":     "`LAYOUT`: schedule, bundles, long, matrix, grid, two-tables, scores or ranks",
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
	"pin":        "`COLUMN` of pins: must or yes, never or no",
	"earliest":   "`COLUMN` of earliest starts, for a start that Packsheet picks",
	"latest":     "`COLUMN` of latest finishes",
	"step":       "`TIME` between the starts tried in a window (default: 15m, or 10m or 5m to suit the durations)",
	"date-order": "`ORDER` of 3/4/2027: dmy or mdy; ymd for 27/03/01",
	"time-unit":  "`UNIT` of times that are plain numbers: minutes or hours",
	"end-day":    "`RULE` for an end date with no time: the day counts, or is free",
	"decimal":    "the decimal `MARK` in 1,234: point or comma",
	"encoding":   "code page `NAME` of a CSV file, such as windows-1250",
	"all-sheets": "read every sheet of the same shape as one list",
	"reshape":    "a `STEP` that makes the table a plain list: headings, fill-down, side-by-side, meetings, weekdays, two-row-header, end-first, or none",
	"list":       "a `COLUMN` whose cells list several names, joined by a comma, &, / or \"and\"",
	"several":    "where a cell lists several slots or rooms, `WHICH` are needed: any or all",
	"skip-bad":   "mark unreadable rows Skipped and go on",
}
