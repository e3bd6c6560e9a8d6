package pdf

import (
	"bytes"
	"testing"
)

func TestParseReadsWhatBytesWrites(t *testing.T) {
	f := &File{objects: [][]byte{nil}}
	f.catalog, f.info = f.add("<</Type /Catalog>>"), f.add("<<>>")
	f.SetMetadata(Metadata{Title: `a (b) \`, Author: "é\n😀"})
	data := f.Bytes()
	if !bytes.Contains(data, []byte(`/Title (a \(b\) \\)`+"\n/Author <FEFF00E9000AD83DDE00>")) {
		t.Errorf("got %s", data)
	}
	if again, err := Parse(data); err != nil || !bytes.Equal(again.Bytes(), data) {
		t.Errorf("it does not survive parsing: %v", err)
	}
	for end := range bytes.Index(data, []byte("/Info")) {
		if _, err := Parse(data[:end]); err == nil {
			t.Errorf("the first %d bytes pass as a PDF", end)
		}
	}
}
