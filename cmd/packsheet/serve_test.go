//go:build linux

package main

import (
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestOpenHandsThePagesAddressToTheBrowser(t *testing.T) {
	folder := t.TempDir()
	os.WriteFile(filepath.Join(folder, "xdg-open"), []byte("#!/bin/sh\necho \"$1\" > \"$0.asked\"\n"), 0o755)
	server := exec.Command("packsheet", "serve", "--open", "--addr", "127.0.0.1:0")
	server.Env = append(os.Environ(), "PATH="+folder)
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	defer server.Wait()
	defer server.Process.Kill()
	var address []byte
	for deadline := time.Now().Add(time.Minute); len(address) == 0 && time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		address, _ = os.ReadFile(filepath.Join(folder, "xdg-open.asked"))
	}
	reply, err := http.Get(strings.TrimSpace(string(address)))
	if err != nil {
		t.Fatal(err)
	}
	defer reply.Body.Close()
	if page, _ := io.ReadAll(reply.Body); !strings.Contains(string(page), "<title>Packsheet") {
		t.Errorf("%s shows %.200s", address, page)
	}
}

func TestOnlyABareStartFromExplorerServes(t *testing.T) {
	for _, c := range []struct {
		given, want    string
		isFromExplorer bool
	}{{"p", "p serve --open", true}, {"p", "p", false}, {"p formats", "p formats", true}} {
		if got := startedByClick(strings.Fields(c.given), func() bool { return c.isFromExplorer }); !slices.Equal(got, strings.Fields(c.want)) {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
