package assign

import (
	"cmp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
)

// Words for what a talk is about, where a room says where it is.
var (
	topicWords = vocabulary.Of("track, tracks")
	railWords  = vocabulary.Of("platform, train, gleis, quai, anden")
	// Without a visitor beside it, this is no home side but a place.
	localWords = vocabulary.Of("local")
	// Beside two teams, this is how far the tournament has come.
	roundWords = vocabulary.Of("stage")
	nameWords  = vocabulary.Of("name, nom, nombre, nome, naam, navn, namn")
)

func isNamed(c *candidate) int { return when(c.ResourceWord(c.words) != "", 1) }

func isPeople(header []string) bool {
	word, _ := vocabulary.ResourceWord(header)
	return vocabulary.People[word]
}

// A holding is what one --resource names: a column, some that are joined, or a place within a site.
type holding struct {
	columns []*candidate
	site    *candidate
	why     string
}

func (h holding) flag() string {
	names := make([]string, len(h.columns))
	for i, c := range h.columns {
		names[i] = c.name
	}
	if h.site != nil {
		return h.site.name + "/" + names[0]
	}
	return strings.Join(names, "+")
}

func (g *guesser) keys(h holding) []int32 {
	if h.site != nil {
		return g.keysOf(h.site.Column, h.columns[0].Column)
	}
	return g.keysOf(h.columns[0].Column)
}

func (g *guesser) allKeys(held []holding) (keys [][]int32) {
	for _, h := range held {
		keys = append(keys, g.keys(h))
	}
	return keys
}

// resourceChoice is the answer that takes these resources, beside those that the sheet's shape gives.
func (g *guesser) resourceChoice(label string, held ...holding) formats.Choice {
	flags := slices.Clone(g.table.Shape.Resources)
	for _, h := range held {
		flags = append(flags, h.flag())
	}
	if flags == nil {
		flags = []string{table.None}
	}
	return formats.Choice{Label: label, Mapping: formats.Mapping{Resources: flags}}
}

func (g *guesser) guessResources() {
	if g.given.Resources != nil || g.m.Layout == table.LayoutMatrix || g.m.Layout == table.LayoutTwoTables {
		return
	}
	g.when = g.stretches()
	held := g.joinSharedNames(g.placeInSites(g.namedResources()))
	if g.when != nil && g.m.Layout != table.LayoutGrid {
		held = g.addCohorts(g.addUnnamed(g.doubtNamed(held)))
	}
	for _, h := range held {
		for _, c := range append(h.columns, h.site) {
			if c != nil {
				g.take(c)
				c.Why = cmp.Or(h.why, c.Why)
			}
		}
		g.m.Resources = append(g.m.Resources, h.flag())
	}
}

func (g *guesser) namedResources() (held []holding) {
	sides := g.best(func(c *candidate) int {
		return when(len(c.words) <= 3 && c.Holds(profile.Text) && !fits(vocabulary.About, c) && fits(vocabulary.Side, c), 4-len(c.words))
	})
	if len(sides) == 2 {
		held = append(held, holding{columns: sides})
	}
	named := map[string]bool{}
	for _, c := range g.free {
		word := c.ResourceWord(c.words)
		named[word] = named[word] || !fits(vocabulary.ID, c)
	}
	hasRoom := g.best(func(c *candidate) int {
		return when(isNamed(c) > 0 && !fits(topicWords, c) && !fits(railWords, c) && (fits(vocabulary.Places, c) || fits(vocabulary.Sites, c)), 1)
	}) != nil && g.table.Headed(railWords) == nil
	for _, c := range g.free {
		word := c.ResourceWord(c.words)
		switch {
		case len(sides) != 2 && exactly(localWords, c) > 0 && c.Holds(profile.Text), g.isTeachingFaculty(c):
			held = append(held, holding{columns: []*candidate{c}})
		case len(sides) == 2 && exactly(roundWords, c) > 0:
		case isTerminus(c) && len(g.best(func(c *candidate) int { return when(isTerminus(c), 1) })) > 1:
		case word == "" || g.isMarkColumn(c) || len(sides) == 2 && (slices.Contains(sides, c) || fits(vocabulary.Side, c)):
		case fits(vocabulary.ID, c) && named[word] && !g.isFiner(c, word): // "Surgeon ID" beside "Surgeon" would only say the same again
		case topicWords[word] && hasRoom && g.when != nil && !g.weigh(g.keysOf(c.Column)).isCertain():
		default:
			held = append(held, holding{columns: []*candidate{c}})
		}
	}
	return held
}

