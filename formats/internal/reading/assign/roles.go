package assign

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// Roles is a mapping with its names resolved to columns.
type Roles struct {
	ID, Label, Weight, Rank, OneOf, Pin, Status *table.Column
	Scopes                                      []*table.Column
	Resources                                   []*ResourceColumn
	// ListedScopes are the scopes whose cells may cover several values.
	ListedScopes []*table.Column
	// Slots has one entry, or one for each repeating group of time columns.
	Slots         []Slot
	FixedDuration int64
	Demands       Demands
	Wishes        *Wishes
	Recurrence
	// Settings are the rules that read their own columns.
	Settings []rules.Setting
	later    []laterRole
	aside    []*table.Column
}

// Slot is one set of time columns, with the resources that are held for that time.
type Slot struct {
	Start, End, Duration, Date, EndDate, Days *table.Column
	Resources                                 []*ResourceColumn
	// IsWindow makes start and end the limits between which the duration is placed.
	IsWindow bool
	// IsList makes the start a window, of which a request may have several.
	IsList bool
}

// Timed reports whether some column of the slot gives a time or a day.
func (s *Slot) Timed() bool { return s.Start != nil || s.Date != nil || s.Days != nil }

// A ResourceColumn names rooms, people or items.
type ResourceColumn struct {
	*table.Column
	Pool  string // columns of one pool name the same things
	group string // what a star in its name stood for
	// Site, if set, has what the names lie in: Field 1 of one venue is not Field 1 of another.
	Site *table.Column
	// Listing is set if --list names the column.
	Listing *Listing
	// IsNamedByHeader is set for a column of scores, which is the resource itself.
	IsNamedByHeader bool
}

// binder resolves the names of a mapping and collects what is wrong with them.
type binder struct {
	table *table.Table
	errs  []error
}

func (b *binder) all(flag, name string) []table.Match {
	found, err := b.table.Lookup(name)
	if err != nil {
		b.errs = append(b.errs, fmt.Errorf("--%s: %w", flag, err))
	}
	for _, m := range found {
		m.AddRole(flag)
	}
	return found
}

func (b *binder) one(flag, name string) *table.Column {
	found := b.all(flag, name)
	if len(found) > 1 {
		b.errs = append(b.errs, fmt.Errorf("--%s: %q fits %d columns; name one", flag, name, len(found)))
	}
	if len(found) == 0 {
		return nil
	}
	return found[0].Column
}

func bind(t *table.Table, m formats.Mapping) (*Roles, error) {
	b := &binder{table: t}
	r := &Roles{
		ID: b.one("id", m.ID), Label: b.one("label", m.Label), OneOf: b.one("one-of", m.OneOf),
		Weight: b.one("weight", m.Weight), Rank: b.one("rank", m.Rank), Pin: b.one("pin", m.Pin),
	}
	for _, name := range m.Scopes {
		if c := b.one("scope", name); c != nil {
			r.Scopes = append(r.Scopes, c)
		}
	}
	for _, name := range m.Resources {
		r.Resources = append(r.Resources, b.resources(name)...)
	}
	b.lists(m, r)
	r.Recurrence = b.recurrence(m)
	r.Status = b.one("status", m.Status)
	r.Demands = b.demands(m)
	b.bindRules(&m, r)
	if seconds, ok := value.Duration(m.Duration); ok && t.First(m.Duration) == nil {
		r.FixedDuration, m.Duration = seconds, ""
	}
	r.Slots = b.slots(m, r.Resources)
	if window := b.window(m, r.Slots[0]); window.IsWindow && r.Slots[0].Start == nil {
		r.Slots[0] = window
	} else if window.IsWindow {
		r.Slots = append(r.Slots, window)
	}
	b.wishes(m, r)
	return r, errors.Join(b.errs...)
}

var errHalfWindow = errors.New("a window needs both --earliest and --latest")

