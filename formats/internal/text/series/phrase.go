package series

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/teambition/rrule-go"

	"github.com/packsheet/packsheet/formats/internal/text/value"
)

func plainSet(list string) map[string]bool { return value.Set(value.Plain(list)) }

var (
	onceWords = plainSet(`once, one off, one-off, one time, one-time, single, none, never, no, n, false, 0, does not repeat, no repeat,
		not recurring, einmalig, einmal, nein, keine, nie, non, aucune, unique, une fois, ponctuel, una vez, nunca, único, única,
		não, uma vez, una volta, eenmalig, nee, nej`)
	//nolint:misspell // words of other languages
	units = map[rrule.Frequency]map[string]bool{
		rrule.DAILY: plainSet(`daily, day, days, everyday, nightly, täglich, tag, tage, quotidien, quotidienne, jour, jours, diario, diaria,
			diariamente, día, días, giornaliero, giorno, giorni, dagelijks, dag, dagen, dagligen, codziennie, ежедневно, 毎日, 每天, 매일`),
		rrule.WEEKLY: plainSet(`weekly, week, weeks, wk, wks, wöchentlich, woche, wochen, hebdomadaire, hebdo, semaine, semaines, semanal,
			semanalmente, semana, semanas, settimanale, settimana, settimane, wekelijks, weken, vecka, veckovis, ugentlig, ukentlig,
			tydzień, cotygodniowo, týdně, еженедельно, 毎週, 每周, 매주`),
		rrule.MONTHLY: plainSet(`monthly, month, months, monatlich, monat, monats, monate, mensuel, mensuelle, mois, mensual, mensualmente,
			mes, meses, mensal, mensile, mese, mesi, maandelijks, maand, månad, miesiąc, ежемесячно, 毎月, 每月, 매월`),
		rrule.YEARLY: plainSet(`yearly, annually, annual, year, years, jährlich, jahr, jahre, annuel, an, ans, anual, año, años, annuale,
			anno, jaarlijks, jaar, ежегодно, 毎年, 每年, 매년`),
	}
	fortnightWords = plainSet(`fortnightly, fortnight, biweekly, zweiwöchentlich, vierzehntägig, vierzehntäglich, quinzaine, quincenal,
		quinzenal, quindicinale, tweewekelijks, 隔週, 隔周, 격주`)
	everyWords = plainSet(`every, each, jede, jeden, jeder, jedes, alle, chaque, tous, toutes, cada, todos, todas, toda, ogni, elke, iedere, varje, co`)
	fillers    = plainSet(`on, the, of, in, a, per, and, repeat, repeats, once, am, im, des, und, le, les, du, de, et, el, los, las, del, y, o, os, as, e, di, op, van, en`)
	numbers    = map[string]int{
		"other": 2, "alternate": 2, "alternating": 2, "two": 2, "three": 3, "four": 4, "six": 6, "zwei": 2, "drei": 3, "vier": 4,
		"deux": 2, "trois": 3, "dos": 2, "tres": 3, "duas": 2, "due": 2, "twee": 2, "varannan": 2,
	}
	ordinals = map[int]map[string]bool{
		1:  plainSet("first, 1st, erster, ersten, erste, premier, 1er, primer, primero, primeira, primeiro, primo, eerste"),
		2:  plainSet("second, 2nd, zweiter, zweiten, zweite, deuxième, segundo, secondo, tweede"),
		3:  plainSet("third, 3rd, dritter, dritten, dritte, troisième, tercer, terceira, terzo, derde"),
		4:  plainSet("fourth, 4th, vierter, vierten, vierte, quatrième, cuarto, vierde"),
		5:  plainSet("fifth, 5th"),
		-1: plainSet("last, letzter, letzten, letzte, dernier, último, última, laatste"),
	}
	dayGroups = map[string]value.Weekdays{"weekday": 0x1f, "weekdays": 0x1f, "werktags": 0x1f, "weekend": 0x60, "weekends": 0x60}
	ending    = regexp.MustCompile(`^(.+?),? (?:(?:until|till|through|for|bis|jusqu'au|hasta|ate|tot) (.+)|(x ?\d+|\d+ ?(?:x|times|mal|fois|veces)))$`)
	spellings = strings.NewReplacer("bi-weekly", "biweekly", "14-tagig", "biweekly", "14-taglich", "biweekly", "14tagig", "biweekly",
		"une semaine sur deux", "biweekly", "om de week", "biweekly", "quarterly", "every 3 months", "1.", "1st ", "2.", "2nd ", "3.", "3rd ", "4.", "4th ")
)

func keyOf[K comparable](sets map[K]map[string]bool, word string) (key K, found bool) {
	for key, set := range sets {
		if set[word] {
			return key, true
		}
	}
	return key, false
}

