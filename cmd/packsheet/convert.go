package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

func convertCommand() *cli.Command {
	return withJob(&cli.Command{
		Name: "convert", Usage: "write a problem in another format", ArgsUsage: "IN OUT",
		Description: `The input's format is detected, and the output's follows its extension, --to or --for.

  packsheet convert sets.dat graph.dimacs
  packsheet convert week.xlsx week.graph --for kamis --names names.csv
  packsheet convert *.clq --complement --to lp --out-dir models`,
		Flags: []cli.Flag{
			fileFlag("out-dir", "convert every file given into `FOLDER`", outputFlags),
			fileFlag("names", "write each object's number and id to the CSV `FILE`", outputFlags),
		},
	}, runConvert, inputFlags, limitFlags, sheetFlags, steeringFlags, outputFlags, exportFlags)
}

func runConvert(c *cli.Context, options job.Options) error {
	// A graph is a few large arrays without pointers, so collecting often costs little and halves the peak.
	debug.SetGCPercent(20)
	switch {
	case c.IsSet("out-dir"):
		return convertAll(c, c.String("out-dir"), options)
	case c.NArg() != 2:
		return usagef(c, "convert takes an input and an output, or many inputs and --out-dir; %d names were given", c.NArg())
	}
	return convert(c, c.Args().Get(0), c.Args().Get(1), options)
}

// convertAll goes on past a file that fails.
func convertAll(c *cli.Context, folder string, options job.Options) error {
	if options.To+options.For == "" || c.NArg() == 0 || c.IsSet("names") {
		return usagef(c, "--out-dir needs input files and --to or --for, and takes no --names")
	}
	output, err := job.ProblemOutput("", options)
	if err != nil {
		return err
	}
	inputs, sources := c.Args().Slice(), map[string]string{}
	for _, input := range inputs {
		path := filepath.Join(folder, output.NameFor(input))
		if other, taken := sources[path]; taken {
			return fmt.Errorf("%s and %s would both become %s; convert one of them by itself", other, input, path)
		}
		sources[path] = input
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	failed := 0
	for _, input := range inputs {
		path := filepath.Join(folder, output.NameFor(input))
		if err := refuseInputs(path, inputs...); err != nil {
			return err
		}
		if err := convert(c, input, path, options); err != nil {
			fmt.Fprintln(os.Stderr, "packsheet:", err)
			failed++
		}
	}
	if failed > 0 {
		return fmt.Errorf("%d of %d files were not converted", failed, len(inputs))
	}
	return nil
}

func convert(c *cli.Context, input, path string, options job.Options) error {
	output, err := job.ProblemOutput(path, options)
	if err != nil {
		return err
	}
	if err := checkOutput(path, input); err != nil {
		return err
	}
	if names := c.String("names"); names != "" && filepath.Clean(names) == filepath.Clean(path) {
		return usagef(c, "--names and the export need two different files")
	}
	to := destination{path: path, password: options.Read.Password}
	if !output.Suits(path) {
		// "convert *.clq --to lp" with two such files would otherwise destroy the second.
		to.ifForeign = fmt.Errorf("%s exists, and its name is not that of %s; give --out-dir to convert several files, or --force to replace it", path, output.Name)
		warn([]formats.Notice{formats.Noticef("%s is written as %s, whatever its extension suggests", path, output.Name)})
	}
	_, problem, err := openDocument(c, input, options)
	if err != nil {
		return err
	}
	if _, err := writeOutput(c, to, func(w io.Writer) ([]formats.Notice, error) { return output.WriteProblem(w, problem) }); err != nil {
		return err
	}
	if err := writeSideFile(c, c.String("names"), input, func(w io.Writer) error { return builtin.WriteNames(w, problem) }); err != nil {
		return err
	}
	return tell(path, describeProblem(problem))
}
