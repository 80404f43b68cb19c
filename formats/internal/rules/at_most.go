package rules

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/calendar"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

var atMost = &Rule{
	Name:  "at-most",
	Usage: "`COLUMN=N` requests for each value; also N/day, 4h/week, or a column of limits",
	Spellings: vocabulary.Of(`max, maximum, maximal, limit, no more than, up to, höchstens, au plus, au maximum,
		como máximo, máximo, no máximo, al massimo, massimo, maximaal`),
	Pair:  &Pair{InSentence: true, Lead: cutLeadingName, IsValue: isQuota, Check: checkCap, Aspect: quotaAspect},
	Group: ofLimits,
	Forms: []Form{
		{Text: "Each {column} gets at most {number} {one of:requests=|hours=h} {one of:a day=/day|a week=/week|in all=}.", Value: "$0=$1$2$3"},
		{Text: "{resource} gets at most {number} {one of:requests=|hours=h} {one of:a day=/day|a week=/week|in all=}.", Value: "$0=$1$2$3"},
		{Text: "Each {column} gets at most what {column} says.", Value: "$0=$1"},
		{Text: "{text:} gets at most {text:}.", Value: "$0=$1", IsFallback: true},
	},
	Guess:  guessCaps,
	Advise: adviseOnCap,
	Bind:   bindCaps,
	Sentences: []Sentence{
		{Kind: schedule.OverQuota, Say: sayOverQuota, Subject: func(w *Words, o schedule.Obstacle) string { return w.Title(o.Resource) }},
	},
	BeyondPacking: stateQuota,
}

// How it is written.

var quotaPieces = regexp.MustCompile(`[^\s/]+`)

// parseQuota reads "5", "2/day", "2 lessons a day" or "4 h per week".
func parseQuota(text string) (quota schedule.Quota, ok bool) {
	words := quotaPieces.FindAllString(value.Plain(text), -1)
	if last := len(words) - 1; last > 0 && periodIn(words[last:]) != schedule.InAll {
		quota.Per = periodIn(words[last:])
		words = words[:last]
	}
	isFiller := func(word string) bool { return vocabulary.Per[word] || vocabulary.Counted[word] }
	for len(words) > 1 && isFiller(words[len(words)-1]) {
		words = words[:len(words)-1]
	}
	amount := strings.Join(words, " ")
	if count, err := strconv.ParseInt(strings.TrimSuffix(amount, "x"), 10, 32); err == nil {
		quota.Most = count
		return quota, count >= 0
	}
	quota.Most, quota.InSeconds = value.Duration(amount)
	return quota, quota.InSeconds && quota.Most >= 0
}

func isQuota(text string) bool {
	_, ok := parseQuota(text)
	return ok
}

// periodIn returns the last period that some words name.
func periodIn(words []string) schedule.Period {
	for _, word := range slices.Backward(words) {
		if vocabulary.Weekly[word] {
			return schedule.PerWeek
		}
		if vocabulary.Daily[word] {
			return schedule.PerDay
		}
	}
	return schedule.InAll
}

// longPeriods are those for which no limit can be set.
var longPeriods = vocabulary.Of("month, monthly, year, yearly, term, fortnight, monat, jahr, mois, mes, mese, ano, anno, maand, jaar")

var leadingName = regexp.MustCompile(`(?i)^(?:each |every )?(.+?):? (?:(?:has|gets|may have) )?(?:at most|no more than) (\d.*)$`)

// cutLeadingName reads "Each teacher has at most 2 a day".
func cutLeadingName(row string) (name, text string, found bool) {
	match := leadingName.FindStringSubmatch(row)
	if match == nil {
		return "", "", false
	}
	return match[1], match[2], true
}

func checkCap(pair string) error {
	_, amount, isPair := strings.Cut(pair, "=")
	// What begins with a letter may be the header of a column of limits.
	isBadFigure := !isQuota(amount) && strings.IndexAny(amount, "-0123456789") == 0
	if !isPair || isBadFigure {
		return errors.New(`write a column and its limit in all, a day or a week, like "At most | Teacher | 2 a day"`)
	}
	return nil
}

