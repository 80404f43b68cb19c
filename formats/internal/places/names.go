package places

import (
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// unitMark stands between the name of a pool and the number of a unit.
const unitMark = " #"

// Name names the resource of a use as a sheet does, with its unit: "Gate #3".
func Name(s *schedule.Schedule, u schedule.Use) string {
	resource := &s.Resources[u.Resource]
	if isNumbered(resource) {
		return resource.Name + unitMark + strconv.Itoa(u.Unit+1)
	}
	return resource.Name
}

// writeNames returns the Assigned cell for the uses of a row: "Gate #3; Kim".
func (f *form) writeNames(row []schedule.Use) string {
	var few [4]string
	names := few[:0]
	for _, u := range row {
		if f.isNamed(u) {
			names = append(names, Name(f.Schedule, u))
		}
	}
	return strings.Join(names, separator)
}

// mostReadings is how many readings of one cell are kept. Only names that hold our own marks have more than one.
const mostReadings = 100

// readNames returns the uses of a row with their resources and units, once for each reading of its Assigned cell.
// A name may hold the separator, so the cell is not split: each need in turn takes a name off its front.
func (r *reader) readNames(row []schedule.Use) (readings [][]schedule.Use) {
	type position struct{ use, left int }
	deadEnds := map[position]bool{}
	var readFrom func(i int, text string)
	readFrom = func(i int, text string) {
		if len(readings) == mostReadings || deadEnds[position{i, len(text)}] {
			return
		}
		if i == len(row) {
			if text == "" {
				readings = append(readings, slices.Clone(row))
			}
			return
		}
		before := len(readings)
		u := &row[i]
		resources := r.needOf(*u).Resources
		isNamed := r.isNamed(*u)
		// Earlier releases named more, such as a room once for each week.
		if isNamed || r.isLenient {
			for _, resource := range resources {
				if unit, rest, ok := r.cutName(text, &r.Resources[resource]); ok {
					u.Resource = resource
					u.Unit = unit
					readFrom(i+1, rest)
				}
			}
		}
		if !isNamed {
			u.Resource = r.unnamedResource(row, i)
			u.Unit = soleUnit(&r.Resources[u.Resource])
			readFrom(i+1, text)
		}
		if len(readings) == before {
			deadEnds[position{i, len(text)}] = true
		}
	}
	readFrom(0, r.spelling(r.assigned[r.rowOf(row[0])]))
	return readings
}

// soleUnit returns the unit that a plan gives of a resource whose units have no numbers.
func soleUnit(resource *schedule.Resource) int {
	if resource.Bulk {
		return schedule.AllUnits
	}
	return 0
}

// cutName takes what Name gives for a resource, and the separator after it, off the front of a text.
func (r *reader) cutName(text string, resource *schedule.Resource) (unit int, rest string, ok bool) {
	name := r.spelling(resource.Name)
	if r.isLenient && isSameNumber(text, name) {
		name = text
	}
	rest, ok = strings.CutPrefix(text, name)
	unit = soleUnit(resource)
	if ok && isNumbered(resource) {
		unit, rest, ok = cutUnit(rest, resource.Capacity)
	}
	if ok && rest != "" {
		rest, ok = strings.CutPrefix(rest, ";")
	}
	return unit, strings.TrimPrefix(rest, " "), ok
}

func cutUnit(text string, capacity int) (unit int, rest string, ok bool) {
	text, ok = strings.CutPrefix(text, unitMark)
	rest = strings.TrimLeft(text, "0123456789")
	number, err := strconv.Atoi(strings.TrimSuffix(text, rest))
	return number - 1, rest, ok && err == nil && number >= 1 && number <= capacity
}

// spelling returns a text as it is compared. Leniently, that is whatever its case and spacing.
func (r *reader) spelling(text string) string {
	if r.isLenient {
		return value.Key(text)
	}
	return text
}

// isSameNumber reports whether two texts are one number, as when a spreadsheet program has saved room 007 as 7.
func isSameNumber(a, b string) bool {
	first, err := strconv.ParseFloat(a, 64)
	if err != nil {
		return false
	}
	second, err := strconv.ParseFloat(b, 64)
	return err == nil && first == second
}
