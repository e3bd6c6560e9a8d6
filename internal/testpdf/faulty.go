package testpdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// Endless returns a PDF that would take centuries to read, in little memory.
func Endless() []byte { return doubling("") }

// Swelling returns a small PDF whose page has more letters than any memory holds.
func Swelling() []byte {
	return doubling("BT /F 9 Tf 72 400 Td (" + strings.Repeat("x", 80) + ") Tj ET")
}

// doubling draws some content 2^50 times, as each form draws the next one twice.
func doubling(content string) []byte {
	const entries = "/Subtype /Form /BBox [0 0 612 792] /Resources "
	doc := New()
	form := doc.Stream(entries+"<< /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>", []byte(content))
	for range 50 {
		form = doc.Stream(fmt.Sprintf("%s<< /XObject << /X %v >> >>", entries, form), []byte("/X Do /X Do"))
	}
	page := doc.Page(Letter)
	page.Raw(page.Resource("XObject", form.String()) + " Do")
	return doc.Bytes()
}

// Nested returns a page of text whose bookmarks nest so many levels deep.
func Nested(levels int) []byte {
	doc := New()
	doc.Page(Letter).Text(72, 200, "Nested")
	root := doc.Object("")
	doc.Set(root, fmt.Sprintf("<< /First %v /Last %[1]v >>", root+1))
	for parent := root; parent < root+Ref(levels); parent++ {
		doc.Object(fmt.Sprintf("<< /Title (a) /Parent %v /First %v /Last %[2]v >>", parent, parent+2))
	}
	doc.Object(fmt.Sprintf("<< /Title (z) /Parent %v >>", root+Ref(levels)))
	doc.Catalog = "/Outlines " + root.String()
	return doc.Bytes()
}

// Packed returns a page of text, and a font whose file unpacks to size bytes.
func Packed(size int) []byte {
	var packed bytes.Buffer
	packer := zlib.NewWriter(&packed)
	_, _ = packer.Write(make([]byte, size)) // a buffer takes everything
	_ = packer.Close()

	doc := New()
	file := doc.Stream("/Filter /FlateDecode", packed.Bytes())
	page := doc.Page(Letter)
	page.Text(72, 200, "Packed")
	font := fmt.Sprintf("<< /Type /Font /Subtype /Type1 /BaseFont /Big /FontDescriptor << /FontName /Big /FontFile %v >> >>", file)
	page.Raw("BT " + page.Resource("Font", font) + " 9 Tf ET")
	return doc.Bytes()
}

// Damage returns a copy of a file with one of the faults that disks, downloads
// and careless programs cause.
func Damage(pdf []byte, random *rand.Rand) []byte {
	pdf = slices.Clone(pdf)
	from := random.IntN(len(pdf))
	to := min(from+1+random.IntN(512), len(pdf))
	switch random.IntN(6) {
	case 0:
		return pdf[:from]
	case 1:
		clear(pdf[from:to])
	case 2:
		return slices.Delete(pdf, from, to)
	case 3:
		for range 1 + len(pdf)/1000 {
			pdf[random.IntN(len(pdf))] ^= 1 << random.IntN(8)
		}
	default:
		odd := []string{"0", "1", "2", "-1", "0.000001", "99999", "2147483647", "-2147483648", strings.Repeat("9", 39)}
		return regexp.MustCompile(`\b[0-9.]+\b`).ReplaceAllFunc(pdf, func(number []byte) []byte {
			if random.IntN(40) > 0 {
				return number
			}
			return []byte(odd[random.IntN(len(odd))])
		})
	}
	return pdf
}
