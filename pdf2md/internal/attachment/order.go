package attachment

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
)

// splitKey parts a key such as "<3>roof.pdf" into a folder's ID and a name.
func splitKey(key string) (folder, name string) {
	if rest, tagged := strings.CutPrefix(key, "<"); tagged {
		if folder, name, closed := strings.Cut(rest, ">"); closed {
			return folder, name
		}
	}
	return "", key
}

// folderPaths gives the path of each folder by its ID. A path ends with a slash,
// but for that of the root, which is empty.
func folderPaths(root mupdf.Object) map[string]string {
	// No real path is this long, and a chain of folders would else cost the square of its length.
	const maxPathBytes = 1024
	paths, parents := map[string]string{}, map[int]string{}
	linked := func(folder mupdf.Object) []mupdf.Object {
		return []mupdf.Object{folder.Get("Child"), folder.Get("Next")}
	}
	for folder := range walk(root, linked) {
		path := parents[folder.ID]
		if name := oneLine(folder.Get("Name")); folder != root && name != "" && len(path) < maxPathBytes {
			path += name + "/"
		}
		paths[strconv.Itoa(int(folder.Get("ID").Number))] = path
		parents[folder.Get("Next").ID] = parents[folder.ID]
		parents[folder.Get("Child").ID] = path
	}
	return paths
}

// sortAsListed sorts by the columns that a portfolio names. Equals keep their order.
func sortAsListed(files []File, collection mupdf.Object) {
	sorting := collection.Get("Sort")
	columns, ascending := oneOrMore(sorting.Get("S")), oneOrMore(sorting.Get("A"))
	for i, column := range slices.Backward(columns) {
		kind := collection.Get("Schema").Get(column.Text).Get("Subtype").Text
		descends := i < len(ascending) && ascending[i].IsFalse
		slices.SortStableFunc(files, func(a, b File) int {
			if descends {
				a, b = b, a
			}
			x, y := a.cell(column.Text, kind), b.cell(column.Text, kind)
			return cmp.Or(cmp.Compare(x.Number, y.Number), cmp.Compare(strings.ToLower(x.Text), strings.ToLower(y.Text)))
		})
	}
}

func oneOrMore(value mupdf.Object) []mupdf.Object {
	if value.Len == 0 && value.Exists() {
		return []mupdf.Object{value}
	}
	return items(value)
}

// cell returns what a viewer shows of the file in a column of some kind.
func (f File) cell(column, kind string) mupdf.Object {
	switch kind {
	case "F":
		return mupdf.Object{Text: f.Name}
	case "Desc":
		return f.spec.Get("Desc")
	case "Size", "ModDate", "CreationDate":
		return streamOf(f.spec).Get("Params").Get(kind)
	case "CompressedSize":
		return streamOf(f.spec).Get("Length")
	}
	value := f.spec.Get("CI").Get(column)
	if data := value.Get("D"); data.Exists() { // the value has a prefix, which does not count
		return data
	}
	return value
}
