package formats

import (
	"errors"
	"fmt"
	"io"
)

const headSize = 64 << 10

// source is a file that can be read again from its start, once for each format tried.
type source struct {
	name    string
	file    io.ReadSeeker
	options ReadOptions
}

func (s source) open() (Input, error) {
	size, err := s.file.Seek(0, io.SeekEnd)
	if err != nil {
		return Input{}, err
	}
	if most := s.options.Limits.FileBytes; size > most {
		return Input{}, &LimitError{"file-size", most, fmt.Sprintf("the file has %d bytes", size)}
	}
	if _, err := s.file.Seek(0, io.SeekStart); err != nil {
		return Input{}, err
	}
	content, wasCompressed, err := decompress(s.file, s.options.Limits)
	if wasCompressed {
		size = -1
	}
	return Input{Reader: content, Name: s.name, Size: size, Options: s.options}, err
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
	problem.Name, problem.Format = s.name, format.Name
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
