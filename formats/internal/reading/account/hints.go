// Package account answers for what a reading leaves unused, or may have misunderstood.
package account

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/build"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// accountant goes over a table that has been read.
type accountant struct{ *build.Reader }

// For points out what is readable, but may not be what was meant.
func For(built *build.Reader) {
	r := accountant{built}
	switch {
	case len(r.Roles.Resources) > 0 || r.TakesAnyRoom() || !r.Roles.Slots[0].Timed():
	case r.Mapping.Layout == table.LayoutGrid || r.Mapping.Resources != nil:
		r.Notef("All requests share one resource.")
	default:
		r.Warnf("there is no resource column, so all rows share one resource; name one with --resource")
	}
	if r.Layout() == table.LayoutLong && r.Roles.ID != nil {
		r.Notef("Rows that share a value in %s are parts of one request, granted together or not at all; --id none keeps them apart.", r.Roles.ID.Title())
	}
	for _, c := range r.Roles.Resources {
		if c.Site != nil {
			r.Notef("A name in %s means another place under each %s.", c.Title(), c.Site.Title())
		}
		if c.Listing != nil && c.Listing.IsAny {
			r.Notef("A cell of %s may list several, of which any one will do.", c.Title())
		} else if c.Listing != nil {
			r.Notef("A cell of %s may list several, of which all are needed.", c.Title())
		}
	}
	if r.Table.SlotsHeader != "" && r.Mapping.Several == table.SeveralAny {
		r.Notef("Of the times that a row gives, any one will do; --several all makes it need them all.")
	}
	for _, c := range r.Roles.Scopes {
		r.Notef("Rows clash only within the same %s.", c.Title())
	}
	if r.Schedule.Earlier != nil {
		r.Notef("The plan in the Decision column is the starting point; --fresh ignores it.")
	}
	if r.Schedule.Buffer > 0 {
		r.Notef("A resource stays taken for %s after each use.", value.Length(r.Schedule.Buffer))
	}
	for _, row := range r.Table.Asides {
		r.Count("read as a note, not a request", row)
	}
	r.hintUnusedColumns()
	r.hintResourceNames()
	r.cautionUnreadColumns()
	r.adviseOnRules()
	r.cautionDemands()
	r.cautionDivisions()
	r.cautionScopes()
	r.cautionWishes()
	r.cautionResourceNames()
}

func (r accountant) hintUnusedColumns() {
	used := map[string]bool{}
	for _, c := range r.Roles.Resources {
		used[c.ResourceWord(c.Words)] = true
	}
	var resources, names, times []string
	for _, c := range r.Table.Columns {
		switch word := c.ResourceWord(c.Words); {
		case len(c.Roles) > 0 || c.Filled == 0:
		case vocabulary.Pin.Fit(c.Words) == vocabulary.ExactFit && c.Filled > 0 && r.Mapping.Pin == "":
			r.Warnf("not used, but looks like pins: %s; add --pin %[1]s", c.Title())
		case word != "" && (!used[word] || vocabulary.ID.Fit(c.Words) == vocabulary.NoFit):
			resources = append(resources, c.Title())
		case !r.Mapping.NoGuess && r.Roles.Slots[0].Timed() && word == "" && assign.MayBeResource(c):
			names = append(names, c.Title())
		case !r.Mapping.NoGuess && c.Holds(profile.TimeKinds...) && vocabulary.Duration.Fit(c.Words) == vocabulary.NoFit && r.Mapping.Start != "" && (r.Roles.Slots[0].Start == nil || r.Roles.Slots[0].Start.Why != assign.ByFlag):
			times = append(times, c.Title())
		}
	}
	if resources != nil {
		r.Warnf("not used, but looks like a resource: %s; add --resource if two requests cannot share it", value.List(resources, 6))
	}
	if names != nil {
		r.Warnf("not used, but holds names that repeat: %s; add --resource if two requests cannot share one", value.List(names, 6))
	}
	if times != nil {
		r.Warnf("not used, but also holds times: %s; --start and --end pick the ones to plan by", value.List(times, 6))
	}
}

var placelessWords = vocabulary.Of("online, remote, virtual, zoom, teams, offsite, none, unassigned, various, staff, any, anywhere, either")

// mostComparedNames bounds the search for typos, which compares every pair.
const mostComparedNames = 300

func (r accountant) hintResourceNames() {
	type family struct{ kind, digits string }
	families := map[family][]string{}
	seen := map[[2]string]bool{}
	var pairs []string
	for _, resource := range r.Schedule.Resources {
		name := value.Plain(resource.Name)
		if resource.Abstract || seen[[2]string{resource.Kind, resource.Name}] {
			continue
		}
		seen[[2]string{resource.Kind, resource.Name}] = true
		if placelessWords[name] {
			r.Warnf("%q counts as one resource that only one request can hold; if it is none, use --ignore %q", resource.Name, resource.Name)
		}
		// Room 12 and Room 13 differ on purpose, so only names with the same digits are compared.
		key := family{resource.Kind, keep(name, unicode.IsDigit)}
		if len(families[key]) < mostComparedNames {
			for _, other := range families[key] {
				if likelyTypo(name, value.Plain(other)) {
					pairs = append(pairs, fmt.Sprintf("%q and %q", other, resource.Name))
				}
			}
			families[key] = append(families[key], resource.Name)
		}
	}
	if pairs != nil {
		r.Warnf("counted as different resources, though one may be a typo: %s", value.List(pairs, 6))
	}
}

func keep(text string, wanted func(rune) bool) string {
	return strings.Map(func(r rune) rune {
		if wanted(r) {
			return r
		}
		return -1
	}, text)
}

// likelyTypo reports whether two plain names differ only in punctuation, or by one slip in a long word.
func likelyTypo(a, b string) bool {
	wordsA, wordsB := value.Words(a), value.Words(b)
	if strings.Join(wordsA, "") == strings.Join(wordsB, "") {
		return len(wordsA) == len(wordsB) || keep(a, unicode.IsDigit) == ""
	}
	if len(wordsA) != len(wordsB) {
		return false
	}
	slips := 0
	for i, word := range wordsA {
		if word != wordsB[i] {
			if max(len(word), len(wordsB[i])) < 5 || !oneSlipApart(word, wordsB[i]) {
				return false
			}
			slips++
		}
	}
	return slips == 1
}

// oneSlipApart allows one letter added, dropped or changed, or two swapped.
func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
