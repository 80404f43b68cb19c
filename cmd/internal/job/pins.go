package job

import (
	"fmt"
	"maps"
	"slices"

	"github.com/packsheet/packsheet/formats"
)

// A Pin is one that was set on a document. It overrules the sheet and the options, so an Unpinned one is kept too.
type Pin struct {
	ID   string
	Kind formats.Pin
	// At, if set, is the only place that the request may have.
	At *formats.Place
}

// PinsIn lists the pins that some options give, in the order of their ids.
func PinsIn(o Options) (pins []Pin) {
	for _, id := range slices.Sorted(maps.Keys(o.Read.Pins)) {
		pins = append(pins, Pin{ID: id, Kind: o.Read.Pins[id]})
	}
	return pins
}

// Pins returns the pins that have been set, oldest first, with their ids as the file spells them.
func (d *Document) Pins() []Pin { return slices.Clone(d.now.pins) }

// Pin sets some pins, as one step. Each replaces any earlier pin of its request.
func (d *Document) Pin(pins ...Pin) error {
	problem, err := d.now.read()
	if err != nil {
		return err
	}
	spellings := problem.MatchIDs(idsOf(pins)...)
	pins = slices.Clone(pins)
	for i, pin := range pins {
		ownID, isFound := spellings[pin.ID]
		if !isFound {
			return noSuchRequest(problem, pin.ID)
		}
		pins[i].ID = ownID
	}
	if placed := steeringOf(pins).Places; len(placed) > 0 { // a place that is none of the request's own is no step
		if _, err := problem.Steered(formats.Steering{Places: placed}); err != nil {
			return err
		}
	}
	d.step(d.now.withPins(pins))
	return nil
}

func noSuchRequest(problem *formats.Problem, id string) error {
	return fmt.Errorf("%s has no request %q; name one by its id or, if the sheet has no ids, by its row number (in a grid, by its cell)", problem.Name, id)
}

func idsOf(pins []Pin) []string {
	ids := make([]string, len(pins))
	for i, pin := range pins {
		ids[i] = pin.ID
	}
	return ids
}

// latestPins keeps the last pin of each request.
func latestPins(pins []Pin) (latest []Pin) {
	lastAt := map[string]int{}
	for i, pin := range pins {
		lastAt[pin.ID] = i
	}
	for i, pin := range pins {
		if lastAt[pin.ID] == i {
			latest = append(latest, pin)
		}
	}
	return latest
}

// pinsFor returns the pins whose requests a problem has, and a warning for each of the others.
// Those stay in the document, since another answer may bring their requests back.
func pinsFor(problem *formats.Problem, pins []Pin) (found []Pin, warnings []formats.Notice) {
	spellings := problem.MatchIDs(idsOf(pins)...)
	for _, pin := range pins {
		if ownID, isFound := spellings[pin.ID]; isFound {
			pin.ID = ownID
			found = append(found, pin)
		} else if pin.Kind != formats.Unpinned {
			warnings = append(warnings, formats.Noticef("the pin on %q has no effect, since the file as it is now read has no such request", pin.ID))
		}
	}
	return found, warnings
}

func steeringOf(pins []Pin) formats.Steering {
	steering := formats.Steering{Pins: map[string]formats.Pin{}, Places: map[string]formats.Place{}}
	for _, pin := range pins {
		steering.Pins[pin.ID] = pin.Kind
		if pin.At != nil {
			steering.Places[pin.ID] = *pin.At
		}
	}
	return steering
}
