package testpdf

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

// fileID is constant, so that the bytes are.
const fileID = "mdbridge testpdf"

// file lays the objects out with their cross-reference table and trailer.
func (d *Document) file(info Ref) []byte {
	trailer := fmt.Sprintf("/Root %v /Info %v /ID [<%x> <%x>]", catalogRef, info, fileID, fileID)
	if d.lock != nil {
		trailer += " /Encrypt " + d.encrypt().String()
	}
	out := []byte("%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
	table := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(d.objects)+1)
	for i, o := range d.objects {
		table = fmt.Appendf(table, "%010d 00000 n \n", len(out))
		if o.data != nil {
			o.body = fmt.Sprintf("<< %s /Length %d >>\nstream\n%s\nendstream", o.body, len(o.data), o.data)
		}
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, o.body)
	}
	return fmt.Appendf(out, "%strailer\n<< /Size %d %s >>\nstartxref\n%d\n%%%%EOF\n", table, len(d.objects)+1, trailer, len(out))
}

// String returns any text as a PDF string, for use in raw objects.
func String(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII || unicode.IsControl(r) }) {
		return fmt.Sprintf("<%x>", text)
	}
	out := []byte("<feff")
	for _, unit := range utf16.Encode([]rune(text)) {
		out = fmt.Appendf(out, "%04x", unit)
	}
	return string(out) + ">"
}

// numbers writes operands. PDF has no exponents.
func numbers(values ...float64) string {
	words := make([]string, len(values))
	for i, v := range values {
		words[i] = strconv.FormatFloat(math.Round(v*1e5)/1e5, 'f', -1, 64)
	}
	return strings.Join(words, " ")
}
