package markdown

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	embedPattern = lazy.Pattern(`!\[\[([^\[\]\n]+)\]\]`)
	anyNoteLabel = lazy.Pattern(`\[\^[^\[\]\s]+`)
)

// embedNotes returns the edits that put a note, or a section or block of it, in the
// place of ![[Note]]. What it leaves, such as an embed in a table, is read as a link.
func (r *reading) embedNotes() (edits []edit) {
	for _, embed := range r.find("![[", embedPattern) {
		line := strings.TrimLeft(string(r.source[bytes.LastIndexByte(r.source[:embed.start()], '\n')+1:embed.start()]), " \t>")
		if r.isListing || !r.isLive(embed.start()) || strings.HasPrefix(line, "|") || strings.HasPrefix(line, "#") {
			continue
		}
		target := readWikiTarget(embed.group(1))
		file := r.Path
		if target.name != "" {
			file = r.findByName(target.name)
		}
		if !strings.EqualFold(filepath.Ext(file), ".md") {
			continue
		}
		if note, ok := r.readNote(embed.start(), file, target.place); ok {
			if !r.startsLine(embed.start()) || line == "" && !strings.ContainsAny(r.lineBefore(embed.start()), "-+*.)") {
				note = "\n\n" + note
			}
			edits = append(edits, embed.becomes(r.indented(embed.start(), note+"\n\n")))
		}
	}
	return edits
}

func (r *reading) readNote(offset int, file, place string) (string, bool) {
	whole, err := r.Files.ReadText(file)
	if err != nil {
		r.warn(offset, conversion.CodeBadInclude, "%s is not embedded: %v", filepath.Base(file), err)
		return "", false
	}
	_, whole, _ = r.Split(whole)
	note := newReading(whole, r.Options)
	dropComments(note)
	note.renameNotes(fmt.Sprint("-embed", r.inclusions.count))
	excerpt := string(note.source)
	if place != "" {
		if excerpt = note.placeNamed(place); excerpt == "" {
			r.warn(offset, conversion.CodeBadInclude, "%s is not embedded: it has no heading or block %q", filepath.Base(file), place)
			return "", false
		}
		excerpt += note.notesFor(excerpt)
	}
	return r.expand(offset, file, place, excerpt, false), true
}

// renameNotes keeps the labels of a note's footnotes apart from those of the text around it.
func (r *reading) renameNotes(suffix string) {
	var edits []edit
	for _, label := range r.find("[^", anyNoteLabel) {
		isDefined := func(note *east.Footnote) bool { return "[^"+string(note.Ref) == label.group(0) }
		if r.isLive(label.start()) && slices.ContainsFunc(r.drafted().notes, isDefined) {
			edits = append(edits, label.becomes(label.group(0)+suffix))
		}
	}
	r.rewrite(edits)
}

// notesFor returns the definitions of the footnotes that an excerpt refers to and lacks.
func (r *reading) notesFor(excerpt string) (definitions string) {
	for _, note := range r.drafted().notes {
		label := "[^" + string(note.Ref) + "]"
		if strings.Contains(excerpt, label) && !strings.Contains(excerpt, label+":") {
			definitions += "\n\n" + r.sourceOf(note)
		}
	}
	return definitions
}

// placeNamed returns the section under a heading or the block that ends in ^id, or "".
func (r *reading) placeNamed(place string) string {
	root := r.drafted().root
	if strings.HasPrefix(place, "^") {
		return r.blockNamed(root, place)
	}
	headings := all[*ast.Heading](root)
	for i, heading := range headings {
		if !strings.EqualFold(Slug(typedText(heading, r.source)), Slug(place)) {
			continue
		}
		end := len(r.source)
		if next := slices.IndexFunc(headings[i+1:], func(h *ast.Heading) bool { return h.Level <= heading.Level }); next >= 0 {
			end = headings[i+1+next].Pos()
		}
		return string(r.source[heading.Pos():end])
	}
	return ""
}

func (r *reading) blockNamed(root ast.Node, id string) string {
	for _, block := range all[ast.Node](root) {
		if !ast.IsParagraph(block) && block.Kind() != ast.KindTextBlock {
			continue
		}
		words := strings.TrimSpace(string(block.Lines().Value(r.source)))
		if words == id && block.PreviousSibling() != nil { // the id of a table, a list or a quotation follows it
			return string(r.source[block.PreviousSibling().Pos():block.Pos()])
		}
		if rest, ok := strings.CutSuffix(words, id); ok {
			return rest
		}
	}
	return ""
}

// sourceOf returns a top-level block as it was typed.
func (r *reading) sourceOf(block ast.Node) string {
	if next := block.NextSibling(); next != nil && next.Pos() > block.Pos() {
		return string(r.source[block.Pos():next.Pos()])
	}
	return string(r.source[block.Pos():])
}
