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
	for _, name := range []string{"go.mod", "go.sum", "fixtures/plugin/main.go", "fixtures/plugin/wishes.go", "fixtures/plugin/boards.go"} {
		content, _ := os.ReadFile(filepath.Join(root, name))
		if name == "go.mod" { // our own requirements spare it the network
			const ours = "github.com/packsheet/packsheet"
			content = fmt.Appendf(bytes.Replace(content, []byte(ours), []byte("example.com/plugin"), 1), "require %s v0.0.0\nreplace %[1]s => %q\n", ours, root)
		}
		os.WriteFile(filepath.Join(folder, filepath.Base(name)), content, 0o666)
	}
	build := exec.Command("go", "build", "-o", "plugin.exe", ".")
	build.Dir = folder
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	expect := func(input, want string, args ...string) {
		t.Helper()
		command := exec.Command(filepath.Join(folder, "plugin.exe"), args...)
		command.Stdin = strings.NewReader(input)
		if got, err := command.CombinedOutput(); err != nil || string(got) != want {
			t.Errorf("%v: %s", err, got)
		}
	}
	expect("wishes\nboth 5 hall lab\nleft 3 hall\nright 3 lab\n", "both Not chosen\nleft Chosen\nright Chosen\n")

	const board = `== Trips
ID!Vehicle!Start!End!Weight
Zoo!Van!9:00!12:00!3
Farm!Van!10:00!13:00!2
Pool!Van!11:00!12:00!1
== Resources
Resource!Capacity
Van!2
`
	const decisions = "Zoo Chosen\nFarm Chosen\nPool Not chosen\n"
	copyName := filepath.Join(folder, "trips.xlsx")
	expect(board, decisions, copyName)
	copied, _ := os.ReadFile(copyName)
	expect(string(copied), decisions)
}
