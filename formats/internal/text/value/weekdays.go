package value

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Weekdays is a set of days; bit 0 is Monday.
type Weekdays uint8

// Has reports whether the set holds a day, counted from Monday as 0.
func (w Weekdays) Has(day int) bool { return w>>day&1 != 0 }

// DayName returns Mon for 0, up to Sun for 6.
func DayName(day int) string { return "MonTueWedThuFriSatSun"[3*day:][:3] }

func (w Weekdays) String() string {
	var names []string
	for day := range 7 {
		if w.Has(day) {
			names = append(names, DayName(day))
		}
	}
	return strings.Join(names, "/")
}

// An Alphabet is one way to spell the days of the week.
type Alphabet map[string]int

func newAlphabet(week string) Alphabet {
	alphabet := Alphabet{}
	for day, spellings := range strings.Split(week, ",") {
		for spelling := range strings.FieldsSeq(spellings) {
			alphabet[spelling] = day
		}
	}
	return alphabet
}

// registrarAlphabets come after English, so TH is Thursday unless the column has an H that no T explains.
func registrarAlphabets(english Alphabet) []Alphabet {
	mixed := maps.Clone(english)
	mixed["r"], mixed["u"] = 3, 6
	return []Alphabet{newAlphabet("m, t, w, r, f, s, u"), newAlphabet("m, t, w, h, f, s, u"), mixed}
}

var (
	wholeWeeks = map[string]Weekdays{
		"daily": 127, "every day": 127, "taglich": 127, "tous les jours": 127, "diario": 127, "todos os dias": 127,
		"weekdays": 31, "werktags": 31, "weekend": 96, "weekends": 96, "wochenende": 96,
	}
	dayFillers = regexp.MustCompile(`[- ]feiras?\b|\b(?:and|und|et|y|e|en|og|och|i)\b| и |[,/;&+._、・]`)
	dayRange   = regexp.MustCompile(`^ *([^ ~-]+) *(?:[-~至]| to | bis | a | au | t m | tot | till? ) *([^ ~-]+) *$`)
	dayMarks   = strings.NewReplacer(".", "", ";", ",")
)

// Parse reads a weekly pattern such as MWF, Mon/Wed or Mon-Fri.
func (a Alphabet) Parse(text string) (Weekdays, bool) {
	text = plainTime(text)
	if days, ok := wholeWeeks[text]; ok {
		return days, true
	}
	if len(text) > 160 || strings.Contains(text, "|") {
		return 0, false
	}
	var days Weekdays
	for part := range strings.SplitSeq(dayMarks.Replace(text), ",") {
		more, ok := a.parsePart(dayFillers.ReplaceAllString(part, " "))
		if !ok {
			return 0, false
		}
		days |= more
	}
	return days, days != 0
}

func (a Alphabet) parsePart(text string) (days Weekdays, ok bool) {
	if m := dayRange.FindStringSubmatch(text); m != nil {
		first, firstOK := a[m[1]]
		last, lastOK := a[m[2]]
		if firstOK && lastOK {
			for days = 1 << last; first != last; first = (first + 1) % 7 {
				days |= 1 << first
			}
			return days, true
		}
	}
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, "-", " ")) {
		if _, own := a[word]; !own && len(word) > 4 && names().days[word] {
			return 0, false // one day in another language, not a run of days in this one
		}
		days, ok = a.spell(word, days)
		if !ok {
			return 0, false
		}
	}
	return days, true
}

// spell splits a run of letters into days, longest spelling first. No day may come twice.
func (a Alphabet) spell(word string, days Weekdays) (Weekdays, bool) {
	if word == "" {
		return days, true
	}
	for size := min(len(word), 45); size > 0; size-- {
		day, known := a[word[:size]]
		if known && size == 1 && days.Has(day) { // MTWTFSS repeats T and S
			day, known = map[string]int{"t": 3, "s": 6}[word[:1]]
		}
		if known && !days.Has(day) {
			if all, ok := a.spell(word[size:], days|1<<day); ok {
				return all, true
			}
		}
	}
	return 0, false
}

// ChooseAlphabet returns the alphabet that reads the most of a column's distinct values.
func ChooseAlphabet(values []string) Alphabet {
	values = slices.DeleteFunc(slices.Clone(values), IsPlaceholder)
	best, most := names().alphabets[0], 0
	for _, alphabet := range names().alphabets {
		if most == len(values) {
			break
		}
		read := 0
		for _, text := range values {
			if _, ok := alphabet.Parse(text); ok {
				read++
			}
		}
		if read > most {
			best, most = alphabet, read
		}
	}
	return best
}

// IsWeekdays reports whether text spells days of the week in words or letters. In most
// languages one short word is not enough, since Per, Sal and Tor are also people and rooms.
func IsWeekdays(text string) bool {
	n := names()
	if slices.ContainsFunc(n.alphabets[:n.familiar], func(a Alphabet) bool { return a.reads(text) }) {
		return true
	}
	words := dayWords(text)
	isRun := len(words) == 1 && words[0] >= "\u1100" // 月水金
	return (isRun || len(words) > 1 || len(words) == 1 && n.days[words[0]]) && MayBeWeekdays(text)
}

// MayBeWeekdays reports whether text names days in some language, for a place where days are expected.
func MayBeWeekdays(text string) bool {
	n, words := names(), dayWords(text)
	if len(words) == 0 || !isDayName(words[0]) && words[0] < "\u1100" {
		return false
	}
	return slices.ContainsFunc(n.alphabets[:len(n.alphabets)-1], func(a Alphabet) bool { return a.reads(text) })
}

// IsWeek reports whether the distinct values of a column are three or more weekdays of one language.
func IsWeek(values []string) bool {
	if len(values) < 3 || slices.ContainsFunc(values, func(text string) bool { return !MayBeWeekdays(text) || strings.ContainsAny(text, "0123456789") }) {
		return false
	}
	alphabet := ChooseAlphabet(values)
	return !slices.ContainsFunc(values, func(text string) bool { return !alphabet.reads(text) })
}

func (a Alphabet) reads(text string) bool {
	_, ok := a.Parse(text)
	return ok
}

// dayWords returns nothing for text with a digit, since T2 and T3 are more often tracks than Vietnamese days.
func dayWords(text string) []string {
	text = plainTime(text)
	if strings.ContainsAny(text, "0123456789") {
		return nil
	}
	return strings.FieldsFunc(dayMarks.Replace(text), func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M) })
}

// isDayName reports whether a plain word is one weekday in any language.
func isDayName(word string) bool {
	_, known := names().days[word]
	return known && len(word) > 1
}
