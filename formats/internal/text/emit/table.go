package emit

import (
	"encoding/csv"
	"io"

	"github.com/gocarina/gocsv"
)

// Table writes a slice of structs with csv tags. gocsv's settings are global, so it gets a writer of its own.
func Table(w io.Writer, separator byte, rows any) error {
	out := csv.NewWriter(w)
	out.Comma = rune(separator)
	return gocsv.MarshalCSV(rows, gocsv.NewSafeCSVWriter(out))
}
