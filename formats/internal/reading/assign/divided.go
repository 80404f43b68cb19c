package assign

import (
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// mostDividedNames bounds the search for parts, which compares every pair.
const mostDividedNames = 500

// A Division is a room whose name suggests that others are its parts.
type Division struct {
	Whole string
	Parts []string
	// IsCertain is false for Hall beside Hall A and Hall B, which may be three rooms.
	IsCertain bool
}

// Flag returns it as --parts takes it.
func (d Division) Flag() string {
	if strings.Contains(strings.Join(d.Parts, ""), "+") {
		return d.Whole + "=" + strings.Join(d.Parts, ";") + ";"
	}
	return d.Whole + "=" + strings.Join(d.Parts, "+")
}

var joinedLetters = regexp.MustCompile(`^(.+\s)(\w{1,3}(?:\s*[+&]\s*\w{1,3})+)$`)

// Divisions finds the rooms that divide among some names.
func Divisions(names []string) (found []Division) {
	names = names[:min(len(names), mostDividedNames)]
	words, known := make([][]string, len(names)), map[string]bool{}
	for i, name := range names {
		words[i], known[value.Key(name)] = value.Words(name), true
	}
	for i, name := range names {
		if match := joinedLetters.FindStringSubmatch(name); match != nil {
			d := Division{Whole: name, IsCertain: true}
			for letter := range strings.FieldsFuncSeq(match[2], func(char rune) bool { return char == '+' || char == '&' }) {
				d.Parts = append(d.Parts, match[1]+strings.TrimSpace(letter))
			}
			if slices.ContainsFunc(names, func(other string) bool {
				return other != name && strings.HasPrefix(value.Key(other), value.Key(match[1])+" ")
			}) {
				found = append(found, d)
			}
		} else if d := divisionOf(i, names, words); d.IsCertain || len(d.Parts) > 1 {
			found = append(found, d)
		}
	}
	return found
}

func divisionOf(whole int, names []string, words [][]string) Division {
	isWhole := func(word string) bool { return vocabulary.Whole[word] }
	stem := slices.DeleteFunc(slices.Clone(words[whole]), isWhole)
	saysWhole := len(stem) < len(words[whole])
	sure, likely := Division{Whole: names[whole], IsCertain: true}, Division{Whole: names[whole]}
	if len(stem) == 0 || vocabulary.Fraction.Has(stem) {
		return likely
	}
	for i, own := range words {
		if len(own) <= len(stem) || i == whole || slices.ContainsFunc(own, isWhole) {
			continue
		}
		rest := own[len(stem):]
		if !slices.Equal(own[:len(stem)], stem) {
			rest = own[:len(own)-len(stem)]
			if !slices.Equal(own[len(rest):], stem) || !vocabulary.Fraction.Has(rest) && !vocabulary.Bearing.Has(rest) {
				continue
			}
		}
		isMark := len(rest) == 1 && (len(rest[0]) == 1 || vocabulary.Bearing[rest[0]])
		if vocabulary.Fraction.Has(rest) || saysWhole && (isMark || strings.Contains(names[i], "(")) {
			sure.Parts = append(sure.Parts, names[i])
		} else if isMark || saysWhole {
			likely.Parts = append(likely.Parts, names[i])
		}
	}
	if sure.Parts != nil {
		return sure
	}
	return likely
}

// guessParts reads "Hall (whole)" beside "Hall (north half)", and "Hall A+B" beside "Hall A".
func (g *guesser) guessParts(resources []*ResourceColumn) {
	if g.m.Parts != nil || g.table.Offers.Parts {
		return
	}
	for _, c := range resources {
		if isPeople(c.Words) || c.Listing != nil && !c.Listing.IsAny {
			continue
		}
		var names []string
		seen := map[string]bool{}
		for _, row := range g.table.Rows {
			if text := c.Cell(row).Text; !seen[text] && len(names) < mostDividedNames {
				for name := range strings.FieldsFuncSeq(text, func(char rune) bool { return strings.ContainsRune("|;\n", char) }) {
					name = strings.TrimSpace(name)
					if !seen[name] {
						seen[name], names = true, append(names, name)
					}
				}
				seen[text] = true
			}
		}
		for _, d := range Divisions(names) {
			if d.IsCertain && (vocabulary.IsPlace(c.Words) || vocabulary.IsPlace(value.Words(d.Whole)) || vocabulary.ResourceSheet.Has(c.Words)) {
				g.m.Parts = append(g.m.Parts, d.Flag())
			}
		}
	}
}
