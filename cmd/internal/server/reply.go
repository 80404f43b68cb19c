package server

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"mime"
	"net/http"
	"net/url"
	"path"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// A handler returns its error for ServeHTTP to send as JSON.
type handler func(http.ResponseWriter, *http.Request) error

// A refusal is an error of the server's own, with its status.
type refusal struct {
	status  int
	message string
}

func (r refusal) Error() string { return r.message }

// failure is the body of every error.
type failure struct {
	Error  string           `json:"error"`
	Faults []formats.Notice `json:"faults,omitempty"`
}

func failureOf(err error) failure {
	if listed, ok := errors.AsType[*formats.Error](err); ok {
		return failure{err.Error(), listed.Faults}
	}
	if usage, ok := errors.AsType[*formats.OptionError](err); ok {
		err = usage
	}
	return failure{Error: err.Error()}
}

func statusOf(err error) int {
	if r, ok := errors.AsType[refusal](err); ok {
		return r.status
	}
	if _, ok := errors.AsType[*formats.LimitError](err); ok {
		return http.StatusRequestEntityTooLarge
	}
	if _, ok := errors.AsType[*formats.OptionError](err); ok {
		return http.StatusBadRequest
	}
	return http.StatusUnprocessableEntity
}

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	defer func() {
		if recover() != nil { // its value might quote an upload, so only the stack is logged
			log.Printf("internal fault\n%s", debug.Stack())
			sendJSON(w, http.StatusInternalServerError, failure{Error: "internal fault; the server's log has the place"})
		}
	}()
	if err := h(w, r); err != nil {
		if statusOf(err) == http.StatusServiceUnavailable {
			w.Header().Set("Retry-After", "5")
		}
		sendJSON(w, statusOf(err), failureOf(err))
	}
}

// sendJSON, like every write of a reply, can fail only if the client has gone.
func sendJSON(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body)
}

var contentTypes = map[string]string{
	".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	".xlsm": "application/vnd.ms-excel.sheet.macroEnabled.12",
	".csv":  "text/csv",
	".ics":  "text/calendar; charset=utf-8",
	".zip":  "application/zip",
	".json": "application/json",
}

// sendFile sends a download whole or not at all, with the first of its warnings percent-encoded in headers.
func sendFile(w http.ResponseWriter, name string, warnings []formats.Notice, write func(io.Writer) ([]formats.Notice, error)) error {
	const mostWarnings = 10
	var content bytes.Buffer
	notices, err := write(&content)
	if err != nil {
		return err
	}
	warnings = slices.Concat(notices, warnings)
	for _, warning := range warnings[:min(len(warnings), mostWarnings)] {
		w.Header().Add("Packsheet-Warning", strings.ReplaceAll(url.PathEscape(fmt.Sprintf("%.250s", warning)), "%20", " "))
	}
	w.Header().Set("Content-Type", cmp.Or(contentTypes[path.Ext(name)], "application/octet-stream"))
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	w.Header().Set("Content-Length", strconv.Itoa(content.Len()))
	_, _ = content.WriteTo(w)
	return nil
}
