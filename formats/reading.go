package formats

import (
	"cmp"
	"slices"
)

// A Reading says how a sheet was understood.
type Reading struct {
	Sheet     string   `json:"sheet"`  // empty for a CSV file
	Sheets    []string `json:"sheets"` // all that could be read instead
	HeaderRow int      `json:"header_row"`
	Layout    string   `json:"layout"`
	Rows      int      `json:"rows"` // below the header, without blanks, notes and totals
	Columns   []Column `json:"columns"`
	// Notes are the assumptions made, in sentences.
	Notes []string `json:"notes"`
	// Mapping reproduces this reading without guessing.
	Mapping Mapping `json:"mapping"`
	// Preview has the first rows and the first ones with faults, a cell for each of Columns.
	Preview []PreviewRow `json:"preview"`
	// OpenDateOrder is set if dates such as 3/4/2027 could be read either way, to the same plan. Only a calendar needs the answer.
	OpenDateOrder *Question `json:"-"`
	// Grids shows the sheets as they stand, if their cells are the requests.
	Grids []Grid `json:"-"`
}

// A Grid is the first rows and columns of a sheet whose cells are requests.
type Grid struct {
	Sheet string `json:"sheet"`
	// Rows have a cell for each column from A on. Blank rows may be left out.
	Rows []PreviewRow `json:"rows"`
	// Merges and Requests are ranges such as B2:B3.
	Merges   []string `json:"merges"`
	Requests []string `json:"requests"`
	// IsCut is set if the sheet has more than is shown.
	IsCut bool `json:"is_cut"`
}

// A Column is one column of a sheet and the role it was given.
type Column struct {
	Letter  string   `json:"letter"`
	Header  string   `json:"header"`
	Roles   []string `json:"roles"` // flag names such as "resource"; none if it is unused
	Why     string   `json:"why"`
	Samples []string `json:"samples"` // a few values as understood
}

// A PreviewRow is a row of a sheet as text.
type PreviewRow struct {
	Row   int      `json:"row"`
	Cells []string `json:"cells"`
}

// A Role lists the columns that play one part in a reading.
type Role struct {
	Name    string
	Headers []string
}

// Roles groups the used columns by role, in the order of the sheet.
func (r *Reading) Roles() (roles []Role) {
	for _, column := range r.Columns {
		for _, name := range column.Roles {
			at := slices.IndexFunc(roles, func(role Role) bool { return role.Name == name })
			if at < 0 {
				at, roles = len(roles), append(roles, Role{Name: name})
			}
			roles[at].Headers = append(roles[at].Headers, cmp.Or(column.Header, "column "+column.Letter))
		}
	}
	return roles
}
