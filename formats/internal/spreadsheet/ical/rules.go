package ical

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/teambition/rrule-go"

	"github.com/packsheet/packsheet/formats"
)

// mostInstances is more than a daily series has in two centuries.
const mostInstances = 75_000

var (
	countPart = regexp.MustCompile(`COUNT=\d+`)
	untilPart = regexp.MustCompile(`UNTIL=(\d{8})(T\d{6}(Z?))?`)
)

func tidyRule(text string) string {
	return strings.Trim(strings.ToUpper(strings.ReplaceAll(text, " ", "")), ";")
}

// starts returns the times on an event's clock that its rule gives. Of an endless one it returns the first few.
func (r *reader) starts(e *event, p *property, few int) (starts []time.Time, isEndless bool, err error) {
	text := tidyRule(p.value)
	options, err := rrule.StrToROption(text)
	if err != nil {
		return nil, false, e.fault(p.line, "has an RRULE that cannot be read (%.80v); write it like FREQ=WEEKLY;BYDAY=MO;COUNT=10", err)
	}
	if options.Freq > rrule.HOURLY || options.Freq == rrule.HOURLY && strings.Contains(text, "BY") {
		return nil, false, e.fault(p.line, "repeats too often to be planned; give it a daily or longer FREQ")
	}
	if until := untilPart.FindStringSubmatch(text); until != nil && until[2] == "" {
		options.Until = options.Until.Add(day - time.Second)
	} else if until != nil && until[3] != "" {
		options.Until = moment{wall: options.Until, clock: utc}.on(e.start.clock)
	}
	options.Dtstart, isEndless = e.start.wall, options.Count <= 0 && options.Until.IsZero()
	rule, err := rrule.NewRRule(*options)
	if err != nil {
		return nil, false, e.fault(p.line, "has an RRULE that cannot be followed (%.80v); correct it", err)
	}
	next := rule.Iterator()
	for start, ok := next(); ok && (!isEndless || len(starts) < few); start, ok = next() {
		starts = append(starts, start)
		if len(starts) > mostInstances || options.Count > mostInstances {
			return nil, false, e.fault(p.line, "repeats more than %d times; give its RRULE a smaller COUNT or an earlier UNTIL", mostInstances)
		}
	}
	if starts == nil && (options.Until.IsZero() || options.Until.Sub(e.start.wall) > 366*day) {
		return nil, false, e.fault(p.line, "has an RRULE that no date fits; correct it")
	}
	r.instances += int64(len(starts))
	if r.instances > r.limits.Cells {
		return nil, false, &formats.LimitError{Limit: "cells", Max: r.limits.Cells, What: fmt.Sprintf("by line %d the series repeat too many times", p.line)}
	}
	return starts, isEndless, nil
}

// repeat returns the rows of an event that has a rule: one, where a row can say it all.
func (r *reader) repeat(e *event, p *property, left *exceptions, home *clock) (rows []row, err error) {
	starts, isEndless, err := r.starts(e, p, len(left.texts)+2)
	if err != nil {
		return nil, err
	}
	rule, first := tidyRule(p.value), e.start
	if len(starts) == 0 || !starts[0].Equal(first.wall) {
		// The start is the first instance even if the rule does not give it.
		if !left.cover(first.wall) {
			rows = append(rows, e.single(first, e.length, home))
		}
		if len(starts) > 0 && countPart.MatchString(rule) {
			starts = starts[:len(starts)-1]
			rule = countPart.ReplaceAllString(rule, fmt.Sprint("COUNT=", len(starts)))
		}
	}
	if !isEndless && !slices.ContainsFunc(starts, func(start time.Time) bool { return !left.cover(start) }) || len(starts) == 0 {
		return rows, nil
	}
	first.wall = starts[0]
	if first.clock == nil || first.clock.name != "" {
		whole := e.rowOn(first.clock, first, e.length)
		whole.rule, whole.exceptions = rule, slices.Clone(left.texts)
		return append(rows, whole), nil
	}
	// No row can name a zone that only this file knows.
	if isEndless {
		return nil, e.fault(p.line, "repeats for ever in a time zone of the file's own; give its RRULE a COUNT or an UNTIL, or its start a TZID such as Europe/Paris")
	}
	if most := r.limits.Rows; int64(len(r.rows)+len(starts)) > most {
		return nil, &formats.LimitError{Limit: "rows", Max: most, What: fmt.Sprintf("by line %d the calendar has too many instances", p.line)}
	}
	for _, start := range starts {
		first.wall = start
		if !left.cover(start) {
			rows = append(rows, e.single(first, e.length, home))
		}
	}
	return rows, nil
}
