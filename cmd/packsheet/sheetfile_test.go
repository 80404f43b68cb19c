package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"github.com/xuri/excelize/v2"
)

// A sheetFile is a sheet with its flags, as text that can be stored.
type sheetFile struct{ *txtar.Archive }

// The entries of a sheetFile.
const (
	flagsEntry = "flags" // an argument on each line
	copyEntry  = "copy"  // the name of the annotated copy
	csvEntry   = "sheet.csv"
	// bookEntry is followed by a slash and the name of a sheet, whose cells are given as CSV.
	bookEntry = "sheet.xlsx"
)

func (s sheetFile) addLines(entry string, lines ...string) {
	s.Files = append(s.Files, txtar.File{Name: entry, Data: []byte(strings.Join(lines, "\n"))})
}

func (s sheetFile) addTable(entry string, records [][]string) {
	var text bytes.Buffer
	csv.NewWriter(&text).WriteAll(records)
	s.Files = append(s.Files, txtar.File{Name: entry, Data: text.Bytes()})
}

func (s sheetFile) lines(entry string) []string {
	for _, file := range s.Files {
		if file.Name == entry {
			return strings.FieldsFunc(string(file.Data), func(char rune) bool { return char == '\n' || char == '\r' })
		}
	}
	return nil
}

// save writes the CSV file or the workbook into a folder, and returns its path.
func (s sheetFile) save(t *testing.T, folder string) string {
	for _, file := range s.Files {
		if file.Name != csvEntry {
			continue
		}
		path := filepath.Join(folder, csvEntry)
		if err := os.WriteFile(path, file.Data, 0o666); err != nil {
			t.Fatal(err)
		}
		return path
	}
	book := excelize.NewFile()
	defer book.Close()
	for _, file := range s.Files {
		if name, isSheet := strings.CutPrefix(file.Name, bookEntry+"/"); isSheet {
			addSheet(t, book, name, file.Data)
		}
	}
	book.DeleteSheet("Sheet1")
	path := filepath.Join(folder, bookEntry)
	if err := book.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	return path
}

func addSheet(t *testing.T, book *excelize.File, name string, text []byte) {
	table := csv.NewReader(bytes.NewReader(text))
	table.FieldsPerRecord = -1
	records, err := table.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	book.NewSheet(name)
	for row, record := range records {
		for column, field := range record {
			cell, _ := excelize.CoordinatesToCellName(column+1, row+1)
			if number, err := strconv.Atoi(field); err == nil && strconv.Itoa(number) == field {
				book.SetCellValue(name, cell, number)
			} else if field != "" {
				book.SetCellValue(name, cell, field)
			}
		}
	}
}
