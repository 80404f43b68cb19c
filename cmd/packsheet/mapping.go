package main

import (
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

func mappingFlags() []cli.Flag {
	return []cli.Flag{
		fileFlag("mapping", "read the sheet as the mapping in `FILE` says; other flags override it", sheetFlags),
		fileFlag("save-mapping", "write how the sheet was read to `FILE`, for --mapping", sheetFlags),
	}
}

func loadMapping(c *cli.Context, options *job.Options) error {
	path := c.String("mapping")
	if path == "" {
		return nil
	}
	text, err := readWhole(path, *options)
	if err != nil {
		return err
	}
	if err := options.UseMapping(text); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

func saveMapping(c *cli.Context, input string, problem *formats.Problem, options job.Options) error {
	return writeSideFile(c, c.String("save-mapping"), input, func(w io.Writer) error { return job.WriteMapping(w, problem, options) })
}
