// Package safefile writes a file whole or not at all.
package safefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
)

// Check reports why path could not be written, before any work is spent on its content.
func Check(path string) error {
	if info, err := os.Stat(path); err == nil {
		if info.IsDir() {
			return fmt.Errorf("cannot write %s: it is a folder; name a file", path)
		}
		if !info.Mode().IsRegular() {
			return nil
		}
		// Windows refuses this while Excel has the file open.
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return explain(path, err)
		}
		if err := file.Close(); err != nil {
			return explain(path, err)
		}
	}
	file, err := createBeside(resolve(path))
	if err != nil {
		return explain(path, err)
	}
	return errors.Join(file.Close(), os.Remove(file.Name()))
}

// Write fills a temporary file beside path and renames it, so a failure or a
// kill leaves what was at path untouched.
func Write(path string, fill func(io.Writer) error) error {
	target := resolve(path)
	earlier, statErr := os.Stat(target)
	if statErr == nil && !earlier.Mode().IsRegular() {
		return writeThrough(path, fill)
	}
	file, err := createBeside(target)
	if err != nil {
		return explain(path, err)
	}
	if statErr == nil {
		_ = file.Chmod(earlier.Mode().Perm()) // some file systems have no modes
	}
	err = buffered(file, fill)
	if err == nil {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Rename(file.Name(), target)
	}
	if err != nil {
		return errors.Join(explain(path, err), os.Remove(file.Name()))
	}
	return nil
}

// writeThrough is for devices and pipes, which a rename would replace.
func writeThrough(path string, fill func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		err = errors.Join(buffered(file, fill), file.Close())
	}
	return explain(path, err)
}

func buffered(w io.Writer, fill func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(w, 64<<10)
	if err := fill(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

// resolve follows a symbolic link, so that the rename replaces its target and not the link.
func resolve(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

func createBeside(path string) (*os.File, error) {
	name := filepath.Join(filepath.Dir(path), ".packsheet-"+rand.Text()[:12]+".tmp")
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// explain turns a file system's complaint into one that names the output and the cure.
func explain(path string, err error) error {
	var errno syscall.Errno
	if !errors.As(err, &errno) {
		return err
	}
	cure := "close it in any program that has it open, or choose another place"
	switch {
	case errors.Is(errno, fs.ErrNotExist):
		cure = "create its folder first"
	case errno == syscall.ENOSPC || errno == syscall.EFBIG:
		cure = "free some space, or choose another place"
	}
	return fmt.Errorf("cannot write %s: %w; %s", path, errno, cure)
}
