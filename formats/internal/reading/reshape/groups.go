package reshape

import (
	"slices"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// A family is the columns whose headers differ only by a count: Time 1, Time 2.
type family []*table.Column

func (f family) any(test func(*table.Column) bool) bool { return slices.ContainsFunc(f, test) }

// stackNumberedGroups gives a row for each of Day 1/Time 1, Day 2/Time 2 and so on.
func (l *list) stackNumberedGroups() bool {
	families := l.meetingFamilies()
	if families == nil || len(families) == 1 && families[0].any(l.isWish) {
		return false
	}
	var rows []*grid.Row
	for _, row := range l.Rows {
		before := len(rows)
		for group := range families[0] {
			if !slices.ContainsFunc(families, func(f family) bool { return f[group].Text(row) != "" && !f.any(holdsResources) }) {
				continue
			}
			meeting := copyRow(row)
			for _, f := range families {
				put(meeting, f[0].Index, placedAt(row, f[group].Index))
			}
			rows = append(rows, meeting)
		}
		if len(rows) == before {
			rows = append(rows, row)
		}
	}
	l.notef("%s, %s and their like are the meetings of their row.", families[0][0].Title(), families[0][1].Title())
	for _, f := range families {
		*f[0] = *column.New(f[0].Index, vocabulary.Stem(f[0].Header))
		l.dropColumns(f[1:])
	}
	l.SlotsHeader = families[0][0].Header
	l.setRows(rows)
	return true
}

// meetingFamilies returns the families that make up numbered meetings, that of the times first.
func (l *list) meetingFamilies() []family {
	var families []family
	places := map[string]int{}
	for _, c := range l.Columns {
		stem := value.Key(vocabulary.Stem(c.Header))
		if at, known := places[stem]; known && stem != value.Key(c.Header) {
			families[at] = append(families[at], c)
		} else {
			places[stem], families = len(families), append(families, family{c})
		}
	}
	at := slices.IndexFunc(families, func(f family) bool { return len(f) > 1 && f.any(holdsTimes) })
	if at < 0 {
		return nil
	}
	times := families[at]
	found, whens := []family{times}, 1
	for i, f := range families {
		if i == at || len(f) != len(times) {
			continue
		}
		// Referee 1 and Referee 2, next to each other, serve every meeting.
		if f.any(holdsTimes) || f.any(l.holdsDays) {
			found, whens = append(found, f), whens+1
		} else if f[1].Index > f[0].Index+1 || f.any(holdsPlaces) {
			found = append(found, f)
		}
	}
	isStarred := func(f family) bool {
		return f.any(l.isNamed) || fits(f[0], vocabulary.Start) && vocabulary.Pattern(f[0].Header) != f[0].Header
	}
	// Time 1 and Time 2 by themselves may be a start and an end.
	if slices.ContainsFunc(found, isStarred) || whens == 1 && !times[0].Holds(profile.Range) {
		return nil
	}
	return found
}
