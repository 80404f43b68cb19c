// Package value reads what people type into cells: names, numbers, dates,
// times, lengths of time and weekdays, with the names of days and months
// in forty languages.
package value

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Key returns the form in which two spellings of one name are equal: trimmed,
// with single spaces, case folded and normalised. Accents stay.
func Key(text string) string {
	if isASCII(text) {
		text = strings.ToLower(strings.TrimSpace(text))
		if isSinglySpaced(text) {
			return text
		}
	} else {
		text = strings.Map(plainPunctuation, norm.NFKC.String(cases.Fold().String(text)))
	}
	return strings.Join(strings.Fields(text), " ")
}

func isSinglySpaced(text string) bool {
	for i := range len(text) {
		if c := text[i]; c == '\t' || c == '\r' || c == '\n' || c == ' ' && i > 0 && text[i-1] == ' ' {
			return false
		}
	}
	return true
}

// plainPunctuation undoes what autocorrection and pasting do to typed text.
func plainPunctuation(r rune) rune {
	switch {
	case unicode.Is(unicode.Pd, r), r == '\u2212':
		return '-'
	case r == '\u2018', r == '\u2019':
		return '\''
	case unicode.Is(unicode.Cf, r):
		return -1
	}
	return r
}

// Plain is Key without accents, for matching words.
func Plain(text string) string {
	text = Key(text)
	if isASCII(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(text))
}

var afterCapitals = regexp.MustCompile(`([A-Z]{2})([A-Z][a-z]{2})`)

// Words splits a header into plain words: "OR_Suite2" and "orSuite 2" both give or, suite, 2.
func Words(header string) []string {
	if len(header) > 4 && len(header) < 30 && header[1] <= 'Z' && header[1] >= 'A' { // IDSala
		header = afterCapitals.ReplaceAllString(header, "$1 $2")
	}
	var spaced strings.Builder
	previous := ' '
	for _, r := range norm.NFC.String(header) {
		if unicode.IsLower(previous) && unicode.IsUpper(r) || unicode.IsDigit(previous) != unicode.IsDigit(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		previous = r
	}
	return strings.FieldsFunc(Plain(spaced.String()), func(r rune) bool { return !unicode.In(r, unicode.L, unicode.Nd, unicode.Mc) })
}

// Set returns the entries of a comma-separated list as a set.
func Set(list string) map[string]bool {
	set := map[string]bool{}
	for entry := range strings.SplitSeq(list, ",") {
		set[strings.TrimSpace(entry)] = true
	}
	return set
}

var placeholders = Set("tba, tbd, tbc, t.b.a., t.b.d., t.b.c., n/a, n.a., n.n., -, --, ---, ?, ??, ???")

// IsPlaceholder reports whether text is blank or only says that something is not known yet.
func IsPlaceholder(text string) bool {
	text = strings.TrimSpace(text)
	if text == "" || len(text) > 6 || text[0]-'0' <= 9 {
		return text == ""
	}
	if first := text[0] | 0x20; first >= 'a' && first <= 'z' && first != 't' && first != 'n' {
		return false
	}
	return placeholders[Key(text)]
}

var (
	yesWords = Set("1, x, true, yes, y, ja, oui, si, sim, wahr, vrai, verdadero, verdadeiro, ✓, ✔, ☑, •")
	noWords  = Set("0, false, no, n, nein, non, nao, falsch, faux, falso")
)

// Mark reads a tick in a matrix: 1, x or TRUE against 0, FALSE or nothing.
func Mark(text string) (marked, ok bool) {
	word := Plain(text)
	return yesWords[word], yesWords[word] || noWords[word] || IsPlaceholder(text)
}

// List joins items with commas, and counts those past the first few.
func List(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
}
