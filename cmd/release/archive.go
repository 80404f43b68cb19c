package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"time"
)

type file struct {
	name    string
	content []byte
	mode    int64
}

// stamp dates every file alike, so that the same source gives the same checksums.
var stamp = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

func tarball(folder string, files []file) (extension string, archive []byte, err error) {
	var out bytes.Buffer
	packer := gzip.NewWriter(&out)
	w := tar.NewWriter(packer)
	for _, f := range files {
		headerErr := w.WriteHeader(&tar.Header{Name: folder + "/" + f.name, Mode: f.mode, Size: int64(len(f.content)), ModTime: stamp})
		_, writeErr := w.Write(f.content)
		err = errors.Join(err, headerErr, writeErr)
	}
	err = errors.Join(err, w.Close(), packer.Close())
	return ".tar.gz", out.Bytes(), err
}

func zipFile(folder string, files []file) (extension string, archive []byte, err error) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, f := range files {
		part, err := w.CreateHeader(&zip.FileHeader{Name: folder + "/" + f.name, Method: zip.Deflate, Modified: stamp})
		if err == nil {
			_, err = part.Write(f.content)
		}
		if err != nil {
			return "", nil, err
		}
	}
	err = w.Close()
	return ".zip", out.Bytes(), err
}
