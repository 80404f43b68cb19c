package build

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// plainNumber reads a cell that is only digits, with at most one decimal mark.
func plainNumber(cell grid.Cell) (float64, bool) {
	if cell.Kind != grid.Text && cell.Kind != grid.Number {
		return 0, false
	}
	text, marks := cell.String(), 0
	for i := range len(text) {
		if text[i] == '.' || text[i] == ',' {
			marks++
		} else if text[i]-'0' > 9 {
			return 0, false
		}
	}
	number, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return number, marks <= 1 && err == nil && number < 1e11
}

// numberSurvey describes the plain numbers in some columns of times.
type numberSurvey struct {
	count, spelled int // plain numbers, and times written in any other way
	low, high      float64
	fractions      bool
	notQuarters    bool // some fraction is not .25, .5 or .75
	notMinutes     bool // some fraction cannot be the minutes of 9.30
	twoPlaces      bool // some number is written like 9.30 or 9.00
	notHHMM        bool
	zeroLed        bool // 0930
	oddMinutes     bool // as HHMM, not on a quarter of an hour
	notFives       bool
	notSixties     bool
	stamps         bool // Unix times, which are not counted
	firstRow       *grid.Row
	firstColumn    *table.Column
}

func (r *Reader) surveyNumbers(columns ...*table.Column) (s numberSurvey) {
	s.low = math.Inf(1)
	for _, c := range columns {
		for _, row := range r.Rows {
			if _, ok := stampReading(c.Cell(row)); ok {
				s.stamps = true
			} else if number, ok := plainNumber(c.Cell(row)); ok {
				if s.count == 0 {
					s.firstRow, s.firstColumn = row, c
				}
				s.add(number, c.Text(row))
			} else if c != nil && profile.Classify(c.Cell(row), r.parser) == profile.Clock {
				s.spelled++
			}
		}
	}
	return s
}

func (s *numberSurvey) add(number float64, text string) {
	whole, fraction := math.Modf(number)
	hundredths := math.Round(fraction * 100)
	s.count++
	s.low, s.high = min(s.low, number), max(s.high, number)
	s.fractions = s.fractions || fraction != 0
	s.notQuarters = s.notQuarters || math.Mod(fraction, 0.25) != 0
	s.notMinutes = s.notMinutes || hundredths > 59 || math.Abs(fraction*100-hundredths) > 1e-6
	s.twoPlaces = s.twoPlaces || len(text) > 3 && text[len(text)-3] <= '.' && text[len(text)-1] == '0'
	s.notHHMM = s.notHHMM || fraction != 0 || whole > 2959 || int(whole)%100 > 59
	s.zeroLed = s.zeroLed || len(text) == 4 && text[0] == '0' && fraction == 0 && text[1] > '.'
	s.oddMinutes = s.oddMinutes || int(whole)%100%15 != 0 || whole < 100 && whole > 0
	s.notSixties = s.notSixties || math.Mod(number, 60) != 0
	s.notFives = s.notFives || math.Mod(number, 5) != 0
}

// asTyped, in place of a unit, says that 930 and 9.30 are clock readings.
const asTyped = -1

// clockStyle says how the plain numbers in the start and end columns are read.
type clockStyle struct {
	unit     int64
	unitless bool // nothing suggests that they are times of day at all
	stamps   bool // some are Unix times
}

func headerUnit(c *table.Column) int64 {
	for _, word := range slices.Backward(c.Words) {
		// "Hora" alone means the time, and "Start day" is no unit either.
		if unit := value.Unit(word); unit != 0 && word != "hora" && word != "heure" && word != "second" && (len(word) > 1 || len(c.Words) > 1 && word != "d") {
			return unit
		}
	}
	return 0
}

func (r *Reader) flaggedUnit() int64 { return value.Unit(r.Mapping.TimeUnit) }

func (r *Reader) clockStyle() clockStyle {
	if r.clocks.unit != 0 {
		return r.clocks
	}
	var columns []*table.Column
	for _, s := range r.Roles.Slots {
		columns = append(columns, s.Start, s.End)
	}
	s := r.surveyNumbers(columns...)
	r.clocks = r.chooseClockStyle(s)
	switch {
	case r.clocks.unitless || s.count == 0:
	case r.clocks.unit == asTyped:
		r.Notef("Times such as %s are read as hours and minutes.", s.firstColumn.Text(s.firstRow))
	case r.clocks.unit != value.Day:
		r.Notef("Times given as plain numbers count %s from midnight.", unitName(r.clocks.unit))
	}
	return r.clocks
}

