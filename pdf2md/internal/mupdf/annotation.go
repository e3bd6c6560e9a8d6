package mupdf

// #include "reader.h"
import "C"

import (
	"strings"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n")

// annotations returns the page's annotations, each with its thread of replies.
func (r *Reader) annotations() []page.Annotation {
	recorded := unsafe.Slice(r.c.annotations.at, r.c.annotations.len)
	if len(recorded) == 0 {
		return nil
	}
	indexes := map[C.int]int{}
	all := make([]page.Annotation, len(recorded))
	for i, a := range recorded {
		indexes[a.id], all[i] = i, r.annotation(a)
	}
	delete(indexes, 0) // the id of none, and of an annotation that is no object of its own

	isReply := make([]bool, len(all))
	for i := range recorded {
		first := i
		for range recorded { // replies may form a loop
			parent, found := indexes[recorded[first].reply_to]
			if !found {
				isReply[i] = first != i && all[i].Kind == page.Comment
				break
			}
			first = parent
		}
		if isReply[i] {
			all[first].Replies = append(all[first].Replies, all[i])
		}
	}
	var threads []page.Annotation
	for i, a := range all {
		if !isReply[i] {
			threads = append(threads, a)
		}
	}
	return threads
}

func (r *Reader) annotation(a C.md_annotation) page.Annotation {
	out := page.Annotation{
		Kind: page.AnnotationKind(a.kind), Box: rect(a.box),
		Text: strings.TrimSpace(lineEnds.Replace(r.string(a.text))), Author: strings.TrimSpace(r.string(a.author)),
	}
	for _, area := range unsafe.Slice(r.c.areas.at, r.c.areas.len)[a.first_area:][:a.areas] {
		out.Areas = append(out.Areas, rect(area))
	}
	if out.Areas == nil && (out.Kind == page.Highlight || out.Kind == page.StrikeOut) {
		out.Areas = []page.Rect{out.Box}
	}
	return out
}
