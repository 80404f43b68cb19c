package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

const promisesFolder = "../../fixtures/promises"

// TestEveryReleasesPromisesAreKept observes the program from outside, and demands all that was observed of
// each release. With PACKSHEET_RELEASED it observes that binary, and writes the newest release's listing.
func TestEveryReleasesPromisesAreKept(t *testing.T) {
	t.Parallel()
	released := os.Getenv("PACKSHEET_RELEASED")
	o := &observer{t: t, program: cmp.Or(released, "packsheet"), folder: t.TempDir(), facts: map[string]bool{}}
	releases := strings.Fields(o.read(filepath.Join(promisesFolder, "releases")))
	listing := func(release string) string { return filepath.Join(promisesFolder, release[:7]+".txt") }

	o.runProbes()
	o.listFormats()
	o.tryNamedChoices()
	o.callAPI(o.listCommands())

	if newest := listing(releases[len(releases)-1]); released != "" {
		if _, err := os.Stat(newest); err == nil {
			t.Fatalf("%s is recorded already; add the new release to the list first", newest)
		}
		os.WriteFile(newest, []byte(strings.Join(slices.Sorted(maps.Keys(o.facts)), "\n")+"\n"), 0o666)
	}
	for _, release := range releases {
		for line := range strings.Lines(o.read(listing(release))) {
			if promise := strings.TrimSpace(line); !o.facts[promise] {
				t.Errorf("lost since release %.7s: %s", release, promise)
			}
		}
	}
}

// An observer gathers facts about a program, each a line of a listing.
type observer struct {
	t               *testing.T
	program, folder string
	facts           map[string]bool
}

func (o *observer) note(format string, args ...any) { o.facts[fmt.Sprintf(format, args...)] = true }

func (o *observer) read(path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		o.t.Fatal(err)
	}
	return string(content)
}

func (o *observer) command(args ...string) *exec.Cmd {
	command := exec.Command(o.program, args...)
	command.Dir, command.Env = o.folder, append(os.Environ(), "PACKSHEET_TOKEN=", "PACKSHEET_PASSWORD=")
	return command
}

func (o *observer) run(args ...string) (stdout string, code int) {
	command := o.command(args...)
	output, err := command.Output()
	if command.ProcessState == nil {
		o.t.Fatal(err)
	}
	return string(output), command.ProcessState.ExitCode()
}

func (o *observer) runProbes() {
	probes := txtar.Parse([]byte(o.read(filepath.Join(promisesFolder, "probes.txtar"))))
	if err := txtar.Write(probes, o.folder); err != nil {
		o.t.Fatal(err)
	}
	for line := range strings.Lines(string(probes.Comment)) {
		command, target, _ := strings.Cut(strings.TrimSpace(line), " => ")
		if command == "" || command[0] == '#' {
			continue
		}
		output, code := o.run(strings.Fields(command)...)
		o.note("exit %d from %s", code, command)
		name, file, isWritten := strings.Cut(target, " ")
		if isWritten {
			content, _ := os.ReadFile(filepath.Join(o.folder, file)) // a missing file shows as lost keys
			output = string(content)
		}
		if name != "" {
			o.noteJSON(name, output)
		}
	}
}

func (o *observer) noteJSON(name, text string) {
	var value any
	json.Unmarshal([]byte(text), &value)
	o.noteKeys(name+" ", value)
}

// noteKeys notes the path and the type of a value and of everything in it.
func (o *observer) noteKeys(path string, value any) {
	switch value := value.(type) {
	case map[string]any:
		isByID := strings.HasSuffix(path, ".placements") || strings.HasSuffix(path, ".changes") || strings.HasSuffix(path, ".nearest_free")
		for key, inner := range value {
			if isByID {
				key = "ID"
			}
			o.noteKeys(path+"."+key, inner)
		}
	case []any:
		o.note("json %s list", path)
		for _, inner := range value {
			o.noteKeys(path+"[]", inner)
		}
	case string:
		o.note("json %s string", path)
	case float64:
		o.note("json %s number", path)
	case bool:
		o.note("json %s boolean", path)
	}
}

var (
	commandLine = regexp.MustCompile(`(?m)^   ([a-z][\w-]*(?:, \w+)*)  `)
	flagLine    = regexp.MustCompile(`(?m)^   (-\S.*?)  (?:.*\[(\$\w+)\]$)?`)
	flagName    = regexp.MustCompile(`(--?[\w-]+)( [A-Z])?`)
)

// listCommands reads the help, which is printed from the tables that parse a command line.
// It returns the name of every flag, and whether it takes a value.
func (o *observer) listCommands() map[string]bool {
	takesValue := map[string]bool{}
	listFlags := func(command, help string) {
		for _, line := range flagLine.FindAllStringSubmatch(help, -1) {
			for _, flag := range flagName.FindAllStringSubmatch(line[1], -1) {
				takesValue[strings.TrimLeft(flag[1], "-")] = flag[2] != ""
				if flag[2] == "" {
					o.note("flag %s %s", command, flag[1])
				} else {
					o.note("flag %s %s VALUE", command, flag[1])
				}
				if strings.Contains(line[1], "[") {
					o.note("flag %s %s repeats", command, flag[1])
				}
				if line[2] != "" {
					o.note("flag %s %s reads %s", command, flag[1], line[2])
				}
			}
		}
	}
	help, _ := o.run("--help")
	listFlags("packsheet", help)
	_, commands, _ := strings.Cut(help, "\nCOMMANDS:")
	for _, line := range commandLine.FindAllStringSubmatch(commands, -1) {
		for name := range strings.SplitSeq(line[1], ", ") {
			o.note("command %s", name)
			help, _ := o.run("help", name)
			listFlags(name, help)
		}
	}
	return takesValue
}

func (o *observer) listFormats() {
	table, _ := o.run("formats")
	for _, row := range regexp.MustCompile(`(?m)^([a-z]\S*) +((?:(?:read|export|result|\.\S+) +)+)`).FindAllStringSubmatch(table, -1) {
		for trait := range strings.FieldsSeq(row[2]) {
			o.note("format %s %s", row[1], trait)
		}
	}
}

// tryNamedChoices uses each solver and template that the help offers.
func (o *observer) tryNamedChoices() {
	help, _ := o.run("help", "convert")
	for solver := range strings.SplitSeq(strings.TrimPrefix(regexp.MustCompile(`SOLVER reads: .*`).FindString(help), "SOLVER reads: "), ", ") {
		if _, code := o.run("convert", "path.dimacs", "-", "--for", solver); code == exitDone {
			o.note("solver %s", solver)
		}
	}
	help, _ = o.run("help", "template")
	for _, line := range regexp.MustCompile(`(?m)^     (\S+)  `).FindAllStringSubmatch(help, -1) {
		if _, code := o.run("template", line[1]); code == exitDone {
			o.note("template %s", line[1])
		}
	}
}
