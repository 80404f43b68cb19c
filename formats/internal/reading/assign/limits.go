package assign

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Limits are the rules that bound how much is granted, and what is granted together.
type Limits struct {
	Status, GoesWith *table.Column
	Caps             []Cap
	Budgets          []Budget
}

// A Cap is one --at-most.
type Cap struct {
	// Of has the values that are each limited. If it is nil, Name is one resource.
	Of   *table.Column
	Name string
	schedule.Quota
	// From, if set, gives each value its own Most, in Units.
	From *table.Column
	Unit int64
}

// A Budget is one --budget. Its Total is read with the decimal mark of its column.
type Budget struct {
	*table.Column
	Total string
}

func cutPair(flag string) (name, text string) {
	at := strings.LastIndexByte(flag, '=')
	return strings.TrimSpace(flag[:max(0, at)]), strings.TrimSpace(flag[at+1:])
}

// limits leaves the columns of caps and budgets without a role, since they may have another still to be guessed.
func (b *binder) limits(m formats.Mapping) Limits {
	l := Limits{Status: b.one("status", m.Status), GoesWith: b.one("goes-with", m.GoesWith)}
	for _, flag := range m.AtMost {
		name, text := cutPair(flag)
		c, ok := Cap{Of: b.table.First(name), Name: name}, false
		c.Quota, ok = ParseQuota(text)
		if !ok {
			c.From, c.Quota, c.Unit = b.capColumn(text)
		}
		switch {
		case flag == table.None:
		case name == "" || !ok && c.From == nil:
			b.errs = append(b.errs, fmt.Errorf("--at-most: %q is no limit; write it like Teacher=5, Teacher=2/day or Band=4h/week", flag))
		case c.Of == nil && c.From != nil:
			b.all("at-most", name)
		default:
			l.Caps = append(l.Caps, c)
		}
	}
	for _, flag := range m.Budgets {
		switch name, total := cutPair(flag); {
		case flag == table.None:
		case name == "" || !value.IsNumber(total):
			b.errs = append(b.errs, fmt.Errorf("--budget: %q is no budget; give a column and its total, like Cost=100", flag))
		case b.table.First(name) == nil:
			b.all("budget", name)
		default:
			l.Budgets = append(l.Budgets, Budget{b.table.First(name), total})
		}
	}
	return l
}

// capColumn reads "Max per week", whose header gives the period, or "Limit/week".
func (b *binder) capColumn(text string) (c *table.Column, quota schedule.Quota, unit int64) {
	var period []string
	if at := strings.LastIndexByte(text, '/'); at >= 0 && b.table.First(text) == nil {
		text, period = text[:at], value.Words(text[at+1:])
	}
	c = b.table.First(text)
	if c == nil {
		return nil, quota, 0
	}
	words := slices.Concat(period, c.Words)
	quota.Per = periodIn(words)
	if period != nil && periodIn(period) == schedule.InAll || NamesLongPeriod(words) {
		return nil, quota, 0
	}
	c.AddRole("at-most")
	for _, word := range words {
		if size := value.Unit(word); size == value.Hour || size == value.Minute {
			unit, quota.InSeconds = size, true
		}
	}
	return c, quota, unit
}

var longPeriods = vocabulary.Of("month, monthly, year, yearly, term, fortnight, monat, jahr, mois, mes, mese, ano, anno, maand, jaar")

// NamesLongPeriod reports whether a header speaks of a period for which no limit can be set.
func NamesLongPeriod(words []string) bool { return longPeriods.Fit(words) != vocabulary.NoFit }

func periodIn(words []string) schedule.Period {
	for _, word := range slices.Backward(words) {
		if vocabulary.Weekly[word] {
			return schedule.PerWeek
		} else if vocabulary.Daily[word] {
			return schedule.PerDay
		}
	}
	return schedule.InAll
}

var quotaPieces = regexp.MustCompile(`[^\s/]+`)

// ParseQuota reads "5", "2/day", "2 lessons a day" or "4 h per week".
func ParseQuota(text string) (quota schedule.Quota, ok bool) {
	words := quotaPieces.FindAllString(value.Plain(text), -1)
	if last := len(words) - 1; last > 0 {
		quota.Per = periodIn(words[last:])
		if quota.Per != schedule.InAll {
			words = words[:last]
		}
	}
	for len(words) > 1 && (vocabulary.Per[words[len(words)-1]] || vocabulary.Counted[words[len(words)-1]]) {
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

// markColumns gives the columns of caps and budgets their roles, once all others are settled.
func (l *Limits) markColumns() {
	mark := func(c *table.Column, role, why string) {
		if c != nil {
			c.AddRole(role)
			c.Why = cmp.Or(c.Why, why)
		}
	}
	for _, c := range l.Caps {
		if c.From != nil {
			mark(c.Of, "at-most", c.From.Why)
		}
		mark(c.Of, "at-most", ByFlag)
	}
	for _, b := range l.Budgets {
		mark(b.Column, "budget", ByFlag)
	}
}
