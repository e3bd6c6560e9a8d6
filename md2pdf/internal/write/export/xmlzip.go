package export

import (
	"archive/zip"
	"bytes"
	"hash/crc32"
	"html"
	"path"
	"slices"
	"strings"
)

// XMLDeclaration starts an XML file.
const XMLDeclaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// ZipEntry is one member of an archive.
type ZipEntry struct {
	Name string
	Data []byte
}

// XMLEntry returns a file that holds an XML document.
func XMLEntry(name, root string) ZipEntry {
	return ZipEntry{Name: name, Data: []byte(XMLDeclaration + root)}
}

// Zip packs the files in order. The same files give the same bytes.
func Zip(files []ZipEntry) ([]byte, error) {
	const newYear1980 = 1<<5 | 1 // the format's first day
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, file := range files {
		header := &zip.FileHeader{Name: file.Name, Method: zip.Deflate, ModifiedDate: newYear1980} //nolint:staticcheck // Modified would add a field that EPUB forbids
		create := archive.CreateHeader
		// These are compressed already, but for EPUB's mimetype, which must be legible.
		if file.Name == "mimetype" || slices.Contains([]string{".png", ".jpeg", ".gif", ".woff2"}, path.Ext(file.Name)) {
			size := uint64(len(file.Data))
			header.Method, header.CRC32, header.CompressedSize64, header.UncompressedSize64 = zip.Store, crc32.ChecksumIEEE(file.Data), size, size
			header.CreatorVersion, header.ReaderVersion, create = 20, 20, archive.CreateRaw
		}
		member, err := create(header)
		if err != nil {
			return nil, err
		}
		if _, err := member.Write(file.Data); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return packed.Bytes(), err
}

// EscapeXML returns text as XML, for an element or an attribute.
func EscapeXML(text string) string { return html.EscapeString(Legible(text)) }

// Legible shows control characters, which XML cannot hold and a terminal obeys, as their symbols: ␛ for an escape.
func Legible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t', r == '\n', r == '\r':
			return r
		case r < ' ':
			return '␀' + r
		case r == 0x7f:
			return '␡'
		case r >= 0x80 && r < 0xa0, r == 0xfffe, r == 0xffff:
			return '\ufffd'
		}
		return r
	}, text)
}
