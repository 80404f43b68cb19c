//go:build linux && !race

package main

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// capped runs a command line under a shell limit, such as "-d 1000".
func capped(folder, limit, line string) (output string, code int) {
	command := exec.Command("sh", "-c", "ulimit "+limit+" && exec packsheet "+line)
	command.Dir = folder
	text, _ := command.CombinedOutput()
	return string(text), command.ProcessState.ExitCode()
}

// The race detector's own memory would not fit in this, hence the build tag.
const twoGigabytes = "-d 2000000"

// bomb is a gzip file of a text repeated to about that many mebibytes. Members can follow each other, so it is quick to make.
func bomb(head, text string, mebibytes int) []byte {
	member := func(text string) []byte {
		var out bytes.Buffer
		packer := gzip.NewWriter(&out)
		io.WriteString(packer, text)
		packer.Close()
		return out.Bytes()
	}
	return append(member(head), bytes.Repeat(member(strings.Repeat(text, 1<<20/len(text))), mebibytes)...)
}

func TestInputPastALimitIsRefusedByNameInTwoGigabytes(t *testing.T) {
	var workbook bytes.Buffer
	archive := zip.NewWriter(&workbook)
	archive.CreateRaw(&zip.FileHeader{Name: "xl/worksheets/sheet1.xml", Method: zip.Deflate, UncompressedSize64: 20 << 30})
	archive.Close()
	xz, _ := os.ReadFile("../../fixtures/path.dimacs.xz")
	for _, c := range []struct {
		limit, name, flags string
		content            []byte
	}{
		{"file-size", "sparse.csv", "", nil},
		{"unpacked-size", "x.csv.gz", "", bomb("", "a", 1100)},
		{"unpacked-size", "x.xlsx", "", workbook.Bytes()},
		{"unpacked-size", "x.xz", "--max-unpacked-size 10", xz},
		{"rows", "x.csv.gz", "", bomb("Room,Weight\n", "1,1\n", 10)},
		{"columns", "x.csv.gz", "", bomb("", "a,", 60)},
		{"cells", "x.csv.gz", "", bomb("", strings.Repeat("a,", 4000)+"\n", 60)},
		{"objects", "x.dimacs", "", []byte("p edge 2000000000 0\n")},
		{"edges", "x.dimacs", "--complement", []byte("p edge 100000 0\n")},
		{"edges", "x.dimacs", "--max-edges 1", []byte("p edge 3 2\ne 1 2\ne 2 3\n")},
		{"edges", "x.csv.gz", "", bomb("Room,Days,Start date,End date,Start,End\n", "1,daily,2027-01-01,2029-06-01,9:00,10:00\n", 1)},
		{"options", "x.csv", "--algorithm dlswcc", []byte("Room,Earliest,Latest,Duration\n" + strings.Repeat("1|2,2027-01-01 9:00,2029-01-01 9:00,1 h\n", 100))},
	} {
		folder := t.TempDir()
		os.WriteFile(filepath.Join(folder, c.name), c.content, 0o666)
		if c.content == nil {
			os.Truncate(filepath.Join(folder, c.name), 3<<30)
		}
		if output, code := capped(folder, twoGigabytes, "solve "+c.name+" "+c.flags); code != 1 || !strings.Contains(output, "--max-"+c.limit) {
			t.Errorf("%s in %s: exit %d, %.300s", c.limit, c.name, code, output)
		}
	}
}

func TestTwentyThousandRowsThatAllOverlap(t *testing.T) {
	folder, text := t.TempDir(), []byte("Room,Surgeon,Start,End,Weight\n")
	for i := range 20_000 {
		text = fmt.Appendf(text, "1,S%d,8:%02d,10:%02d,%d\n", i%50, i%60, i%59, i)
	}
	os.WriteFile(filepath.Join(folder, "x.csv"), text, 0o666)
	if output, code := capped(folder, twoGigabytes, "solve x.csv -o plan.xlsx"); code != 0 || !strings.Contains(output, "weight of 19999: proven best") {
		t.Errorf("solve: exit %d, %.300s", code, output)
	}
	if output, code := capped(folder, twoGigabytes, "check x.csv"); code != 3 || !strings.Contains(output, "involving 20000 of 20000") {
		t.Errorf("check: exit %d, %.300s", code, output)
	}
}

func TestAFullDiskLeavesTheEarlierResultWhole(t *testing.T) {
	folder := t.TempDir()
	capped(folder, twoGigabytes, "template rooms")
	capped(folder, twoGigabytes, "solve rooms.xlsx")
	before, _ := os.ReadFile(filepath.Join(folder, "rooms.solved.xlsx"))
	output, code := capped(folder, "-f 4", "solve rooms.xlsx --never B-3")
	after, _ := os.ReadFile(filepath.Join(folder, "rooms.solved.xlsx"))
	if entries, _ := os.ReadDir(folder); code != 1 || !strings.Contains(output, "free some space") || len(before) == 0 || !bytes.Equal(before, after) || len(entries) != 2 {
		t.Errorf("exit %d, %s, leaving %v", code, output, entries)
	}
}
