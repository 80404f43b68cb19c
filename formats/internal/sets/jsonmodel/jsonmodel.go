// Package jsonmodel reads and writes Packsheet's own form of a problem, which loses nothing.
package jsonmodel

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/jsonfault"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
	"github.com/packsheet/packsheet/solve"
)

// Format is the entry for the format table.
func Format() formats.Format {
	return formats.Format{
		Name: "json", Description: "Packsheet's model, or a plan with its reasons", Extensions: []string{".json"},
		Detect: detect, Reader: formats.ReaderFunc(read), Writer: formats.WriterFunc(write), PlanWriter: formats.PlanWriterFunc(writePlan),
	}
}

type file struct {
	Version int      `json:"packsheet"`
	Objects []object `json:"objects"`
	// Constraints list their members by position in Objects, from 1.
	Constraints [][]int         `json:"constraints"`
	Schedule    *storedSchedule `json:"schedule,omitempty"`
}

type object struct {
	ID     string         `json:"id"`
	Weight *solve.Decimal `json:"weight"`
}

func detect(head []byte) formats.Match {
	if bytes.HasPrefix(bytes.TrimSpace(head), []byte("{")) {
		return formats.Certain
	}
	return formats.NoMatch
}

func read(in formats.Input) (*formats.Problem, error) {
	data, err := scan.All(in)
	if err != nil {
		return nil, err
	}
	var f file
	err = json.Unmarshal(data, &f)
	switch {
	case f.Version > rulesVersion:
		return nil, fmt.Errorf("this model was written by a newer Packsheet (format %d); upgrade to read it", f.Version)
	case f.Version >= wholeVersion:
		return readWhole(data, in.Options)
	case err != nil:
		return nil, damaged(data, err)
	case f.Version < 1 || f.Objects == nil:
		return nil, errors.New(`this JSON is no model: it needs "packsheet": 1, "objects" and "constraints", as convert writes them`)
	}
	problem, err := f.problem(in.Options.Limits)
	if err == nil && f.Schedule != nil {
		return f.Schedule.explain(problem, in.Options.Limits)
	}
	return problem, err
}

// damaged gives an error of decoding its line, where that is known.
func damaged(data []byte, err error) error {
	fault := jsonfault.Describe(data, err)
	if fault.Line == 0 {
		if err := badWeight(data); err != nil {
			return err
		}
	}
	cure := "correct it or, if it is cut short, write it again"
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		cure = "correct it"
		if mismatch.Field == "constraints" {
			cure = `a constraint lists objects by their position in "objects", from 1, as in [[1, 2], [2, 3]]`
		}
	}
	return formats.ErrorAt(fault.Line, "%s; %s", fault.Message, cure)
}

var storedWeight = regexp.MustCompile(`"weight"\s*:\s*("[^"]*"|[^\s,}]+)`)

// badWeight finds the first weight that is no exact number, since the decoder does not say where it met one.
func badWeight(data []byte) error {
	for _, at := range storedWeight.FindAllSubmatchIndex(data, -1) {
		text := string(data[at[2]:at[3]])
		if _, err := solve.ParseDecimal(text); err != nil && text != "null" {
			line := 1 + bytes.Count(data[:at[2]], []byte("\n"))
			if errors.Is(err, solve.ErrOverflow) {
				return formats.ErrorAt(line, "%v", err)
			}
			return formats.ErrorAt(line, `"weight" has %.40s where a number without quotes should be; correct it`, text)
		}
	}
	return nil
}

func (f *file) problem(limits formats.Limits) (*formats.Problem, error) {
	if int64(len(f.Objects)) > limits.Objects {
		return nil, &formats.LimitError{Limit: "objects", Max: limits.Objects, What: fmt.Sprintf("the model has %d objects", len(f.Objects))}
	}
	var b solve.Builder
	problem, total := &formats.Problem{}, int64(0)
	for i, o := range f.Objects {
		b.AddObject(*cmp.Or(o.Weight, &solve.Decimal{Units: 1}))
		problem.IDs = append(problem.IDs, cmp.Or(o.ID, strconv.Itoa(i+1)))
	}
	for c, members := range f.Constraints {
		for i, member := range members {
			members[i]--
			if member < 1 || member > len(f.Objects) {
				return nil, fmt.Errorf("constraint %d names object %d; objects run from 1 to %d", c+1, member, len(f.Objects))
			}
		}
		total += int64(len(members))
		if total > limits.Edges {
			return nil, &formats.LimitError{Limit: "edges", Max: limits.Edges, What: "the constraints have too many members"}
		}
		b.AddConstraint(members...)
	}
	var err error
	problem.Model, err = b.Model()
	return problem, err
}

func write(out io.Writer, p *formats.Problem, options formats.WriteOptions) ([]formats.Notice, error) {
	// A model that a program has parted from its schedule has no Explainer.
	hasSchedule := p.Schedule != nil && (p.Encoding == nil || p.Explainer != nil)
	if hasSchedule {
		if version := versionOf(p.Schedule); version > firstVersion {
			return nil, writeWhole(out, p.Schedule, version)
		}
	}
	switch err := p.Expand(options.Limits); {
	case emit.IsBeyondPacking(err):
		return nil, writeWhole(out, p.Schedule, wholeVersion)
	case err != nil:
		return nil, err
	}
	return nil, writeFirst(out, p)
}

// writeFirst puts each object and constraint on a line, and needs no second copy of the model to do it.
func writeFirst(out io.Writer, p *formats.Problem) error {
	m, w := p.Model, emit.New(out)
	w.Line(fmt.Sprintf(`{"packsheet": %d, "objects": [`, firstVersion))
	for i := range m.NumObjects() {
		line, _ := json.Marshal(object{p.ID(i), new(m.Weight(i))}) // a string and a number cannot fail
		w.Line(string(line) + comma(i, m.NumObjects()))
	}
	w.Line(`], "constraints": [`)
	for c := range m.NumConstraints() {
		line := []byte{'['}
		for _, member := range m.Constraint(c) {
			line = append(strconv.AppendInt(line, int64(member)+1, 10), ',')
		}
		w.Line(strings.TrimSuffix(string(line), ",") + "]" + comma(c, m.NumConstraints()))
	}
	if s := scheduleOf(p); s != nil {
		text, err := json.Marshal(s)
		w.Line(`], "schedule": ` + string(text) + "}")
		return errors.Join(err, w.Flush())
	}
	w.Line("]}")
	return w.Flush()
}

// comma follows every item of a list but the last.
func comma(i, count int) string {
	if i < count-1 {
		return ","
	}
	return ""
}

func writePlan(out io.Writer, plan *formats.Plan, _ formats.WriteOptions) ([]formats.Notice, error) {
	chosen := []string{}
	for i := range plan.Outcomes {
		if plan.Outcomes[i].Decision == formats.Chosen {
			chosen = append(chosen, plan.Outcomes[i].ID)
		}
	}
	return nil, json.NewEncoder(out).Encode(struct {
		Version  int               `json:"packsheet"`
		Weight   solve.Decimal     `json:"weight"`
		Bound    solve.Decimal     `json:"bound"`
		Optimal  bool              `json:"optimal"`
		Chosen   []string          `json:"chosen"`
		Outcomes []formats.Outcome `json:"outcomes"`
		Bookings []formats.Booking `json:"bookings,omitzero"`
	}{firstVersion, plan.Result.Weight, plan.Result.Bound, plan.Result.Optimal, chosen, plan.Outcomes, plan.Bookings()})
}
