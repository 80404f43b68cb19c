// Package templates embeds the starter workbooks.
package templates

import (
	"embed"
	"fmt"
	"strings"
)

//go:generate go run ./internal/generate
//go:embed *.xlsx
var workbooks embed.FS

// A Starter is a workbook with example rows that solves with no flags.
type Starter struct {
	Name, Description string
	Workbook          []byte // an .xlsx file
}

// Starters returns every starter workbook.
func Starters() []Starter {
	starters := []Starter{
		{Name: "theatre", Description: "Operating theatres: cases, surgeons and time windows"},
		{Name: "rooms", Description: "Room bookings, with a pool of desks"},
		{Name: "courses", Description: "Course timetables with weekly patterns"},
		{Name: "trains", Description: "Train routes over track sections"},
		{Name: "auction", Description: "Auction bids on bundles of lots"},
	}
	for i := range starters {
		starters[i].Workbook, _ = workbooks.ReadFile(starters[i].Name + ".xlsx") // a test reads them all
	}
	return starters
}

// Named returns the starter with the given name, in the singular or the plural.
func Named(name string) (Starter, error) {
	var names []string
	for _, starter := range Starters() {
		if strings.TrimSuffix(strings.ToLower(name), "s") == strings.TrimSuffix(starter.Name, "s") {
			return starter, nil
		}
		names = append(names, starter.Name)
	}
	return Starter{}, fmt.Errorf("there is no template %q; use one of %s", name, strings.Join(names, ", "))
}
