// Package pdffile finishes the PDFs of both engines. It is no general reader:
// it relies on Chromium's plain layout, with one cross-reference table, no
// object streams, and each key of a dictionary on a line of its own.
package pdffile

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var errUnexpected = errors.New("the browser's PDF has an unexpected structure")

// File is a PDF as a list of objects.
type File struct {
	objects [][]byte // by number, without "obj" and "endobj"; number 0 is unused
	catalog int
	info    int
}

// Parse splits a printed PDF into its objects.
func Parse(data []byte) (*File, error) {
	const entrySize = 20
	start := bytes.LastIndex(data, []byte("\nxref\n0 "))
	if start < 0 {
		return nil, errUnexpected
	}
	size, table, _ := bytes.Cut(data[start+len("\nxref\n0 "):], []byte("\n"))
	count, err := strconv.Atoi(string(size))
	if err != nil || count < 1 || count > len(table)/entrySize {
		return nil, errUnexpected
	}
	offsets := make([]int, count)
	for n := range offsets {
		if offsets[n], err = strconv.Atoi(string(table[n*entrySize:][:10])); err != nil || offsets[n] < 0 || offsets[n] > start {
			return nil, errUnexpected
		}
	}
	ends := append(slices.Sorted(slices.Values(offsets)), start+1)
	trailer := table[count*entrySize:]
	f := &File{objects: make([][]byte, count), catalog: reference(trailer, "Root"), info: reference(trailer, "Info")}
	for n := 1; n < count; n++ {
		next, _ := slices.BinarySearch(ends, offsets[n]+1)
		body, opened := bytes.CutPrefix(data[offsets[n]:ends[next]], []byte(strconv.Itoa(n)+" 0 obj\n"))
		body, closed := bytes.CutSuffix(body, []byte("\nendobj\n"))
		if !opened || !closed {
			return nil, errUnexpected
		}
		f.objects[n] = slices.Clip(body)
	}
	if !bytes.HasSuffix(f.object(f.catalog), []byte(">>")) || f.object(f.info) == nil {
		return nil, errUnexpected
	}
	return f, nil
}

// Bytes writes the file. Its identifier is a hash of its content.
func (f *File) Bytes() []byte {
	const perObject = 48 // its first and last lines, and its entry in the table
	size := 0
	for _, object := range f.objects {
		size += len(object) + perObject
	}
	out := append(make([]byte, 0, size), "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"...)
	table := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(f.objects))
	for n := 1; n < len(f.objects); n++ {
		table = fmt.Appendf(table, "%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", n, f.objects[n])
	}
	hash := sha256.Sum256(out)
	return fmt.Appendf(out, "%strailer\n<</Size %d\n/Root %d 0 R\n/Info %d 0 R\n/ID [<%x> <%[5]x>]>>\nstartxref\n%d\n%%%%EOF\n",
		table, len(f.objects), f.catalog, f.info, hash[:16], len(out))
}

// object returns nil for a number that the file does not have.
func (f *File) object(n int) []byte {
	if n < 1 || n >= len(f.objects) {
		return nil
	}
	return f.objects[n]
}

func (f *File) add(format string, args ...any) int {
	return f.Add(fmt.Appendf(nil, format, args...))
}

// extend adds entries to the dictionary that is object n.
func (f *File) extend(n int, entries string) {
	if open, ok := bytes.CutSuffix(f.object(n), []byte(">>")); ok {
		f.objects[n] = fmt.Appendf(nil, "%s\n%s>>", open, entries)
	}
}

var (
	anyReference = lazy.Pattern(`(\d+) 0 R\b`)
	kids         = lazy.Pattern(`/Kids \[[^\]]*`)
)

// reference returns the number of the object that a dictionary's key points to, or 0.
func reference(dictionary []byte, key string) int {
	_, value, _ := bytes.Cut(dictionary, []byte("/"+key+" "))
	number, _, _ := bytes.Cut(value, []byte(" 0 R"))
	n, _ := strconv.Atoi(string(number))
	return n
}

// pages returns the numbers of the page objects, in order.
func (f *File) pages() []int {
	var pages []int
	seen := map[int]bool{}
	var visit func(n int)
	visit = func(n int) {
		if seen[n] {
			return
		}
		seen[n] = true
		if bytes.HasPrefix(f.object(n), []byte("<</Type /Page\n")) {
			pages = append(pages, n)
			return
		}
		for _, kid := range anyReference().FindAllSubmatch(kids().Find(f.object(n)), -1) {
			number, _ := strconv.Atoi(string(kid[1]))
			visit(number)
		}
	}
	visit(reference(f.object(f.catalog), "Pages"))
	return pages
}

var literalEscapes = strings.NewReplacer(`\`, `\\`, "(", `\(`, ")", `\)`)

// Text returns s as a PDF string.
func Text(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' }) {
		return "(" + literalEscapes.Replace(s) + ")"
	}
	hex := []byte("<FEFF")
	for _, unit := range utf16.Encode([]rune(s)) {
		hex = fmt.Appendf(hex, "%04X", unit)
	}
	return string(hex) + ">"
}