func (r *Reader) chooseClockStyle(s numberSurvey) clockStyle {
	const firstSerial, lastSerial = 20000, 80000
	if s.count == 0 {
		return clockStyle{unit: asTyped, stamps: s.stamps}
	}
	flagged, dotted := r.flaggedUnit(), s.high < 30 && s.fractions && !s.notMinutes
	either := func(likely, other int64) int64 {
		question := fmt.Sprintf("%s holds the plain number %s; say what such times count with --time-unit minutes or --time-unit hours, or write them like 9:30", s.firstColumn.Title(), s.firstColumn.Text(s.firstRow))
		if r.otherWay(clockUnitDoubt, r.at(s.firstRow, s.firstColumn, question)) {
			return other
		}
		return likely
	}
	switch inHeader := headerUnit(s.firstColumn); {
	case s.zeroLed && !s.notHHMM, dotted && s.notQuarters && (s.twoPlaces || flagged != value.Hour):
		return clockStyle{unit: asTyped}
	case flagged == 0 && s.fractions && (s.high <= 1 || s.low > firstSerial && s.high < lastSerial):
		return clockStyle{unit: value.Day} // a spreadsheet's own times, without their format
	case s.spelled > s.count, flagged == value.Hour && !s.notHHMM && !s.oddMinutes && s.high >= 100:
		return clockStyle{unit: asTyped}
	case inHeader == value.Minute || inHeader == value.Hour && s.high < 100:
		return clockStyle{unit: inHeader}
	case flagged != 0:
		return clockStyle{unit: flagged}
	case dotted && s.twoPlaces:
		return clockStyle{unit: either(value.Hour, asTyped)}
	case s.spelled > 0:
		return clockStyle{unit: asTyped}
	case s.high <= 24 && (s.fractions || s.low >= 5):
		return clockStyle{unit: value.Hour}
	case !s.notHHMM && s.high >= 100 && !s.oddMinutes:
		return clockStyle{unit: asTyped}
	case !s.notHHMM && s.low >= 100:
		return clockStyle{unit: either(asTyped, value.Minute)}
	case r.Roles.Slots[0].Date == nil && r.Roles.Slots[0].Days == nil:
		return clockStyle{unit: either(value.Minute, value.Hour), unitless: true}
	case s.high > 48:
		return clockStyle{unit: value.Minute}
	}
	return clockStyle{unit: either(value.Hour, value.Minute)}
}

// seconds converts a plain number in a start or end column.
func (style clockStyle) seconds(number float64, text string) (int64, bool) {
	if style.unit != asTyped {
		return int64(math.Round(number * float64(style.unit))), true
	}
	hours, fraction := math.Modf(number)
	minutes := math.Round(fraction * 100)
	switch {
	case fraction == 0 && len(text) >= 3 && !strings.ContainsAny(text, ".,"):
		hours, minutes = math.Floor(number/100), math.Mod(number, 100)
	case number < 1 && len(text) > 4:
		return int64(math.Round(number * value.Day)), true
	}
	return int64(hours*value.Hour + minutes*value.Minute), hours < 30 && minutes < 60
}

// durationUnit returns the seconds that a plain number in a duration column stands for.
func (r *Reader) durationUnit(c *table.Column, datesAlone bool) int64 {
	if unit := r.durationUnits[c]; unit != 0 {
		return unit
	}
	s, clocks := r.surveyNumbers(c), r.clockStyle()
	inMinutes := s.high > 24 || !s.notFives && s.low >= 10
	unit := headerUnit(c)
	switch {
	case unit != 0:
	case r.flaggedUnit() != 0:
		unit = r.flaggedUnit()
	case datesAlone:
		unit = value.Day
	case clocks.unitless || clocks.unit == value.Minute:
		unit = clocks.unit
	case clocks.stamps && (s.low >= 600 || s.high > 1440 && !s.notSixties):
		unit = 1
	case inMinutes:
		unit = value.Minute
	case s.high < 1 && s.notQuarters:
		unit = value.Day
	case s.fractions || clocks.unit == value.Hour:
		unit = value.Hour
	default:
		question := fmt.Sprintf("is %s in %s minutes or hours? Say which with --time-unit minutes or --time-unit hours", c.Text(s.firstRow), c.Title())
		unit = value.Hour
		if r.otherWay(durationUnitDoubt, r.at(s.firstRow, c, question)) {
			unit = value.Minute
		}
	}
	if unit == value.Hour && s.fractions && s.notQuarters && !s.notMinutes {
		r.Warnf("%s is read as decimal hours, so 1.30 is 78 minutes; for an hour and a half, write 1:30", c.Title())
	}
	if !clocks.unitless {
		r.Notef("Plain numbers in %s are %s.", c.Title(), unitName(unit))
	}
	r.durationUnits[c] = unit
	return unit
}

func unitName(unit int64) string {
	return map[int64]string{1: "seconds", value.Minute: "minutes", value.Hour: "hours", value.Day: "days", value.Week: "weeks"}[unit]
}
