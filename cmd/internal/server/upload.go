package server

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"mime/multipart"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
)

// upload is a request's file and its fields as options.
type upload struct {
	name    string
	data    []byte
	options job.Options
}

func (u upload) document() *job.Document {
	return job.NewDocument(job.InMemory(u.name, u.data), u.options)
}

// fields are the flags that a client may give: all but the limits and those that name the server's files.
var fields = slices.Concat(job.InputFlags(), job.SheetFlags(), job.SteeringFlags(), job.SolverFlags(), job.CoverFlags(), job.OutputFlags(), job.CalendarFlags(), job.ExportFlags())

// fieldBytes is the room for everything in a request but its file.
const fieldBytes = 1 << 20

// withUpload takes a request through the gate.
func (s *server) withUpload(work func(http.ResponseWriter, *http.Request, upload) error) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		var u upload
		r.Body = http.MaxBytesReader(w, r.Body, s.Limits.FileBytes+fieldBytes)
		err := s.gate.pass(r.Context(), func() error { return s.receive(r, &u) }, func() error { return work(w, r, u) })
		_, _ = io.Copy(io.Discard, r.Body) // a client that is still sending may not hear a refusal
		return err
	}
}

func (s *server) receive(r *http.Request, u *upload) error {
	values, mapping := r.URL.Query(), []byte(nil)
	values.Del("format")
	parts, err := r.MultipartReader()
	for count := 0; err == nil; count++ {
		var part *multipart.Part
		var content []byte
		part, err = parts.NextPart()
		if err == nil {
			content, err = io.ReadAll(part)
		}
		switch {
		case err != nil:
		case count > 10_000:
			err = errors.New("too many fields")
		case part.FormName() == "file" && u.name != "":
			return refusal{http.StatusBadRequest, "send one file at a time"}
		case part.FormName() == "file":
			u.name, u.data = safeName(part.FileName()), content
		case part.FormName() == "mapping":
			mapping = content
		default:
			values.Add(part.FormName(), string(content))
		}
	}
	if _, isCut := errors.AsType[*http.MaxBytesError](err); isCut || int64(len(u.data)) > s.Limits.FileBytes {
		return &formats.LimitError{Limit: "file-size", Max: s.Limits.FileBytes, What: "the upload has too many bytes"}
	}
	if err != io.EOF { //nolint:errorlint // a wrapped EOF is a form that stops short
		return refusal{http.StatusBadRequest, fmt.Sprintf("the request is no whole multipart form (%v)", err)}
	}
	_, _ = io.Copy(io.Discard, r.Body) // net/http notices that a client has gone only once the body is read
	u.options, err = s.optionsOf(values)
	if err == nil && mapping != nil {
		err = u.options.UseMapping(mapping)
	}
	return err
}

func (s *server) optionsOf(values url.Values) (o job.Options, err error) {
	for _, name := range slices.Sorted(maps.Keys(values)) {
		at := slices.IndexFunc(fields, func(f job.Flag) bool { return f.Name == name })
		if at < 0 {
			return o, refusal{http.StatusBadRequest, fmt.Sprintf("there is no field %.40q; the fields are file, mapping, and the flags of solve and convert", name)}
		}
		for _, value := range values[name] {
			if value != "" || fields[at].Switch {
				err = cmp.Or(err, fields[at].Set(&o, value))
			}
		}
	}
	o.Read.Limits = s.Limits
	return o, err
}

// safeName keeps a file's own name, without folders or characters that could hide its extension.
func safeName(name string) string {
	const longest = 120
	kept := []rune(strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return -1
		}
		return r
	}, name[strings.LastIndexAny(name, `/\`)+1:]))
	return cmp.Or(string(kept[max(0, len(kept)-longest):]), "upload")
}
