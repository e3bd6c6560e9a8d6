package typeface

import (
	"encoding/binary"
	"io"
	"slices"

	"github.com/go-text/typesetting/font/opentype"
)

// fontFile is a font, or a collection of them. Both font libraries parse every table
// that they know, so it hides from each the tables that would be a waste of time.
type fontFile struct {
	io.ReaderAt
	size int64
}

// A font starts with a header, and then an entry for each table: its tag, checksum, offset and length.
const (
	headerSize, tableCountAt     = 12, 4
	entrySize, tagSize           = 16, 4
	tableOffsetAt, tableLengthAt = 8, 12
)

// directory returns the header and the entries, or nil for a collection or a file that is cut short.
func (f fontFile) directory() []byte {
	header := make([]byte, headerSize)
	if _, err := f.ReadAt(header, 0); err != nil || string(header[:tagSize]) == "ttcf" {
		return nil
	}
	directory := make([]byte, headerSize+entrySize*int(binary.BigEndian.Uint16(header[tableCountAt:])))
	if _, err := f.ReadAt(directory, 0); err != nil {
		return nil
	}
	return directory
}

// hide gives a table a tag that no library knows.
func hide(entry []byte) { entry[0] = '_' }

// without returns the font less some tables, or nil if it has no directory.
func (f fontFile) without(tags ...string) *opentype.Loader {
	directory := f.directory()
	if directory == nil {
		return nil
	}
	for entry := range slices.Chunk(directory[headerSize:], entrySize) {
		if slices.Contains(tags, string(entry[:tagSize])) {
			hide(entry)
		}
	}
	loader, _ := opentype.NewLoader(f.startingWith(directory))
	return loader
}

// only returns the file with all but some tables hidden, and never read. A collection
// is read whole. What cannot be read stays zero, for the parser to refuse.
func (f fontFile) only(tags []string) []byte {
	data, directory := make([]byte, f.size), f.directory()
	if directory == nil {
		_, _ = f.ReadAt(data, 0)
		return data
	}
	for entry := range slices.Chunk(directory[headerSize:], entrySize) {
		offset, length := int64(binary.BigEndian.Uint32(entry[tableOffsetAt:])), int64(binary.BigEndian.Uint32(entry[tableLengthAt:]))
		if !slices.Contains(tags, string(entry[:tagSize])) {
			hide(entry)
		} else if offset+length <= f.size {
			_, _ = f.ReadAt(data[offset:][:length], offset)
		}
	}
	copy(data, directory)
	return data
}

// startingWith returns a reader of the file that takes its first bytes from memory.
func (f fontFile) startingWith(start []byte) *io.SectionReader {
	return io.NewSectionReader(overlay{start, f}, 0, f.size)
}

type overlay struct {
	start []byte
	file  io.ReaderAt
}

func (o overlay) ReadAt(into []byte, offset int64) (int, error) {
	copied := 0
	if offset < int64(len(o.start)) {
		if copied = copy(into, o.start[offset:]); copied == len(into) {
			return copied, nil
		}
	}
	n, err := o.file.ReadAt(into[copied:], offset+int64(copied))
	return copied + n, err
}
