package xlsx

import (
	"bytes"
	"fmt"
	"io"
	"maps"

	"github.com/xuri/excelize/v2"

	"github.com/packsheet/packsheet/formats/internal/seal"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/archive"
)

// CopyOf returns the workbook that a source was read from, free of any earlier
// annotation's sheets, or nil if the source came in another format.
func CopyOf(source *spreadsheet.Source) (*Book, error) {
	original, isWorkbook := source.Original.(*Book)
	if !isWorkbook {
		return nil, nil
	}
	copied := *original
	copied.parts = maps.Clone(original.parts)
	return &copied, copied.removeSheets(original.earlier)
}

// NewCanvas returns a canvas whose styles extend the workbook's. Graft adds what was drawn on it.
func (b *Book) NewCanvas() *Canvas {
	c := newCanvas(b.parts[b.target(b.main, "styles")])
	c.date1904 = b.countsFrom1904()
	return c
}

// FreeName returns the wanted name or, if the user has a sheet of that name, one like it.
func (b *Book) FreeName(wanted string) string {
	name := wanted
	for n := 2; ; n++ {
		if _, taken := b.tab(name); !taken {
			return name
		}
		name = fmt.Sprintf("%s (%d)", wanted, n)
	}
}

// Save writes the workbook as the type that its name calls for, encrypted if it came so.
func (b *Book) Save(w io.Writer, name string) error {
	if err := b.fitType(name); err != nil {
		return err
	}
	var packed bytes.Buffer
	if err := b.parts.Pack(&packed); err != nil {
		return err
	}
	content := seal.Zip(packed.Bytes())
	if b.password != "" {
		var err error
		content, err = excelize.Encrypt(content, &excelize.Options{Password: b.password})
		if err != nil {
			return err
		}
	}
	_, err := w.Write(content)
	return err
}

// IsIntact reports whether a workbook is as it was saved here. The seal of an encrypted one is inside.
func IsIntact(data []byte, password string) bool {
	if bytes.HasPrefix(data, []byte(archive.CompoundMark)) {
		data, _ = decrypt(data, password) // what does not open has no seal to show
	}
	return seal.ZipIsIntact(data)
}
