package pdffile

import (
	"bytes"
	"testing"
)

func TestParseReadsWhatBytesWrites(t *testing.T) {
	f := &File{objects: [][]byte{nil}}
	f.catalog, f.info = f.add("<</Type /Catalog>>"), f.add("<<>>")
	f.SetMetadata(Metadata{Title: `a (b) \`, Author: "é\n😀"})
	data := f.Bytes()
	if !bytes.Contains(data, []byte(`/Title (a \(b\) \\)`+"\n/Author <FEFF00E9000AD83DDE00>")) {
		t.Errorf("got %s", data)
	}
	if again, err := Parse(data); err != nil || !bytes.Equal(again.Bytes(), data) {
		t.Errorf("it does not survive parsing: %v", err)
	}
	for end := range bytes.Index(data, []byte("/Info")) {
		if _, err := Parse(data[:end]); err == nil {
			t.Errorf("the first %d bytes pass as a PDF", end)
		}
	}
}

func TestCellIDsDoNotDependOnTheBrowsersOrder(t *testing.T) {
	repaired := func(a, b int, names string) []byte {
		f := &File{objects: [][]byte{nil}}
		f.add("<</Type /StructElem\n/ID (node%08d)>>", a)
		f.add("<</Type /StructElem\n/ID (node%08d)>>", b)
		f.add("<</Type /StructElem\n/Headers [(node%08d)]>>", b)
		f.add("<</Limits [(node00000007) (node00000009)]\n/Names [%s]>>", names)
		f.RepairTags()
		return f.Bytes()
	}
	first := repaired(7, 9, "(node00000007) 1 0 R (node00000009) 2 0 R")
	second := repaired(9, 7, "(node00000007) 2 0 R (node00000009) 1 0 R")
	if !bytes.Equal(first, second) || !bytes.Contains(first, []byte("/Headers [(cell00000001)]")) {
		t.Errorf("got\n%s\nand\n%s", first, second)
	}
}

func TestOnlyUntaggedTextInTheMarginsIsAnArtifact(t *testing.T) {
	const tagged, rest = "q\n/P <</MCID 0 >>BDC\nBT\nET\nEMC\nq\nQ\n", "Q\nq\nBT\nET\nQ\n"
	got := string(markRunningText([]byte(tagged + "BT\nET\n" + rest)))
	if want := tagged + "/Artifact <</Type /Pagination>> BDC\nBT\nET\nEMC\n" + rest; got != want {
		t.Errorf("got %q", got)
	}
}
