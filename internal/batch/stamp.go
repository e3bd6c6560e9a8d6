package batch

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
)

// A stamp tells one version of a file from another. That of a missing file is empty.
type stamp struct{ info fs.FileInfo }

func stampOf(path string) stamp {
	info, err := os.Stat(path)
	if err != nil {
		return stamp{}
	}
	os.SameFile(info, info) // Windows looks up a file's identity only when first asked
	return stamp{info}
}

func (s stamp) equal(other stamp) bool {
	if s.info == nil || other.info == nil {
		return s.info == other.info
	}
	// A file that was renamed into place may have the old one's size and time.
	return s.info.Size() == other.info.Size() && s.info.ModTime().Equal(other.info.ModTime()) &&
		s.info.Mode() == other.info.Mode() && os.SameFile(s.info, other.info)
}

// stamps holds the version of each file that a result is made from, by path.
type stamps map[string]stamp

func (s stamps) equal(other stamps) bool { return maps.EqualFunc(s, other, stamp.equal) }

// endMarks pairs how a kind of file starts with what stands near its end.
var endMarks = map[string]string{"%PDF": "%%EOF", "PK\x03\x04": "PK\x05\x06"}

// endBytes is how far from the end PDF readers look for the mark.
const endBytes = 1024

// looksUnfinished reports whether a file is empty, or lacks the end that its kind must have.
func looksUnfinished(path string, s stamp) bool {
	if s.info == nil || !s.info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false // the conversion will say why
	}
	defer file.Close()
	size := s.info.Size()
	start, end := make([]byte, len("%PDF")), make([]byte, min(size, endBytes))
	_, _ = file.ReadAt(start, 0) // a short read matches no kind
	_, _ = file.ReadAt(end, size-int64(len(end)))
	mark, known := endMarks[string(start)]
	return size == 0 || known && !bytes.Contains(end, []byte(mark))
}
