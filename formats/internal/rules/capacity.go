package rules

import (
	"fmt"

	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

var capacity = &Rule{
	Name:      "capacity",
	Usage:     "every resource has `N` interchangeable units; NAME=N for one resource or column",
	Spellings: vocabulary.Of("units, kapazität, capacité, capacidad"),
	Pair:      &Pair{},
	Group:     ofLimits,
	Forms: []Form{
		{Text: "The stock of {resource} is {number}.", Value: "$0=$1"},
		{Text: "The stock of everything is {number}."},
	},
	IsReadWithRows: true,
	Sentences:      []Sentence{{Kind: schedule.Full, Say: sayFull, Subject: unitOf}},
	BeyondPacking:  stateStock,
}

var quantity = &Rule{
	Name:           "quantity",
	Usage:          "`COLUMN` of how many units a request takes",
	Role:           "Quantity",
	Group:          ofLimits,
	Forms:          []Form{{Text: "{column} says how many a request takes."}},
	IsReadWithRows: true,
}

func sayFull(w *Words, o schedule.Obstacle, voice Voice) string {
	resource, title, e := &w.Resources[o.Resource], w.Title(o.Resource), o.Excess
	units := int64(max(1, resource.Capacity))
	amount := func(units int64) solve.Decimal { return solve.Decimal{Units: units, Scale: resource.Scale} }
	when := w.During(o.Span)
	if when != "" && w.hasMargins(o.Resource) {
		when += ", counting setup and teardown"
	}
	var text string
	switch {
	case e.Used == 0:
		text = fmt.Sprintf("%s has only %v, and %s %v", title, amount(units), voice.needs(), amount(e.Wanted))
	case !resource.Bulk && e.Used >= units:
		text = fmt.Sprintf("%s is full (all %d units)%s", title, units, when)
	default:
		left := max(0, units-e.Used)
		text = fmt.Sprintf("%s has %v of %v left%s, and %s %v", title, amount(left), amount(units), when, voice.needs(), amount(e.Wanted))
	}
	return text + w.holders(e) + "."
}

func stateStock(w *Words, beyond *schedule.NotPackingError) string {
	if beyond.Resource < 0 || !w.Resources[beyond.Resource].Bulk {
		return ""
	}
	pool := &w.Resources[beyond.Resource]
	stock := solve.Decimal{Units: int64(max(1, pool.Capacity)), Scale: pool.Scale}
	return fmt.Sprintf("%s is limited to an amount of %v", w.Title(beyond.Resource), stock)
}
