package rules

var status = &Rule{
	Name:           "status",
	Usage:          "`COLUMN` that says which rows are cancelled",
	Role:           "Status",
	Group:          ofRequests,
	Forms:          []Form{{Text: "{column} says which requests are cancelled."}},
	IsReadWithRows: true,
}
