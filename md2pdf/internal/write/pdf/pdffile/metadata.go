package pdffile

import (
	"strings"
	"time"
)

// Metadata is what a viewer shows as the document's properties.
type Metadata struct {
	Title, Author, Subject, Keywords string
	// Date may be zero; the time of printing is never written.
	Date time.Time
}

// SetMetadata replaces the browser's properties.
func (f *File) SetMetadata(m Metadata) {
	date := ""
	if !m.Date.IsZero() {
		date = m.Date.UTC().Format("D:20060102150405Z")
	}
	var entries []string
	for _, entry := range [][2]string{
		{"Title", m.Title}, {"Author", m.Author}, {"Subject", m.Subject}, {"Keywords", m.Keywords},
		{"Creator", "mdbridge"}, {"Producer", "mdbridge"}, {"CreationDate", date}, {"ModDate", date},
	} {
		if entry[1] != "" {
			entries = append(entries, "/"+entry[0]+" "+Text(entry[1]))
		}
	}
	f.objects[f.info] = []byte("<<" + strings.Join(entries, "\n") + ">>")
}
