package builtin_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

var benchHeaders = []any{"ID", "Title", "Room", "Teacher", "Date", "Start", "End", "Weight", "Department", "Note"}

func benchRow(random *rand.Rand, i int) []any {
	start := 8*60 + 15*random.IntN(36)
	clock := func(minutes int) string { return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60) }
	return []any{
		fmt.Sprint("R", i), fmt.Sprint("Course ", random.IntN(5000)), fmt.Sprint("Room ", random.IntN(200)), fmt.Sprint("T", random.IntN(400)),
		time.Date(2027, 1, 1+i/1000, 0, 0, 0, 0, time.UTC), clock(start), clock(start + 60), 1 + random.IntN(50), fmt.Sprint("D", random.IntN(20)), "none",
	}
}

// reportPeakMemory reports the most heap in use from now to the end of the benchmark.
func reportPeakMemory(b *testing.B) (stop func() (peak uint64)) {
	runtime.GC()
	done, result := make(chan struct{}), make(chan uint64)
	go func() {
		sample, peak := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}, uint64(0)
		for {
			metrics.Read(sample)
			peak = max(peak, sample[0].Value.Uint64())
			select {
			case <-done:
				result <- peak
				return
			case <-time.After(2 * time.Millisecond):
			}
		}
	}()
	return func() uint64 {
		close(done)
		peak := <-result
		b.ReportMetric(float64(peak)/1e6, "peak-MB")
		return peak
	}
}

func BenchmarkAnnotateWorkbook(b *testing.B) {
	const rows = 100_000
	file, random := excelize.NewFile(), rand.New(rand.NewPCG(1, 1))
	file.SetSheetRow("Sheet1", "A1", &benchHeaders)
	for i := range rows {
		file.SetSheetRow("Sheet1", fmt.Sprint("A", i+2), new(benchRow(random, i)))
	}
	buffer, _ := file.WriteToBuffer()
	data := buffer.Bytes()
	result, _ := solve.Solve(b.Context(), mustRead(b, "big.xlsx", data, formats.Mapping{}).Model, solve.Options{NoSearch: true})
	b.Run("packsheet", func(b *testing.B) {
		defer reportPeakMemory(b)()
		for b.Loop() {
			plan, err := mustRead(b, "big.xlsx", data, formats.Mapping{}).Explain(result)
			if err != nil {
				b.Fatal(err)
			}
			writePlan(b, "xlsx", plan)
		}
	})
	b.Run("excelize", func(b *testing.B) {
		defer reportPeakMemory(b)()
		for b.Loop() {
			file, _ := excelize.OpenReader(bytes.NewReader(data))
			read, _ := file.GetRows("Sheet1", excelize.Options{RawCellValue: true})
			for i, row := range read {
				file.SetSheetRow("Sheet1", fmt.Sprint("K", i+1), &[]string{"Chosen", "A reason about " + row[0], row[0]})
			}
			if err := file.Write(io.Discard); err != nil {
				b.Fatal(err)
			}
			file.Close()
		}
	})
}

func benchCSV(rows int) []byte {
	var text bytes.Buffer
	out, random := csv.NewWriter(&text), rand.New(rand.NewPCG(1, 1))
	for i, cells := 0, benchHeaders; i <= rows; i, cells = i+1, benchRow(random, i) {
		var fields []string
		for _, cell := range cells {
			fields = append(fields, strings.TrimSuffix(fmt.Sprint(cell), " 00:00:00 +0000 UTC"))
		}
		out.Write(fields)
	}
	out.Flush()
	return text.Bytes()
}

func BenchmarkReadMillionCSVRows(b *testing.B) {
	data := benchCSV(1_000_000)
	defer reportPeakMemory(b)()
	for b.Loop() {
		mustRead(b, "big.csv", data, formats.Mapping{})
	}
}
