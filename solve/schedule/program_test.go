package schedule_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve/schedule"
)

func TestTheProgramHasTheSameOptimum(t *testing.T) {
	forSeeds(t, 1, small, func(d draft, b *brute) error {
		p, err := d.Program(schedule.Size{})
		heaviest := b.best(b.weight)
		if _, isPins := errors.AsType[*schedule.PinError](err); isPins && heaviest == noPlan {
			return nil
		} else if err != nil {
			return err
		}
		best, columns := enumerate(p)
		if best != heaviest {
			return fmt.Errorf("the program's optimum is %d, not %d", best, heaviest)
		} else if best == noPlan {
			return nil
		}
		plan, err := d.PlanOf(p.Placements(columns))
		if err == nil && plan.Result.Weight.Units != best {
			return fmt.Errorf("the columns %v weigh %d, and their plan %v", columns, best, plan.Result.Weight)
		}
		return err
	})
}

// enumerate tries every set of columns that the rows allow, and returns the heaviest.
func enumerate(p *schedule.Program) (best int64, columns []int) {
	takes, taken := make([]map[int]int64, len(p.Weights)), make([]int64, len(p.Rows))
	for row := range p.Rows {
		for i, column := range p.Rows[row].Columns {
			if takes[column] == nil {
				takes[column] = map[int]int64{}
			}
			takes[column][row] += p.Rows[row].Amounts[i]
		}
	}
	add := func(column int, times int64) (fits bool) {
		fits = true
		for row, amount := range takes[column] {
			taken[row] += times * amount
			mayRecover := slices.Min(p.Rows[row].Amounts) < 0 // a later column may give room
			fits = fits && (mayRecover || taken[row] <= p.Rows[row].Most)
		}
		return fits
	}
	best = noPlan
	var try func(from int, total int64, chosen []int)
	try = func(from int, total int64, chosen []int) {
		isBetter := total > best
		for row := 0; isBetter && row < len(p.Rows); row++ {
			isBetter = taken[row] == p.Rows[row].Most || !p.Rows[row].IsExact && taken[row] < p.Rows[row].Most
		}
		if isBetter {
			best, columns = total, slices.Clone(chosen)
		}
		for column := from; column < len(p.Weights); column++ {
			if add(column, 1) {
				try(column+1, total+p.Weights[column].Units, append(chosen, column))
			}
			add(column, -1)
		}
	}
	try(0, 0, nil)
	return best, columns
}
