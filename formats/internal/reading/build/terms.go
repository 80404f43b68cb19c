package build

import (
	"cmp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/locate"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// A TermKind is what a term says of its resources.
type TermKind int

// The kinds of terms, and their number.
const (
	Units TermKind = iota
	Closed
	Seats
	Equipment
	Parts
	Open
	TermKinds
)

var termFlags = [TermKinds]string{"capacity", "unavailable", "seats", "equipment", "parts", "open"}

// In returns the field of a mapping that has the terms of the kind.
func (k TermKind) In(m *formats.Mapping) *[]string {
	return [TermKinds]*[]string{&m.Capacities, &m.Unavailable, &m.Seats, &m.Equipment, &m.Parts, &m.Open}[k]
}

// IsTerm tells a flag's value that is a term from "none" and from the name of a column or sheet.
func (k TermKind) IsTerm(flag string) bool {
	return flag != table.None && (k != Seats && k != Equipment || strings.Contains(flag, "=") || value.IsNumber(flag))
}

// A Term says one thing of some resources. It comes from a flag or from a sheet of resources.
type Term struct {
	Name, Text string // no name means every resource
	Kind       TermKind
	place      formats.Notice // its cell, if it has one
	// mayGoUnused is set for an entry in a list of all that there is.
	mayGoUnused bool
}

// Flag returns the term as its flag would give it.
func (t Term) Flag() string {
	if t.Name == "" && t.Kind != Equipment {
		return t.Text
	}
	return t.Name + "=" + t.Text
}

// FlaggedTerms returns the terms that a mapping gives.
func FlaggedTerms(m formats.Mapping) (terms []Term) {
	for kind := range TermKinds {
		for _, flag := range *kind.In(&m) {
			if at := strings.LastIndexByte(flag, '='); kind.IsTerm(flag) {
				terms = append(terms, Term{Name: flag[:max(0, at)], Text: flag[at+1:], Kind: kind})
			}
		}
	}
	return terms
}

// OffersOf sums up some terms for the guessing of columns.
func OffersOf(terms []Term) table.Offers {
	offers := table.Offers{Features: map[string]bool{}}
	for _, t := range terms {
		units, _ := wholeNumber(t.Text)
		offers.Pools = offers.Pools || t.Kind == Units && units > 1
		offers.Seats, offers.Parts = offers.Seats || t.Kind == Seats, offers.Parts || t.Kind == Parts
		if t.Kind == Equipment {
			for _, feature := range table.FeaturesIn(t.Text) {
				offers.Features[value.Key(feature)] = true
			}
		}
	}
	return offers
}

// TermsOf returns what a table of resources says. It also names the columns of times that it leaves unread.
func TermsOf(t *locate.Resources) (terms []Term, unread []string) {
	from := cmp.Or(t.Headed(vocabulary.Closed, vocabulary.Start), t.Headed(vocabulary.Closed))
	to, day := t.Headed(vocabulary.Closed, vocabulary.End), cmp.Or(t.Headed(vocabulary.Date), t.Headed(vocabulary.Days))
	if to == nil && from != nil && vocabulary.Start.Fit(from.Words) != vocabulary.NoFit {
		to = t.Headed(vocabulary.End)
	}
	if from != nil && from == t.Closes {
		from, to = nil, nil
	}
	if day == from || day == to || day == t.Opens || from == nil && t.Opens == nil {
		day = nil
	}
	var ticked []*table.Column // such as Projector, with a yes for each room that has one
	for _, c := range t.Columns {
		switch {
		case slices.Contains([]*table.Column{from, to, day, t.Opens, t.Closes}, c):
		case c.Holds(profile.Clock, profile.Moment, profile.Range, profile.Date):
			unread = append(unread, c.Title())
		case t.OfRooms && c.Filled > 0 && c.Marks == c.Filled && !slices.Contains([]*table.Column{t.Names, t.Units, t.Seats}, c):
			ticked = append(ticked, c)
		}
	}
	name := ""
	for _, row := range t.Rows {
		name = cmp.Or(t.Names.Text(row), name)
		if name == "" || t.OfRooms && t.IsTotal(row) { // a blank one goes on from the row above
			continue
		}
		add := func(kind TermKind, c *table.Column, name, text string) {
			place := formats.Notice{Sheet: t.Sheet.Name, Cell: grid.Ref(c.Index, row.Number), Line: row.Number}
			terms = append(terms, Term{Name: name, Text: text, Kind: kind, place: place, mayGoUnused: !t.IsGeneral || kind > Closed})
		}
		for kind, c := range []*table.Column{Units: t.Units, Seats: t.Seats, Parts: t.Parts} {
			if c.Text(row) != "" {
				add(TermKind(kind), c, name, c.Text(row))
			}
		}
		if whole := t.PartOf.Text(row); whole != "" {
			add(Parts, t.PartOf, whole, name+";")
		}
		features := table.FeaturesIn(t.Equipment.Text(row))
		for _, c := range ticked {
			if marked, _ := value.Mark(c.Text(row)); marked {
				features = append(features, c.Header)
			}
		}
		if features != nil || t.OfRooms && t.Seats.Text(row) == "" { // an empty list still makes it one of the rooms
			add(Equipment, t.Names, name, strings.Join(features, ", "))
		}
		if hours := hoursIn(row, day, from, to); from != nil && hours != "" && (t.Opens == nil || from.Text(row) != "") {
			add(Closed, from, name, hours)
		}
		if t.Opens.Text(row) != "" {
			add(Open, t.Opens, name, hoursIn(row, day, t.Opens, t.Closes))
		}
	}
	return terms, unread
}

func hoursIn(row *grid.Row, day, from, to *table.Column) string {
	hours := strings.TrimSpace(day.Text(row) + " " + from.Text(row))
	if to.Text(row) != "" {
		hours += " to " + to.Text(row)
	}
	return hours
}
