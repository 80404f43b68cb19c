// Package seal puts a checksum of a result into the result, so that a copy of
// it can be told from an edit. It guards against accidents, not forgery.
package seal

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"hash"
	"io"
	"strings"
)

const digits = 12

func spell(sum hash.Hash) string { return hex.EncodeToString(sum.Sum(nil)[:digits/2]) }

// zipLabel starts the comment of a sealed archive. The checksum of all before it ends the file.
const zipLabel = "Packsheet seal "

// Zip returns an archive that had no comment with its seal as the comment. It may reuse the archive's memory.
func Zip(archive []byte) []byte {
	const lengthField = 2 // of the comment, with which an archive ends
	archive = binary.LittleEndian.AppendUint16(archive[:len(archive)-lengthField], uint16(len(zipLabel)+digits))
	return append(archive, zipComment(archive)...)
}

func zipComment(before []byte) string {
	sum := sha256.New()
	sum.Write(before)
	return zipLabel + spell(sum)
}

// ZipIsIntact reports whether an archive is as Zip returned it.
func ZipIsIntact(archive []byte) bool {
	archive = bytes.TrimRight(archive, "\x00") // encryption pads it
	at := len(archive) - len(zipLabel) - digits
	return at > 0 && string(archive[at:]) == zipComment(archive[:at])
}

// textLabel is the JSON key "seal" and the start of its value, as they stand in a quoted CSV cell.
const textLabel = `""seal"":""`

// Text writes a CSV file in which one cell has JSON with the key "seal". It calls write twice, so as
// not to hold the file in memory: with zeros for that key's value, and then with the checksum of that.
func Text(w io.Writer, write func(w io.Writer, seal string) error) error {
	sum := sha256.New()
	if err := write(sum, strings.Repeat("0", digits)); err != nil {
		return err
	}
	return write(w, spell(sum))
}

// TextIsIntact reports whether a file is as Text wrote it, in UTF-16, UTF-32 or any encoding that extends ASCII.
func TextIsIntact(data []byte) bool {
	const mostTries = 8 // the user's cells may hold seals of other files
	for _, width := range []int{1, 2, 4} {
		// Without the zeros before the first letter and after the last, both byte orders look alike.
		label := []byte(strings.Join(strings.Split(textLabel, ""), strings.Repeat("\x00", width-1)))
		for at, tries := 0, 0; tries < mostTries; tries++ {
			found := bytes.Index(data[at:], label)
			if found < 0 {
				break
			}
			at += found + len(label)
			if holdsAt(data, at+width-1, width) {
				return true
			}
		}
	}
	return false
}

// holdsAt checks the seal whose digits start at the given byte and stand width apart.
func holdsAt(data []byte, start, width int) bool {
	end := start + digits*width
	if end > len(data) {
		return false
	}
	blanked, claimed := bytes.Clone(data[start:end]), make([]byte, digits)
	for i := range claimed {
		claimed[i], blanked[i*width] = blanked[i*width], '0'
	}
	sum := sha256.New()
	sum.Write(data[:start])
	sum.Write(blanked)
	sum.Write(data[end:])
	return string(claimed) == spell(sum)
}
