package rules

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// sameChoice keeps a row's either-or choice for all its weeks and terms. The reader of rows states it, so it has no flag.
var sameChoice = &Rule{
	Name:          "same-choice",
	Sentences:     []Sentence{{Kind: schedule.Untied, Say: sayUntied}},
	BeyondPacking: stateTie,
	Stored:        &Stored{Save: saveTies, Load: loadTies},
}

func sayUntied(_ *Words, _ schedule.Obstacle, voice Voice) string {
	if voice == Together {
		return "a row has to keep its room, and its people, in all its weeks."
	}
	return "A row has to keep its room, and its people, in all its weeks."
}

func stateTie(w *Words, beyond *schedule.NotPackingError) string {
	for _, rule := range w.Rules {
		if ties, _ := rule.(schedule.SameChoice); len(ties[beyond.Request]) > 0 {
			return w.Request(beyond.Request, 0) + " makes many choices that each hold for several weeks or terms"
		}
	}
	return ""
}

// A storedTie names its request, part and needs by their positions from 1.
type storedTie struct {
	Request int   `json:"request"`
	Part    int   `json:"part"`
	Needs   []int `json:"needs"`
}

func saveTies(rule schedule.Rule) (any, bool) {
	ties, isOwn := rule.(schedule.SameChoice)
	stored := []storedTie{}
	for _, request := range slices.Sorted(maps.Keys(ties)) {
		for _, tie := range ties[request] {
			stored = append(stored, storedTie{Request: request + 1, Part: tie.Part + 1, Needs: Shifted(tie.Needs, 1)})
		}
	}
	return stored, isOwn
}

func loadTies(text json.RawMessage) (schedule.Rule, error) {
	var stored []storedTie
	err := decodeStrictly(text, &stored)
	ties := schedule.SameChoice{}
	for _, tie := range stored {
		request := tie.Request - 1
		ties[request] = append(ties[request], schedule.Tie{Part: tie.Part - 1, Needs: Shifted(tie.Needs, -1)})
	}
	return ties, err
}
