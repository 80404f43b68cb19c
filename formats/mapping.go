package formats

import "reflect"

// A Mapping says how to read a sheet. Each field is the command-line flag
// named in its tag, which docs/sheets.md describes; an empty one is guessed.
// A column is named by its header or letter, and "none" turns a role off.
type Mapping struct {
	Sheet       string   `json:"sheet,omitempty"`
	HeaderRow   int      `json:"header-row,omitempty"`
	Layout      string   `json:"layout,omitempty"`
	NoGuess     bool     `json:"no-guess,omitempty"`
	ID          string   `json:"id,omitempty"`
	Label       string   `json:"label,omitempty"`
	Weight      string   `json:"weight,omitempty"`
	Rank        string   `json:"rank,omitempty"`
	Resources   []string `json:"resource,omitempty"`
	Split       string   `json:"split,omitempty"`
	Ignore      []string `json:"ignore,omitempty"`
	Start       string   `json:"start,omitempty"`
	End         string   `json:"end,omitempty"`
	Duration    string   `json:"duration,omitempty"`
	Date        string   `json:"date,omitempty"`
	EndDate     string   `json:"end-date,omitempty"`
	Days        string   `json:"days,omitempty"`
	Scopes      []string `json:"scope,omitempty"`
	OneOf       string   `json:"one-of,omitempty"`
	Pin         string   `json:"pin,omitempty"`
	Earliest    string   `json:"earliest,omitempty"`
	Latest      string   `json:"latest,omitempty"`
	Step        string   `json:"step,omitempty"`
	Capacities  []string `json:"capacity,omitempty"`
	Unavailable []string `json:"unavailable,omitempty"`
	DateOrder   string   `json:"date-order,omitempty"`
	TimeUnit    string   `json:"time-unit,omitempty"`
	EndDay      string   `json:"end-day,omitempty"`
	Decimal     string   `json:"decimal,omitempty"`
	Encoding    string   `json:"encoding,omitempty"`
	Buffer      string   `json:"buffer,omitempty"`
	SkipBad     bool     `json:"skip-bad,omitempty"`
	AllSheets   bool     `json:"all-sheets,omitempty"`
	Reshape     []string `json:"reshape,omitempty"`
	Lists       []string `json:"list,omitempty"`
	Several     string   `json:"several,omitempty"`

	// The rules, which docs/planning.md describes.
	Quantity     string   `json:"quantity,omitempty"`
	Size         string   `json:"size,omitempty"`
	Seats        []string `json:"seats,omitempty"`
	Needs        string   `json:"needs,omitempty"`
	Equipment    []string `json:"equipment,omitempty"`
	AtMost       []string `json:"at-most,omitempty"`
	Budgets      []string `json:"budget,omitempty"`
	Parts        []string `json:"parts,omitempty"`
	Status       string   `json:"status,omitempty"`
	Setup        string   `json:"setup,omitempty"`
	Teardown     string   `json:"teardown,omitempty"`
	Repeats      string   `json:"repeats,omitempty"`
	Until        string   `json:"until,omitempty"`
	Except       string   `json:"except,omitempty"`
	Weeks        string   `json:"weeks,omitempty"`
	Horizon      string   `json:"horizon,omitempty"`
	Zone         string   `json:"zone,omitempty"`
	AllDay       string   `json:"all-day,omitempty"`
	Open         []string `json:"open,omitempty"`
	Travel       string   `json:"travel,omitempty"`
	Choices      []string `json:"choice,omitempty"`
	ChoicePoints string   `json:"choice-points,omitempty"`
	Available    string   `json:"available,omitempty"`
	GoesWith     string   `json:"goes-with,omitempty"`
	After        string   `json:"after,omitempty"`
}

// NoHeader is the HeaderRow of a table that has no header.
const NoHeader = -1

// Over returns m with its empty fields taken from base.
func (m Mapping) Over(base Mapping) Mapping {
	// These are two ways to say one thing, so giving either replaces both.
	if m.Weight != "" || m.Rank != "" {
		base.Weight, base.Rank = "", ""
	}
	if m.End != "" || m.Duration != "" {
		base.End, base.Duration = "", ""
	}
	top, under := reflect.ValueOf(&m).Elem(), reflect.ValueOf(base)
	for i := range top.NumField() {
		if top.Field(i).IsZero() {
			top.Field(i).Set(under.Field(i))
		}
	}
	return m
}
