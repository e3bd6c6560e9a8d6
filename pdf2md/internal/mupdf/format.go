package mupdf

import (
	"archive/zip"
	"bytes"
	"path"
	"slices"
	"strings"
)

// Format is a kind of file that can be opened, named by its usual extension.
type Format string

// The formats.
const (
	PDF  Format = "pdf"
	EPUB Format = "epub"
	XPS  Format = "xps"
	MOBI Format = "mobi"
	FB2  Format = "fb2"
	DOCX Format = "docx"
	PNG  Format = "png"
	JPEG Format = "jpeg"
	TIFF Format = "tiff"
	GIF  Format = "gif"
	BMP  Format = "bmp"
	JP2  Format = "jp2"
)

// Reflows reports whether the format has no pages until MuPDF lays it out.
func (f Format) Reflows() bool { return slices.Contains([]Format{EPUB, MOBI, FB2, DOCX}, f) }

// MarkerReach is how many other bytes readers accept before a PDF's header,
// and after its end.
const MarkerReach = 1024

var signatures = []struct {
	format Format
	offset int
	bytes  string
}{
	{PDF, 0, "%PDF-"},
	{PNG, 0, "\x89PNG\r\n\x1a\n"},
	{JPEG, 0, "\xff\xd8\xff"},
	{TIFF, 0, "II*\x00"},
	{TIFF, 0, "MM\x00*"},
	{GIF, 0, "GIF87a"},
	{GIF, 0, "GIF89a"},
	{JP2, 0, "\x00\x00\x00\x0cjP  "},
	{MOBI, 60, "BOOKMOBI"},
	{MOBI, 60, "TEXtREAd"},
}

// FormatOf tells a file's format by its content. It is "" for any other file.
func FormatOf(data []byte) Format {
	start := string(data[:min(len(data), MarkerReach)])
	has := func(offset int, want string) bool { return strings.HasPrefix(start[min(offset, len(start)):], want) }
	for _, s := range signatures {
		if has(s.offset, s.bytes) {
			return s.format
		}
	}
	switch {
	case has(0, "PK\x03\x04"):
		return formatOfArchive(data)
	case strings.Contains(start, "%PDF-"):
		return PDF
	case strings.Contains(start, "<FictionBook"):
		return FB2
	case has(0, "BM") && has(6, "\x00\x00\x00\x00"):
		return BMP
	default:
		return ""
	}
}

func formatOfArchive(data []byte) Format {
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil { // with an odd name in it, there is both a reader and an error
		return ""
	}
	for _, file := range archive.File {
		switch name := strings.ToLower(file.Name); {
		case name == "meta-inf/container.xml":
			return EPUB
		case strings.HasPrefix(name, "word/document"):
			return DOCX
		case path.Ext(name) == ".fdseq", strings.Contains(name, ".fdseq/"):
			return XPS
		}
	}
	return ""
}
