package spreadsheet

import (
	"reflect"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
)

// NewestVersion is the latest format of a stored mapping, in a file of its own or in an annotated copy.
const NewestVersion = 3

// firstKeys are those of format 1, and never change.
var firstKeys = strings.Fields(`sheet header-row layout no-guess id label weight rank resource split ignore start end duration date end-date
	days scope one-of pin earliest latest step capacity unavailable date-order time-unit end-day decimal encoding buffer skip-bad`)

// secondKeys are those that format 2 added, and never change either. Any other key needs the newest format.
var secondKeys = strings.Fields(`all-sheets reshape list several quantity size seats needs equipment at-most budget parts status setup
	teardown repeats until except weeks horizon zone all-day open travel choice choice-points available goes-with`)

// VersionOf returns the oldest format that holds a mapping. A release that would pass over one of its keys then refuses the file.
func VersionOf(mapping formats.Mapping) int {
	version := 1
	for field, value := range reflect.ValueOf(mapping).Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		isEmpty := value.IsZero() || value.Kind() == reflect.Slice && value.Len() == 0
		switch {
		case isEmpty || slices.Contains(firstKeys, key):
		case slices.Contains(secondKeys, key):
			version = 2
		default:
			return NewestVersion
		}
	}
	return version
}
