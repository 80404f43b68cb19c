package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

// standardStream is the file name that means standard input or output.
const standardStream = "-"

func onlyFile(c *cli.Context) (string, error) {
	if c.NArg() != 1 {
		return "", usagef(c, "%s takes one file, and %d were given", c.Command.Name, c.NArg())
	}
	return c.Args().First(), nil
}

// readProblem reads a file, a pipe or standard input, and prints its warnings.
func readProblem(c *cli.Context, path string, options job.Options) (problem *formats.Problem, err error) {
	err = withContent(path, options, func(name string, content io.ReadSeeker) (err error) {
		problem, err = job.Read(name, content, options)
		return err
	})
	if err != nil {
		return nil, err
	}
	warn(problem.Warnings)
	return problem, saveMapping(c, path, problem, options)
}

func readWhole(path string, options job.Options) (text []byte, err error) {
	err = withContent(path, options, func(_ string, content io.ReadSeeker) (err error) {
		text, err = io.ReadAll(io.LimitReader(content, options.Read.Limits.WithDefaults().FileBytes))
		return err
	})
	return text, err
}

func withContent(path string, options job.Options, read func(name string, content io.ReadSeeker) error) (err error) {
	file, name := os.Stdin, "standard input"
	if path != standardStream {
		file, err = os.Open(path)
		if err != nil {
			return explainOpen(path, err)
		}
		defer func() { _ = file.Close() }() // it was only read
		name = path
	}
	content, err := seekable(file, options.Read.Limits.WithDefaults().FileBytes)
	if err != nil {
		return err
	}
	return read(name, content)
}

func explainOpen(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no file %s; check its name and folder", path)
	}
	return err
}

// seekable holds a pipe's content in memory, since detection may read it more than once.
func seekable(file *os.File, most int64) (io.ReadSeeker, error) {
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder; name a file in it", file.Name())
	case info.Mode().IsRegular():
		return file, nil
	}
	content, err := io.ReadAll(io.LimitReader(file, most+1))
	return bytes.NewReader(content), err
}

func warn(notices []formats.Notice) {
	for _, notice := range notices {
		fmt.Fprintln(os.Stderr, "warning:", notice)
	}
}
