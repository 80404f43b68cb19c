package main

import (
	"bufio"
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// callAPI starts the server, calls each route, and tries every flag as a form field.
func (o *observer) callAPI(takesValue map[string]bool) {
	address := o.serve()
	for _, call := range []string{
		"/api/solve studio.csv",
		"/api/solve studio.csv to=json",
		"/api/solve?format=json studio.csv",
		"/api/solve?format=json studio.solved.csv must=glaze",
		"/api/solve?format=json path.dimacs cover=true",
		"/api/solve?format=json stays.csv mapping=@stays.json",
		"/api/solve faulty.csv",
		"/api/solve book.xlsx weight=B",
		"/api/solve studio.csv no-such-field=1",
		"/api/check studio.csv",
		"/api/check?format=json studio.csv",
		"/api/convert studio.csv to=json",
		"/api/convert studio.csv for=cbc",
		"/api/convert studio.csv",
	} {
		words := strings.Fields(call)
		status, header, body := o.post(address+words[0], words[1], words[2:]...)
		o.note("route POST %s answers %d %s", call, status, header.Get("Content-Type"))
		o.noteJSON(words[0], body)
		for _, name := range []string{"Content-Disposition", "Packsheet-Warning", "Packsheet-Clashing"} {
			if header.Get(name) != "" {
				o.note("route POST %s sends %s", words[0], name)
			}
		}
	}
	for name, isValued := range takesValue {
		field := name + "=false"
		if isValued {
			field = name + "=" // an empty value leaves the default
		}
		for _, route := range []string{"/api/solve", "/api/check", "/api/convert"} {
			if status, _, _ := o.post(address+route, "path.dimacs", field, "to=json"); status == http.StatusOK {
				o.note("field %s %s", route, name)
			}
		}
	}
}

func (o *observer) serve() (address string) {
	server := o.command("serve", "--addr", "127.0.0.1:0")
	stdout, _ := server.StdoutPipe()
	if err := server.Start(); err != nil {
		o.t.Fatal(err)
	}
	o.t.Cleanup(func() {
		server.Process.Kill()
		server.Wait()
	})
	greeting, _ := bufio.NewReader(stdout).ReadString('\n')
	address = regexp.MustCompile(`http://127\.0\.0\.1:\d+`).FindString(greeting)
	if address == "" {
		o.t.Fatalf("serve --addr names no address: %q", greeting)
	}
	return address
}

// post sends a file of the probes, and fields as NAME=VALUE or NAME=@FILE.
func (o *observer) post(url, file string, fields ...string) (status int, header http.Header, body string) {
	var content bytes.Buffer
	form := multipart.NewWriter(&content)
	for _, field := range append([]string{"file=@" + file}, fields...) {
		name, value, _ := strings.Cut(field, "=")
		if path, isFile := strings.CutPrefix(value, "@"); isFile {
			part, _ := form.CreateFormFile(name, path)
			data, _ := os.ReadFile(filepath.Join(o.folder, path)) // a probe that failed to write it is reported on its own
			part.Write(data)
		} else {
			form.WriteField(name, value)
		}
	}
	form.Close()
	reply, err := http.Post(url, form.FormDataContentType(), &content)
	if err != nil {
		o.t.Fatal(err)
	}
	defer reply.Body.Close()
	data, _ := io.ReadAll(reply.Body)
	return reply.StatusCode, reply.Header, string(data)
}
