package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/xuri/excelize/v2"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"packsheet": main})
}

func scriptParams(t *testing.T) testscript.Params {
	fixtures, err := filepath.Abs("../../fixtures")
	if err != nil {
		t.Fatal(err)
	}
	return testscript.Params{
		RequireExplicitExec: true,
		RequireUniqueNames:  true,
		Setup: func(env *testscript.Env) error {
			env.Setenv("FIXTURES", fixtures)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"dump": dumpWorkbook, "exits": exits},
	}
}

func TestScripts(t *testing.T) {
	params := scriptParams(t)
	params.Dir = "../../fixtures/scripts"
	testscript.Run(t, params)
}

// dumpWorkbook prints every row as "Sheet: a|b|c".
func dumpWorkbook(ts *testscript.TestScript, _ bool, args []string) {
	file, err := excelize.OpenFile(ts.MkAbs(args[0]))
	ts.Check(err)
	defer file.Close()
	for _, sheet := range file.GetSheetList() {
		rows, err := file.GetRows(sheet)
		ts.Check(err)
		for _, row := range rows {
			fmt.Fprintf(ts.Stdout(), "%s: %s\n", sheet, strings.Join(row, "|"))
		}
	}
}

// exits runs a command and demands the exit code given first.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	if err := ts.Exec(args[1], args[2:]...); err == nil || err.Error() != "exit status "+args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
}

// dataFolder returns the folder of public benchmark files, or skips the test.
func dataFolder(t *testing.T) string {
	folder := os.Getenv("PACKSHEET_DATA")
	if folder == "" {
		t.Skip("set PACKSHEET_DATA to test on public benchmark files")
	}
	if _, err := os.Stat(filepath.Join(folder, "data")); err == nil {
		return filepath.Join(folder, "data")
	}
	return folder
}
