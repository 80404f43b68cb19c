package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

var travel = &Rule{
	Name:          "travel",
	Usage:         "`COLUMN=TIME` that people need to get from one site to another",
	Spellings:     vocabulary.Of("travel time, wegezeit, fahrzeit, reisezeit, trajet, temps de trajet, desplazamiento, reistijd"),
	Pair:          &Pair{InSentence: true},
	Group:         ofTime,
	Forms:         []Form{{Text: "People need {text:30 min} to get from one {column} to another.", Value: "$1=$0"}},
	Advise:        adviseOnTravel,
	Bind:          bindTravel,
	Sentences:     []Sentence{{Kind: schedule.TooFar, Say: sayTooFar, Subject: unitOf}},
	BeyondPacking: stateTravel,
}

var travelWords = vocabulary.Of("travel, travel time, transfer time, fahrzeit, wegezeit, trajet, desplazamiento, reistijd")

func adviseOnTravel(c *column.Column, t Unused) string {
	if t.Flag("travel") == nil && t.IsTimed() && c.MayHoldLengths() && travelWords.Has(c.Words) {
		return c.Title() + " is not used; --travel COLUMN=30m gives people one time to get between the sites in a column"
	}
	return ""
}

func bindTravel(t Table, flags []string) Setting {
	name, text := cutPair(flags[0])
	seconds, _ := value.Duration(text)
	if name == "" || seconds <= 0 {
		t.Faultf("%q is not a column of sites and a length of time; write it like Campus=30m", flags[0])
		return nil
	}
	// A column of rooms stays free to be guessed as a resource.
	sites := t.Find(name)
	if sites == nil || sites.ResourceWord(sites.Words) == "" {
		sites = t.Use(name)
		t.PartBySite(sites)
	}
	return func(s Sheet) Steps {
		trips := &trips{Sheet: s, sites: sites, seconds: seconds, numbers: map[string]int{}}
		return Steps{EachPart: trips.locate, AfterResources: trips.giveTime}
	}
}

// trips reads the sites of one sheet.
type trips struct {
	Sheet
	sites   *column.Column
	seconds int64
	// numbers has the Site of each name so far.
	numbers map[string]int
}

func (t *trips) locate(part schedule.Part, row *grid.Row) schedule.Part {
	site := t.sites.Text(row)
	if len(part.Spans) == 0 || site == "" || t.IsIgnored(site) {
		return part
	}
	t.sites.Sample(site)
	key := value.Key(site)
	if t.numbers[key] == 0 {
		plan := t.Schedule()
		plan.Sites = append(plan.Sites, site)
		t.numbers[key] = len(plan.Sites)
	}
	part.Site = t.numbers[key]
	return part
}

// giveTime gives the people among the resources their time between sites.
func (t *trips) giveTime() {
	t.sites.AddRole("travel")
	people := slices.DeleteFunc(t.ResourceColumns(), func(c *column.Column) bool { return c == t.sites || !mayNamePeople(c) })
	if len(people) == 0 || !t.IsTimed() || t.IsScope(t.sites) {
		t.Faultf("--travel needs times, a column of people among the resources (add it with --resource), and sites that are no --scope")
		return
	}
	var titles []string
	for _, c := range people {
		titles = append(titles, c.Title())
		for _, index := range t.ResourcesIn(c) {
			if resource := &t.Schedule().Resources[index]; resource.Capacity <= 1 && !resource.Bulk {
				resource.Travel = t.seconds
			}
		}
	}
	t.Notef("Those in %s need %s to get from one %s to another.", value.List(titles, 4), value.Length(t.seconds), t.sites.Title())
}

// mayNamePeople also holds for a header that is not known, unless it speaks of sites.
func mayNamePeople(c *column.Column) bool {
	word, _ := vocabulary.ResourceWord(c.Words)
	return vocabulary.People[word] || word == "" && !vocabulary.Sites.Has(c.Words)
}

func sayTooFar(w *Words, o schedule.Obstacle, _ Voice) string {
	title, from, to := w.Title(o.Resource), w.Sites[o.Gap.From-1], w.Sites[o.Gap.To-1]
	other := "another of its rows"
	if o.Holder >= 0 {
		other = w.Request(o.Holder, o.HolderRow)
	}
	site := to
	if o.Gap.HolderIsFirst {
		site = from
	}
	other += " is at " + site + w.During(o.Span)
	if o.Gap.Seconds < 0 {
		return fmt.Sprintf("%s cannot be at %s and %s at once: %s.", title, from, to, other)
	}
	needed := value.Length(w.Resources[o.Resource].Travel)
	verb := "are"
	if strings.HasPrefix(needed, "1 ") && strings.Count(needed, " ") == 1 {
		verb = "is"
	}
	return fmt.Sprintf("%s cannot get from %s to %s in %s: %s, and %s %s needed.", title, from, to, value.Length(o.Gap.Seconds), other, needed, verb)
}

func stateTravel(w *Words, beyond *schedule.NotPackingError) string {
	if beyond.Resource < 0 || w.Resources[beyond.Resource].Travel == 0 {
		return ""
	}
	return fmt.Sprintf("%s needs %s to travel between sites", w.Title(beyond.Resource), hours(w.Resources[beyond.Resource].Travel))
}
