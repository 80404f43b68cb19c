package main

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"strings"
	"text/tabwriter"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/safefile"
	"github.com/packsheet/packsheet/formats"
)

// checkOutput refuses a destination that is the input or cannot be written.
func checkOutput(path, input string) error {
	if path == standardStream {
		return nil
	}
	if err := refuseInputs(path, input); err != nil {
		return err
	}
	return safefile.Check(path)
}

func refuseInputs(path string, inputs ...string) error {
	target, targetErr := os.Stat(path)
	for i := 0; targetErr == nil && i < len(inputs); i++ {
		source, err := os.Stat(inputs[i])
		if inputs[i] == standardStream {
			source, err = os.Stdin.Stat()
		}
		if err == nil && target.Mode().IsRegular() && os.SameFile(source, target) {
			return fmt.Errorf("%s is the input, which is never changed; name another output", path)
		}
	}
	return nil
}

// writeOutput writes a file whole or not at all, and prints what the writer has to say.
func writeOutput(c *cli.Context, to destination, write func(io.Writer) ([]formats.Notice, error)) (notices []formats.Notice, err error) {
	if to.path == standardStream {
		notices, err = write(os.Stdout)
	} else {
		err = safefile.Write(to.path, func(w io.Writer) (err error) {
			sum := sha256.New()
			notices, err = write(io.MultiWriter(w, sum))
			if err != nil {
				return err
			}
			return to.refuseLoss(c, sum.Sum(nil)) // last of all, since it may have been edited during a long search
		})
	}
	if err == nil {
		warn(notices)
	}
	return notices, err
}

// writeSideFile writes a file that a flag asks for besides the main output. No path means no file.
func writeSideFile(c *cli.Context, path, input string, write func(io.Writer) error) error {
	if path == "" {
		return nil
	}
	if err := checkOutput(path, input); err != nil {
		return err
	}
	_, err := writeOutput(c, destination{path: path}, func(w io.Writer) ([]formats.Notice, error) { return nil, write(w) })
	return err
}

func printJSON(value any) error {
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// tell prints what a command did, keeping clear of a result on standard output.
func tell(written string, lines ...string) error {
	out := os.Stdout
	if written == standardStream {
		out = os.Stderr
	} else if written != "" {
		lines = append(lines, "Wrote "+written)
	}
	_, err := fmt.Fprintln(out, strings.Join(lines, "\n"))
	return err
}

// aligned lays rows out in columns.
func aligned(rows [][]string) string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		_, _ = fmt.Fprintln(table, strings.Join(row, "\t")) // a Builder cannot fail
	}
	_ = table.Flush()
	return text.String()
}