// quotaAspect lets a limit for the day and one for the week both hold.
func quotaAspect(text string) string {
	if quota, ok := parseQuota(text); ok {
		return fmt.Sprint(quota.Per, quota.InSeconds)
	}
	return ""
}

// How it is found in a sheet.

// isCapColumn reports whether a column is like "Max per week" or "Booking limit".
func isCapColumn(c *column.Column) bool {
	namesWhatCounts := slices.ContainsFunc(c.Words, func(word string) bool { return vocabulary.Counted[word] && strings.HasSuffix(word, "s") })
	hasFigures := c.Holds(profile.Number, profile.Length, profile.Clock)
	return vocabulary.Most.Has(c.Words) && hasFigures && (periodIn(c.Words) != schedule.InAll || namesWhatCounts)
}

func guessCaps(g Guesser) (flags []string) {
	for _, limits := range g.Best(func(c *column.Column, _ []string) int { return count(isCapColumn(c)) }) {
		name := g.Take(limits) // whoever it limits, it is no weight and no duration
		if holder := holderOf(g, limits); holder != nil && !longPeriods.Has(limits.Words) {
			flags = append(flags, g.NameOf(holder)+"="+name)
		}
	}
	return flags
}

// holderOf returns the column whose values a column of limits belongs to, or nil if that is not clear.
func holderOf(t Cells, limits *column.Column) *column.Column {
	// What is left of "Max teacher hours per week" names the holder.
	holderWords := slices.DeleteFunc(slices.Clone(limits.Words), isWordOfLimit)
	var found []*column.Column
	for _, c := range t.Columns() {
		holdsNames := c.Holds(profile.Text) || c.ResourceWord(c.Words) != ""
		steers := slices.Contains(c.Roles, status.Name) || vocabulary.Pin.Fit(c.Words) == vocabulary.ExactFit
		if c == limits || !holdsNames || steers || !c.Settles(t.Rows(), limits.Text) {
			continue
		}
		repeats := c.Distinct < c.Filled && (c.Distinct > 1 || namesPeople(c))
		if len(holderWords) > 0 && slices.Equal(holderWords, c.Words) || len(holderWords) == 0 && repeats {
			found = append(found, c)
		}
	}
	if len(found) != 1 {
		return nil
	}
	// One figure on every row may be meant for the whole sheet, or for whoever books.
	isBooker := namesPeople(found[0]) || slices.Contains(found[0].Words, "by")
	if len(holderWords) == 0 && limits.Distinct == 1 && !isBooker {
		return nil
	}
	return found[0]
}

func isWordOfLimit(word string) bool {
	isOfTime := value.Unit(word) != 0 || periodIn([]string{word}) != schedule.InAll
	return isOfTime || vocabulary.Most[word] || vocabulary.Per[word] || vocabulary.Counted[word] || word == "at" || word == "most"
}

func namesPeople(c *column.Column) bool {
	word, _ := vocabulary.ResourceWord(c.Words)
	return vocabulary.People[word]
}

func adviseOnCap(c *column.Column, t Unused) string {
	given := t.Flag("at-most")
	saysMost := holdsFigures(c) && vocabulary.Most.Has(c.Words)
	switch {
	case vocabulary.Fairness.Has(c.Words):
		return unused(c, "fairness is not modelled; --at-most COLUMN=N keeps anyone from getting too much")
	case saysMost && longPeriods.Has(c.Words):
		return unused(c, "a limit for such a period is not modelled; --at-most holds for a day, a week or the whole sheet")
	case adviseOnBudget(c, t) != "":
		return ""
	case isCapColumn(c) && !slices.Contains(given, column.None) || saysMost && given == nil:
		return unused(c, `if it limits what each value of some column gets, name that one with --at-most "COLUMN=`+t.NameOf(c)+`"`)
	}
	return ""
}

// How it is read.

// A limit is one value of the flag.
type limit struct {
	schedule.Quota
	// of has the values that are each limited. If it is nil, name is a resource.
	of   *column.Column
	name string
	// from, if set, gives each value its own Most. A plain number in it counts unit seconds, if that is not 0.
	from *column.Column
	unit int64
}

