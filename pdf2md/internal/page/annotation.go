package page

// Annotation is something that lies over a page's content: a reader's mark, or
// a form's field.
type Annotation struct {
	Kind AnnotationKind
	Box  Rect
	// Areas are the stretches of text that a Highlight or a StrikeOut covers.
	Areas []Rect
	// Text is a remark, or what a Typed or a Value shows. It may be empty.
	Text, Author string
	// Replies answer it, or one another, in the file's order.
	Replies []Annotation
}

// AnnotationKind is what an annotation shows.
type AnnotationKind uint8

// The kinds.
const (
	// Comment is a sticky note, a stamp or a drawing.
	Comment AnnotationKind = iota
	// Highlight is a highlight or an underline.
	Highlight
	StrikeOut
	// Typed is text that was typed onto the page.
	Typed
	// Value is a text field or a choice. That of a password is always empty.
	Value
	// Unchecked and Checked are check boxes and radio buttons.
	Unchecked
	Checked
)
