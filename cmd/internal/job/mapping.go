package job

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/packsheet/packsheet/formats"
)

// mappingVersion is the format version of a mapping file.
const mappingVersion = 1

type mappingFile struct {
	Version int             `json:"packsheet"`
	Mapping formats.Mapping `json:"mapping"`
}

// WriteMapping stores how a sheet was read. The sheet's name is kept only if
// the user gave it, since the next export may call it something else.
func WriteMapping(w io.Writer, problem *formats.Problem, o Options) error {
	if problem.Reading == nil {
		return &formats.OptionError{Err: fmt.Errorf("--save-mapping: %s is no spreadsheet, so it has no mapping", problem.Name)}
	}
	file := mappingFile{mappingVersion, problem.Reading.Mapping}
	file.Mapping.Sheet = o.Read.Mapping.Sheet
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(file)
}

// UseMapping fills in, from what WriteMapping stored, whatever the options leave open.
func (o *Options) UseMapping(text []byte) error {
	text = bytes.TrimPrefix(text, []byte("\xef\xbb\xbf"))
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	var file mappingFile
	err := decoder.Decode(&file)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		err = fmt.Errorf("line %d: %w", 1+bytes.Count(text[:syntax.Offset], []byte("\n")), err)
	}
	switch {
	case file.Version > mappingVersion:
		return fmt.Errorf("the mapping was saved by a newer Packsheet (format %d); upgrade to read it", file.Version)
	case err != nil:
		return fmt.Errorf("this is no mapping that Packsheet can read (%w); correct it, or write a new one with --save-mapping", err)
	case file.Version < 1:
		return errors.New("this is no mapping; write one with --save-mapping")
	}
	o.Read.Mapping = o.Read.Mapping.Over(file.Mapping)
	return nil
}
