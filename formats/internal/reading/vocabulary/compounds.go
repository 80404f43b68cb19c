package vocabulary

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// known has the words that need no splitting, and those that a run of Chinese, Japanese, Korean or Thai is split into.
var known = sync.OnceValue(func() Set {
	return union(append([]Set{
		resourceWords, Sites, Side, About, AnyOf, AllOf, Capacity, Closed, Start, End, Journey, Leaving, Time, Duration, Date, Days, Past, Stamps,
		Week, Period, Scope, Earliest, Latest, Filler, ID, Request, Thing, Label, Rank, Categories, Total, Pin, Constraint,
	}, Weight...)...)
})

var (
	// compoundEnds close German, Dutch and Nordic compounds, and no English word.
	compoundEnds = strings.Fields(`uhrzeit zeitpunkt zeit tijdstip tijd tidspunkt datum dato aika paiva nummer dauer duur beginn
		raum saal zimmer halle platz zaal lokaal ruimte lokale huone fahrzeug maschine mannschaft lehrer gebaude
		typ kategorie kapazitat capaciteit grosse bezeichnung titel naam namn navn preis prijs`)
	// looseEnds count only after a known word: "Raumname" and "Sluttid", but not "Surname" or "Eventid".
	looseEnds = strings.Fields("name nr tid dag tag ende slot")
	// compoundStarts are the forms that a word takes only in a compound.
	compoundStarts = map[string]string{
		"eind": "end", "slut": "end", "slutt": "end", "loppu": "end", "lopetus": "end", "paattymis": "end", "aloitus": "start", "alkamis": "start",
		"rums": "room", "rom": "room", "sals": "room",
	}
)

// splitCompounds replaces each unknown word of a header by its parts.
func splitCompounds(header []string) []string {
	var words []string
	for _, word := range header {
		bare, hasArticle := strings.CutPrefix(word, "ال")
		switch {
		case known()[word]:
			words = append(words, word)
		case hasArticle && (known()[bare] || known()[alone+bare]):
			words = append(words, bare)
		case strings.ContainsFunc(word, isUnspaced):
			words = append(words, splitUnspaced(word)...)
		default:
			words = append(words, splitGermanic(word)...)
		}
	}
	return words
}

func isUnspaced(r rune) bool {
	return r >= 0xE00 && unicode.In(r, unicode.Han, unicode.Katakana, unicode.Hiragana, unicode.Hangul, unicode.Thai)
}

func splitGermanic(word string) []string {
	for _, ends := range [][]string{compoundEnds, looseEnds} {
		for _, end := range ends {
			start, ok := strings.CutSuffix(word, end)
			if !ok || len(start) < 3 {
				continue
			}
			if plain := compoundStarts[start]; plain != "" {
				return []string{plain, end}
			}
			isLoose := slices.Contains(looseEnds, end)
			for _, form := range []string{start, strings.TrimSuffix(start, "s")} {
				if known()[form] && (!isLoose || end != "tid" || Start[form] || Journey[form]) {
					return []string{form, end}
				}
			}
			if !isLoose && len(start) > 3 {
				return []string{start, end}
			}
		}
	}
	return []string{word}
}

// splitUnspaced takes the longest known word at each place. A single character counts only at the end.
func splitUnspaced(text string) (words []string) {
	unknown := 0
	for at := 0; at < len(text); {
		_, size := utf8.DecodeRuneInString(text[at:])
		end := min(len(text), at+60)
		for end > at && (!known()[text[at:end]] || !isWordAt(text, at, end)) {
			end--
		}
		if end == at {
			at += size
			continue
		}
		if unknown < at {
			words = append(words, text[unknown:at])
		}
		words = append(words, text[at:end])
		at, unknown = end, end
	}
	if unknown < len(text) {
		words = append(words, text[unknown:])
	}
	return words
}

// isWordAt rules out a match inside a Latin word or a Korean syllable, which plain text spells letter by letter.
func isWordAt(text string, at, end int) bool {
	isLatin := func(i int) bool { return i >= 0 && i < len(text) && text[i] < utf8.RuneSelf }
	if isLatin(at) {
		return !isLatin(at-1) && !isLatin(end)
	}
	characters := 0
	for _, r := range text[at:end] {
		if !continuesSyllable(r) {
			characters++
		}
	}
	next, _ := utf8.DecodeRuneInString(text[end:])
	return end == len(text) || characters > 1 && !continuesSyllable(next)
}

func continuesSyllable(r rune) bool { return r >= 0x1160 && r <= 0x11FF }
