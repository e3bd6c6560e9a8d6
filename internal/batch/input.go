package batch

import (
	"bytes"
	"cmp"
	"io"
	"os"
	"strings"

	"github.com/mdbridge/mdbridge/internal/limit"
)

const defaultMaxSize = limit.GB

// Input is a document's bytes, or the file that has them. It is plain data, so
// another process can read the file, and this one need not hold a copy.
type Input struct {
	File    string
	Data    []byte
	MaxSize limit.Size
}

// Input returns what a Converter with ReadsLate is to read.
func (d Document) Input() Input {
	if d.unread.File != "" {
		return d.unread
	}
	return Input{Data: d.Data}
}

// Read returns the bytes.
func (in Input) Read() ([]byte, error) {
	if in.File == "" {
		return in.Data, nil
	}
	file, err := os.Open(in.File)
	if err != nil {
		return nil, readError(err)
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, readError(err)
	}
	return in.readAll(file, info.Size())
}

// CheckSize refuses a size above most, or above the default if that is zero.
func CheckSize(size int64, most limit.Size) error {
	if most = cmp.Or(most, defaultMaxSize); size > int64(most) {
		return limit.Errorf("max-size", "the file is larger than %v", most)
	}
	return nil
}

// readAll stops at the limit, since a pipe or a device may have no end.
func (in Input) readAll(from io.Reader, expected int64) ([]byte, error) {
	if err := CheckSize(expected, in.MaxSize); err != nil {
		return nil, err
	}
	data := bytes.NewBuffer(make([]byte, 0, expected+bytes.MinRead))
	size, err := data.ReadFrom(io.LimitReader(from, int64(cmp.Or(in.MaxSize, defaultMaxSize))+1))
	if err != nil {
		return nil, readError(err)
	}
	return data.Bytes(), CheckSize(size, in.MaxSize)
}

// load reads a source into doc, unless the converter will.
func (r *runner) load(s source, doc *Document) (err error) {
	switch in := (Input{File: s.path, MaxSize: r.conv.MaxSize}); {
	case s.path == Stdio:
		doc.Data, err = in.readAll(r.batch.Stdin, 0)
	case r.conv.ReadsLate && isSameEverywhere(s.path):
		doc.unread = in
	default:
		doc.Data, err = in.Read()
	}
	return err
}

// isSameEverywhere reports whether another process would find this file at the
// path, as it would not at /dev/stdin or behind a link to that.
func isSameEverywhere(path string) bool {
	return regularFile(path) != nil && !strings.HasPrefix(path, "/dev/fd/")
}