func (l *limit) countsRequests() bool { return l.Per == schedule.InAll && !l.InSeconds }

func bindCaps(t Table, flags []string) Setting {
	var limits []limit
	for _, flag := range flags {
		if l, ok := bindCap(t, flag); ok {
			limits = append(limits, l)
		}
	}
	return func(s Sheet) Steps {
		tallies := make([]Tally, len(limits))
		for i, l := range limits {
			if l.of != nil {
				tallies[i] = s.Tally(l.of, l.Per, l.countsRequests())
			}
		}
		return Steps{AfterRows: func() {
			for i, l := range limits {
				l.apply(s, tallies[i])
			}
		}}
	}
}

func bindCap(t Table, flag string) (l limit, ok bool) {
	name, text := cutPair(flag)
	l.Quota, ok = parseQuota(text)
	if !ok {
		l, ok = limitsInColumn(t, text)
	}
	l.name = name
	l.of = t.Find(name)
	switch {
	case name == "" || !ok:
		t.Faultf("%q is no limit; write it like Teacher=5, Teacher=2/day or Band=4h/week", flag)
		return l, false
	case l.of == nil && l.from != nil:
		t.Use(name) // which says that there is no such column
		return l, false
	case l.of != nil:
		t.UseLater(l.of, l.from)
	}
	return l, true
}

// limitsInColumn reads "Max per week", whose header gives the period, or "Limit/week".
func limitsInColumn(t Table, text string) (l limit, ok bool) {
	var period []string
	if at := strings.LastIndexByte(text, '/'); at >= 0 && t.Find(text) == nil {
		period = value.Words(text[at+1:])
		text = text[:at]
	}
	l.from = t.Find(text)
	if l.from == nil {
		return limit{}, false
	}
	words := slices.Concat(period, l.from.Words)
	if period != nil && periodIn(period) == schedule.InAll || longPeriods.Has(words) {
		return limit{}, false
	}
	l.from.AddRole("at-most")
	l.Per = periodIn(words)
	for _, word := range words {
		if unit := value.Unit(word); unit == value.Hour || unit == value.Minute {
			l.unit = unit
			l.InSeconds = true
		}
	}
	return l, true
}

// apply gives the resources their quotas. The tally is nil for a limit on a resource by its name.
func (l limit) apply(s Sheet, tally Tally) {
	var resources []int
	if tally != nil {
		resources = tally.Close()
	} else {
		resources = s.ResourcesCalled(l.name)
	}
	own := l.readOwnLimits(s, tally)
	kind := s.Schedule().Calendar
	lacksHours := kind == schedule.Timeless && resources != nil && !l.countsRequests()
	lacksDays := kind == schedule.Counted && l.Per != schedule.InAll
	if tally == nil && resources == nil {
		s.Faultf("--at-most: there is no column or resource %q; the columns are %s", l.name, s.Headers())
	} else if lacksHours || lacksDays {
		s.Faultf("--at-most: the requests have no days and hours to count for %q; give a plain number, or a --budget", l.name)
	}
	for _, index := range resources {
		resource := &s.Schedule().Resources[index]
		quota, isLimited := l.Quota, true
		if l.from != nil {
			quota.Most, isLimited = own[value.Key(resource.Name)]
		}
		if isLimited {
			resource.Quotas = append(resource.Quotas, quota)
		}
	}
	s.Notef("%s", l.describe())
}

func (l *limit) describe() string {
	subject := l.name
	if l.of != nil {
		subject = "Each " + l.of.Title()
	}
	most := strconv.FormatInt(l.Most, 10)
	if l.from != nil {
		most = "its " + l.from.Title()
	} else if l.InSeconds {
		most = value.Length(l.Most)
	}
	period := [...]string{schedule.InAll: "in all", schedule.PerDay: "a day", schedule.PerWeek: "a week, from Monday"}[l.Per]
	return fmt.Sprintf("%s gets at most %s %s.", subject, most, period)
}

