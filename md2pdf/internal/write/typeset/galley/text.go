package galley

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/linebreak"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// text is a paragraph while it is measured and broken into lines.
type text struct {
	*flow
	frame *frame
	base  *Pen
	// content is all its characters, with a stand-in for each object, and spans says how they are set.
	content          []byte
	spans            []span
	units, lineUnits []unit
	spots            []spot
	points           []linebreak.Point

	verbatim, rightToLeft, inContents, inHeading bool
	// plainCode gives code no panel. plainLinks keeps links in the colour of the text, where theirs might not show.
	plainCode, plainLinks bool
	lastLink              *Pen

	// task and label hang before the first line.
	task  *Piece
	label *theme.Look
	// tail is set at the end of the last line, and reserved is kept free for it on every line.
	tail     []Piece
	reserved float64
}

// span is a stretch of content with one pen, or an object.
type span struct {
	start, end int
	pen        *Pen
	// padding is at each end, and width is an object's.
	padding, width float64
	object         *Object
	note           *wordproc.Note
	anchor         string
	// whole is a short piece of code, which is not broken at its hyphens. hyphenated says that hyphenation may apply.
	whole, hyphenated bool
	// address is a link that shows where it leads.
	address bool
}

const objectStandIn = "\ufffc"

// read turns a paragraph's runs into measured units. The result lasts until the next call.
func (f *flow) read(p *wordproc.Paragraph, fr *frame) *text {
	t := &f.text
	*t = text{flow: f, frame: fr, content: t.content[:0], spans: t.spans[:0], units: t.units[:0], lineUnits: t.lineUnits, spots: t.spots, points: t.points}
	t.verbatim = p.Style.Name == "Source Code"
	t.rightToLeft, t.inContents = p.RightToLeft && !t.verbatim, strings.HasPrefix(p.Style.Name, "toc ")
	t.inHeading = p.Style.Outline > 0 || p.Style.Name == "Title"
	t.plainCode = t.inHeading || fr.region != Text || p.Style.Name == "Table Heading" || t.inContents
	onDarkFill := fr.look.Fill.Dark() && !f.Theme.Paper.Dark()
	t.plainLinks = onDarkFill || fr.region != Text
	t.base = f.pen(fr.look, textTag(fr.tag, p))
	t.prefix(p)
	for i, run := range p.Runs {
		isFirst := i == 0 || p.Runs[i-1].Bookmark != "" && len(t.content) == 0
		if isFirst && run.Checkbox && opensUnnumberedItem(p) {
			t.task = new(t.checkbox(run))
			continue
		}
		if i == len(p.Runs)-1 && i > 0 && run.Italic && t.floatEnd(p, run) {
			break
		}
		t.run(run)
	}
	t.split()
	return t
}

func opensUnnumberedItem(p *wordproc.Paragraph) bool {
	return p.Item != nil && p.Item.Label != "" && !p.Item.List.Marker.Counts()
}

// textTag returns the tag of a paragraph's text. It adds a P where the block around it may hold only other blocks.
func textTag(block *canvas.Tag, p *wordproc.Paragraph) *canvas.Tag {
	if block == nil {
		return nil
	}
	hasText := slices.ContainsFunc(p.Runs, func(run wordproc.Run) bool { return run.Text != "" })
	if hasText && slices.Contains([]string{"Document", "BlockQuote", "Note", "L"}, block.Role) {
		block = &canvas.Tag{Role: "P", Parent: block}
	}
	if p.Style.Name == "Source Code" {
		return &canvas.Tag{Role: "Code", Parent: block}
	}
	return block
}

// prefix adds a section's number, or the label that a theme puts before a line of the title block.
func (t *text) prefix(p *wordproc.Paragraph) {
	fr := t.frame
	if p.Number != "" {
		look := t.Theme.Part(fr.look, ".section-number")
		pen := t.pen(look, t.base.Tag)
		t.add(p.Number+"\u00a0", span{pen: pen})
		column := t.Theme.Part(fr.look, ":is(h1, h2, h3, h4, h5, h6) > .section-number").Width
		t.addSpace(pen, max(look.Margin[theme.End], column-pen.Face.Shape(p.Number, false).Width*look.Size))
	}
	if fr.node == nil || fr.is(atom.Hr) {
		return
	}
	switch before := t.Theme.Before(fr.node, fr.look); {
	case before == nil, before.Block:
	case before.Hangs:
		t.label = before
	default:
		t.add(before.Content(dom.Get(fr.node, "data-label")), span{pen: t.pen(before, t.base.Tag)})
	}
}

func (t *text) add(characters string, s span) {
	s.start = len(t.content)
	t.content = append(t.content, characters...)
	s.end = len(t.content)
	t.spans = append(t.spans, s)
}

