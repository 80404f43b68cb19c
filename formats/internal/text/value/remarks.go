package value

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	bracketed = lazily(` ?[(\[]([^()\[\]]*)[)\]]`)
	// changesTheTime is in a remark that must not be dropped.
	changesTheTime = lazily(`^\+ ?\d|^[ap]\.?m\.?$|\b(?:next|weeks?|wks?|odd|even|only|except|not|or|and|until|daily|cancell?ed)\b|\d ?- ?\d`)
	zoneName       = lazily(` ([a-z]{2,4})\b`)
	// zones are minutes east of UTC.
	zones = map[string]int32{
		"et": -300, "est": -300, "edt": -240, "ct": -360, "cst": -360, "cdt": -300, "mt": -420, "mst": -420, "mdt": -360, "pt": -480, "pst": -480, "pdt": -420,
		"bst": 60, "wet": 0, "cet": 60, "cest": 120, "mez": 60, "mesz": 120, "eet": 120, "eest": 180, "msk": 180, "ist": 330, "wib": 420, "sgt": 480, "hkt": 480,
		"jst": 540, "kst": 540, "aest": 600, "aedt": 660, "nzst": 720, "nzdt": 780, "brt": -180,
	}
	ordinals = strings.Fields(`first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
		fifteenth sixteenth seventeenth eighteenth nineteenth twentieth`)
	ordinalWord = lazily(`\b(?:(twenty|thirty)[- ])?(thirtieth|` + strings.Join(ordinals, "|") + `)\b`)
)

// rewordings lead, in order, from what people write to the forms that parsePlain reads.
var rewordings = []struct {
	pattern func() *regexp.Regexp
	with    string
}{
	{lazily(`[*†!?]+|,? (?:-? ?tb[acd]|approx\.?|sharp|prompt|local time|local|s\.t\.)$|^~ ?`), ""},
	{lazily(`(^| )(?:klo|kl|godz|ore|pukul|jam|saat|ca|circa|approx|about|around|gegen|vers|at|um)\.? ?(\d{1,2})$`), "$1$2:00"},
	{lazily(`(^| )(?:klo|kl|godz|ore|pukul|jam|saat|ca|circa|approx|about|around|gegen|vers|from|von|de|das|dalle|dal|van|fra|od|du|с|з)\.? ?(\d)`), "$1$2"},
	{lazily(`^(?:at|um|om|@|в|a las|alle|every|each|on) `), ""},
	{lazily(`(\d) ?(?:o'clock|uur|u\.?|h\.|hrs\.|hod\.?|ч\.?|น)($|[ -])`), "${1}h$2"},
	{lazily(`(\d[:.]\d\d) ?(?:hours|horas|heures)$`), "$1"},
	{lazily(`(\d)(?:u| uhr )(\d\d)\b`), "$1:$2"},
	{lazily(`12(?::00)? ?(noon|midnight)`), "$1"},
	{lazily(`(\d) ?ص`), "${1}am"},
	{lazily(`(:\d\d) ?م`), "${1}pm"},
	{lazily(`(\d[ap]m|:\d\d|\dh)_(\d)|--+|->|→`), "$1-$2"},
	{lazily(`(\pL)_(\d)`), "$1 $2"},
	{lazily(`^(\d{8})t(\d\d)(\d\d)(\d\d)`), "${1}t$2:$3:$4"},
	{lazily(`^(.* \d{1,2}) (\d\d:\d\d:\d\d(?: utc| gmt)?) (\d{4})$`), "$1 $3 $2"},
	{lazily(`^(\d{1,2})(?:st|nd|rd|th|\.)? ?(?:-|to|bis|au|al) ?(\d{1,2})(?:st|nd|rd|th|\.)? (\pL{2}[^:]*)$`), "$1 $3 - $2 $3"},
	{lazily(`^(\pL{3,}\.?) (\d{1,2})(?:st|nd|rd|th)? ?- ?(\d{1,2})(?:st|nd|rd|th)?(,? \d{4})?$`), "$1 $2$4 - $1 $3$4"},
	{lazily(`^(\d{1,2})\. ?- ?(\d{1,2})(\.\d{1,2}\.\d*)$`), "$1$3 - $2$3"},
	{lazily(`^(\d{1,2}:\d\d(?: ?[ap]m)?|\d{1,2} ?[ap]m),? (?:on )?(\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}|[^:]* \d{4})$`), "$2 $1"},
}

// parseReworded reads a plain text with remarks or unusual wording, or returns the zero value.
func (p *Parser) parseReworded(text string) Times {
	if times, ok := p.parsePlain(text); ok {
		return times
	}
	text = replaceEach(ordinalWord(), text, ordinalDigits)
	if !strings.ContainsAny(text, "0123456789") {
		return Times{}
	}
	text, day := p.dropBrackets(text)
	text, offset, hasZone := dropZone(text)
	for _, r := range rewordings {
		text = strings.TrimSpace(r.pattern().ReplaceAllString(text, r.with))
	}
	times, ok := p.parsePlain(text)
	if first, rest, _ := strings.Cut(text, " "); !ok && MayBeWeekdays(first) && !givenNames[first] && strings.Contains(rest, ":") { // "wo 9:00"
		times, ok = p.parsePlain(rest)
		day = Moment{Weekdays: first}
	}
	if !ok || !times.From.HasClock && !times.From.HasDate {
		return Times{}
	}
	if !times.From.HasDate && (day.HasDate || times.From.Weekdays == "") {
		times.From.Date, times.From.HasDate, times.From.Weekdays = day.Date, day.HasDate, day.Weekdays
	}
	if hasZone && times.From.HasClock {
		times.From.Offset, times.From.HasOffset = offset, true
		times.To.Offset, times.To.HasOffset = offset, times.IsRange
	}
	return times
}

func ordinalDigits(m []string) string {
	day := slices.Index(ordinals, m[2]) + 1
	if day == 0 {
		day = 30
	}
	return strconv.Itoa(day+map[string]int{"twenty": 20, "thirty": 30}[m[1]]) + "th"
}

// dropBrackets removes remarks, and returns the day if one of them names it.
func (p *Parser) dropBrackets(text string) (bare string, day Moment) {
	bare = replaceEach(bracketed(), text, func(m []string) string {
		if _, isZone := zones[m[1]]; isZone {
			return " " + m[1]
		}
		if named := p.day(m[1]); named.HasDate || named.Weekdays != "" && len(m[1]) > 1 {
			day = named
		} else if changesTheTime().MatchString(m[1]) {
			return m[0]
		}
		return ""
	})
	return strings.TrimSpace(bare), day
}

func dropZone(text string) (bare string, offset int32, found bool) {
	bare = replaceEach(zoneName(), text, func(m []string) string {
		minutes, isZone := zones[m[1]]
		if !isZone || m[1] == "et" && !strings.HasSuffix(text, " et") {
			return m[0]
		}
		offset, found = minutes*Minute, true
		return ""
	})
	return bare, offset, found
}
