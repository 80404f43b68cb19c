package builtin_test

import (
	"context"
	"fmt"
	"log"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
)

func ExampleReadSheets() {
	problem, err := builtin.ReadSheets([]builtin.Sheet{
		{Name: "Trips", Rows: [][]string{
			{"ID", "Vehicle", "Start", "End", "Weight"},
			{"Zoo", "Van", "9:00", "12:00", "3"},
			{"Farm", "Van", "10:00", "13:00", "2"},
			{"Pool", "Van", "11:00", "12:00", "1"},
		}},
		{Name: "Resources", Rows: [][]string{{"Resource", "Capacity"}, {"Van", "2"}}},
	}, formats.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	plan, err := problem.Solve(context.Background(), solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, booking := range plan.Bookings() {
		fmt.Println(booking.Row, booking.ID, booking.Start, booking.Resources)
	}
	// Output:
	// 2 Zoo 09:00 [Van]
	// 3 Farm 10:00 [Van]
}
