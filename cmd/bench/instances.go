package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// listInstances expands folders, leaving out their tables of weights and their notes.
func listInstances(arguments []string, bestKnown string) (paths []string, err error) {
	for _, argument := range arguments {
		entries, err := os.ReadDir(argument)
		if err != nil {
			paths = append(paths, argument)
		}
		for _, entry := range entries {
			name := entry.Name()
			if !entry.IsDir() && name[0] != '.' && name != filepath.Base(bestKnown) && !strings.HasPrefix(name, "best-known") && filepath.Ext(name) != ".md" {
				paths = append(paths, filepath.Join(argument, name))
			}
		}
	}
	if len(paths) == 0 {
		return nil, errors.New("name a folder or some files of instances, after the flags")
	}
	return paths, nil
}

func readBestKnown(path string) (map[string]*solve.Decimal, error) {
	if path == "" {
		return nil, nil
	}
	text, err := os.ReadFile(path)
	known := map[string]*solve.Decimal{}
	for number, line := range strings.Split(string(text), "\n") {
		fields := strings.Fields(strings.ReplaceAll(line, ",", " "))
		if len(fields) < 2 {
			continue
		}
		if weight, err := solve.ParseDecimal(fields[1]); err == nil {
			known[fields[0]] = &weight
		} else if number > 0 { // the first line may be a header
			return nil, fmt.Errorf("%s, line %d: %w", path, number+1, err)
		}
	}
	return known, err
}

func readInstance(path string) (*formats.Problem, error) {
	open := func() (io.ReadSeekCloser, error) { return os.Open(path) }
	problem, err := job.Read(job.File{Name: path, Open: open}, job.Options{})
	if err != nil {
		return nil, err
	}
	return problem, job.Expand(problem)
}
