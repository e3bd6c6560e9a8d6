package worker

import (
	"bufio"
	"encoding/gob"
	"io"
	"sync"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// An order goes to a worker, and the Task's request follows it. An order with
// no Task gives more Cores to the one that is running.
type order struct {
	Task      string
	Cores     int
	MaxMemory limit.Size
}

// A report comes from a worker. A note follows it, or if it is Final, the
// reply; nothing follows a Failure.
type report struct {
	Final   bool
	Failure *diag.Message
	// Spent says that the worker holds too much memory to take another task.
	Spent bool
}

// A sender writes to the other process, from any goroutine.
type sender struct {
	mu      sync.Mutex
	buffer  *bufio.Writer
	encoder *gob.Encoder
}

// pipeBytes is what a pipe holds on Linux.
const pipeBytes = 64 << 10

func newSender(w io.Writer) *sender {
	buffer := bufio.NewWriterSize(w, pipeBytes)
	return &sender{buffer: buffer, encoder: gob.NewEncoder(buffer)}
}

func newReceiver(r io.Reader) *gob.Decoder { return gob.NewDecoder(bufio.NewReaderSize(r, pipeBytes)) }

// send writes the values with nothing between them.
func (s *sender) send(values ...any) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, value := range values {
		if err := s.encoder.Encode(value); err != nil {
			return err
		}
	}
	return s.buffer.Flush()
}
