package places

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A stamp has the moments that a written start may mean, the likeliest first.
// It is empty for a text that is no start, and has two for a date such as 3/4/2027.
type stamp []int64

// parseStamps reads the starts in a cell.
func parseStamps(c schedule.Calendar, cell string, monthFirst bool) (stamps []stamp) {
	if cell == "" {
		return nil
	}
	for text := range strings.SplitSeq(cell, ";") {
		stamps = append(stamps, parseStamp(c, strings.TrimSpace(text), monthFirst))
	}
	return stamps
}

// parseStamp undoes calendar.Names.Stamp, also after a spreadsheet program has put the text into its own format.
func parseStamp(c schedule.Calendar, text string, monthFirst bool) stamp {
	switch c {
	case schedule.Dated, schedule.Yearless:
		return parseDated(text, monthFirst)
	case schedule.Numbered:
		return parseNumbered(text)
	case schedule.Weekly:
		return parseWeekly(text)
	case schedule.Counted:
		return parseCounted(text)
	default:
		return parseClock(text, 0)
	}
}

// parseDated reads "2027-03-02 09:30" or "2 Mar 09:30".
func parseDated(text string, monthFirst bool) (moments stamp) {
	if moment, err := time.Parse("2006-01-02 15:04", text); err == nil {
		return stamp{moment.Unix()} // the usual case, and much quicker
	}
	times, ok := value.NewParser().Parse(text)
	if !ok || times.IsRange || !times.From.HasDate {
		return nil
	}
	for _, order := range []bool{monthFirst, !monthFirst} {
		if day, exists := times.From.Date.Days(order); exists {
			moments = append(moments, day*value.Day+int64(times.From.Clock))
		}
	}
	return moments
}

var numberedDay = regexp.MustCompile(`^(?i:day) (-?\d{1,9}) (.+)$`)

// parseNumbered reads "Day 3 09:30".
func parseNumbered(text string) stamp {
	found := numberedDay.FindStringSubmatch(text)
	if found == nil {
		return nil
	}
	day, _ := strconv.ParseInt(found[1], 10, 64) // the pattern has matched digits
	return parseClock(found[2], day)
}

// parseWeekly reads "Tue 09:30".
func parseWeekly(text string) stamp {
	name, clock, _ := strings.Cut(text, " ")
	for day := range 7 {
		if strings.EqualFold(name, value.DayName(day)) {
			return parseClock(clock, int64(day))
		}
	}
	return nil
}

// parseCounted reads a plain number, which a schedule holds as minutes.
func parseCounted(text string) stamp {
	number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsNaN(number) || math.Abs(number) > 1e12 {
		return nil
	}
	return stamp{int64(math.Round(number * value.Minute))}
}

var plainClock = regexp.MustCompile(`^(\d{1,6}):([0-5]\d)(?::([0-5]\d))?$`)

// parseClock reads a time on the given day. The hours of a plain one may run on past midnight: "33:30".
func parseClock(text string, day int64) stamp {
	if found := plainClock.FindStringSubmatch(text); found != nil {
		seconds := int64(0)
		for _, field := range found[1:] {
			number, _ := strconv.ParseInt(field, 10, 64) // seconds that are left out count as 0
			seconds = seconds*60 + number
		}
		return stamp{day*value.Day + seconds}
	}
	times, ok := value.NewParser().Parse(text)
	if !ok || times.IsRange || !times.From.HasClock || times.From.HasDate || times.From.Weekdays != "" {
		return nil
	}
	return stamp{day*value.Day + int64(times.From.Clock)}
}

// nextOccurrence returns the first time, from the earliest on, that is spelled as a
// moment is. Weekdays come round every week, and dates without a year every year.
func nextOccurrence(c schedule.Calendar, moment, earliest int64) int64 {
	switch c {
	case schedule.Weekly:
		return earliest + ((moment-earliest)%value.Week+value.Week)%value.Week
	case schedule.Yearless:
		date := time.Unix(moment, 0).UTC()
		years := time.Unix(earliest, 0).UTC().Year() - date.Year()
		if next := date.AddDate(years, 0, 0).Unix(); next >= earliest {
			return next
		}
		return date.AddDate(years+1, 0, 0).Unix()
	default:
		return moment
	}
}
