package safefile

import (
	"hash/crc32"
	"io"
	"os"
	"time"
)

// A file is sealed by putting its checksum into the last digits of its time
// of modification. Any later save breaks that, and no format needs room for it.
const (
	sealStep = 100 * time.Nanosecond // the finest that Windows keeps
	sealSpan = 100 * time.Millisecond
)

func sealOf(checksum uint32) time.Duration { return time.Duration(checksum) * sealStep % sealSpan }

func seal(path string, checksum uint32) {
	// Where this fails the file will count as edited, which is the safe side.
	_ = os.Chtimes(path, time.Time{}, time.Now().Truncate(sealSpan).Add(sealOf(checksum)))
}

// IsAsWritten reports whether Write made the file and nothing has saved it since.
func IsAsWritten(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	checksum := crc32.NewIEEE()
	_, readErr := io.Copy(checksum, file)
	info, err := file.Stat()
	return readErr == nil && err == nil && time.Duration(info.ModTime().Nanosecond())%sealSpan == sealOf(checksum.Sum32())
}
