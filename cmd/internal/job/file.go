package job

import (
	"bytes"
	"io"
)

// A File is the input of a [Document]. It is opened for each reading, so one on a disk need not be held in memory.
type File struct {
	Name string
	Open func() (io.ReadSeekCloser, error)
}

// InMemory returns the file that has some bytes as its content.
func InMemory(name string, data []byte) File {
	open := func() (io.ReadSeekCloser, error) { return memoryReader{bytes.NewReader(data)}, nil }
	return File{Name: name, Open: open}
}

type memoryReader struct{ *bytes.Reader }

func (memoryReader) Close() error { return nil }
