package report

import (
	"github.com/packsheet/packsheet/formats/internal/places"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Assigned names the resource of a use as a sheet does, with its unit.
func (w *Words) Assigned(u schedule.Use) string { return places.Name(w.Schedule, u) }

// Placement spells on one line what some uses of a request settle.
func (w *Words) Placement(request int, uses []schedule.Use) string {
	return w.speller.Line(request, uses)
}

// Change says how a request differs from the earlier plan, or nothing.
func (w *Words) Change(request int, change schedule.Change) string {
	if change == schedule.Moved {
		return "Moved from " + w.Earlier[request].Place
	}
	return [...]string{schedule.New: "New", schedule.ComesIn: "Comes in", schedule.Dropped: "Dropped"}[change]
}
