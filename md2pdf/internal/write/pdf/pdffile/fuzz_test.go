package pdffile

import (
	"bytes"
	"testing"
)

// printed returns a file in the browser's layout, with every part that is finished.
func printed() *File {
	f := &File{objects: [][]byte{nil}}
	f.catalog = f.add("<</Type /Catalog\n/Pages 3 0 R\n/Dests 6 0 R\n/StructTreeRoot 7 0 R>>")
	f.info = f.add("<<>>")
	f.add("<</Type /Pages\n/Kids [4 0 R]>>")
	f.add("<</Type /Page\n/Parent 3 0 R\n/Annots [9 0 R]\n/Contents 5 0 R>>")
	f.add("%s", deflate([]byte("q\nBT\nET\nQ\n")))
	f.add("<</a#2520b [4 0 R /XYZ 0 0 0]>>")
	f.add("<</Type /StructTreeRoot>>")
	f.add("<</Type /StructElem\n/S /Figure\n/Alt (formula:x)\n/ID (node00000007)>>")
	f.add("<</Type /Annot\n/URI (wrapped:a%%20b)>>")
	f.add("<</Limits [(node00000007) (node00000007)]>>")
	return f
}

func finish(f *File, title string) []byte {
	f.CleanPages()
	f.RepairTags()
	f.RelativeLinks("wrapped:")
	f.SetBookmarks([]Bookmark{{Title: title, Level: 2, To: f.Destinations()["a b"]}, {Level: 1}})
	f.SetMetadata(Metadata{Title: title})
	return f.Bytes()
}

// Whatever the browser prints is refused, or finished into a file that parses.
func FuzzFinish(f *testing.F) {
	f.Add(printed().Bytes(), "Title")
	f.Add(printed().Bytes(), ")\\\nxref\n0 1\n\xff")
	f.Fuzz(func(t *testing.T, data []byte, title string) {
		file, err := Parse(data)
		if err != nil {
			return
		}
		finished := finish(file, title)
		if again, err := Parse(finished); err != nil || !bytes.Equal(again.Bytes(), finished) {
			t.Fatalf("%v, from\n%s", err, finished)
		}
	})
}

// A change to a whole file seldom keeps its offsets right, so this changes one object.
func FuzzFinishObject(f *testing.F) {
	for n, object := range printed().objects {
		f.Add(uint8(n), object)
	}
	f.Fuzz(func(t *testing.T, n uint8, object []byte) {
		file := printed()
		file.objects[int(n)%len(file.objects)] = object
		file, err := Parse(file.Bytes())
		if err != nil {
			return
		}
		if _, err := Parse(finish(file, "Title")); err != nil {
			t.Fatal(err)
		}
	})
}
