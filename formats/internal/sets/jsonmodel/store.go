package jsonmodel

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/solve/schedule"
)

// fitsFirstVersion reports whether version 1 has a place for everything in a schedule.
func fitsFirstVersion(s *schedule.Schedule) bool {
	isNewResource := func(r schedule.Resource) bool {
		return r.Bulk || r.Scale != 0 || r.Seats != 0 || r.Travel != 0 || len(r.Quotas)+len(r.Features)+len(r.Parts) > 0
	}
	isNewNeed := func(n schedule.Need) bool { return n.Amount > 1 || n.Wants != nil }
	isNewPart := func(p schedule.Part) bool {
		return p.Before != 0 || p.After != 0 || p.Site != 0 || p.Option != 0 ||
			len(p.Windows) > 1 || len(p.Windows) == 1 && p.Windows[0].First != 0 || slices.ContainsFunc(p.Needs, isNewNeed)
	}
	isNewRequest := func(r schedule.Request) bool {
		return len(r.Rows) == 0 || r.Sheet != "" || r.Cell != "" || r.Bundle != 0 || len(r.Gains)+len(r.Ranks) > 0 || slices.ContainsFunc(r.Parts, isNewPart)
	}
	return s.Zone == "" && len(s.Sites) == 0 && s.Step <= math.MaxInt32 &&
		!slices.ContainsFunc(s.Resources, isNewResource) && !slices.ContainsFunc(s.Requests, isNewRequest)
}

// writeWhole writes version 2, with each resource and request on a line.
func writeWhole(out io.Writer, s *schedule.Schedule) error {
	if err := s.Validate(); err != nil {
		return err
	}
	head, err := json.Marshal(wholeSchedule{Calendar: calendars[s.Calendar], Zone: s.Zone, Buffer: s.Buffer, Step: s.Step, Groups: s.Groups, Sites: s.Sites})
	if err != nil {
		return err
	}
	w := emit.New(out)
	w.Line(fmt.Sprintf(`{"packsheet": %d, "schedule": %s, "resources": [`, wholeVersion, bytes.TrimSuffix(head, []byte("}"))))
	resourcesErr := writeLines(w, s.Resources, storeResource)
	w.Line(`], "requests": [`)
	requestsErr := writeLines(w, s.Requests, storeRequest)
	w.Line("]}}")
	return errors.Join(resourcesErr, requestsErr, w.Flush())
}

func writeLines[From, To any](w *emit.Writer, list []From, store func(From) To) error {
	for i, item := range list {
		line, err := json.Marshal(store(item))
		if err != nil {
			return err
		}
		if i < len(list)-1 {
			line = append(line, ',')
		}
		w.Line(string(line))
	}
	return nil
}

func storePair(s schedule.Span) pair {
	if s == schedule.Always {
		return nil
	}
	return pair{s.Start, s.End}
}

func storeResource(r schedule.Resource) wholeResource {
	return wholeResource{
		Name: r.Name, Kind: r.Kind, Title: r.Title, Rule: r.Abstract, Capacity: r.Capacity, Bulk: r.Bulk, Scale: r.Scale,
		Closures: each(r.Closures, func(c schedule.Closure) wholeClosure { return wholeClosure{storePair(c.Span), c.Period} }),
		Quotas:   each(r.Quotas, func(q schedule.Quota) quota { return quota{q.Most, periods[q.Per], q.InSeconds} }),
		Seats:    r.Seats, Features: r.Features, Parts: shifted(r.Parts, 1), Travel: r.Travel, Family: r.Family,
	}
}

func storeRequest(r schedule.Request) wholeRequest {
	return wholeRequest{
		ID: r.ID, Label: r.Label, Rows: r.Rows, Sheet: r.Sheet, Cell: r.Cell, Weight: &r.Weight, Parts: each(r.Parts, storePart),
		Group: r.Group, Bundle: r.Bundle, Gains: r.Gains, Ranks: r.Ranks, Pin: string(r.Pin), Skipped: r.Skipped,
	}
}

func storePart(p schedule.Part) wholePart {
	return wholePart{
		Row: p.Row, Spans: each(p.Spans, storePair), Before: p.Before, After: p.After, Site: p.Site, Option: p.Option,
		Windows: each(p.Windows, func(w schedule.Window) pair { return pair{w.First, w.Last} }),
		Needs: each(p.Needs, func(n schedule.Need) wholeNeed {
			return wholeNeed{shifted(n.Resources, 1), n.Amount, (*wants)(n.Wants)}
		}),
	}
}
