package rules

import (
	"errors"
	"math"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// budget is a pool from which each request takes its cost for good, so its sentences are those of capacity.
var budget = &Rule{
	Name:      "budget",
	Usage:     "`COLUMN=N` that the chosen requests' total may not pass",
	Spellings: vocabulary.Budget,
	Pair:      &Pair{InSentence: true, Check: checkBudget},
	Group:     ofLimits,
	Forms: []Form{
		{Text: "The total of {column} may not pass {number}.", Value: "$0=$1"},
		{Text: "The total of {text:} may not pass {text:}.", Value: "$0=$1", IsFallback: true},
	},
	Advise: adviseOnBudget,
	Bind:   bindBudgets,
}

func checkBudget(pair string) error {
	if _, total, _ := strings.Cut(pair, "="); !value.IsNumber(total) {
		return errors.New(`write a column and its total, like "Budget | Cost | 100"`)
	}
	return nil
}

var costWords = vocabulary.Of("cost, costs, expense, expenses, spend, kosten, cout, coste, costo, custo, koszt")

func adviseOnBudget(c *column.Column, t Unused) string {
	if holdsFigures(c) && (vocabulary.Budget.Has(c.Words) || costWords.Has(c.Words)) && t.Flag("budget") == nil {
		return unused(c, "if the chosen requests may spend only so much, give --budget COLUMN=N")
	}
	return ""
}

// A spending is one value of the flag.
type spending struct {
	costs *column.Column
	name  string
	// total is read with the decimal mark of the costs, unless it shows its own.
	total string
}

func bindBudgets(t Table, flags []string) Setting {
	var all []spending
	for _, flag := range flags {
		name, total := cutPair(flag)
		costs := t.Find(name)
		switch {
		case name == "" || !value.IsNumber(total):
			t.Faultf("%q is no budget; give a column and its total, like Cost=100", flag)
		case costs == nil:
			t.Use(name) // which says that there is no such column
		default:
			t.UseLater(costs, nil)
			t.SetAside(costs) // what is spent must not be taken for what is gained
			all = append(all, spending{costs: costs, name: t.NameOf(costs), total: total})
		}
	}
	return func(s Sheet) Steps {
		return Steps{AfterRows: func() {
			for _, own := range all {
				own.apply(s)
			}
		}}
	}
}

func (b spending) apply(s Sheet) {
	mark := s.DecimalMark(b.costs)
	costs := b.readCosts(s, mark)
	if own, _ := value.DecimalMark(b.total); own != 0 {
		mark = own
	}
	total, err := value.Number(b.total, mark)
	if err != nil || total.Units < 0 {
		s.Faultf("--budget: %q is no total; give a number from 0, such as 2500", b.total)
		return
	}
	scale, sum := total.Scale, total.Float64()
	for _, cost := range costs {
		scale = max(scale, cost.Scale)
		sum += cost.Float64()
	}
	if sum*math.Pow10(scale) > math.MaxInt/4 {
		s.Faultf("--budget: the figures in %s have too many digits to add up exactly; round them", b.costs.Title())
		return
	}
	units := func(d solve.Decimal) int64 { return d.Units * int64(math.Pow10(scale-d.Scale)) }
	pool := schedule.Resource{Name: b.name, Kind: "Budget", Title: "The budget for " + b.name, Abstract: true, Bulk: true, Capacity: int(units(total)), Scale: scale}
	if total.Units == 0 { // a capacity of 0 would mean 1
		pool.Closures = []schedule.Closure{{Span: schedule.Always}}
	}
	plan := s.Schedule()
	plan.Resources = append(plan.Resources, pool)
	for request, cost := range costs {
		if cost.Units > 0 {
			s.Charge(request, len(plan.Resources)-1, units(cost))
		}
	}
	s.Notef("The chosen requests' %s may add up to %v at most.", b.costs.Title(), total)
}

func (b spending) readCosts(s Sheet, mark byte) []solve.Decimal {
	costs := make([]solve.Decimal, len(s.Schedule().Requests))
	for request := range costs {
		var isGiven bool
		costs[request], isGiven = b.readCost(s, request, mark)
		if !isGiven && s.Schedule().Requests[request].Skipped == "" {
			s.WarnOfRequest(request, "has nothing in "+b.costs.Title()+", so it takes nothing from the budget")
		}
	}
	return costs
}

// readCost returns what a request spends. Like a weight, it counts once however many rows repeat it.
func (b spending) readCost(s Sheet, request int, mark byte) (cost solve.Decimal, isGiven bool) {
	own := &s.Schedule().Requests[request]
	for row := range s.RowsOf(request) {
		if cell := b.costs.Cell(row); own.Skipped != "" || cell.Blank() || cell.String() == "-" {
			continue
		}
		switch number, ok := s.Number(request, row, b.costs, mark); {
		case !ok:
		case number.Units < 0:
			s.BadCell(request, row, b.costs, "a number from 0; add any income to the budget itself")
		case isGiven && number != cost:
			s.BadCell(request, row, b.costs, cost.String()+", as on the other rows of "+own.ID+"; give a request's whole cost once")
		default:
			cost = number
			isGiven = true
			b.costs.Sample(cost.String())
		}
	}
	return cost, isGiven
}
