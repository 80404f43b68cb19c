package annotate

import (
	"io"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/seal"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/csv"
	"github.com/packsheet/packsheet/formats/internal/text/emit"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

type resultRow struct {
	ID        string `csv:"ID"`
	Weight    string `csv:"Weight"`
	Decision  string `csv:"Decision"`
	Reason    string `csv:"Reason"`
	Conflicts string `csv:"Conflicts with"`
	Settings  string `csv:"Packsheet settings"`
}

// writeResults lists the outcomes of a problem that came from no sheet.
func writeResults(w io.Writer, plan *formats.Plan, separator byte) error {
	rows := make([]resultRow, len(plan.Outcomes))
	for i := range rows {
		o := &plan.Outcomes[i]
		rows[i] = resultRow{value.Inert(o.ID), o.Weight.String(), string(o.Decision), o.Reason, value.Inert(ConflictList(plan, o)), ""}
	}
	return seal.Text(w, func(w io.Writer, checksum string) error {
		if len(rows) > 0 {
			rows[0].Settings = spreadsheet.Settings{Seal: checksum}.Encode()
		}
		return emit.Table(w, separator, rows)
	})
}

type conflictRow struct {
	ID       string `csv:"ID"`
	Row      int    `csv:"Row"`
	With     string `csv:"Conflicts with"`
	WithRow  int    `csv:"Its row"`
	Resource string `csv:"Resource"`
	When     string `csv:"When"`
}

// placedConflictRow is for requests that a row's number does not find.
type placedConflictRow struct {
	ID        string `csv:"ID"`
	Place     string `csv:"Place"`
	With      string `csv:"Conflicts with"`
	WithPlace string `csv:"Its place"`
	Resource  string `csv:"Resource"`
	When      string `csv:"When"`
}

// WriteConflicts writes the Conflicts sheet of an annotated workbook as a CSV file of its own.
func WriteConflicts(w io.Writer, plan *formats.Plan, options formats.WriteOptions) ([]formats.Notice, error) {
	rows, placed := []conflictRow{}, []placedConflictRow{}
	for o, clash := range plan.Clashes() {
		with := &plan.Outcomes[clash.With]
		row := conflictRow{value.Inert(o.ID), clash.Row, value.Inert(with.ID), clash.WithRow, value.Inert(clash.Resource), clash.When}
		if IsPlaced(plan) {
			placed = append(placed, placedConflictRow{row.ID, value.Inert(o.Where(clash.Row)), row.With, value.Inert(with.Where(clash.WithRow)), row.Resource, row.When})
		} else {
			rows = append(rows, row)
		}
	}
	if IsPlaced(plan) {
		return nil, emit.Table(w, csv.DialectFor(options.Name).Separator(), placed)
	}
	return nil, emit.Table(w, csv.DialectFor(options.Name).Separator(), rows)
}

// IsPlaced reports whether it takes a sheet or a cell to find a plan's requests.
func IsPlaced(plan *formats.Plan) bool {
	return len(plan.Outcomes) > 0 && (plan.Outcomes[0].Sheet != "" || plan.Outcomes[0].Cell != "")
}
