package assign

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// placeless names stand where a room or a person would, and say that none is needed.
var placeless = vocabulary.Of(`., online, on-line, remote, virtual, offsite, off-site, zoom, webex, ms teams, microsoft teams, google meet, none, null, nan,
	unassigned, various, staff, unknown, not assigned, to be announced, to be determined, to be confirmed, en ligne, en línea, a distancia, por definir,
	por asignar, sin asignar, a definir, à définir, da definire, keine, онлайн, 未定, 待定`)

var onlineVia = regexp.MustCompile(`(?i)^(?:online|virtual|remote)\W+(?:via |on )?(?:teams|zoom|webex|meet|only|class|event)\W*$`)

// isPlaceless also takes the dots, dashes and stars that fill a cell for want of a name.
func isPlaceless(text string) bool {
	return placeless[value.Plain(text)] || onlineVia.MatchString(text) || !value.IsPlaceholder(text) && strings.Trim(text, ".…-–—_*? ") == ""
}

// ignorePlaceless sets aside the values such as ONLINE in the columns that were guessed.
func (g *guesser) ignorePlaceless(resources []*ResourceColumn) {
	if g.given.Ignore != nil || g.given.Resources != nil {
		return
	}
	for _, c := range resources {
		seen := map[string]bool{}
		for _, row := range g.table.Rows {
			if text := c.Cell(row).Text; text != "" && len(text) < 20 && text[len(text)-1]-'0' > 9 && !seen[text] && len(seen) < 1<<14 {
				seen[text] = true
				if isPlaceless(text) && !slices.ContainsFunc(g.m.Ignore, func(other string) bool { return value.Key(other) == value.Key(text) }) {
					g.m.Ignore = append(g.m.Ignore, strings.TrimSpace(text))
					g.notes = append(g.notes, fmt.Sprintf("%q is no resource, so any number of requests may have it; --ignore none counts it as one.", strings.TrimSpace(text)))
				}
			}
		}
	}
}

// doubtCrowdedName asks about one name that is double-booked all the time, in a column whose other names hardly ever are.
func (g *guesser) doubtCrowdedName(resources []*ResourceColumn) {
	for _, c := range resources {
		if g.when == nil || g.given.Ignore != nil || c.Site != nil {
			continue
		}
		keys, clashes, crowded := g.keysOf(c.Column), map[int32]int{}, 0
		for i, a := range g.when {
			for k, b := range g.when[:i] {
				if keys[i] == keys[k] && keys[i] != 0 && a.has && b.has && a.overlaps(b) {
					clashes[keys[i]]++
					if clashes[keys[i]] > clashes[keys[crowded]] {
						crowded = i
					}
				}
			}
		}
		name, key := c.Text(g.sample()[crowded]), keys[crowded]
		for i := range keys {
			keys[i] = int32(when(keys[i] != key, int(keys[i])))
		}
		if others := g.weigh(keys); clashes[key] >= 10 && clashes[key] >= 5*others.clashes && others.keepsApart() {
			g.ask(fmt.Sprintf("%q under %s is often booked twice at once, and the other names are not; is it a resource", name, c.Title()), []formats.Choice{
				{Label: "it is none", Mapping: formats.Mapping{Ignore: append(slices.Clone(g.m.Ignore), name)}},
				{Label: "it is one", Mapping: formats.Mapping{Ignore: append(slices.Clone(g.m.Ignore), table.None)}},
			})
			g.m.Ignore = append(g.m.Ignore, name)
			return
		}
	}
}
