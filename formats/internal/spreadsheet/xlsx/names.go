package xlsx

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf16"

	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

// longestName is the most UTF-16 code units in a sheet's name.
const longestName = 31

// TabName returns what a sheet of the source is called in the workbook.
func (b *Book) TabName(sheet string) string { return cmp.Or(b.renamed[sheet], sheet) }

// tabNames gives each sheet a name that Excel allows. Those that have one keep it.
func tabNames(sheets []*grid.Sheet) []string {
	names := make([]string, len(sheets))
	taken := map[string]bool{"history": true, blankSheet: true} // Excel keeps the first for itself
	for i, s := range sheets {
		if key := strings.ToLower(s.Name); s.Name == legalName(s.Name, "") && !taken[key] {
			names[i], taken[key] = s.Name, true
		}
	}
	for i, s := range sheets {
		for n := 1; names[i] == ""; n++ {
			if name := legalName(s.Name, when(n > 1, fmt.Sprintf(" (%d)", n))); !taken[strings.ToLower(name)] {
				names[i], taken[strings.ToLower(name)] = name, true
			}
		}
	}
	return names
}

func legalName(name, suffix string) string {
	var legal strings.Builder
	room := longestName - len(suffix)
	for i, r := range name {
		room -= utf16.RuneLen(r)
		if room < 0 {
			break
		}
		if r < ' ' || isUnwritable(r) || strings.ContainsRune(`:\/?*[]`, r) || r == '_' && escapeRun.MatchString(name[i:min(len(name), i+len("_xHHHH_"))]) {
			r = '-'
		}
		legal.WriteRune(r)
	}
	return cmp.Or(strings.Trim(legal.String(), "'"), UnnamedSheet) + suffix
}
