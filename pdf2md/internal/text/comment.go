package text

import "github.com/mdbridge/mdbridge/pdf2md/internal/page"

// Comment is a reader's remark, and then the replies to it.
type Comment struct {
	// Box is that of the word that it follows, or its own when it is far from any.
	Box     page.Rect
	Remarks []Remark
}

// Remark is what one reader wrote. The author may be unknown.
type Remark struct{ Author, Text string }
