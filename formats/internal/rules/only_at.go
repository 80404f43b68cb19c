package rules

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// onlyAt is the place of a pin. It comes from a program or a JSON model, and has no flag.
var onlyAt = &Rule{
	Name:      "only-at",
	Sentences: []Sentence{{Kind: schedule.Misplaced, Say: always("It is held to one place.")}},
	Stored:    &Stored{Save: savePlaces, Load: loadPlaces},
}

// A storedPlace names its request, and the parts, needs and resources of its uses, by their positions from 1.
type storedPlace struct {
	Request int         `json:"request"`
	Uses    []storedUse `json:"uses"`
}

type storedUse struct {
	Part     int   `json:"part"`
	Need     int   `json:"need"`
	Resource int   `json:"resource"`
	Delay    int64 `json:"delay,omitempty"`
}

func savePlaces(rule schedule.Rule) (any, bool) {
	places, isOwn := rule.(schedule.OnlyAt)
	stored := []storedPlace{}
	for _, request := range slices.Sorted(maps.Keys(places)) {
		place := storedPlace{Request: request + 1}
		for _, u := range places[request] {
			place.Uses = append(place.Uses, storedUse{Part: u.Part + 1, Need: u.Need + 1, Resource: u.Resource + 1, Delay: u.Delay})
		}
		stored = append(stored, place)
	}
	return stored, isOwn
}

func loadPlaces(text json.RawMessage) (schedule.Rule, error) {
	var stored []storedPlace
	err := decodeStrictly(text, &stored)
	places := schedule.OnlyAt{}
	for _, place := range stored {
		var uses []schedule.Use
		for _, u := range place.Uses {
			uses = append(uses, schedule.Use{Part: u.Part - 1, Need: u.Need - 1, Resource: u.Resource - 1, Delay: u.Delay})
		}
		places[place.Request-1] = uses
	}
	return places, err
}
