package batch

import (
	"context"
	"io"
	"os"
)

// A stream is standard output, a device, a pipe or the report: something that
// is written piece by piece, and that may block.
type stream struct {
	name string
	w    io.Writer
	// file is set if we opened it.
	file *os.File
}

func openStream(ctx context.Context, name string, stdout io.Writer) (*stream, error) {
	if name == Stdio {
		return &stream{name: name, w: stdout}, nil
	}
	file, err := Await(ctx, func() (*os.File, error) {
		if isStream(name) {
			return os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
		}
		if err := makeParent(name); err != nil {
			return nil, err
		}
		return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, fileMode)
	})
	if err != nil {
		return nil, streamError(ctx, name, err)
	}
	return &stream{name: name, w: file, file: file}, nil
}

func (s *stream) write(ctx context.Context, data []byte) error {
	if _, err := Await(ctx, func() (int, error) { return s.w.Write(data) }); err != nil {
		return streamError(ctx, s.name, err)
	}
	return nil
}

// close does nothing for a nil stream, or for one that we did not open.
func (s *stream) close() error {
	if s == nil || s.file == nil {
		return nil
	}
	if err := s.file.Close(); err != nil {
		return WriteError(s.name, err)
	}
	return nil
}

func streamError(ctx context.Context, name string, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return WriteError(name, err)
}
