package formats

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ulikunitz/xz"
)

func trimCompression(name string) string {
	for _, extension := range []string{".gz", ".bz2", ".xz"} {
		if strings.HasSuffix(strings.ToLower(name), extension) {
			return name[:len(name)-len(extension)]
		}
	}
	return name
}

// decompress returns a file's content, through an unpacker if it is compressed.
func decompress(file io.Reader, limits Limits) (content io.Reader, err error) {
	buffered := bufio.NewReader(file)
	switch head, _ := buffered.Peek(48); {
	case bytes.HasPrefix(head, []byte("\x1f\x8b")):
		content, err = gzip.NewReader(buffered)
	case len(head) > 9 && string(head[:3]) == "BZh" && string(head[4:10]) == "1AY&SY":
		content = bzip2.NewReader(buffered)
	case bytes.HasPrefix(head, []byte("\xfd7zXZ\x00")):
		// The reader sets aside whatever dictionary the header asks for, up to 4 GiB.
		const filter, code256MiB = "\x21\x01", 32
		if _, after, _ := bytes.Cut(head[min(14, len(head)):], []byte(filter)); len(after) > 0 && after[0] > code256MiB {
			return nil, errors.New("this xz file needs a dictionary of over 256 MiB; unpack it with xz first")
		}
		content, err = xz.NewReader(buffered)
	default:
		return buffered, nil
	}
	if err != nil {
		return nil, damagedCompression(err)
	}
	return &unpacker{content, limits.UnpackedBytes, limits.UnpackedBytes}, nil
}

func damagedCompression(cause error) error {
	return fmt.Errorf("the compressed file is damaged or cut short (%w); fetch it again", cause)
}

// unpacker holds decompressed content to its limit.
type unpacker struct {
	from       io.Reader
	left, most int64
}

func (u *unpacker) Read(buffer []byte) (int, error) {
	n, err := u.from.Read(buffer)
	u.left -= int64(n)
	if u.left < 0 {
		return 0, &LimitError{"unpacked-size", u.most, "the file unpacks to too many bytes"}
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = damagedCompression(err)
	}
	return n, err
}
