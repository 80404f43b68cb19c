package series

import (
	"cmp"
	"fmt"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Weeks is a set of the weeks numbered 0 to 55, or of those lettered A to D.
type Weeks uint64

const (
	firstLetter       = 56
	numbered    Weeks = 1<<firstLetter - 1
	odd               = 0xAAAAAAAAAAAAAAAA & numbered
	even              = numbered &^ odd

	// EveryWeek is what a blank or "all" stands for.
	EveryWeek = ^Weeks(0)
)

var (
	weekSets = map[Weeks]map[string]bool{
		EveryWeek: plainSet("all, both, every, each, weekly, alle, beide, jede, wöchentlich, toutes, tous, chaque, deux, todas, ambas, tutte, entrambe, elke, alla, każdy, все, 每周, 毎週"),
		odd:       plainSet("odd, uneven, ungerade, ungeraden, impair, impaire, impaires, impar, impares, dispari, oneven, udda, ulige, nieparzyste, nieparzysty, lichý, нечётная, 单周, 单"),
		even:      plainSet("even, gerade, geraden, pair, paire, paires, par, pares, pari, jämna, lige, parzyste, parzysty, sudý, чётная, 双周, 双"),
	}
	weekFillers = plainSet("w, kw, only, and, und, et, y, e, les, las, term, year")
	weekToken   = regexp.MustCompile(`(\d+)(?: ?(?:-|to|bis|\.\.) ?(?:w|wk|week)? ?(\d+))?|\pL+|[^ ,;/&+().]`)
)

// ParseWeeks reads "odd", "A", "Both", "7-9, 11" or "1-12 even".
func ParseWeeks(text string) (Weeks, bool) {
	var listed, named Weeks
	for _, m := range weekToken.FindAllStringSubmatch(value.Plain(text), -1) {
		set, isSet := keyOf(weekSets, m[0])
		switch unit, _ := keyOf(units, m[0]); {
		case m[1] != "":
			first, _ := strconv.Atoi(m[1])
			last, _ := strconv.Atoi(cmp.Or(m[2], m[1]))
			if max(first, last) >= firstLetter {
				return 0, false
			}
			for week := first; week != last; week = (week + 1) % firstLetter { // 40-6 runs over the new year
				listed |= 1 << week
			}
			listed |= 1 << last
		case isSet:
			named |= set
		case strings.Trim(m[0], "abcd") == "" && len(m[0]) <= 2:
			for _, letter := range m[0] {
				listed |= 1 << (firstLetter + letter - 'a')
			}
		case unit != Weekly().option.Freq && !weekFillers[m[0]]:
			return 0, false
		}
	}
	if listed != 0 && named != 0 {
		// In "1-5, 7-12 odd" it is unclear how much of the list is meant to be odd.
		return listed & named, listed&named != 0 && !strings.ContainsAny(text, ",;")
	}
	if text == "" {
		return EveryWeek, true
	}
	return listed | named, listed|named != 0
}

// IsLettered reports whether the weeks go by letters, which cannot be set against numbers.
func (w Weeks) IsLettered() bool { return w != EveryWeek && w&^numbered != 0 }

// Stretches cuts the weeks that some sets name into the fewest groups that none of the sets divides.
func Stretches(sets []Weeks) (groups []Weeks) {
	for _, set := range sets {
		if set == EveryWeek {
			continue
		}
		rest := set
		for i, group := range slices.Clone(groups) {
			rest &^= group
			if group&set != 0 && group&^set != 0 {
				groups[i] = group & set
				groups = append(groups, group&^set)
			}
		}
		if rest != 0 {
			groups = append(groups, rest)
		}
	}
	slices.SortFunc(groups, func(a, b Weeks) int { return bits.TrailingZeros64(uint64(a)) - bits.TrailingZeros64(uint64(b)) })
	return groups
}

// String spells the weeks for a sentence: "weeks 7-9, 11".
func (w Weeks) String() string {
	switch count := bits.OnesCount64(uint64(w)); {
	case w == EveryWeek:
		return "every week"
	case w == odd:
		return "odd weeks"
	case w == even:
		return "even weeks"
	case count == 1:
		return "week " + w.runs()[0]
	}
	return "weeks " + value.List(w.runs(), 6)
}

func (w Weeks) runs() (runs []string) {
	for week := 0; week < 64; week++ {
		if w>>week&1 == 0 {
			continue
		}
		switch length := bits.TrailingZeros64(^uint64(w >> week)); {
		case week >= firstLetter:
			runs = append(runs, string(rune('A'+week-firstLetter)))
		case length == 1:
			runs = append(runs, strconv.Itoa(week))
		default:
			runs = append(runs, fmt.Sprintf("%d-%d", week, week+length-1))
			week += length
		}
	}
	return runs
}
