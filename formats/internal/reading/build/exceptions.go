package build

import (
	"slices"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// dateList cuts a list of dates apart, at commas only where they are not part of a date.
func (r *Reader) dateList(text string) (pieces []string) {
	for piece := range strings.FieldsFuncSeq(strings.ReplaceAll(text, " and ", ";"), func(char rune) bool { return strings.ContainsRune(";|&\r\n", char) }) {
		for parts := strings.Split(piece, ","); len(parts) > 0; {
			n := min(len(parts), 3) // "Mon, March 15, 2027"
			for ; n > 1; n-- {
				if _, ok := r.parser.Parse(strings.Join(parts[:n], ",")); ok {
					break
				}
			}
			if date := strings.TrimSpace(strings.Join(parts[:n], ",")); date != "" {
				pieces = append(pieces, date)
			}
			parts = parts[n:]
		}
	}
	return pieces
}

// datesIn reads a date, moment or range that belongs to a series. One without a year is the next after the series' first day.
func (r *Reader) datesIn(row *grid.Row, setting assign.Setting, text string, first point) (read reading, ok bool) {
	c := setting.Column
	if _, isNumber := plainNumber(c.Cell(row)); isNumber || c.Cell(row).Kind == grid.Date {
		read = r.readDay(row, c)
		return read, read.from.calendar == first.calendar
	}
	times, ok := r.parser.Parse(text)
	if !ok || !times.From.HasDate || c == nil && (times.From.Date.Open || times.To.Date.Open) {
		return read, false
	}
	read.isRange = times.IsRange && times.To.HasDate
	read.from, ok = r.point(times.From, c)
	if ok && read.isRange {
		read.to, ok = r.point(times.To, c)
	}
	if read.from.calendar == schedule.Yearless && first.calendar == schedule.Dated {
		read.to.day = sameDayAfter(read.to.day, first.day)
		read.from.day = sameDayAfter(read.from.day, first.day)
		if read.isRange && read.from.day > read.to.day {
			read.from.day = first.day // the range began before the series
		}
		return read, ok
	}
	return read, ok && read.from.calendar == first.calendar && (!read.isRange || read.to.day >= read.from.day)
}

// sameDayAfter returns the first day from another on that has the month and day of a date without a year.
func sameDayAfter(yearless, from int64) int64 {
	_, month, day := time.Unix(yearless*value.Day, 0).UTC().Date()
	for year := time.Unix(from*value.Day, 0).UTC().Year(); ; year++ {
		if found := calendar.DayOf(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix()); found >= from {
			return found
		}
	}
}

// withoutExceptions drops the occurrences that a row leaves out.
func (r *Reader) withoutExceptions(spans []schedule.Span, row *grid.Row, zone *time.Location, hasClock bool) []schedule.Span {
	setting := r.Roles.Except
	text := setting.Text(row)
	if text == "" || len(spans) == 0 || value.Key(text) == "none" {
		return spans
	}
	first := point{calendar: r.Schedule.Calendar, day: calendar.DayOf(spans[0].Start)}
	for _, piece := range r.dateList(text) {
		read, ok := r.datesIn(row, setting, piece, first)
		if !ok {
			r.badSetting(row, setting, "except", "dates of a dated series, such as 2027-03-15; 2027-04-01 to 2027-04-14")
			break
		}
		from, to := read.from.day*value.Day, (read.from.day+1)*value.Day
		if read.isRange {
			to = (read.to.day + 1) * value.Day
		} else if read.from.hasClock && hasClock {
			from = read.from.seconds()
			if read.from.hasOffset && zone != nil {
				from += offsetAt(from-read.from.offset, zone) - read.from.offset
			}
			to = from + 1
		}
		sampleSetting(setting, "not "+calendar.Names(first.calendar).When(schedule.Span{Start: read.from.day * value.Day, End: (calendar.DayOf(to-1) + 1) * value.Day}))
		spans = slices.DeleteFunc(spans, func(span schedule.Span) bool { return span.Start >= from && span.Start < to })
	}
	return spans
}