// window returns the slot for rows that leave their start open. It shares the days and duration of the fixed one.
func (b *binder) window(m formats.Mapping, s Slot) Slot {
	if list := b.one("available", m.Available); list != nil {
		s.Start, s.End, s.IsWindow, s.IsList = list, nil, true, true
		return s
	}
	s.Start, s.End = b.one("earliest", m.Earliest), b.one("latest", m.Latest)
	s.IsWindow = s.Start != nil
	if s.IsWindow != (s.End != nil) && len(b.errs) == 0 && (!s.IsWindow || !s.Start.Holds(profile.Range)) {
		b.errs = append(b.errs, errHalfWindow)
	}
	return s
}

// Resources resolves one --resource: a column, a starred family, columns joined by +, or SITE/PLACE.
func (b *binder) resources(name string) (columns []*ResourceColumn) {
	parts := []string{name}
	if b.table.First(name) == nil {
		if site, place, ok := b.siteAndPlace(name); ok {
			columns = b.resources(place)
			for _, c := range columns {
				c.Site = b.one("site", site)
			}
			return columns
		}
		parts = strings.Split(name, "+")
	}
	for _, part := range parts {
		for _, m := range b.all("resource", part) {
			pool := vocabulary.Stem(m.Header)
			switch {
			case len(parts) > 1:
				pool = name
			case m.Group != "":
				pool = vocabulary.Stem(name)
			case m.Header == "":
				pool = "Column " + grid.Letter(m.Index)
			}
			columns = append(columns, &ResourceColumn{Column: m.Column, Pool: pool, group: m.Group})
		}
	}
	return columns
}

// Slots pairs up the time columns by what their stars stood for. A column named without one serves every group.
func (b *binder) slots(m formats.Mapping, resources []*ResourceColumn) []Slot {
	starts, dates, days := b.all("start", m.Start), b.all("date", m.Date), b.all("days", m.Days)
	ends, durations, endDates := b.all("end", m.End), b.all("duration", m.Duration), b.all("end-date", m.EndDate)
	var groups []string
	for _, found := range slices.Concat(starts, dates, days) {
		if found.Group != "" && !slices.Contains(groups, found.Group) {
			groups = append(groups, found.Group)
		}
	}
	if groups == nil {
		groups = []string{""}
	}
	var slots []Slot
	for _, group := range groups {
		in := func(found []table.Match) *table.Column {
			if at := slices.IndexFunc(found, func(m table.Match) bool { return m.Group == group || m.Group == "" }); at >= 0 {
				return found[at].Column
			}
			return nil
		}
		s := Slot{Start: in(starts), End: in(ends), Duration: in(durations), Date: in(dates), EndDate: in(endDates), Days: in(days)}
		for _, c := range resources {
			if c.group == group || !slices.Contains(groups, c.group) {
				s.Resources = append(s.Resources, c)
			}
		}
		if starts != nil && s.Start == nil {
			continue
		}
		if ends != nil && s.End == nil {
			b.errs = append(b.errs, fmt.Errorf("--end: %q has no column for the group %q", m.End, group))
		}
		slots = append(slots, s)
	}
	return slots
}

// siteAndPlace cuts a name at the slash that leaves a column on each side.
func (b *binder) siteAndPlace(name string) (site, place string, ok bool) {
	for at, char := range name {
		if char == '/' && b.table.First(name[:at]) != nil && b.table.First(name[at+1:]) != nil {
			return name[:at], name[at+1:], true
		}
	}
	return "", "", false
}

func (b *binder) lists(m formats.Mapping, r *Roles) {
	listed := map[*table.Column]bool{}
	for _, name := range m.Lists {
		found, err := b.table.Lookup(name)
		if err != nil {
			b.errs = append(b.errs, fmt.Errorf("--list: %w", err))
		}
		for _, match := range found {
			listed[match.Column] = true
		}
	}
	for _, c := range r.Resources {
		if !listed[c.Column] && m.Several != table.SeveralAny {
			continue
		}
		switch listing, isShown := listingOf(c.Column, b.table.Rows, m.Several); {
		case isShown:
			c.Listing = listing
		case listed[c.Column]:
			c.Listing = forcedListing(listing)
		}
	}
	r.ListedScopes = slices.DeleteFunc(slices.Clone(r.Scopes), func(c *table.Column) bool { return !listed[c] })
}
