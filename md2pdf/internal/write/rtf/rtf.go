// Package rtf writes a document as Rich Text Format 1.9, in ASCII.
package rtf

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

type writer struct {
	*export.Input
	bytes.Buffer
	doc    *wordproc.Document
	faces  []computed.Face
	colors []computed.Color
}

// Write returns the RTF file.
func Write(e *export.Input) ([]byte, error) {
	w := &writer{Input: e, doc: wordproc.Build(e)}
	w.faces = w.doc.Styles.Faces()
	w.stylesheet()
	w.lists()
	w.info()
	w.page()
	w.blocks(w.doc.Blocks, 0, `\par`)
	// The colours come first in the file, and are known last.
	rest := bytes.Clone(w.Bytes())
	w.Reset()
	w.put(`{\rtf1\ansi\ansicpg1252\deff0\uc1` + "\n")
	w.fontTable()
	w.colorTable()
	return slices.Concat(w.Bytes(), rest, []byte("}\n")), nil
}

func (w *writer) put(code string) { w.WriteString(code) }

func (w *writer) putf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

func (w *writer) putIf(condition bool, code string) {
	if condition {
		w.put(code)
	}
}

// escape returns text as RTF. All but printable ASCII is written as UTF-16, with ? for old readers.
func escape(text string) string {
	var out []byte
	for _, r := range export.Legible(text) {
		switch {
		case r == '\\', r == '{', r == '}':
			out = append(out, '\\', byte(r))
		case r == '\n':
			out = append(out, "\\line\n"...)
		case r == '\t':
			out = append(out, `\tab `...)
		case r >= ' ' && r <= '~':
			out = append(out, byte(r))
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				out = fmt.Appendf(out, `\u%d\'3f`, int16(unit))
			}
		}
	}
	return string(out)
}

// color returns a colour's number in the table; 0 is the reader's own.
func (w *writer) color(c computed.Color) int {
	if c != "" && !slices.Contains(w.colors, c) {
		w.colors = append(w.colors, c)
	}
	return slices.Index(w.colors, c) + 1
}

func (w *writer) colorTable() {
	w.put(`{\colortbl;`)
	for _, c := range w.colors {
		w.putf(`\red%d\green%d\blue%d;`, c.RGBA().R, c.RGBA().G, c.RGBA().B)
	}
	w.put("}\n")
}

func (w *writer) fontTable() {
	w.put(`{\fonttbl`)
	for i, face := range w.faces {
		family := map[string]string{"serif": `\froman\fcharset0\fprq2`, "sans-serif": `\fswiss\fcharset0\fprq2`, "monospace": `\fmodern\fcharset0\fprq1`}[face.Kind]
		w.putf(`{\f%d%s %s`, i, family, escape(strings.ReplaceAll(face.Name, ";", "")))
		w.putIf(face.Name != face.StandIn(), `{\*\falt `+face.StandIn()+`}`)
		w.put(`;}`)
	}
	w.put("}\n")
}

func (w *writer) info() {
	meta := w.Document.Meta
	w.put(`{\info`)
	for _, field := range [][2]string{{"title", meta.Title}, {"subject", meta.Subject}, {"author", meta.Author}, {"keywords", meta.Keywords}} {
		w.putIf(field[1] != "", `{\`+field[0]+` `+escape(field[1])+`}`)
	}
	if date := w.Date.UTC(); !date.IsZero() {
		w.putf(`{\creatim\yr%d\mo%d\dy%d\hr%d\min%d}`, date.Year(), date.Month(), date.Day(), date.Hour(), date.Minute())
	}
	w.put("}\n")
}

func (w *writer) page() {
	s := w.Sheet
	w.putf(`\paperw%d\paperh%d\margt%d\margr%d\margb%d\margl%d\widowctrl\ftnbj\htmautsp`,
		wordproc.Twips(s.Width), wordproc.Twips(s.Height), wordproc.Twips(s.Top), wordproc.Twips(s.Right), wordproc.Twips(s.Bottom), wordproc.Twips(s.Left))
	w.putIf(s.Width > s.Height, `\landscape`)
	w.putIf(w.doc.Hyphenated, `\hyphauto1`)
	w.putf(`\sectd\headery%d\footery%d`, wordproc.Twips(s.Top*wordproc.RunningShare), wordproc.Twips(s.Bottom*wordproc.RunningShare))
	firstDiffers := w.doc.FirstPageDiffers()
	w.putIf(firstDiffers, `\titlepg`)
	w.put("\n")
	w.margins("", w.doc.Others)
	if firstDiffers {
		w.margins("f", w.doc.First)
	}
}

func (w *writer) margins(pages string, m wordproc.Margins) {
	w.put(`{\header` + pages)
	w.paragraph(m.Header, 0, "", `\par`)
	w.put(`}{\footer` + pages)
	w.paragraph(m.Footer, 0, "", `\par`)
	w.put("}\n")
}
