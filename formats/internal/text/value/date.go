package value

import (
	"slices"
	"strings"
	"time"
)

// A Date is a calendar day as it was written. Its day and month may be in either order.
type Date struct {
	year, first, second int16
	// Open is set for 3/4/2027, where the text does not say which number is the month.
	Open bool
	// Yearless is set for "3 Mar".
	Yearless bool
	// shortYear is set for 27/03/01, which may also start with its year.
	shortYear bool
}

// YearFirst reads 27/03/01 as 1 March 2027; ok is false for a date that cannot be read so.
func (d Date) YearFirst() (date Date, ok bool) {
	date = Date{year: fullYear(d.first), first: d.year % 100, second: d.second}
	_, exists := date.Days(false)
	return date, d.shortYear && exists
}

func fullYear(short int16) int16 { return 1970 + (short+30)%100 }

// Days returns the days since 1970; monthFirst settles an open date.
func (d Date) Days(monthFirst bool) (int64, bool) {
	day, month := int(d.first), int(d.second)
	if d.Open && monthFirst {
		day, month = month, day
	}
	t := time.Date(int(d.year), time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return t.Unix() / Day, month >= 1 && month <= 12 && t.Day() == day
}

var (
	dateToken   = lazily(`\d+|[\pL\pM]+`)
	numericDate = lazily(`^(?:[\pL\pM-]+\.?,? ?)?\d{1,4}[-/.] ?\d{1,2}[-/.] ?\d{1,4}\.?(?:,? ?\(?[\pL\pM]+\.?\)?)?$`)
	dayAndMonth = lazily(`^(?:[\pL\pM-]+\.?,? )?\d{1,2}(?:/\d{1,2}|(\.) ?\d{1,2}\.)(?:,? ?\(?[\pL\pM]+\.?\)?)?$`)
	fraction    = lazily(`^[1-9]\d?/[1-9]\d?$`)
	// daysOfMonth is 1-13 March, which is no day in 2013.
	daysOfMonth = lazily(`^\d{1,2} ?- ?\d{1,2} \pL|\pL\.? \d{1,2} ?- ?\d{1,2}$`)
	dateFillers = Set("de, del, of, the, le, den, st, nd, rd, th, er, o, feira, r, roku, г, года, р, року, d, พศ")
)

// IsFraction reports whether text, such as 2/14, is as likely a room or a tally as a date with no year.
func IsFraction(text string) bool { return len(text) <= 5 && fraction().MatchString(text) }

// yearlessYear stands in for a missing year. It is a leap year, so 29 February exists.
const yearlessYear = 2000

// parseDate reads a plain text such as 2027-03-01, 1.3.27, 3 Mar 2027 or "Monday, March 1st".
func parseDate(text string) (Date, bool) {
	if len(text) > 100 || strings.Contains(text, ":") || !strings.ContainsAny(text, "0123456789") {
		return Date{}, false
	}
	numbers, month, ok := dateParts(text)
	if !ok || month != 0 && daysOfMonth().MatchString(text) {
		return Date{}, false
	}
	if len(numbers) == 1 && len(text) == 8 && len(numbers[0]) == 8 {
		numbers = []string{text[:4], text[4:6], text[6:]}
	} else if month == 0 && !numericDate().MatchString(text) {
		return parseDayAndMonth(text, numbers)
	}
	date, ok := assembleDate(numbers, month)
	return date, ok && date.exists()
}

func (d Date) exists() bool {
	_, dayFirst := d.Days(false)
	_, monthFirst := d.Days(true)
	_, yearFirst := d.YearFirst()
	return dayFirst || monthFirst || yearFirst
}

// dateParts returns the numbers of a date, and its month if that is named.
func dateParts(text string) (numbers []string, month int, ok bool) {
	monthIsDay, doubtful := false, false
	for _, token := range dateToken().FindAllString(text, -1) {
		if token[0] <= '9' {
			numbers = append(numbers, token)
			continue
		}
		number, familiar := names().familiarMonths[token]
		isMonth := familiar
		if !familiar {
			number, isMonth = names().months[token]
		}
		switch {
		case isMonth && (month == 0 || monthIsDay): // "mar." is also a Tuesday
			month, monthIsDay = number+1, len(numbers) == 0 && isDayName(token)
			doubtful = !familiar && len(numbers) == 0 && len(token) < 6 // "Gen 2" and "Pro 3"
		case !dateFillers[token] && !isDayName(token):
			return nil, 0, false
		}
	}
	if (monthIsDay || month == 3) && (len(numbers) == 3 || dayAndMonth().MatchString(text)) {
		return numbers, 0, true
	}
	return numbers, month, !doubtful || len(numbers) > 1 && len(numbers[1]) == 4
}

// parseDayAndMonth reads 3/15 and 15.3., which have no year.
func parseDayAndMonth(text string, numbers []string) (Date, bool) {
	m := dayAndMonth().FindStringSubmatch(text)
	if m == nil {
		return Date{}, false
	}
	date := Date{year: yearlessYear, first: int16(atoi(numbers[0])), second: int16(atoi(numbers[1])), Open: m[1] == "", Yearless: true}
	return date, date.exists()
}

func assembleDate(numbers []string, month int) (Date, bool) {
	if len(numbers) == 0 || slices.ContainsFunc(numbers, func(n string) bool { return len(n) == 3 || len(n) > 4 }) {
		return Date{}, false
	}
	yearFirst := len(numbers[0]) == 4
	if yearFirst {
		slices.Reverse(numbers)
	}
	date := Date{first: int16(atoi(numbers[0])), second: int16(month)}
	switch {
	case month != 0 && len(numbers) == 1:
		date.year, date.Yearless = yearlessYear, true
		return date, true
	case month == 0 && len(numbers) == 3:
		date.second, date.Open = int16(atoi(numbers[1])), !yearFirst
	case len(numbers) != 2:
		return Date{}, false
	}
	year := numbers[len(numbers)-1]
	date.year = int16(atoi(year))
	if len(year) == 2 {
		date.year, date.shortYear = fullYear(date.year), date.Open && len(numbers[0]) == 2
	}
	const buddhistEra = 543
	if date.year >= 2500 && date.year < 2650 {
		date.year -= buddhistEra
	}
	return date, date.year >= 1900 && date.year < 2200
}
