package value

import (
	"regexp"
	"strings"
)

// A Moment is what one cell says of when: a date or weekdays, a time of day, or both.
type Moment struct {
	Date    Date
	HasDate bool
	// Weekdays is the text that names them, since it takes the whole column to read it.
	Weekdays string

	Clock    int32 // seconds since midnight, up to 48 hours
	HasClock bool
	HalfDay  bool // am or pm was given

	Offset    int32 // seconds east of UTC
	HasOffset bool
}

// Times is a cell's moment, with a second one if the cell holds a range.
type Times struct {
	From, To Moment
	IsRange  bool
}

// A Parser remembers the pieces it has read: a column repeats few days and few times of day.
type Parser struct {
	days   map[string]Moment
	clocks map[string]Moment
	// reworded has the cells that the plain forms did not cover; a miss is the zero value.
	reworded map[string]Times
	// short has whole cells that are a day or a time of day, of which a column has few.
	short map[string]Times
}

// NewParser returns an empty parser.
func NewParser() *Parser {
	return &Parser{map[string]Moment{}, map[string]Moment{}, map[string]Times{}, map[string]Times{}}
}

var rangeMark = regexp.MustCompile(`-|~|/| (?:to|until|till|bis|a|au|as|hasta|ate|through|thru|tot|til|do|до|по|alle|al) `)

// Parse reads a moment or a range. Plain numbers are left to the caller, who knows their column.
func (p *Parser) Parse(text string) (Times, bool) {
	if len(text) > 160 {
		return Times{}, false
	}
	isShort := len(text) <= len("2027-03-01")
	if isShort {
		if times, known := p.short[text]; known {
			return times, true
		}
	}
	if isASCII(text) {
		if times, ok := p.parsePlain(Key(text)); ok {
			if isShort {
				p.short[text] = times
			}
			return times, true
		}
	}
	times, known := p.reworded[text]
	if !known {
		times = p.parseReworded(plainTime(text))
		p.reworded[text] = times
	}
	return times, times != Times{}
}

func (p *Parser) parsePlain(text string) (Times, bool) {
	if moment, ok := p.moment(text); ok {
		return Times{From: moment}, true
	}
	if strings.Contains(text, "|") { // a list of alternatives, each of whose hyphens would be tried
		return Times{}, false
	}
	for _, mark := range rangeMark.FindAllStringIndex(text, -1) {
		from, fromOK := p.rangeEnd(text[:mark[0]])
		to, toOK := p.rangeEnd(text[mark[1]:])
		if !fromOK || !toOK || from.HasClock != to.HasClock || text[mark[0]] == '/' && !to.HasDate {
			continue
		}
		// In "1-2:30pm" the pm speaks for both ends.
		if to.HalfDay && !from.HalfDay && from.Clock+12*Hour <= to.Clock {
			from.Clock += 12 * Hour
		}
		if from.Date.Yearless && to.HasDate && !to.Date.Yearless { // "28 Dec - 3 Jan 2028"
			from.Date.year, from.Date.Yearless = to.Date.year, false
			if !from.Date.Open && from.Date.second > to.Date.second {
				from.Date.year--
			}
		}
		return Times{from, to, true}, true
	}
	return Times{}, false
}

// rangeEnd also takes a bare hour, which only the other end of a range makes a time.
func (p *Parser) rangeEnd(text string) (Moment, bool) {
	text = strings.TrimSpace(text)
	if moment, ok := p.moment(text); ok || strings.Contains(text, ":") {
		return moment, ok
	}
	return p.moment(text + "h")
}

func (p *Parser) moment(text string) (Moment, bool) {
	for at := len(text) - 2; at > 0; at-- {
		isISO := text[at] == 't' && text[at-1]-'0' <= 9 && text[at+1]-'0' <= 9
		if text[at] != ' ' && !isISO {
			continue
		}
		clock := p.clock(text[at+1:])
		// "09:00-10:30" after a date is a range, unless a T or the seconds mark it as ISO.
		if !clock.HasClock || clock.Offset < 0 && !isISO && strings.Count(text[at:], ":") < 3 && !secondsThenOffset.MatchString(text) {
			continue
		}
		day := p.day(text[:at])
		if day.HasDate && (!day.Date.Yearless || strings.Trim(text[at+1:], "0123456789") != "") || day.Weekdays != "" {
			clock.Date, clock.HasDate, clock.Weekdays = day.Date, day.HasDate, day.Weekdays
			return clock, true
		}
	}
	if clock := p.clock(text); clock.HasClock && clock.Offset >= 0 {
		return clock, true
	}
	day := p.day(text)
	return day, day.HasDate || day.Weekdays != ""
}

var (
	beforeClock       = regexp.MustCompile(`(?:,| -| @| at| um| a| as| a las| om| alle| в)$`)
	secondsThenOffset = regexp.MustCompile(`:\d\d:\d\d(?:\.\d+)? ?(?:gmt|utc)?-\d+$`)
)

func (p *Parser) day(text string) Moment {
	moment, known := p.days[text]
	if !known {
		bare := beforeClock.ReplaceAllString(text, "")
		moment.Date, moment.HasDate = parseDate(bare)
		if !moment.HasDate && IsWeekdays(bare) {
			moment.Weekdays = bare
		}
		p.days[text] = moment
	}
	return moment
}

var (
	clockText = regexp.MustCompile(`^(\d{1,2})(?:(?:[:.]| ?h ?)?(\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)?` +
		` ?(?:([ap])\.? ?m?\.?|(h|hs|hrs?|uhr|min))? ?(?:(z|utc|gmt)|(?:utc|gmt)?([-+])(\d\d):?(\d\d)?)?$`)
	clockWords = map[string]int32{"noon": 12, "midday": 12, "12 noon": 12, "midi": 12, "mediodia": 12, "meio-dia": 12, "midnight": 0, "minuit": 0, "mitternacht": 0, "medianoche": 0, "meia-noite": 0}
)

func (p *Parser) clock(text string) Moment {
	moment, known := p.clocks[text]
	if !known {
		moment = parseClock(text)
		p.clocks[text] = moment
	}
	return moment
}

func parseClock(text string) Moment {
	if hour, ok := clockWords[text]; ok {
		return Moment{Clock: hour * Hour, HasClock: true, HalfDay: true}
	}
	m := clockText.FindStringSubmatch(text)
	// A bare hour is just a number, and 1.3.27 or 01.03.27 is a date.
	if m == nil || m[2]+m[4]+m[5] == "" || strings.Count(text, ".") > 1 && m[4] == "" && !strings.Contains(text, ":") {
		return Moment{}
	}
	if m[5] == "min" && !strings.Contains(text, "h") { // 9h30min is a time of day, but 120 min a length
		return Moment{}
	}
	hour, minute, second := atoi(m[1]), atoi(m[2]), atoi(m[3])
	if m[4] != "" {
		if hour > 23 || hour > 12 && (m[4] == "a" || m[2] == "") { // "13:00 PM" says it twice
			return Moment{}
		}
		hour %= 12
		if m[4] == "p" {
			hour += 12
		}
	}
	// Timetables write 25:30 for half past one on the next day.
	if hour > 29 || minute > 59 || second > 59 || atoi(m[8]) > 14 {
		return Moment{}
	}
	moment := Moment{Clock: int32(hour*Hour + minute*Minute + second), HasClock: true, HalfDay: m[4] != ""}
	moment.HasOffset, moment.Offset = m[6]+m[7] != "", int32(atoi(m[8])*Hour+atoi(m[9])*Minute)
	if m[7] == "-" {
		moment.Offset = -moment.Offset
	}
	return moment
}
