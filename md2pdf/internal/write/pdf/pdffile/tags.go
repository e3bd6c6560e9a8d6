package pdffile

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// FormulaPrefix starts the description of a figure that is to be tagged as a
// formula, a tag that no HTML makes Chromium write.
const FormulaPrefix = "formula:"

var cellID = lazy.Pattern(`\(node\d{8,}\)`)

// RepairTags makes the structure tree valid, and the same on every run.
func (f *File) RepairTags() {
	// These two come from PDF 2.0, and older readers drop what they hold.
	f.extend(reference(f.object(f.catalog), "StructTreeRoot"), "/RoleMap <</Em /Span\n/Strong /Span>>")
	var elements []int
	for n, object := range f.objects {
		if bytes.HasPrefix(object, []byte("<</Type /StructElem\n")) {
			f.objects[n] = tagFormula(object)
			elements = append(elements, n)
		}
	}
	f.renumberCells(elements)
}

var formulaMarks = [][2]string{
	{"\n/Alt (" + FormulaPrefix, "\n/Alt ("},
	{"\n/Alt <FEFF00" + strings.ReplaceAll(fmt.Sprintf("% X", FormulaPrefix), " ", "00"), "\n/Alt <FEFF"},
}

func tagFormula(element []byte) []byte {
	for _, mark := range formulaMarks {
		if bytes.Contains(element, []byte(mark[0])) {
			element = bytes.Replace(element, []byte(mark[0]), []byte(mark[1]), 1)
			return bytes.Replace(element, []byte("\n/S /Figure\n"), []byte("\n/S /Formula\n"), 1)
		}
	}
	return element
}

// renumberCells replaces the ids of table headers, which depend on what the
// browser did before and in what order, with ids in the order of the file.
func (f *File) renumberCells(elements []int) {
	renamed := map[string]string{}
	var index []byte
	for _, n := range elements {
		if _, id, found := bytes.Cut(f.objects[n], []byte("\n/ID ")); found {
			name := cellName(len(renamed))
			renamed[string(cellID().Find(id))] = name
			index = fmt.Appendf(index, "%s %d 0 R ", name, n)
		}
	}
	for n, object := range f.objects {
		if bytes.HasPrefix(object, []byte("<</Limits [(node")) {
			f.objects[n] = fmt.Appendf(nil, "<</Limits [%s %s]\n/Names [%s]>>", cellName(0), cellName(len(renamed)-1), index)
		}
	}
	for _, n := range elements {
		f.objects[n] = cellID().ReplaceAllFunc(f.objects[n], func(id []byte) []byte {
			return []byte(cmp.Or(renamed[string(id)], "()"))
		})
	}
}

// cellName has a fixed width, as the index must be sorted.
func cellName(rank int) string { return fmt.Sprintf("(cell%08d)", rank) }