// phrase is what the words of a rule add up to.
type phrase struct {
	unit           rrule.Frequency
	hasUnit, every bool
	interval       int
	nth            []int
	days           value.Weekdays
}

func (p *phrase) add(word string) bool {
	unit, isUnit := keyOf(units, word)
	nth, isOrdinal := keyOf(ordinals, word)
	number, _ := strconv.Atoi(word)
	number += numbers[word]
	switch {
	case fortnightWords[word]:
		p.unit, p.hasUnit, p.interval = rrule.WEEKLY, true, 2
	case isUnit:
		if p.hasUnit && p.unit != unit {
			return false
		}
		p.unit, p.hasUnit = unit, true
	case isOrdinal:
		p.nth = append(p.nth, nth)
	case number > 0 && number < 1000 && !p.hasUnit && p.interval == 0:
		// "2 per week" and "2 weeks" say how many, not how often.
		p.interval = number
		return p.every || len(word) > len("three")
	case everyWords[word]:
		p.every = true
	case dayGroups[word] != 0:
		p.days |= dayGroups[word]
	case !fillers[word]:
		days := weekdayOf(word)
		p.days |= days
		return days != 0
	}
	return true
}

func weekdayOf(word string) value.Weekdays {
	for _, spelling := range []string{word, strings.TrimSuffix(word, "s")} {
		if len(spelling) > 1 && value.IsWeekdays(spelling) {
			days, _ := value.ChooseAlphabet([]string{spelling}).Parse(spelling)
			return days
		}
	}
	return 0
}

func parsePhrase(text string) (rule Rule, ok bool) {
	text = value.Plain(text)
	if text == "" || onceWords[text] {
		return Rule{Once: true}, true
	}
	if m := ending.FindStringSubmatch(text); m != nil {
		text, rule.Ending = m[1], m[2]+m[3]
	}
	var p phrase
	for word := range strings.FieldsFuncSeq(spellings.Replace(text), func(r rune) bool { return strings.ContainsRune(" ,/&()", r) }) {
		if !p.add(word) {
			return rule, false
		}
	}
	monthly := p.hasUnit && p.unit == rrule.MONTHLY
	switch {
	case len(p.nth) == 1 && p.nth[0] > 1 && p.every && p.hasUnit && (p.days == 0 || p.unit == rrule.WEEKLY): // "every second week"
		p.interval, p.nth = p.nth[0], nil
	case len(p.nth) == 1 && p.nth[0] > 1 && p.every && !monthly: // "every second Monday" has two meanings
		return rule, false
	case p.nth != nil:
		if p.days == 0 || p.days == dayGroups["weekday"] || p.hasUnit && !monthly {
			return rule, false
		}
		rule.option = rrule.ROption{Freq: rrule.MONTHLY, Interval: p.interval}
		for _, weekday := range Weekly().On(p.days).option.Byweekday {
			for _, nth := range p.nth {
				rule.option.Byweekday = append(rule.option.Byweekday, weekday.Nth(nth))
			}
		}
		return rule, true
	case !p.hasUnit:
		p.unit = rrule.WEEKLY
		if p.days == 0 {
			return rule, false
		}
	}
	rule.option = rrule.ROption{Freq: p.unit, Interval: p.interval}
	return rule.On(p.days), p.days == 0 || rule.ByDays()
}

var (
	amount     = regexp.MustCompile(`^(?:after |for |x ?)?(\d{1,9}) ?(\pL*)$`)
	timesWords = plainSet(", x, times, time, occurrences, sessions, meetings, mal, termine, fois, séances, veces, sesiones, vezes, volte, keer")
	endless    = plainSet("never, none, no end, no end date, forever, ongoing, open, open-ended, indefinitely, further notice, unbefristet, offen, sans fin, indefinido")
)

// EndAfter ends a rule by a text that is no date: a count, "6 weeks" from its first start, or "ongoing".
func (r Rule) EndAfter(text string, first int64) (Rule, bool) {
	text = value.Plain(text)
	m := amount.FindStringSubmatch(text)
	if m == nil {
		return r, endless[text]
	}
	count, _ := strconv.Atoi(m[1])
	unit, isUnit := keyOf(units, m[2])
	if !isUnit {
		r.Count = count
		return r, count > 0 && timesWords[m[2]]
	}
	step := map[rrule.Frequency][3]int{rrule.YEARLY: {count, 0, 0}, rrule.MONTHLY: {0, count, 0}, rrule.WEEKLY: {0, 0, 7 * count}, rrule.DAILY: {0, 0, count}}[unit]
	return r.EndBy(time.Unix(first, 0).UTC().AddDate(step[0], step[1], step[2]).Unix() - 1), count > 0
}

// EndBy returns the rule with no start after last.
func (r Rule) EndBy(last int64) Rule {
	if !r.HasLast || last < r.Last {
		r.Last, r.HasLast = last, true
	}
	return r
}