func (t *text) run(run wordproc.Run) {
	if run.Bookmark != "" {
		t.add("", span{anchor: t.anchor(run.Bookmark)})
		return
	}
	pen, padding := t.runPen(run.Format)
	switch field, argument, _ := strings.Cut(run.Field, " "); {
	case run.Image != nil:
		t.image(run.Image, pen)
	case run.Checkbox:
		box := t.checkbox(run)
		t.add(objectStandIn, span{pen: box.Pen, object: box.Object, width: box.Width})
		t.add(" ", span{pen: t.base})
	case run.Note != nil:
		t.noteMark(strconv.Itoa(run.Note.Number), run.Note.Bookmark, pen, run.Note)
	case field == "NOTEREF":
		t.noteMark(run.Text, strings.Fields(argument)[0], pen, nil)
	case field == "PAGEREF":
		const numberEms, leaderEms = 2.2, 1.5
		t.tail = []Piece{{Pen: pen, Object: &Object{Kind: Leader}}, {Pen: pen, Width: numberEms * pen.Size, Object: &Object{Kind: PageNumber}}}
		t.reserved = min((numberEms+leaderEms)*pen.Size, t.frame.width/2)
	default:
		const shortWordBytes = 24
		isCode := pen.Face.Verbatim
		whole := isCode && !t.verbatim && len(run.Text) <= shortWordBytes
		t.add(t.spell(run.Text, isCode), span{
			pen: pen, padding: padding, whole: whole, hyphenated: !isCode && run.Link == wordproc.Link{},
			address: run.Link.Address != "" && strings.Contains(run.Text, "/"),
		})
		if run.Span != nil && dom.HasClass(run.Span, "section-number") {
			t.addSpace(pen, t.Theme.Of(run.Span, t.frame.look).Margin[theme.End])
		}
	}
}

// addSpace adds an empty space of some width.
func (t *text) addSpace(pen *Pen, width float64) {
	if width > 0 {
		t.add(objectStandIn, span{pen: pen, width: width * t.scale})
	}
}

func (t *text) endsInNoteMark() bool {
	if len(t.spans) == 0 {
		return false
	}
	pen := t.spans[len(t.spans)-1].pen
	return pen != nil && pen.Rise > 0 && pen.Link.Anchor != ""
}

func (t *text) noteMark(number, bookmark string, pen *Pen, note *wordproc.Note) {
	if t.endsInNoteMark() {
		t.add(",", span{pen: &Pen{Ink: pen.Ink, Rise: pen.Rise, Tag: t.base.Tag}}) // or 1 and 2 would read as 12
	}
	if !t.plainLinks {
		pen.Color = t.Theme.Part(t.frame.look, "a[href]").Color
	}
	t.link(pen, canvas.Target{Anchor: bookmark})
	t.add(number, span{pen: pen, note: note})
}

// spell applies the theme's capitals, and turns tabs into spaces.
func (t *text) spell(words string, isCode bool) string {
	const tabSize = 4
	if t.frame.look.Caps && !isCode {
		words = strings.ToUpper(words)
	}
	if !strings.Contains(words, "\t") {
		return words
	}
	if t.inContents {
		return strings.TrimSuffix(words, "\t")
	}
	var spelt strings.Builder
	lineStart := len(t.content)
	for lineStart > 0 && t.content[lineStart-1] != '\n' {
		lineStart--
	}
	column := utf8.RuneCount(t.content[lineStart:])
	for _, r := range words {
		switch column++; r {
		case '\t':
			for spelt.WriteByte(' '); column%tabSize != 0; column++ {
				spelt.WriteByte(' ')
			}
			continue
		case '\n':
			column = 0
		}
		spelt.WriteRune(r)
	}
	return spelt.String()
}

// floatEnd sets a heading's closing italics against the margin, if the theme does so, as for the dates of a CV.
func (t *text) floatEnd(p *wordproc.Paragraph, run wordproc.Run) bool {
	isMinorHeading := p.Style.Outline == 3 || p.Style.Outline == 4
	isPlainText := run.Text != "" && run.Link == wordproc.Link{}
	if !isMinorHeading || !isPlainText || t.rightToLeft || hasRightToLeft(run.Text) {
		return false
	}
	look := t.Theme.Part(t.frame.look, ":is(h3, h4) > em:last-child")
	pen := t.pen(look, t.base.Tag)
	word := pen.Face.Shape(strings.TrimSpace(run.Text), false)
	if !look.Floats || word.Width*pen.Size > t.frame.width/2 {
		return false
	}
	t.tail, t.reserved = []Piece{{Pen: pen, Word: word, Width: word.Width * pen.Size}}, (word.Width+1)*pen.Size
	return true
}

// finish sets the tail on the last line.
func (t *text) finish(row *Row, fr *frame) {
	if t.tail == nil {
		return
	}
	left, right := row.ends()
	left, right = min(left, fr.x+fr.width), max(right, fr.x)
	end, gap := &t.tail[len(t.tail)-1], t.base.Size/2
	end.X = fr.x + fr.width - end.Width
	leader := Piece{X: right + gap, Width: end.X - right - gap}
	if t.rightToLeft {
		end.X = fr.x
		leader = Piece{X: fr.x + end.Width, Width: left - gap - fr.x - end.Width}
	}
	if len(t.tail) > 1 {
		t.tail[0].X, t.tail[0].Width = leader.X, leader.Width
	}
	row.Pieces = append(row.Pieces, t.tail...)
}
