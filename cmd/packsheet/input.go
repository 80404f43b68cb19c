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

// openDocument reads a file, a pipe or standard input, and prints its warnings.
func openDocument(c *cli.Context, path string, options job.Options) (*job.Document, *formats.Problem, error) {
	document := job.NewDocument(fileAt(path, options), options)
	problem, err := document.Problem()
	if err != nil {
		return nil, nil, err
	}
	warn(problem.Warnings)
	return document, problem, saveMapping(c, path, problem, options)
}

func readWhole(path string, options job.Options) ([]byte, error) {
	content, err := fileAt(path, options).Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }() // it was only read
	return io.ReadAll(io.LimitReader(content, options.Read.Limits.WithDefaults().FileBytes))
}

// fileAt returns the file with a path. Nothing of a pipe is kept once it has been read, which a command does only once.
func fileAt(path string, options job.Options) job.File {
	name := path
	if path == standardStream {
		name = "standard input"
	}
	open := func() (io.ReadSeekCloser, error) {
		return openSeekable(path, options.Read.Limits.WithDefaults().FileBytes)
	}
	return job.File{Name: name, Open: open}
}

// openContent is a file's content with what closes the file.
type openContent struct {
	io.ReadSeeker
	io.Closer
}

func openSeekable(path string, most int64) (io.ReadSeekCloser, error) {
	if path == standardStream {
		content, err := seekable(os.Stdin, most)
		return openContent{content, io.NopCloser(os.Stdin)}, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, explainOpen(path, err)
	}
	content, err := seekable(file, most)
	if err != nil {
		_ = file.Close() // it was only read
		return nil, err
	}
	return openContent{content, file}, nil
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
