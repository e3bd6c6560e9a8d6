package pdf

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// FormulaPrefix starts the description of a figure that is to be tagged as a
// formula, a tag that no HTML makes Chromium write.
const FormulaPrefix = "formula:"

var cellID = regexp.MustCompile(`\(node\d{8,}\)`)

// RepairTags makes the structure tree valid, and the same on every run.
func (f *File) RepairTags() {
	// These two come from PDF 2.0, and older readers drop what they hold.
	f.extend(reference(f.object(f.catalog), "StructTreeRoot"), "/RoleMap <</Em /Span\n/Strong /Span>>")
	var withIDs []int
	for n, object := range f.objects {
		if bytes.HasPrefix(object, []byte("<</Type /StructElem\n")) || bytes.HasPrefix(object, []byte("<</Limits [(node")) {
			f.objects[n] = tagFormula(object)
			if bytes.Contains(object, []byte("(node")) {
				withIDs = append(withIDs, n)
			}
		}
	}
	f.renumberCells(withIDs)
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

// renumberCells replaces the ids of table headers, which count all that the
// browser has done so far, with their ranks. That keeps their index sorted.
func (f *File) renumberCells(objects []int) {
	var ids []string
	for _, n := range objects {
		for _, id := range cellID.FindAll(f.objects[n], -1) {
			ids = append(ids, string(id))
		}
	}
	slices.Sort(ids)
	ids = slices.Compact(ids)
	for _, n := range objects {
		f.objects[n] = cellID.ReplaceAllFunc(f.objects[n], func(id []byte) []byte {
			rank, _ := slices.BinarySearch(ids, string(id))
			return fmt.Appendf(nil, "(node%08d)", rank)
		})
	}
}
