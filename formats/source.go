package formats

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
)

const headSize = 64 << 10

// source is a file that can be read again from its start, once for each format tried.
type source struct {
	name    string
	file    io.ReadSeeker
	size    int64 // once unpacked
	options ReadOptions
	// isUnpacked is set if file holds the content of a compressed one.
	isUnpacked bool
}

// newSource checks a file's size. A compressed one is unpacked once before any
// reader sees it, so that one past the limit is refused in little memory.
func newSource(name string, file io.ReadSeeker, options ReadOptions) (s source, err error) {
	const worthKeeping = 64 << 20
	s = source{name: filepath.Base(name), file: file, options: options}
	s.size, err = file.Seek(0, io.SeekEnd)
	if err != nil {
		return s, err
	}
	if most := options.Limits.FileBytes; s.size > most {
		return s, &LimitError{"file-size", most, fmt.Sprintf("the file has %d bytes", s.size)}
	}
	in, err := s.open()
	if _, isCompressed := in.Reader.(*unpacker); err != nil || !isCompressed {
		return s, err
	}
	first, err := io.ReadAll(io.LimitReader(in, worthKeeping))
	if err != nil {
		return s, err
	}
	rest, err := io.Copy(io.Discard, in)
	s.size = int64(len(first)) + rest
	if rest == 0 {
		s.file, s.isUnpacked = bytes.NewReader(first), true
	}
	return s, err
}

func (s source) open() (in Input, err error) {
	in = Input{Reader: s.file, Name: s.name, Size: s.size, Options: s.options}
	_, err = s.file.Seek(0, io.SeekStart)
	if err == nil && !s.isUnpacked {
		in.Reader, err = decompress(s.file, s.options.Limits)
	}
	return in, err
}

func (s source) head() ([]byte, error) {
	in, err := s.open()
	if err != nil {
		return nil, err
	}
	head, err := io.ReadAll(io.LimitReader(in, headSize))
	if err == nil && len(head) == 0 {
		err = errors.New("the file is empty")
	}
	return head, err
}

func (s source) read(format Format) (*Problem, error) {
	in, err := s.open()
	if err != nil {
		return nil, err
	}
	problem, err := format.Reader.Read(in)
	if err != nil {
		return nil, err
	}
	if len(s.options.Pins) > 0 && problem.Reading == nil {
		return nil, &OptionError{errors.New("pins need a spreadsheet; convert the file to .xlsx or .csv first")}
	}
	problem.Name, problem.Format = s.name, cmp.Or(problem.Format, format.Name)
	problem.limits = s.options.Limits
	if problem.Model == nil {
		return problem, nil
	}
	negative, first := 0, 0
	for object := problem.Model.NumObjects() - 1; object >= 0; object-- {
		if problem.Model.Weight(object).Units < 0 {
			negative, first = negative+1, object
		}
	}
	if negative > 0 && problem.Explainer == nil {
		problem.Warnings = append(problem.Warnings, Noticef("objects of negative weight are never chosen: %d of them, the first being %s", negative, problem.ID(first)))
	}
	return problem, nil
}
