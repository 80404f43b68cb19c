// Package archive unpacks and packs the zip files that workbooks are.
package archive

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/packsheet/packsheet/formats"
)

// Parts holds the files of an archive by their paths.
type Parts map[string][]byte

// Unpack reads a zip file, unless it would grow past the limit.
func Unpack(data []byte, limits formats.Limits) (Parts, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, Damaged("its zip directory", err)
	}
	// The zip reader holds each part to its declared size, so the sum can be trusted.
	left := uint64(limits.UnpackedBytes)
	for _, file := range reader.File {
		if file.UncompressedSize64 > left {
			return nil, &formats.LimitError{Limit: "unpacked-size", Max: limits.UnpackedBytes, What: "the workbook unpacks to too many bytes"}
		}
		left -= file.UncompressedSize64
	}
	parts := Parts{}
	for _, file := range reader.File {
		if name := strings.ReplaceAll(file.Name, `\`, "/"); !strings.HasSuffix(name, "/") {
			parts[name], err = unpackOne(file)
			if err != nil {
				return nil, Damaged(name, err)
			}
		}
	}
	return parts, nil
}

func unpackOne(file *zip.File) ([]byte, error) {
	reader, err := file.Open()
	if err != nil {
		return nil, err
	}
	buffer := bytes.NewBuffer(make([]byte, 0, file.UncompressedSize64+bytes.MinRead))
	if _, err := buffer.ReadFrom(reader); err != nil {
		return nil, err
	}
	return buffer.Bytes(), reader.Close()
}

// Damaged describes a workbook that cannot be read in some place.
func Damaged(place string, cause error) error {
	return fmt.Errorf("the workbook is damaged or cut short (in %s: %w); open it in a spreadsheet program and save it again", place, cause)
}

// Pack writes the parts as a zip file. The same parts give the same bytes.
func (p Parts) Pack(w io.Writer) error {
	const quickLevel = 3 // within a few percent of the default's size, in half its time
	out := zip.NewWriter(w)
	out.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, quickLevel) })
	for _, name := range slices.Sorted(maps.Keys(p)) {
		part, err := out.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err != nil {
			return err
		}
		if _, err := part.Write(p[name]); err != nil {
			return err
		}
	}
	return out.Close()
}
