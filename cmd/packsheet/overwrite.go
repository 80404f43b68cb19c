package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/packsheet/packsheet/cmd/internal/safefile"
	"github.com/packsheet/packsheet/formats/builtin"
)

// A destination is a path to write to, and says which file there only --force may replace.
type destination struct {
	path     string
	password string // opens an encrypted result
	// ifForeign, if set, protects a file of any kind and is the refusal. Otherwise only workbooks and annotated CSV files are protected.
	ifForeign error
}

// refuseLoss protects a file that is neither an unedited result nor the same as its
// replacement, whose SHA-256 is nil as long as it is not known.
func (d destination) refuseLoss(c *cli.Context, replacement []byte) error {
	info, _ := os.Stat(d.path)
	if d.path == standardStream || info == nil || !info.Mode().IsRegular() || c.Bool("force") {
		return nil
	}
	refusal := d.ifForeign
	if refusal == nil {
		if found, err := mayBeAnnotated(d.path); err != nil || !found {
			return err
		}
		refusal = fmt.Errorf("%s has been edited since Packsheet wrote it, or is not its work; solve that file to keep the edits, name another output with -o, or replace it with --force", d.path)
	}
	content, err := os.ReadFile(d.path)
	if err != nil || builtin.IsUnedited(content, d.password) || safefile.HasTimeSeal(content, info.ModTime()) {
		return err
	}
	if sum := sha256.Sum256(content); bytes.Equal(sum[:], replacement) {
		return nil
	}
	return refusal
}

// mayBeAnnotated looks through the whole of a CSV file, since a grid's decisions stand below it.
func mayBeAnnotated(path string) (bool, error) {
	head, err := readHead(path)
	if extension := strings.ToLower(filepath.Ext(path)); err != nil || builtin.MayBeAnnotated(head) || extension != ".csv" && extension != ".tsv" {
		return builtin.MayBeAnnotated(head), err
	}
	content, err := os.ReadFile(path)
	return builtin.IsAnnotated(content), err
}

func readHead(path string) ([]byte, error) {
	const headSize = 64 << 10
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	head, err := io.ReadAll(io.LimitReader(file, headSize))
	return head, errors.Join(err, file.Close())
}
