package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/solve"
)

func readTSV(t *testing.T, path string) (rows [][]string) {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
	}
	return rows[1:]
}

func solveFile(t *testing.T, arguments ...string) (report job.Report) {
	output, err := exec.Command("packsheet", append([]string{"solve", "--json"}, arguments...)...).Output()
	if err == nil {
		err = json.Unmarshal(output, &report)
	}
	if err != nil {
		t.Fatalf("%v: %v", arguments, err)
	}
	return report
}

func TestDLSWCCReachesTheBestKnownOnSmallInstances(t *testing.T) {
	folder := filepath.Join(dataFolder(t), "delorme")
	for _, row := range readTSV(t, filepath.Join(folder, "best-known.tsv")) {
		if !strings.HasPrefix(row[0], "pb_100rnd") && !strings.HasPrefix(row[0], "pb_200rnd") {
			continue
		}
		var got solve.Decimal
		for seed := 1; seed <= 16 && got.String() != row[1]; seed++ {
			got = solveFile(t, filepath.Join(folder, row[0]+".dat"), "--algorithm", "dlswcc", "--target", row[1], "--seed", fmt.Sprint(seed)).Weight
		}
		if got.String() != row[1] {
			t.Errorf("%s: no seed reached %s", row[0], row[1])
		}
	}
}
