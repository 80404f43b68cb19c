package rules

// These give a row many meetings.

var repeats = &Rule{
	Name:           "repeats",
	Usage:          "`COLUMN` of how a request repeats: Weekly, Every 2 weeks, or an RRULE",
	Role:           "Repeats",
	Group:          ofSeries,
	Forms:          []Form{{Text: "{column} says how a request repeats."}},
	IsReadWithRows: true,
}

var until = &Rule{
	Name:           "until",
	Usage:          "`COLUMN` of the last day of a series",
	Role:           "Until",
	Group:          ofSeries,
	Forms:          []Form{{Text: "{column} is the last day of a series."}},
	IsReadWithRows: true,
}

var except = &Rule{
	Name:           "except",
	Usage:          "`COLUMN` of the days that a series leaves out",
	Role:           "Except",
	Group:          ofSeries,
	Forms:          []Form{{Text: "{column} lists the days that a series leaves out."}},
	IsReadWithRows: true,
}

var weeks = &Rule{
	Name:           "weeks",
	Usage:          "`COLUMN` of the weeks in which a request meets: odd, A, Both, 1-6",
	Role:           "Weeks",
	Group:          ofSeries,
	Forms:          []Form{{Text: "{column} says in which weeks a request meets."}},
	IsReadWithRows: true,
}

var horizon = &Rule{
	Name:           "horizon",
	Usage:          "the last `DATE` of a series that has no end",
	Group:          ofSeries,
	Forms:          []Form{{Text: "A series with no end stops on {date}."}},
	IsReadWithRows: true,
}
