package md2pdf

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
)

// followSummary orders a book as the SUMMARY.md among its files does, and leaves
// that out. Files of its folder that it does not list come after those that it does.
// A summary that is the only input brings its chapters with it.
func (d *draft) followSummary(inputs []batch.Document) []batch.Document {
	at := slices.IndexFunc(inputs, func(input batch.Document) bool { return strings.EqualFold(filepath.Base(input.Path), "SUMMARY.md") })
	if at < 0 || !d.Merge || d.syntax().OnlyGFM {
		return inputs
	}
	summary := inputs[at]
	loader := d.loader(filepath.Dir(realPath(summary.Path)))
	text, _, _ := source.Decode(summary.Data) // a fault is reported when the file is read as a chapter
	_, text, _ = source.Split(text)
	rest := slices.Delete(slices.Clone(inputs), at, at+1)
	realPaths := map[string]string{}
	for _, input := range rest {
		realPaths[input.Path] = realPath(input.Path)
	}
	var chapters []batch.Document
	var missing []Message
	seen := map[string]bool{}
	for _, name := range markdown.Chapters(text) {
		file := resource.Resolve(loader.Locate(name))
		if seen[file] {
			continue
		}
		seen[file] = true
		if i := slices.IndexFunc(rest, func(input batch.Document) bool { return realPaths[input.Path] == file }); i >= 0 {
			chapters, rest = append(chapters, rest[i]), slices.Delete(rest, i, i+1)
		} else if data, err := loader.Read(file); err != nil {
			missing = append(missing, diag.Warnf(diag.CodeOf(err), "%s: the chapter %q is left out: %v", summary.Path, name, err))
		} else if relative, err := filepath.Rel(loader.Folder, file); err == nil && len(inputs) == 1 {
			chapters = append(chapters, batch.Document{Path: filepath.Join(filepath.Dir(summary.Path), relative), Data: data})
		}
	}
	if len(chapters) == 0 {
		return inputs
	}
	d.messages = append(d.messages, missing...)
	return slices.Insert(rest, placeOfBook(inputs, rest, loader.Folder), chapters...)
}

// placeOfBook returns how many of the other inputs were named before the summary's folder, or are its README.
func placeOfBook(inputs, others []batch.Document, folder string) int {
	place := 0
	for place < len(others) && inputs[place].Path == others[place].Path &&
		!strings.HasPrefix(realPath(others[place].Path), folder+string(filepath.Separator)) {
		place++
	}
	if place < len(others) && strings.EqualFold(realPath(others[place].Path), filepath.Join(folder, "README.md")) {
		place++
	}
	return place
}

func realPath(path string) string {
	absolute, _ := filepath.Abs(path) // it fails only where no file can be read either
	return resource.Resolve(absolute)
}
