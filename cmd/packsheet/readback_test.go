package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/packsheet/packsheet/cmd/internal/job"
)

var (
	sheetCount = flag.Int("sheets", 90, "how many random sheets TestRandomSheetsReadBack tries")
	firstSeed  = flag.Int("first-seed", 1, "the seed of the first of them")
)

// storedSheets has sheets whose plans once failed to read back.
const storedSheets = "../../fixtures/readback"

// fewSteps ends the search on the few sheets whose best plan cannot be proven.
const fewSteps = "--iterations=300"

// errRefused is for a sheet that gets no plan, and so has nothing to read back.
var errRefused = errors.New("the sheet is refused")

// ownFault matches the errors of package schedule, which no sheet should be able to cause.
var ownFault = regexp.MustCompile(`internal fault|(request|resource) \d+ \(`)

func TestRandomSheetsReadBack(t *testing.T) {
	const leastReadablePercent, spareTries = 75, 20
	seed := *firstSeed
	readable := 0
	occurs := map[string]bool{}
	tryOneWith := func(wanted string) {
		d := draftWith(wanted, rand.New(rand.NewPCG(uint64(seed), 0)))
		seed++
		sheet := d.file()
		err := readBack(t, sheet)
		if errors.Is(err, errRefused) {
			t.Log(err)
			return
		}
		readable++
		for _, name := range d.features {
			occurs[name] = true
		}
		if err != nil {
			t.Errorf("%v\nOnce that is mended, move %s to %s.", err, keepFailure(t, sheet, err), storedSheets)
		}
	}
	// The features take turns, so that a short run meets the rare ones too.
	for range *sheetCount {
		tryOneWith(sheetFeatures[seed%len(sheetFeatures)].name)
	}
	if percent := 100 * readable / *sheetCount; percent < leastReadablePercent {
		t.Errorf("only %d of %d sheets get a plan", readable, *sheetCount)
	}
	for _, f := range sheetFeatures {
		for tries := 0; !occurs[f.name] && tries < spareTries; tries++ {
			tryOneWith(f.name)
		}
		if !occurs[f.name] {
			t.Errorf("no sheet that gets a plan has %q", f.name)
		}
	}
}

func TestStoredSheetsReadBack(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(storedSheets, "*.txtar"))
	if len(paths) == 0 {
		t.Fatalf("%s has no sheets", storedSheets)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if err := readBack(t, sheetFile{archive}); err != nil {
				t.Error(err)
			}
		})
	}
}

// keepFailure writes a sheet to a file that outlasts the test, and returns its path.
func keepFailure(t *testing.T, sheet sheetFile, failure error) string {
	file, err := os.CreateTemp("", "readback-*.txtar")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	sheet.Comment = fmt.Appendf(nil, "%v\n%s", failure, sheet.Comment)
	if _, err := file.Write(txtar.Format(sheet.Archive)); err != nil {
		t.Fatal(err)
	}
	return file.Name()
}

// readBack solves a sheet, and returns the first way in which the commands fail to take its unedited copy.
func readBack(t *testing.T, sheet sheetFile) error {
	folder := t.TempDir()
	defer os.RemoveAll(folder) // thousands would pile up until the test ends
	original := sheet.save(t, folder)
	copied := filepath.Join(folder, sheet.lines(copyEntry)[0])
	flags := sheet.lines(flagsEntry)

	var first, second job.Report
	if err := runInProcess(t, folder, &first, append([]string{"solve", original, "-o", copied, fewSteps}, flags...)...); err != nil {
		if ownFault.MatchString(err.Error()) {
			return err
		}
		return fmt.Errorf("%w: %w", errRefused, err)
	}
	if err := runInProcess(t, folder, &second, "solve", copied, fewSteps); err != nil {
		return fmt.Errorf("on the copy, %w", err)
	}
	isImproved := !first.Optimal && second.Weight.Cmp(first.Weight) > 0
	if err := comparePlans(first, second); err != nil && !isImproved {
		return err
	}
	for _, checked := range [][]string{{copied}, append([]string{original}, flags...)} {
		var found job.Findings
		if err := runInProcess(t, folder, &found, append([]string{"check", "--solution", copied}, checked...)...); err != nil {
			return fmt.Errorf("on %s, %w", filepath.Base(checked[0]), err)
		}
		if found.Weight == nil || found.Weight.Cmp(first.Weight) != 0 {
			return fmt.Errorf("check of %s finds the weight %v, and the plan has %v", filepath.Base(checked[0]), found.Weight, first.Weight)
		}
	}
	return explainEach(t, folder, copied, second)
}

func comparePlans(first, second job.Report) error {
	isStranded := func(warning string) bool { return strings.Contains(warning, "marked Chosen") }
	switch {
	case len(second.Changes) > 0:
		return fmt.Errorf("the copy reports changes: %v", second.Changes)
	case second.Weight.Cmp(first.Weight) != 0 || second.Objects != first.Objects:
		return fmt.Errorf("the copy gives %v from %d requests, and the sheet %v from %d", second.Weight, second.Objects, first.Weight, first.Objects)
	case !slices.Equal(second.Chosen, first.Chosen):
		return fmt.Errorf("the copy chooses %v, and the sheet %v", second.Chosen, first.Chosen)
	case !maps.Equal(second.Placements, first.Placements):
		return fmt.Errorf("the copy places %v, and the sheet %v", second.Placements, first.Placements)
	case slices.ContainsFunc(second.Warnings, isStranded):
		return fmt.Errorf("the copy warns: %v", second.Warnings)
	}
	return nil
}

// explainEach asks about every request of a copy. One that cannot be forced in may say so.
func explainEach(t *testing.T, folder, copied string, plan job.Report) error {
	for _, id := range idsIn(t, copied) {
		var price job.Price
		isChosen := slices.Contains(plan.Chosen, id)
		err := runInProcess(t, folder, &price, "explain", copied, id, fewSteps)
		switch {
		case err != nil && !isChosen && strings.Contains(err.Error(), "pinned as must"):
		case err != nil:
			return fmt.Errorf("for %s, %w", id, err)
		case price.Weight.Cmp(plan.Weight) != 0:
			return fmt.Errorf("explain starts from the weight %v for %s, and the plan has %v", price.Weight, id, plan.Weight)
		}
	}
	return nil
}

func idsIn(t *testing.T, path string) (ids []string) {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	problem, err := job.Read(job.InMemory(path, data), job.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, request := range problem.Schedule.Requests {
		ids = append(ids, request.ID)
	}
	return ids
}

// runInProcess runs a command with --json as main does, and decodes what it prints. The error has what it printed instead.
func runInProcess(t *testing.T, folder string, result any, arguments ...string) error {
	outPath, errPath := filepath.Join(folder, "stdout"), filepath.Join(folder, "stderr")
	code := func() int {
		defer redirect(t, &os.Stdout, outPath)()
		defer redirect(t, &os.Stderr, errPath)()
		return run(slices.Concat([]string{"packsheet"}, arguments, []string{"--json"}))
	}()
	printed, _ := os.ReadFile(outPath)
	if code != exitDone {
		complaint, _ := os.ReadFile(errPath)
		return fmt.Errorf("%s exits with %d: %s%s", arguments[0], code, complaint, printed)
	}
	return json.Unmarshal(printed, result)
}

// redirect sends a standard stream to a file, and returns the function that undoes that.
func redirect(t *testing.T, stream **os.File, path string) (restore func()) {
	file, err := os.Create(path)
	if err != nil {
		t.Fatal(err)
	}
	usual := *stream
	*stream = file
	return func() {
		*stream = usual
		file.Close()
	}
}
