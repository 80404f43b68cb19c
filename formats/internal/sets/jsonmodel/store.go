package jsonmodel

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/packsheet/packsheet/formats/internal/rules"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/solve/schedule"
)

// writeWhole writes version 2 or 3, with each resource and request on a line.
func writeWhole(out io.Writer, s *schedule.Schedule, version int) error {
	if err := s.Validate(); err != nil {
		return err
	}
	stored, err := storeRules(s.Rules)
	if err != nil {
		return err
	}
	head, err := json.Marshal(wholeSchedule{Calendar: calendars[s.Calendar], Zone: s.Zone, Buffer: s.Buffer, Step: s.Step, Groups: s.Groups, Sites: s.Sites, Rules: stored})
	if err != nil {
		return err
	}
	w := emit.New(out)
	w.Line(fmt.Sprintf(`{"packsheet": %d, "schedule": %s, "resources": [`, version, bytes.TrimSuffix(head, []byte("}"))))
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
			return wholeNeed{rules.Shifted(n.Resources, 1), n.Amount, (*wants)(n.Wants)}
		}),
	}
}
