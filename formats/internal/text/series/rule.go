// Package series reads how something repeats, and in which weeks, and lays its occurrences out.
package series

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/teambition/rrule-go"

	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// MostOccurrences is where a series becomes absurd: daily for over fifty years.
const MostOccurrences = 20000

// A Rule says how something repeats. Its times are seconds on a wall clock.
type Rule struct {
	option rrule.ROption
	// Once marks a text that says that there is no series.
	Once bool
	// Formal marks an RRULE, whose start is an occurrence whether or not it fits.
	Formal bool
	// Ending is what a phrase says of its end, such as a date or "6 weeks".
	Ending string
	Count  int
	// Last is the latest start, if HasLast. LastIsUTC marks one that is yet to be put on the wall clock.
	Last               int64
	HasLast, LastIsUTC bool
}

// Weekly returns the rule for every week.
func Weekly() Rule { return Rule{option: rrule.ROption{Freq: rrule.WEEKLY}} }

var untilPart = regexp.MustCompile(`UNTIL=\d{8}(T\d{6})?(Z)?`)

// Parse reads an RRULE or a phrase such as "every 2 weeks".
func Parse(text string) (Rule, bool) {
	upper := strings.ToUpper(text)
	if !strings.Contains(upper, "FREQ=") {
		return parsePhrase(text)
	}
	upper = strings.Trim(strings.TrimPrefix(strings.Join(strings.Fields(upper), ""), "RRULE:"), ";")
	option, err := rrule.StrToROption(upper)
	if err != nil || option.Count < 0 {
		return Rule{}, false
	}
	rule := Rule{option: *option, Formal: true, Count: option.Count}
	if m := untilPart.FindStringSubmatch(upper); m != nil {
		rule.Last, rule.HasLast, rule.LastIsUTC = option.Until.Unix(), true, m[2] != ""
		if m[1] == "" {
			rule.Last += value.Day - 1
		}
	}
	_, err = rrule.NewRRule(*option)
	return rule, err == nil
}

var weekdays = []rrule.Weekday{rrule.MO, rrule.TU, rrule.WE, rrule.TH, rrule.FR, rrule.SA, rrule.SU}

// On returns the rule kept to some weekdays, unless it names days of its own or goes by the month.
func (r Rule) On(days value.Weekdays) Rule {
	if r.option.Byweekday == nil && r.ByDays() {
		for day, weekday := range weekdays {
			if days.Has(day) {
				r.option.Byweekday = append(r.option.Byweekday, weekday)
			}
		}
	}
	return r
}

// ByDays reports whether the rule counts days or weeks, and so needs no months.
func (r Rule) ByDays() bool { return r.option.Freq == rrule.DAILY || r.option.Freq == rrule.WEEKLY }

// IsDaily reports whether the rule counts days.
func (r Rule) IsDaily() bool { return r.option.Freq == rrule.DAILY }

// Skips reports whether the rule leaves out some of the days, weeks or months that it counts.
func (r Rule) Skips() bool { return r.option.Interval > 1 }

// Weekdays returns the days that the rule names.
func (r Rule) Weekdays() (days value.Weekdays) {
	for _, weekday := range r.option.Byweekday {
		days |= 1 << weekday.Day()
	}
	return days
}

// The library looks for a next occurrence until the year 9999. The calendar repeats every 400 years,
// so a series is laid out just before then, and one that never occurs is soon given up.
const (
	cycle     = 146097 * value.Day
	lastCycle = 19
)

// Starts returns the occurrences from first on. The rule must have a Count or a Last.
func (r Rule) Starts(first int64) ([]int64, error) {
	errAbsurd := fmt.Errorf("a series of at most %d occurrences, none more often than hourly", MostOccurrences)
	option := r.option
	if option.Freq > rrule.HOURLY || r.Count > MostOccurrences || option.Freq == rrule.HOURLY && len(option.Byhour)+len(option.Bysetpos) > 0 {
		return nil, errAbsurd
	}
	shift := (lastCycle - first/cycle) * cycle
	option.Dtstart, option.Count, option.Until = time.Unix(first+shift, 0).UTC(), r.Count, time.Time{}
	rule, err := rrule.NewRRule(option)
	if err != nil {
		return nil, fmt.Errorf("a valid rule (%w)", err)
	}
	var starts []int64
	next := rule.Iterator()
	for at, more := next(); more && (!r.HasLast || at.Unix()-shift <= r.Last); at, more = next() {
		starts = append(starts, at.Unix()-shift)
		if len(starts) > MostOccurrences {
			return nil, errAbsurd
		}
	}
	if r.Formal && (len(starts) == 0 || starts[0] != first) {
		starts = slices.Insert(starts, 0, first)
		if r.Count > 0 {
			starts = starts[:min(len(starts), r.Count)]
		}
	}
	return starts, nil
}
