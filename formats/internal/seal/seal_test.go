package seal

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func expectEveryEditSeen(t *testing.T, data []byte, isIntact func([]byte) bool) {
	t.Helper()
	if !isIntact(data) {
		t.Fatalf("%q counts as edited", data)
	}
	for i := range data {
		edited := bytes.Clone(data)
		edited[i] ^= 1
		if isIntact(edited) || isIntact(data[:i]) {
			t.Errorf("a change or a cut at byte %d of %q went unseen", i, data)
		}
	}
	if isIntact(append(data, '\n')) {
		t.Error("an addition went unseen")
	}
}

func TestText(t *testing.T) {
	for _, charset := range []encoding.Encoding{
		encoding.Nop, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		var file bytes.Buffer
		Text(&file, func(w io.Writer, seal string) error {
			_, err := io.WriteString(charset.NewEncoder().Writer(w), `Café,"{""seal"":""0123456789ab""}","{""seal"":""`+seal+`""}"`+"\n")
			return err
		})
		expectEveryEditSeen(t, file.Bytes(), TextIsIntact)
	}
}

func TestZip(t *testing.T) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	archive.Create("part")
	archive.Close()
	sealed := Zip(file.Bytes())
	if reader, err := zip.NewReader(bytes.NewReader(sealed), int64(len(sealed))); err != nil || !strings.HasPrefix(reader.Comment, zipLabel) {
		t.Fatalf("the sealed archive gives %v, %v", reader, err)
	}
	expectEveryEditSeen(t, sealed, ZipIsIntact)
}
