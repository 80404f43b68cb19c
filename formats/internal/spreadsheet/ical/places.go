package ical

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
)

var (
	// online is a place that any number of events can have at once.
	online   = regexp.MustCompile(`^(?i)(https?://\S+|(microsoft teams|teams|zoom|skype|webex|google meet|online|virtual)([ -](meeting|call|besprechung))?)$`)
	numbered = regexp.MustCompile(`^(\pL[\pL .-]*?)[ -]?(\d[\w.]*| \pL)( \(\d+\))?$`)
	// plain keeps a name in one piece in a cell, where these marks would part it.
	plain = strings.NewReplacer("\n", ", ", ";", ",", "|", "/", listComma, ",")
)

// resourcesOf returns an event's RESOURCES, and the rooms and equipment among its attendees.
func resourcesOf(c *component) (names []string) {
	for _, p := range c.all("RESOURCES") {
		names = append(names, pieces(p.value, ",")...)
	}
	for _, p := range c.all("ATTENDEE") {
		kind := strings.ToUpper(p.parameter("CUTYPE"))
		if (kind == "ROOM" || kind == "RESOURCE") && !strings.EqualFold(p.parameter("PARTSTAT"), "DECLINED") {
			names = append(names, cmp.Or(p.parameter("CN"), strings.TrimPrefix(strings.ToLower(p.value), "mailto:")))
		}
	}
	return names
}

func pieces(text, separator string) (found []string) {
	for piece := range strings.SplitSeq(text, separator) {
		piece = strings.TrimSpace(piece)
		if piece != "" {
			found = append(found, piece)
		}
	}
	return found
}

// places tells the commas of a list from those of an address, by what the rest of the file names.
type places struct {
	alone map[string]bool
	// within counts the different locations that have a piece between commas.
	within  map[string]int
	split   map[string][]string
	unclear []string
}

func newPlaces(rows []row) *places {
	p := &places{alone: map[string]bool{}, within: map[string]int{}, split: map[string][]string{}}
	for _, r := range rows {
		for _, name := range slices.Concat(pieces(r.location, ";"), r.resources) {
			if key := value.Key(name); !p.alone[key] {
				p.alone[key] = true
				for _, piece := range pieces(name, ",") {
					p.within[value.Key(piece)]++
				}
			}
		}
	}
	return p
}

// of returns what an event holds, as a cell lists it.
func (p *places) of(e *event) string {
	var names, held []string
	for _, location := range pieces(e.location, ";") {
		if p.split[location] == nil {
			p.split[location] = p.listedIn(location)
		}
		names = append(names, p.split[location]...)
	}
	seen := map[string]bool{}
	for _, name := range append(names, e.resources...) {
		name = plain.Replace(name)
		if !online.MatchString(name) && !seen[value.Key(name)] {
			held, seen[value.Key(name)] = append(held, name), true
		}
	}
	return strings.Join(held, "; ")
}

func (p *places) listedIn(location string) []string {
	parts := pieces(location, ",")
	if len(parts) < 2 {
		return []string{location}
	}
	hasKnown, hasAddress, areAlike := false, false, true
	for _, part := range parts {
		key := value.Key(part)
		isKnown := p.alone[key] || online.MatchString(part)
		hasKnown = hasKnown || isKnown
		// Places that share a street or a town do not share a room.
		hasAddress = hasAddress || !isKnown && p.within[key] > 1
		areAlike = areAlike && kindOf(part) != "" && kindOf(part) == kindOf(parts[0])
	}
	if areAlike || hasKnown && !hasAddress {
		return parts
	}
	if hasKnown {
		p.unclear = append(p.unclear, `"`+location+`"`)
	}
	return []string{location}
}

// kindOf returns "room" for "Room 12" or "Room B", and nothing for a name that is not numbered.
func kindOf(name string) string {
	if found := numbered.FindStringSubmatch(name); found != nil {
		return strings.ToLower(found[1])
	}
	return ""
}
