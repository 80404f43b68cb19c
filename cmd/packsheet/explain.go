package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

func explainCommand() *cli.Command {
	return withJob(&cli.Command{
		Name: "explain", Usage: "say what it would cost to choose one request", ArgsUsage: "FILE ID",
		Description: `Solves the file, then solves it again with that request forced in, and compares the two.
Give it the annotated copy to start from the plan that you have.

  packsheet explain week.solved.xlsx C-101`,
		Flags: []cli.Flag{jsonFlag("print one JSON object")},
	}, runExplain, inputFlags, limitFlags, sheetFlags, steeringFlags, solverFlags)
}

func runExplain(c *cli.Context, options job.Options) error {
	if c.NArg() != 2 {
		return usagef(c, "explain takes a file and an id, and %d were given", c.NArg())
	}
	document, _, err := openDocument(c, c.Args().First(), options)
	if err != nil {
		return err
	}
	price, err := document.Price(c.Args().Get(1), searchWithProgress(c))
	if err != nil && price.ID != "" && !c.Bool("json") {
		_ = tell("", append(decisionOf(price), "It cannot be forced in, which would pin it as must.")...) // the error below matters more
	}
	if err != nil {
		return err
	}
	if c.Bool("json") {
		return printJSON(price)
	}
	lines := decisionOf(price)
	if price.Decision == formats.NotChosen {
		var rows [][]string
		for _, o := range price.Changed {
			rows = append(rows, []string{"  " + o.Change, strings.TrimSpace(o.ID + " " + o.Label), strings.TrimSpace("weight " + o.Weight.String() + "  " + o.Placement)})
		}
		lines = append(lines, "If it is forced in:", strings.TrimRight(aligned(rows), "\n"), price.Verdict())
	}
	return tell("", lines...)
}

func decisionOf(price job.Price) []string {
	decision := strings.TrimSpace(fmt.Sprintf("%s is %s. %s", price.ID, strings.ToLower(string(price.Decision)), price.Reason))
	if price.NearestFree == "" {
		return []string{decision}
	}
	offer := "Nearest free: " + price.NearestFree + "."
	if !strings.HasPrefix(price.NearestFree, "None") {
		offer += " " + standsAlone
	}
	return []string{decision, offer}
}
