package value

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Lengths of time, in seconds.
const (
	Minute = 60
	Hour   = 60 * Minute
	Day    = 24 * Hour
	Week   = 7 * Day
)

var unitWords = map[int64]map[string]bool{
	1:      Set("s, sec, secs, second, seconds, sek, sekunden, seconde, secondes, segundo, segundos"),
	Minute: Set("m, mn, min, mins, minute, minutes, minuten, minuto, minutos, '"),
	Hour:   Set("h, hr, hrs, hour, hours, std, stunde, stunden, heure, heures, hora, horas"),
	Day:    Set("d, day, days, night, nights, tag, tage, nacht, nachte, j, jour, jours, nuit, nuits, dia, dias, noche, noches, noite, noites"),
	Week:   Set("w, wk, week, weeks, woche, wochen, semaine, semaines, semana, semanas"),
}

// Unit returns the seconds in the unit that a plain word names, or 0.
func Unit(word string) int64 {
	for seconds, words := range unitWords {
		if words[word] {
			return seconds
		}
	}
	return 0
}

var (
	clockLength = regexp.MustCompile(`^(\d{1,5}):([0-5]\d)(?::([0-5]\d))?(?: ?h| hrs| std\.?)?$`)
	lengthPart  = regexp.MustCompile(`^(\d{1,9}(?:[.,]\d+)?|\.\d+) ?([a-z']*)\.?,? ?`)
	isoLength   = regexp.MustCompile(`^p(\d+d)?(?:t([\d.hms]+))?$`)
)

// Duration reads a length of time that names its unit, such as 1:30, 90 min,
// 1.5 h or 1h30, in seconds. A plain number is not one.
func Duration(text string) (int64, bool) {
	text = Plain(text)
	if m := clockLength.FindStringSubmatch(text); m != nil {
		return int64(atoi(m[1])*Hour + atoi(m[2])*Minute + atoi(m[3])), true
	}
	if m := isoLength.FindStringSubmatch(text); m != nil {
		text = m[1] + m[2]
	}
	var total, unit int64
	for text != "" {
		m := lengthPart.FindStringSubmatch(text)
		if m == nil {
			return 0, false
		}
		if m[2] == "" && unit == Hour {
			m[2] = "m"
		}
		unit = Unit(m[2])
		if unit == 0 {
			return 0, false
		}
		amount, _ := strconv.ParseFloat(strings.Replace(m[1], ",", ".", 1), 64)
		total += int64(math.Round(amount * float64(unit)))
		text = text[len(m[0]):]
	}
	return total, unit != 0
}

// atoi reads digits that a pattern has already matched; nothing is 0.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// Length spells seconds as people do: "45 min", "1 h 30 min", "2 d".
func Length(seconds int64) string {
	var parts []string
	for _, unit := range []struct {
		size int64
		name string
	}{{Day, " d"}, {Hour, " h"}, {Minute, " min"}, {1, " s"}} {
		if seconds >= unit.size {
			parts = append(parts, strconv.FormatInt(seconds/unit.size, 10)+unit.name)
			seconds %= unit.size
		}
	}
	if parts == nil {
		return "0 min"
	}
	return strings.Join(parts, " ")
}
