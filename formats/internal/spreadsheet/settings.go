package spreadsheet

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/jsonfault"
)

// Settings is what an annotated copy stores about itself.
type Settings struct {
	Version int             `json:"packsheet"`
	Mapping formats.Mapping `json:"mapping,omitzero"`
	// Sheets names the sheets that the annotation added.
	Sheets []string `json:"sheets,omitempty"`
	// Decisions names the one among them that lists the decisions, if any does.
	Decisions string `json:"decisions,omitempty"`
	// Seal is the checksum of a CSV copy; see package seal.
	Seal string `json:"seal,omitempty"`
}

// Encode returns the settings as one line of JSON.
func (s Settings) Encode() string {
	// The seal needs no new format, since no plan depends on it.
	s.Version = VersionOf(s.Mapping)
	if s.Decisions != "" {
		s.Version = max(s.Version, 2)
	}
	text, _ := json.Marshal(s) // plain strings and numbers cannot fail
	return string(text)
}

// DecodeSettings reads what Encode wrote; ok is false for any other text.
func DecodeSettings(text string) (s Settings, ok bool, err error) {
	if !strings.HasPrefix(text, `{"packsheet":`) {
		return s, false, nil
	}
	if err := json.Unmarshal([]byte(text), &s); err != nil {
		return s, false, fmt.Errorf("the settings that Packsheet stored in this file are damaged (%s); delete them and give the flags again", jsonfault.Describe([]byte(text), err).Message)
	}
	if s.Version > NewestVersion {
		return s, false, fmt.Errorf("this file was annotated by a newer Packsheet (format %d); upgrade to read it", s.Version)
	}
	return s, true, nil
}

// SettingsHeader holds the settings in formats that have nowhere else for them.
const SettingsHeader = "Packsheet settings"

// SettingsSheet is the hidden sheet in which an annotated workbook remembers how it was read.
const SettingsSheet = "Packsheet"

// SourceOf returns the sheets of a workbook as a source. If it is an annotated
// copy, saved in another format, the added sheets go and the settings stay.
func SourceOf(sheets []*grid.Sheet) (*Source, error) {
	source := &Source{Sheets: sheets}
	for _, s := range slices.Clone(sheets) {
		if !strings.HasPrefix(s.Name, SettingsSheet) || len(s.Rows) == 0 {
			continue
		}
		settings, ok, err := DecodeSettings(s.Rows[0].At(0).Text)
		if err != nil {
			return nil, err
		}
		if ok {
			source.Decisions = source.Sheet(settings.Decisions)
			source.Sheets = slices.DeleteFunc(source.Sheets, func(other *grid.Sheet) bool { return other == s || slices.Contains(settings.Sheets, other.Name) })
			source.Carried = settings.Mapping
			if !slices.Contains(source.SheetNames(), settings.Mapping.Sheet) {
				source.Carried.Sheet = ""
			}
		}
	}
	return source, nil
}
