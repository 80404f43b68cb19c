package main

import (
	"io"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

func convertCommand() *cli.Command {
	return withJob(&cli.Command{
		Name: "convert", Usage: "write a problem in another format", ArgsUsage: "IN OUT",
		Description: `The input's format is detected, and the output's follows its extension.

   packsheet convert sets.dat graph.dimacs
   packsheet convert week.xlsx - --to orlib`,
	}, runConvert, inputFlags, sheetFlags, steeringFlags, outputFlags)
}

func runConvert(c *cli.Context, options job.Options) error {
	if c.NArg() != 2 {
		return usagef(c, "convert takes an input and an output, and %d names were given", c.NArg())
	}
	return convert(c, c.Args().Get(0), c.Args().Get(1), options)
}

func convert(c *cli.Context, input, path string, options job.Options) error {
	output, err := job.ProblemOutput(path, options)
	if err != nil {
		return err
	}
	if err := checkOutput(path, input); err != nil {
		return err
	}
	problem, err := readProblem(c, input, options)
	if err != nil {
		return err
	}
	if _, err := writeOutput(path, func(w io.Writer) ([]formats.Notice, error) { return output.WriteProblem(w, problem) }); err != nil {
		return err
	}
	return tell(path, describeProblem(problem))
}
