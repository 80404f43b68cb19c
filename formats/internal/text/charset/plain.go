package charset

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"golang.org/x/text/transform"
)

const headSize = 64 << 10

// Plain returns a reader of a file's text without a byte-order mark, in UTF-8 if it was in a wider
// Unicode, and with line feeds for bare carriage returns. It is for formats that are never copied alike.
func Plain(file io.Reader) io.Reader {
	text := bufio.NewReaderSize(file, headSize)
	head, err := text.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return failed{err}
	}
	c, _ := ofUnicode(head)
	lines := &lineEnds{text: text, areReturns: endsLinesInReturns(head, c)}
	_, _ = text.Discard(len(c.mark)) // it was peeked at
	if c.encoding != nil {
		lines.text = bufio.NewReader(transform.NewReader(text, c.encoding.NewDecoder()))
	}
	return lines
}

// PlainBytes is Plain for a file in memory. The result may be data itself.
func PlainBytes(data []byte) []byte {
	if _, isMarked := ofUnicode(data); !isMarked && bytes.IndexByte(data, '\r') < 0 {
		return data
	}
	text, _ := io.ReadAll(Plain(bytes.NewReader(data))) // the decoders replace what they cannot read
	return text
}

// PlainHead is PlainBytes for the first 64 KiB of a file. If that shortens them, it drops the line that was cut.
func PlainHead(head []byte) []byte {
	text := PlainBytes(head)
	if end := bytes.LastIndexByte(text, '\n'); end >= 0 && len(head) >= headSize && len(text) < headSize {
		return text[:end+1]
	}
	return text
}

// endsLinesInReturns allows for CR CR LF, which a program writes that translates its line ends twice.
func endsLinesInReturns(head []byte, c Charset) bool {
	if c.encoding != nil {
		head = []byte(Peek(head))
	}
	return bytes.Count(head, []byte{'\r'}) > 3*bytes.Count(head, []byte{'\n'})
}

type failed struct{ err error }

func (f failed) Read([]byte) (int, error) { return 0, f.err }

// lineEnds turns the carriage returns that end a line by themselves into line feeds, in place.
type lineEnds struct {
	text *bufio.Reader
	// areReturns is set if that is how the file's lines end. In other files,
	// a return beside a blank or a line feed is only a stray blank.
	areReturns bool
	last       byte
}

func (l *lineEnds) Read(buffer []byte) (int, error) {
	n, err := l.text.Read(buffer)
	if n == 0 {
		return 0, err
	}
	chunk, before := buffer[:n], l.last
	l.last = chunk[n-1]
	for at := 0; ; at++ {
		found := bytes.IndexByte(chunk[at:], '\r')
		if found < 0 {
			return n, err
		}
		at += found
		if found > 0 {
			before = chunk[at-1]
		}
		after := chunk[at+1:]
		if len(after) == 0 && err == nil {
			after, err = l.text.Peek(1)
		}
		if l.endsLine(before, after) {
			chunk[at] = '\n'
		}
		before = '\r'
	}
}

func (l *lineEnds) endsLine(before byte, after []byte) bool {
	if l.areReturns {
		return len(after) == 0 || after[0] != '\n'
	}
	return (len(after) == 0 || after[0] > ' ') && before != '\n'
}
