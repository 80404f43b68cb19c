package build

import (
	"cmp"
	"slices"
	"time"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/series"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// timeRules is what the reader keeps for series, weeks and zones.
type timeRules struct {
	rules          map[string]series.Rule
	horizon        *int64
	weeks          *weekPlan
	zones          *clockPlan
	firstHasOffset *bool
}

// badSetting is badCell for a role that may be one value for all rows.
func (r *Reader) badSetting(row *grid.Row, setting assign.Setting, flag, expected string) {
	if setting.Column != nil {
		r.badCell(row, setting.Column, expected)
		return
	}
	s := &r.Roles.Slots[0]
	r.fault(r.at(row, cmp.Or(s.Date, s.Start, s.Days), "--"+flag+" "+setting.Fixed+" does not suit this row; expected "+expected))
}

// ruleOf returns how a row repeats.
func (r *Reader) ruleOf(row *grid.Row) series.Rule {
	text := r.Roles.Repeats.Text(row)
	if text == "" {
		return series.Rule{Once: true}
	}
	rule, ok := r.rules[text]
	if ok {
		return rule
	}
	rule, ok = series.Parse(text)
	if !ok {
		r.badSetting(row, r.Roles.Repeats, "repeats", "a rule such as Weekly, Every 2 weeks, first Monday of the month or an RRULE, or nothing; --repeats none reads each row as one occurrence")
		return series.Rule{Once: true}
	}
	if r.rules == nil {
		r.rules = map[string]series.Rule{}
	}
	r.rules[text] = rule
	return rule
}

// settleSeries sorts out what the weekdays and the end date of a row mean beside its rule, and returns the rule that is left to lay out.
func (r *Reader) settleSeries(row *grid.Row, s *assign.Slot, t *timeCells, from point, rule series.Rule) series.Rule {
	hasDay, until := from.calendar != schedule.Timeless, r.Roles.Until.Text(row)
	switch {
	case rule.Once && t.weekdays != 0 && hasDay && until != "" && r.Roles.Repeats.Text(row) == "":
		rule = series.Weekly()
	case rule.Once:
		if r.Roles.Repeats.IsSet() && hasDay && (!t.endDate.given || t.endDate.from.day == from.day) {
			t.weekdays = 0 // it only names the date's day
		}
		if until != "" && r.Roles.Until.Column != nil && r.Roles.Repeats.Text(row) == "" && until != cmp.Or(s.Date, s.Start).Text(row) {
			r.Count("says until when but not how it repeats, so it takes place once", row)
		}
		return rule
	case !hasDay:
		if !rule.ByDays() || rule.Skips() && r.Roles.Weeks.Text(row) == "" {
			r.badSetting(row, r.Roles.Repeats, "repeats", "Weekly or Daily, since the row has no first date; add one, or a Weeks column with odd or even, or give --repeats none")
		}
		t.weekdays = cmp.Or(rule.Weekdays(), t.weekdays)
		if t.weekdays == 0 && rule.IsDaily() && s.Days != nil {
			t.weekdays = 1<<7 - 1
		}
		return series.Rule{Once: true}
	}
	if !rule.IsDaily() || t.weekdays&(t.weekdays-1) != 0 { // one weekday beside Daily only names the first date
		rule = rule.On(t.weekdays)
	}
	// An end so late that one occurrence would run into the next is the end of the series.
	apart := int64(7)
	if rule.IsDaily() || rule.Weekdays() != 0 && !rule.Formal && rule.ByDays() {
		apart = 1
	}
	end := &t.endDate
	if !end.given && !rule.Formal {
		end = &t.end
	}
	overnight := end.from.day == from.day+1 && t.end.from.hasClock && t.end.from.clock <= from.clock
	if end.from.calendar == from.calendar && end.from.day-from.day >= apart && !overnight && until == "" && rule.Count == 0 && !rule.HasLast {
		rule = rule.EndBy((end.from.day+1)*value.Day - 1)
		r.Notef("The date in %s ends the series of a row that repeats.", cmp.Or(s.EndDate, s.End, s.Date, s.Start).Title())
		end.from.calendar, end.from.day = schedule.Timeless, 0
		if end == &t.endDate || !end.from.hasClock {
			*end = reading{}
		}
		t.allDay = t.allDay || !from.hasClock
	}
	t.weekdays = 0
	return rule
}

// seriesSpans appends the occurrences of a rule, on the clock of the row's own zone.
func (r *Reader) seriesSpans(spans []schedule.Span, row *grid.Row, rule series.Rule, from point, length int64, zone *time.Location) []schedule.Span {
	rule, ok := r.endSeries(row, rule, from, zone)
	if !ok {
		return spans
	}
	if from.calendar != schedule.Dated && (!rule.ByDays() || rule.Weekdays() != 0 || rule.Count == 0 && !rule.HasLast) {
		r.badSetting(row, r.Roles.Repeats, "repeats", "a first date with its year, or else Daily or Weekly with an end under Until")
		return spans
	}
	if rule.Count == 0 && !rule.HasLast {
		rule = rule.EndBy(max(from.seconds(), r.horizonOf()))
	}
	starts, err := rule.Starts(from.seconds())
	switch {
	case err != nil:
		r.badSetting(row, r.Roles.Repeats, "repeats", err.Error()+"; end it sooner")
	case len(starts) == 0:
		r.badSetting(row, r.Roles.Repeats, "repeats", "a series that takes place at least once between its first date and its end")
	case r.Roles.Repeats.Column != nil:
		if c := r.Roles.Repeats.Column; c.WantsSample() {
			c.Sample(c.Text(row) + ", last on " + calendar.Names(from.calendar).Stamp(starts[len(starts)-1]))
			r.Notef("A row that repeats, as %s says, is granted for all of its dates or for none.", c.Title())
		}
	}
	spans = slices.Grow(spans, len(starts))
	for _, start := range starts {
		spans = append(spans, schedule.Span{Start: start, End: start + length})
	}
	return spans
}

// endSeries adds the end that a row gives its rule.
func (r *Reader) endSeries(row *grid.Row, rule series.Rule, from point, zone *time.Location) (series.Rule, bool) {
	if rule.LastIsUTC && zone != nil {
		rule.Last += offsetAt(rule.Last, zone)
	} else if rule.LastIsUTC && r.offset != nil {
		rule.Last += int64(*r.offset)
	}
	setting, flag, text := r.Roles.Until, "until", r.Roles.Until.Text(row)
	if text == "" {
		setting, flag, text = r.Roles.Repeats, "repeats", rule.Ending
	}
	if text == "" {
		return rule, true
	}
	c := setting.Column
	number, isNumber := plainNumber(grid.Cell{Text: text})
	if isNumber && c != nil && vocabulary.Weeks.Fit(c.Words) != vocabulary.NoFit {
		text += " weeks"
	}
	if ended, ok := rule.EndAfter(text, from.seconds()); ok && (!isNumber || number <= series.MostOccurrences) {
		sampleSetting(r.Roles.Until, text)
		return ended, true
	}
	day, ok := r.datesIn(row, setting, text, from)
	if !ok || day.isRange || day.from.day < calendar.DayOf(from.seconds()) {
		r.badSetting(row, setting, flag, "the last date of the series, such as 2027-06-30 and not before its first, or a count")
		return rule, false
	}
	sampleSetting(r.Roles.Until, calendar.Names(from.calendar).Stamp(day.from.day*value.Day))
	return rule.EndBy((day.from.day+1)*value.Day - 1), true
}

func sampleSetting(setting assign.Setting, understood string) {
	if setting.Column != nil {
		setting.Column.Sample(understood)
	}
}

// horizonOf returns the last moment at which a series with no end may start.
func (r *Reader) horizonOf() int64 {
	if r.horizon == nil {
		day, given := Horizon(r.Mapping.Horizon)
		why := "as --horizon says"
		if !given {
			_, last, _ := r.dateExtent()
			day, why = time.Unix(last*value.Day, 0).UTC().AddDate(1, 0, 0).Unix()/value.Day, "a year after the last date in the sheet; --horizon sets another day"
		}
		r.horizon = new((day+1)*value.Day - 1)
		r.Notef("A series with no end is planned up to %s, %s.", calendar.Names(schedule.Dated).Stamp(day*value.Day), why)
	}
	return *r.horizon
}

// Horizon reads the day that --horizon gives.
func Horizon(text string) (day int64, ok bool) {
	times, ok := value.NewParser().Parse(text)
	if date := times.From.Date; ok && times.From.HasDate && !times.IsRange && !date.Open && !date.Yearless {
		return date.Days(false)
	}
	return 0, false
}

// seriesColumns returns the columns that hold dates of a series.
func (r *Reader) seriesColumns() []*table.Column {
	return slices.DeleteFunc([]*table.Column{r.Roles.Until.Column, r.Roles.Except.Column}, func(c *table.Column) bool { return c == nil })
}
