package rtf

import (
	"cmp"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// blocks writes blocks that are nested in depth tables. The last paragraph closes with ending in place of \par.
func (w *writer) blocks(blocks []wordproc.Block, depth int, ending string) {
	for i, block := range blocks {
		switch block := block.(type) {
		case *wordproc.Paragraph:
			w.paragraph(block, depth, "", endingAt(i, blocks, ending))
		case *wordproc.Table:
			w.table(block, depth+1)
		}
	}
}

func endingAt(i int, blocks []wordproc.Block, last string) string {
	if i == len(blocks)-1 {
		return last
	}
	return `\par`
}

// paragraph puts lead, which is RTF, before the text.
func (w *writer) paragraph(p *wordproc.Paragraph, depth int, lead, ending string) {
	w.put(`\pard\plain`)
	if depth > 0 {
		w.putf(`\intbl\itap%d`, depth)
	}
	w.format(p)
	w.put(" " + lead)
	// Readers that know no lists show this instead.
	if p.Item != nil && p.Item.Label != "" && p.Item.List.Marker != wordproc.Task {
		w.putf(`{\listtext %s\tab}`, escape(p.Item.Label))
	}
	w.putIf(p.Number != "", escape(p.Number)+" ")
	for _, runs := range wordproc.Linked(p.Runs) {
		w.linked(runs, p.Style.Size)
	}
	w.put(ending + "\n")
}

func (w *writer) linked(runs []wordproc.Run, size float64) {
	if link := runs[0].Link; link != (wordproc.Link{}) {
		instruction := "HYPERLINK"
		if link.Address != "" {
			instruction += ` "` + link.Address + `"`
		}
		if link.Bookmark != "" {
			instruction += ` \l "` + link.Bookmark + `"`
		}
		w.openField(instruction)
		defer w.put(`}}`)
	}
	for _, run := range runs {
		if run.Style != nil { // LibreOffice gives a character style a size of its own
			run.Size = cmp.Or(run.Size, size)
		}
		w.run(run)
	}
}

func (w *writer) openField(instruction string) {
	w.putf(`{\field{\*\fldinst{%s}}{\fldrslt `, escape(instruction))
}

func (w *writer) run(run wordproc.Run) {
	switch {
	case run.Bookmark != "":
		w.putf(`{\*\bkmkstart %s}{\*\bkmkend %[1]s}`, run.Bookmark)
	case run.Image != nil:
		w.image(run.Image)
	case run.Note != nil:
		w.note(run)
	case run.Field != "":
		w.openField(run.Field)
		w.formatted(run.Format, escape(run.Text))
		w.put(`}}`)
	default:
		w.formatted(run.Format, escape(run.Text))
	}
}

func (w *writer) formatted(format wordproc.Format, code string) {
	w.put(`{`)
	start := w.Len()
	w.runFormat(format)
	w.putIf(w.Len() > start, " ")
	w.put(code + `}`)
}

func (w *writer) note(mark wordproc.Run) {
	note := mark.Note
	w.putf(`{\*\bkmkstart %s}{`, note.Bookmark)
	w.runFormat(mark.Format)
	w.put(`\chftn{\footnote`)
	w.paragraph(note.Blocks[0].(*wordproc.Paragraph), 0, `{\super\chftn} `, endingAt(0, note.Blocks, ""))
	w.blocks(note.Blocks[1:], 0, "")
	w.putf(`}}{\*\bkmkend %s}`, note.Bookmark)
}

func (w *writer) image(image *wordproc.Image) {
	const bytesPerLine = 64
	file := image.Picture
	w.put(`{`)
	if file.Depth > 0 {
		w.putf(`\dn%d`, wordproc.HalfPoints(file.Depth*image.Width/file.Width))
	}
	w.put(`{\pict`)
	if description := strings.Join(strings.Fields(image.Description), " "); description != "" {
		w.putf(`{\*\picprop{\sp{\sn wzDescription}{\sv %s}}}`, escape(description))
	}
	w.put(map[picture.Kind]string{picture.PNG: `\pngblip`, picture.JPEG: `\jpegblip`}[file.Kind])
	w.putf(`\picw%d\pich%d\picwgoal%d\pichgoal%d`+"\n",
		int(file.Width/computed.Pixel), int(file.Height/computed.Pixel), wordproc.Twips(image.Width), wordproc.Twips(image.Height))
	for line := range slices.Chunk(file.Data, bytesPerLine) {
		w.put(hex.EncodeToString(line) + "\n")
	}
	w.put(`}}`)
}
