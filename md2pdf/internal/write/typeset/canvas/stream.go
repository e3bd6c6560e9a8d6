package canvas

import (
	"bytes"
	"compress/zlib"
	"strings"
	"sync"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
)

// stream is one that another core compresses, while the document goes on.
type stream struct {
	number int
	// object is set when done closes.
	object []byte
	done   chan struct{}
}

var compressors = sync.Pool{New: func() any {
	writer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // only a wrong level fails
	return writer
}}

// addStream adds data, with further entries for its dictionary. The caller must not change the data afterwards.
func (d *Document) addStream(entries string, data []byte) int {
	const worthPacking = 2000 // fewer bytes save too few to pay for the time
	if len(data) < worthPacking && !strings.Contains(entries, "/DecodeParms") {
		return d.file.AddStream(entries, data)
	}
	// One at a time, since a compressor takes a megabyte, and waiting data may take many.
	d.awaitStream()
	s := &stream{number: d.file.Add(nil), done: make(chan struct{})}
	d.packing = s
	go func() {
		defer close(s.done)
		s.object = pdffile.Stream(entries+"/Filter /FlateDecode", compress(data))
	}()
	return s.number
}

// awaitStream puts the stream that is being compressed, if any, into the file.
func (d *Document) awaitStream() {
	if s := d.packing; s != nil {
		<-s.done
		d.file.Set(s.number, s.object)
		d.packing = nil
	}
}

func compress(data []byte) []byte {
	var packed bytes.Buffer
	writer := compressors.Get().(*zlib.Writer)
	defer compressors.Put(writer)
	writer.Reset(&packed)
	_, _ = writer.Write(data) // a buffer takes all
	_ = writer.Close()
	return packed.Bytes()
}
