package builtin_test

import (
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime/debug"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
)

// BenchmarkTenMillionEdges reads a graph from a file, and converts it as the command does.
func BenchmarkTenMillionEdges(b *testing.B) {
	const vertices, edges = 1_000_000, 10_000_000
	names, folder := []string{"dimacs", "metis"}, b.TempDir()
	save := func(name, path string, problem *formats.Problem) {
		format, _ := builtin.Table().Named(name)
		file, _ := os.Create(path)
		defer file.Close()
		if _, err := format.Writer.Write(file, problem, formats.WriteOptions{}); err != nil {
			b.Fatal(err)
		}
	}
	load := func(b *testing.B, name string) *formats.Problem {
		file, _ := os.Open(filepath.Join(folder, name))
		defer file.Close()
		size, _ := file.Seek(0, io.SeekEnd)
		b.SetBytes(size)
		problem, err := builtin.Table().Read("x."+name, file, formats.ReadOptions{})
		if err != nil {
			b.Fatal(err)
		}
		return problem
	}
	var builder solve.Builder
	random := rand.New(rand.NewPCG(1, 1))
	for range vertices {
		builder.AddObject(solve.Decimal{Units: 1 + random.Int64N(200)})
	}
	for range edges {
		builder.AddConstraint(random.IntN(vertices), random.IntN(vertices))
	}
	model, _ := builder.Model()
	for _, name := range names {
		save(name, filepath.Join(folder, name), &formats.Problem{Model: model})
	}
	for i, name := range names {
		b.Run("read "+name, func(b *testing.B) {
			for b.Loop() {
				load(b, name)
			}
		})
		b.Run("convert "+name, func(b *testing.B) {
			defer debug.SetGCPercent(debug.SetGCPercent(20))
			peak := reportPeakMemory(b)
			for b.Loop() {
				save(names[1-i], filepath.Join(folder, "out"), load(b, name))
			}
			b.ReportMetric(float64(peak())/edges, "B/edge")
		})
	}
}