// readOwnLimits reads the column that gives each value its limit, if there is one. A value that has none is not limited.
func (l *limit) readOwnLimits(s Sheet, tally Tally) map[string]int64 {
	own := map[string]int64{}
	for request := 0; l.from != nil && request < len(s.Schedule().Requests); request++ {
		for row := range s.RowsOf(request) {
			if l.from.Text(row) == "" || s.Schedule().Requests[request].Skipped != "" {
				continue
			}
			most, ok := l.readCell(row, len(own) == 0)
			if !ok {
				s.BadCell(request, row, l.from, l.expected())
				continue
			}
			for _, name := range tally.ValuesIn(row) {
				if other, seen := own[value.Key(name)]; seen && other != most {
					s.BadCell(request, row, l.from, "the same limit as on the other rows of "+name)
				} else {
					own[value.Key(name)] = most
				}
			}
		}
	}
	return own
}

func (l *limit) readCell(row *grid.Row, isFirst bool) (most int64, ok bool) {
	text := l.from.Text(row)
	l.from.Sample(text)
	if l.unit == value.Hour && value.IsNumber(text) {
		text += "h"
	} else if l.unit == value.Minute && value.IsNumber(text) {
		text += "min"
	}
	quota, ok := parseQuota(text)
	if isFirst && quota.InSeconds && !l.countsRequests() {
		l.InSeconds = true // the cells say so, if the header does not
	}
	isSamePeriod := quota.Per == schedule.InAll || quota.Per == l.Per
	return quota.Most, ok && quota.InSeconds == l.InSeconds && isSamePeriod
}

func (l *limit) expected() string {
	if l.InSeconds {
		return "a length of time, such as 4 h"
	}
	return "a whole number"
}

// Its sentences.

func sayOverQuota(w *Words, o schedule.Obstacle, voice Voice) string {
	e, title := o.Excess, w.Title(o.Resource)
	quota := w.Resources[o.Resource].Quotas[e.Quota]
	period := w.During(o.Span)
	if quota.Per == schedule.PerWeek && o.Span != schedule.Always {
		period = " in the week of " + calendar.Names(w.Calendar).DayName(calendar.DayOf(o.Span.Start))
	}
	noun := "booking" // a request that meets several times counts as often
	if e.Wanted == 1 && e.Used == int64(len(e.Holders)+e.More) {
		noun = "request"
	}
	bare := func(amount int64) string { return strconv.FormatInt(amount, 10) }
	spelled := func(amount int64) string { return counted(amount, noun) }
	if quota.InSeconds {
		bare, spelled = hours, hours
	}
	var text string
	switch {
	case e.Used == 0:
		text = fmt.Sprintf("%s may have at most %s%s, and %s %s", title, spelled(quota.Most), period, voice.needs(), bare(e.Wanted))
	case e.Used > quota.Most:
		text = fmt.Sprintf("%s may have at most %s%s, and already has %s", title, spelled(quota.Most), period, bare(e.Used))
	case quota.InSeconds:
		text = fmt.Sprintf("%s already has %s of its %s%s", title, hours(e.Used), hours(quota.Most), period)
	case e.Used < quota.Most:
		text = fmt.Sprintf("%s already has %d of its %s%s, and %s %d", title, e.Used, spelled(quota.Most), period, voice.needs(), e.Wanted)
	default:
		text = fmt.Sprintf("%s already has %s%s", title, spelled(e.Used), period)
	}
	return text + w.holders(e) + "."
}

func stateQuota(w *Words, beyond *schedule.NotPackingError) string {
	if beyond.Resource < 0 || len(w.Resources[beyond.Resource].Quotas) == 0 {
		return ""
	}
	quota := w.Resources[beyond.Resource].Quotas[0]
	most := counted(quota.Most, "booking")
	if quota.InSeconds {
		most = hours(quota.Most)
	}
	period := [...]string{schedule.InAll: "in all", schedule.PerDay: "a day", schedule.PerWeek: "a week"}[quota.Per]
	return fmt.Sprintf("%s may have at most %s %s", w.Title(beyond.Resource), most, period)
}
