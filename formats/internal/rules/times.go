package rules

import "github.com/packsheet/packsheet/formats/internal/reading/vocabulary"

// These say when a row takes place.

var available = &Rule{
	Name:           "available",
	Usage:          "`COLUMN` that lists windows, of which any one will do",
	Role:           "Available",
	Group:          ofTime,
	Forms:          []Form{{Text: "{column} lists times of which any one will do."}},
	IsReadWithRows: true,
}

var allDay = &Rule{
	Name:           "all-day",
	Usage:          "`COLUMN` that marks the requests which take whole days",
	Role:           "All day",
	Group:          ofTime,
	Forms:          []Form{{Text: "{column} marks the requests that take all day."}},
	IsReadWithRows: true,
}

var zone = &Rule{
	Name:      "zone",
	Usage:     "the time zone's `NAME`, such as Europe/Berlin, or a column of them",
	Spellings: vocabulary.Of("time zone, timezone, zeitzone, fuseau horaire, zona horaria, fuso horário, fuso orario, tijdzone"),
	Group:     ofTime,
	Forms: []Form{
		{Text: "{column} gives each row's time zone."},
		{Text: "The times are those of the zone {text:Europe/Berlin}."},
	},
	IsReadWithRows: true,
}
