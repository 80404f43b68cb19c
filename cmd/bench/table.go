package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/gocarina/gocsv"
	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/cmd/internal/safefile"
	"github.com/packsheet/packsheet/solve"
)

// row is one solver on one instance. Its times are means, in seconds.
type row struct {
	Instance    string  `csv:"Instance"`
	Solver      string  `csv:"Solver"`
	Reference   string  `csv:"Reference"`
	Best        string  `csv:"Best"`
	Mean        string  `csv:"Mean"`
	Bound       string  `csv:"Bound"`
	Hits        int     `csv:"Hits"`
	Runs        int     `csv:"Runs"`
	ToBest      seconds `csv:"Time to best"`
	ToReference seconds `csv:"Time to reference"`
}

var headers = []string{"Instance", "Solver", "Reference", "Best", "Mean", "Bound", "Hits", "Runs", "Time to best", "Time to reference"}

type seconds float64

func (s seconds) String() string { return strconv.FormatFloat(float64(s), 'f', 4, 64) }

func (r row) cells() []string {
	return []string{r.Instance, r.Solver, r.Reference, r.Best, r.Mean, r.Bound, strconv.Itoa(r.Hits), strconv.Itoa(r.Runs), r.ToBest.String(), r.ToReference.String()}
}

// summarise takes the solver's own best as the reference if there is no other.
func summarise(instance, solver string, runs []outcome, reference *solve.Decimal, limit time.Duration) row {
	best := slices.MaxFunc(runs, func(a, b outcome) int { return a.weight.Cmp(b.weight) })
	r := row{Instance: instance, Solver: solver, Best: best.weight.String(), Runs: len(runs)}
	if best.bound != nil {
		r.Bound = best.bound.String()
	}
	count, mean := float64(len(runs)), 0.0
	for _, o := range runs {
		spent := limit
		if reference == nil && o.weight.Cmp(best.weight) == 0 {
			r.Hits, spent = r.Hits+1, o.toBest
		} else if reference != nil && o.weight.Cmp(*reference) >= 0 {
			r.Hits, spent = r.Hits+1, min(limit, o.toReference)
		}
		mean += o.weight.Float64() / count
		r.ToBest += seconds(o.toBest.Seconds() / count)
		r.ToReference += seconds(spent.Seconds() / count)
	}
	if r.Mean, r.Reference = fmt.Sprintf("%.2f", mean), r.Best; reference != nil {
		r.Reference = reference.String()
	}
	return r
}

// totals sums each solver's hits and times over the instances.
func totals(rows []row) (sums []row) {
	for _, r := range rows {
		at := slices.IndexFunc(sums, func(sum row) bool { return sum.Solver == r.Solver })
		if at < 0 {
			at, sums = len(sums), append(sums, row{Instance: "Total", Solver: r.Solver})
		}
		sum := &sums[at]
		sum.Hits, sum.Runs, sum.ToBest, sum.ToReference = sum.Hits+r.Hits, sum.Runs+r.Runs, sum.ToBest+r.ToBest, sum.ToReference+r.ToReference
	}
	return sums
}

var tableWriters = map[string]func(io.Writer, []row) error{
	".md": writeMarkdown, ".xlsx": writeWorkbook,
	".csv": func(w io.Writer, rows []row) error { return gocsv.Marshal(rows, w) },
}

func checkOutputs(paths []string) error {
	for _, path := range paths {
		if tableWriters[filepath.Ext(path)] == nil {
			return fmt.Errorf("%s: end the name in .md, .csv or .xlsx", path)
		}
		if err := safefile.Check(path); err != nil {
			return err
		}
	}
	return nil
}

func writeTable(rows []row, paths []string) (err error) {
	if len(paths) == 0 {
		return writeMarkdown(os.Stdout, rows)
	}
	for _, path := range paths {
		err = errors.Join(err, safefile.Write(path, func(w io.Writer) error { return tableWriters[filepath.Ext(path)](w, rows) }))
	}
	return err
}

func writeMarkdown(w io.Writer, rows []row) error {
	lines := []string{strings.Join(headers, " | "), "--- | ---" + strings.Repeat(" | ---:", len(headers)-2)}
	for _, r := range rows {
		lines = append(lines, strings.Join(r.cells(), " | "))
	}
	_, err := fmt.Fprintf(w, "| %s |\n", strings.Join(lines, " |\n| "))
	return err
}

func writeWorkbook(w io.Writer, rows []row) error {
	const sheet = "Sheet1"
	file := excelize.NewFile()
	err := errors.Join(file.SetSheetRow(sheet, "A1", &headers), file.SetColWidth(sheet, "A", "J", 18))
	for i, r := range rows {
		var values []any
		for column, cell := range r.cells() {
			if number, err := strconv.ParseFloat(cell, 64); err == nil && column > 1 {
				values = append(values, number)
			} else {
				values = append(values, cell)
			}
		}
		err = errors.Join(err, file.SetSheetRow(sheet, fmt.Sprint("A", i+2), &values))
	}
	return errors.Join(err, file.Write(w), file.Close())
}
