package pdffile

import (
	"bytes"
	"compress/zlib"
	"io"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Chromium draws each soft hyphen, used or not, as a space of no width.
var softHyphen = lazy.Pattern(`/Span<</ActualText <(?i:FEFF00AD)> >> BDC\n([^<]*)<[[:xdigit:]]+> Tj\nEMC\n`)

// CleanPages helps those who copy, search or listen to the text. It removes the
// soft hyphens that would cut words into syllables (the hyphens at the ends of
// lines are other glyphs), and marks headers and footers as no part of the text.
func (f *File) CleanPages() {
	for _, page := range f.pages() {
		n := reference(f.object(page), "Contents")
		content := inflate(f.object(n))
		if cleaned := markRunningText(softHyphen().ReplaceAll(content, []byte("$1\n"))); !bytes.Equal(cleaned, content) {
			f.objects[n] = deflate(cleaned)
		}
	}
}

// markRunningText makes artifacts of the untagged text in a page's first
// group, which is where Chromium draws the margins.
func markRunningText(content []byte) []byte {
	var marked []byte
	groups, tags, read := 0, 0, 0
	for line := range bytes.Lines(content) {
		read += len(line)
		switch operator := string(bytes.TrimSpace(line)); {
		case operator == "q":
			groups++
		case operator == "Q" && groups == 1:
			return append(marked, content[read-len(line):]...)
		case operator == "Q":
			groups--
		case strings.HasSuffix(operator, "BDC"), strings.HasSuffix(operator, "BMC"):
			tags++
		case operator == "EMC":
			tags--
		case operator == "BT" && tags == 0:
			line = []byte("/Artifact <</Type /Pagination>> BDC\nBT\n")
		case operator == "ET" && tags == 0:
			line = []byte("ET\nEMC\n")
		}
		marked = append(marked, line...)
	}
	return marked
}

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
	return Stream("/Filter /FlateDecode", packed.Bytes())
}
