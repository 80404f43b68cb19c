package agenda

import (
	"archive/zip"
	"cmp"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// byLane returns an agenda for each resource that is held, or unit of a pool.
func (a *Agenda) byLane() map[string]*Agenda {
	all := map[string]*Agenda{}
	for _, e := range a.Events {
		for _, m := range e.Meetings {
			for _, lane := range m.Lanes {
				if all[lane] == nil {
					all[lane] = &Agenda{Name: lane, zone: a.zone, until: a.until}
				}
				own := all[lane]
				if len(own.Events) == 0 || own.Events[len(own.Events)-1].UID != e.UID {
					own.Events = append(own.Events, Event{UID: e.UID, Title: e.Title})
				}
				last := &own.Events[len(own.Events)-1]
				last.Meetings = append(last.Meetings, m)
			}
		}
	}
	return all
}

// only returns the agenda of the lane with a name.
func (a *Agenda) only(name string) (*Agenda, error) {
	all := a.byLane()
	if all[name] == nil {
		return nil, fmt.Errorf("nothing in the calendar has %q; name one of %s", name, value.List(slices.Sorted(maps.Keys(all)), 12))
	}
	return all[name], nil
}

// WriteAll writes a zip archive with a calendar for each resource.
func WriteAll(w io.Writer, plan *formats.Plan, options formats.WriteOptions) ([]formats.Notice, error) {
	a, notices, err := Of(plan, options)
	if err != nil {
		return nil, err
	}
	archive, all, taken := zip.NewWriter(w), a.byLane(), map[string]bool{}
	for _, lane := range slices.Sorted(maps.Keys(all)) {
		name := fileName(lane)
		for count := 2; taken[strings.ToLower(name)]; count++ {
			name = fmt.Sprintf("%s (%d)", fileName(lane), count)
		}
		taken[strings.ToLower(name)] = true
		file, err := archive.CreateHeader(&zip.FileHeader{Name: name + ".ics", Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err == nil {
			err = all[lane].Write(file)
		}
		if err != nil {
			return nil, err
		}
	}
	return notices, archive.Close()
}

var (
	unsafeInName = regexp.MustCompile(`[\pC\p{Zl}\p{Zp}<>:"/\\|?*]+`)
	deviceName   = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)`)
)

// fileName returns a name that every system takes for a plain file in the folder where it is unpacked.
func fileName(lane string) string {
	name := strings.Trim(fmt.Sprintf("%.60s", unsafeInName.ReplaceAllString(lane, "-")), ". -")
	if deviceName.MatchString(name) {
		name = "_" + name
	}
	return cmp.Or(name, "calendar")
}
