//go:build unix

package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestInterruptWritesTheBestPlan(t *testing.T) {
	graph := "p edge 900 9000\ne 1 1\n" // the loop draws a warning, which shows that reading is over
	for random := rand.New(rand.NewPCG(1, 1)); strings.Count(graph, "\n") <= 9000; {
		graph += fmt.Sprintln("e", 1+random.IntN(900), 1+random.IntN(900))
	}
	result := filepath.Join(t.TempDir(), "plan.csv")
	command := exec.Command("packsheet", "solve", "-", "--time", "1h", "--json", "-o", result)
	var stdout bytes.Buffer
	command.Stdin, command.Stdout = strings.NewReader(graph), &stdout
	stderr, _ := command.StderrPipe()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	bufio.NewReader(stderr).ReadString('\n')
	time.Sleep(time.Second)
	command.Process.Signal(os.Interrupt)
	io.Copy(io.Discard, stderr)
	err := command.Wait()
	plan, _ := os.ReadFile(result)
	if err != nil || !strings.Contains(stdout.String(), `"stop":"interrupted"`) || !bytes.Contains(plan, []byte(",Chosen,")) {
		t.Errorf("got %v, output %.200s, plan %.100s", err, &stdout, plan)
	}
}
