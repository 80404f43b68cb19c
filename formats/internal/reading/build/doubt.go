package build

import "github.com/packsheet/packsheet/formats"

// A Doubt is something that the cells leave open, or a set of such things. The table is then
// read both ways, and the user is asked only if the two readings pose different problems.
type Doubt int

const (
	dateOrderDoubt Doubt = 1 << iota
	clockUnitDoubt
	durationUnitDoubt
	decimalMarkDoubt
)

var unitChoices = []formats.Choice{
	{Label: "minutes", Mapping: formats.Mapping{TimeUnit: "minutes"}}, {Label: "hours", Mapping: formats.Mapping{TimeUnit: "hours"}},
}

var answers = map[Doubt][]formats.Choice{
	dateOrderDoubt: {
		{Label: "the day", Mapping: formats.Mapping{DateOrder: "dmy"}, Preview: "03/04/27 is 3 April 2027"},
		{Label: "the month", Mapping: formats.Mapping{DateOrder: "mdy"}, Preview: "03/04/27 is March 4, 2027"},
		{Label: "the year", Mapping: formats.Mapping{DateOrder: "ymd"}, Preview: "27/03/04 is 4 March 2027"},
	},
	clockUnitDoubt: unitChoices, durationUnitDoubt: unitChoices,
	decimalMarkDoubt: {
		{Label: "the decimal mark is a point", Mapping: formats.Mapping{Decimal: "point"}}, {Label: "the decimal mark is a comma", Mapping: formats.Mapping{Decimal: "comma"}},
	},
}

// doubts is the state of one reading.
type doubts struct {
	// flipped are the doubts that this reading settles the less likely way, and Met those that came up.
	flipped, Met Doubt
	Doubts       map[Doubt]formats.Question
}

// otherWay records a doubt and reports whether to take its less likely side.
func (d *doubts) otherWay(kind Doubt, question formats.Notice) bool {
	if d.Met == 0 {
		d.Doubts = map[Doubt]formats.Question{}
	}
	if d.Met&kind == 0 {
		d.Met, d.Doubts[kind] = d.Met|kind, formats.Question{Notice: question, Choices: answers[kind]}
	}
	return d.flipped&kind != 0
}

// OpenDateOrder returns the question of the dates' order, if that had to be guessed.
func (r *Reader) OpenDateOrder() *formats.Question {
	question, isOpen := r.Doubts[dateOrderDoubt]
	if !isOpen {
		return nil
	}
	for _, h := range r.habits {
		if h.yearFirst != nil && *h.yearFirst {
			return &question
		}
	}
	question.Choices = question.Choices[:2] // the year is known to come last
	return &question
}
