// Package charset decodes text as people save it, and encodes it alike.
package charset

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/transform"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/text/scan"
)

// Charset is how a file's text is stored, so that its copy can be stored alike.
type Charset struct {
	mark     string            // the byte-order mark, if any
	encoding encoding.Encoding // nil for UTF-8
}

var (
	littleEndian = utf.UTF16(utf.LittleEndian, utf.IgnoreBOM)
	bigEndian    = utf.UTF16(utf.BigEndian, utf.IgnoreBOM)
	marked       = []Charset{
		{"\xef\xbb\xbf", nil},
		{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{"\xff\xfe", littleEndian},
		{"\xfe\xff", bigEndian},
	}
)

// ofUnicode recognises the encodings that a file shows by a mark or by its zero bytes.
func ofUnicode(data []byte) (Charset, bool) {
	for _, c := range marked {
		if bytes.HasPrefix(data, []byte(c.mark)) {
			return c, true
		}
	}
	var zeros [2]int
	head := data[:min(len(data), 400)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/5 && zeros[0] <= zeros[1]/10:
		return Charset{encoding: littleEndian}, true
	case zeros[0] > len(head)/5 && zeros[1] <= zeros[0]/10:
		return Charset{encoding: bigEndian}, true
	}
	return Charset{}, false
}

// IsWide reports whether a file is UTF-16 or UTF-32.
func IsWide(head []byte) bool {
	c, _ := ofUnicode(head)
	return c.encoding != nil
}

// Peek returns the start of a file as text in which marks in ASCII can be found.
func Peek(head []byte) string {
	c, _ := ofUnicode(head)
	text, _ := cmp.Or(c.encoding, encoding.Nop).NewDecoder().Bytes(head[len(c.mark):]) // it may end in mid-letter
	return string(text)
}

// ReadMarkup returns the text of a file that may name its own code page, in the pattern's group. The user's --encoding comes first.
func ReadMarkup(in formats.Input, pattern *regexp.Regexp) (string, []formats.Notice, error) {
	data, err := scan.All(in)
	if err != nil {
		return "", nil, err
	}
	text, _, warnings, err := Decode(data, cmp.Or(in.Options.Mapping.Encoding, declared(data, pattern)))
	return text, warnings, err
}

// declared returns the code page that a file names in the pattern's group. Files
// often name one that they are not in, so UTF-8 and unknown names are left to Decode.
func declared(data []byte, pattern *regexp.Regexp) string {
	found := pattern.FindSubmatch(data[:min(len(data), 1<<16)])
	if found == nil || utf8.Valid(data) || bytes.HasPrefix(bytes.ToLower(found[1]), []byte("utf")) {
		return ""
	}
	if _, err := htmlindex.Get(string(found[1])); err != nil {
		return ""
	}
	return string(found[1])
}

// Decode returns a file's text. named is the user's --encoding, if any.
func Decode(data []byte, named string) (string, Charset, []formats.Notice, error) {
	c, found := ofUnicode(data)
	var warnings []formats.Notice
	switch {
	case found:
	case named != "":
		var err error
		c.encoding, err = htmlindex.Get(named)
		if err != nil {
			c.encoding, _ = ianaindex.IANA.Encoding(named)
		}
		if c.encoding == nil {
			return "", c, nil, &formats.OptionError{Err: fmt.Errorf("--encoding: %q is not known; use a name such as utf-8, windows-1250, cp850, shift_jis or gbk", named)}
		}
	case !utf8.Valid(data):
		c.encoding = guessCodePage(data)
		warnings = append(warnings, formats.Noticef("the file is not UTF-8, so it is read as %v; if letters look wrong, name its code page with --encoding", c.encoding))
	}
	data = data[len(c.mark):]
	if c.encoding == nil {
		return string(data), c, warnings, nil
	}
	text, err := c.encoding.NewDecoder().Bytes(data)
	return string(text), c, warnings, err
}

// Writer returns a writer of text in this charset. finish reports the first error.
func (c Charset) Writer(w io.Writer) (text *bufio.Writer, finish func() error) {
	_, err := io.WriteString(w, c.mark)
	encoded := transform.NewWriter(w, encoding.ReplaceUnsupported(cmp.Or(c.encoding, encoding.Nop).NewEncoder()))
	text = bufio.NewWriterSize(encoded, 64<<10)
	return text, func() error { return cmp.Or(err, text.Flush(), encoded.Close()) }
}

// guessCodePage picks the legacy encoding under which the text looks most like
// words. Latin-1 is the last resort, since it loses no byte.
func guessCodePage(data []byte) encoding.Encoding {
	var best encoding.Encoding = charmap.ISO8859_1
	bestScore := -len(data) - 1
	for _, candidate := range []encoding.Encoding{
		charmap.Windows1252, charmap.Macintosh, charmap.CodePage850, charmap.Windows1250,
		charmap.Windows1251, japanese.ShiftJIS, simplifiedchinese.GBK,
	} {
		text, err := candidate.NewDecoder().Bytes(data)
		if err != nil || bytes.ContainsRune(text, utf8.RuneError) {
			continue
		}
		if score := wordiness(text); score > bestScore {
			best, bestScore = candidate, score
		}
	}
	return best
}

// wordiness rewards accents inside Latin words and runs of other scripts, and punishes the rest.
func wordiness(text []byte) (score int) {
	const common = "äöüßéèêëàâçîïôûùñáíóúãõåøæÄÖÜÉÁÓÑ€£–’°ºª\u00a0"
	const central = "ąćęłńśźżčďěňřšťůžőűŁŚŻČŘŠŽ"
	previous := ' '
	for _, r := range string(text) {
		afterLatin := previous < utf8.RuneSelf && unicode.IsLetter(previous)
		switch {
		case r < utf8.RuneSelf:
			if unicode.IsLetter(r) && unicode.In(previous, unicode.Cyrillic, unicode.Han) {
				score -= 4
			}
		case unicode.IsUpper(r) && unicode.IsLower(previous):
			score -= 2
		case strings.ContainsRune(common, r), strings.ContainsRune(central, r):
			if previous < utf8.RuneSelf {
				score += 2
			}
		case unicode.Is(unicode.Cyrillic, r) && !afterLatin:
			score += 2
		case r >= 0x3040 && r <= 0x30ff: // kana
			score += 5
		case unicode.Is(unicode.Han, r) && !afterLatin:
			score += 3
		default:
			score -= 2
		}
		previous = r
	}
	return score
}
