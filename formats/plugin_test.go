package formats_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestAnotherModuleCanAddAFormat(t *testing.T) {
	root, _ := filepath.Abs("..")
	folder := t.TempDir()
	for _, name := range []string{"go.mod", "go.sum", "fixtures/plugin/main.go"} {
		content, _ := os.ReadFile(filepath.Join(root, name))
		if name == "go.mod" { // our own requirements spare it the network
			const ours = "github.com/packsheet/packsheet"
			content = fmt.Appendf(bytes.Replace(content, []byte(ours), []byte("example.com/plugin"), 1), "require %s v0.0.0\nreplace %[1]s => %q\n", ours, root)
		}
		os.WriteFile(filepath.Join(folder, filepath.Base(name)), content, 0o666)
	}
	command := exec.Command("go", "run", ".")
	command.Dir, command.Stdin = folder, strings.NewReader("wishes\nboth 5 hall lab\nleft 3 hall\nright 3 lab\n")
	if got, err := command.CombinedOutput(); string(got) != "both Not chosen\nleft Chosen\nright Chosen\n" {
		t.Errorf("%v: %s", err, got)
	}
}
