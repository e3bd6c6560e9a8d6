package pdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"regexp"
)

// Chromium draws each soft hyphen, used or not, as a space of no width.
var softHyphen = regexp.MustCompile(`(?i)/Span<</ActualText <FEFF00AD> >> BDC\n([^<]*)<[0-9A-F]+> Tj\nEMC\n`)

// DropSoftHyphens removes what would cut hyphenated text into syllables when
// it is copied or searched. The hyphens at the ends of lines are other glyphs.
func (f *File) DropSoftHyphens() {
	for _, page := range f.pages() {
		n := reference(f.object(page), "Contents")
		if content := inflate(f.object(n)); softHyphen.Match(content) {
			f.objects[n] = deflate(softHyphen.ReplaceAll(content, []byte("$1\n")))
		}
	}
}

const streamStart, streamEnd = " stream\n", "\nendstream"

// inflate returns a compressed stream's data, or nil.
func inflate(object []byte) []byte {
	_, packed, _ := bytes.Cut(object, []byte(streamStart))
	reader, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil
	}
	data, err := io.ReadAll(reader)
	if err != nil {
		return nil
	}
	return data
}

func deflate(data []byte) []byte {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write(data) // a buffer takes everything
	_ = writer.Close()
	return fmt.Appendf(nil, "<</Filter /FlateDecode\n/Length %d>>%s%s%s", packed.Len(), streamStart, packed.Bytes(), streamEnd)
}