// isFiner reports whether a column of numbers tells apart places that the column of the same word does not: "Room no" beside "Room".
func (g *guesser) isFiner(c *candidate, word string) bool {
	return fits(vocabulary.Places, c) && slices.ContainsFunc(g.free, func(other *candidate) bool {
		return other != c && other.ResourceWord(other.words) == word && spread(g.keysOf(c.Column), g.keysOf(other.Column)) > 1
	})
}

// placeInSites makes Field 1 of one venue another resource than Field 1 of the next, and the venue itself none.
func (g *guesser) placeInSites(held []holding) []holding {
	var sites []*candidate
	for i, h := range held {
		place := h.columns[0]
		if len(h.columns) > 1 || len(place.members) > 1 || isPeople(place.words) || slices.Contains(sites, place) {
			continue
		}
		for _, site := range g.free {
			if site == place || len(site.members) > 1 || !g.contains(site, place) {
				continue
			}
			siteKeys, placeKeys := g.keysOf(site.Column), g.keysOf(place.Column)
			isAmbiguous, isDivided := spread(siteKeys, placeKeys) > 1, spread(placeKeys, siteKeys) > 1
			if isAmbiguous || isDivided && isNamed(site) > 0 {
				held[i].site, sites = site, append(sites, site)
				break
			}
		}
	}
	return slices.DeleteFunc(held, func(h holding) bool { return slices.Contains(sites, h.columns[0]) && h.site == nil })
}

// contains reports whether one column may name what the places of another lie in.
func (g *guesser) contains(site, place *candidate) bool {
	if !site.Holds(profile.Text, profile.Number, profile.Weekdays) || fits(vocabulary.About, site) || isPeople(site.words) {
		return false
	}
	if fits(vocabulary.Sites, site) {
		isPlace := fits(vocabulary.Places, place) || exactly(vocabulary.Scope, site) > 0
		return isPlace && (!fits(vocabulary.Sites, place) || !fits(vocabulary.Places, site) || site.Distinct < place.Distinct)
	}
	if word, _ := vocabulary.ResourceWord(site.words); word != "" {
		return fits(vocabulary.ID, place) && word == place.ResourceWord(place.words)
	}
	if g.when == nil || !isUnknown(site) || !site.Holds(profile.Text) || !g.repeats(site.Column) || site.Distinct > 12 {
		return false
	}
	alone, together := g.weigh(g.keysOf(place.Column)), g.weigh(g.keysOf(site.Column, place.Column))
	return together.isCertain() && alone.clashes >= 8 && !alone.keepsApart() && !g.weigh(g.keysOf(site.Column)).keepsApart()
}

// joinSharedNames sees that the Lee who assists in one row is the Lee who operates in another.
func (g *guesser) joinSharedNames(held []holding) []holding {
	for i := 0; i < len(held); i++ {
		for k := len(held) - 1; k > i; k-- {
			a, b := held[i].columns[0], held[k].columns[0]
			if held[i].site != nil || held[k].site != nil || len(a.members)+len(b.members) > 2 || isPeople(a.words) != isPeople(b.words) {
				continue
			}
			if _, matters := g.shareNames(a.Column, b.Column); matters && isPeople(a.words) && vocabulary.Stem(a.Header) != vocabulary.Stem(b.Header) {
				stem := vocabulary.Stem(b.Header)
				for at := len(held) - 1; at > i; at-- { // Referee 2 goes where Referee 1 does
					if own := vocabulary.Stem(held[at].columns[0].Header); own == stem || own == vocabulary.Stem(a.Header) {
						held[i].columns, held = append(held[i].columns, held[at].columns...), slices.Delete(held, at, at+1)
					}
				}
				k = len(held)
			}
		}
	}
	return held
}

// doubtNamed asks about a column whose header says resource, in a finished timetable that pays it no heed.
func (g *guesser) doubtNamed(held []holding) []holding {
	found := make([]evidence, len(held))
	for i, h := range held {
		found[i] = g.weigh(g.keys(h))
	}
	if !slices.ContainsFunc(found, evidence.isCertain) {
		return held
	}
	for i, h := range held {
		if found[i].isIndifferent() && 4*found[i].clashes >= len(g.when) {
			g.ask("rows with the same "+h.columns[0].Title()+" often overlap; may they", []formats.Choice{
				g.resourceChoice("no, it is a resource", held...), g.resourceChoice("yes, it is none", slices.Delete(slices.Clone(held), i, i+1)...),
			})
			break
		}
	}
	return held
}

// isTerminus reports whether a column says where a trip starts or ends, which is not held for the length of it.
func isTerminus(c *candidate) bool {
	return isNamed(c) > 0 && !isPeople(c.words) && (fits(vocabulary.Start, c) || fits(vocabulary.End, c) || fits(vocabulary.Journey, c))
}
