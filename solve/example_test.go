package solve_test

import (
	"context"
	"fmt"

	"github.com/packsheet/packsheet/solve"
)

func Example() {
	var b solve.Builder
	wedding := b.AddObject(solve.Decimal{Units: 5})
	choir := b.AddObject(solve.Decimal{Units: 3})
	yoga := b.AddObject(solve.Decimal{Units: 25, Scale: 1}) // 2.5
	b.AddConstraint(wedding, choir)                         // the hall
	b.AddConstraint(wedding, yoga)                          // the studio
	model, _ := b.Model()
	result, _ := solve.Solve(context.Background(), model, solve.Options{})
	fmt.Println(result.Chosen, result.Weight, result.Optimal)
	// Output: [1 2] 5.5 true
}
