package pdf2md

// Inspection says what a document is, and how well it will convert. As JSON, it
// is a line of inspect --json. Lengths are in points. A list is never nil.
type Inspection struct {
	// File is the name that [Inspect] was given.
	File  string `json:"file"`
	Bytes int    `json:"bytes"`
	// Format is as in "pdf", "epub" or "png", and PDFVersion as in "1.7".
	Format     string `json:"format"`
	PDFVersion string `json:"pdf_version,omitempty"`

	// These are as the file states them. Dates are YYYY-MM-DD, YYYY-MM or YYYY.
	Title    string `json:"title,omitempty"`
	Author   string `json:"author,omitempty"`
	Subject  string `json:"subject,omitempty"`
	Keywords string `json:"keywords,omitempty"`
	Creator  string `json:"creator,omitempty"`
	Producer string `json:"producer,omitempty"`
	Created  string `json:"created,omitempty"`
	Modified string `json:"modified,omitempty"`

	// Pages counts the file's pages, selected or not.
	Pages int `json:"pages"`
	// PageSizes has the commonest first.
	PageSizes []PageSize `json:"page_sizes"`

	Encrypted bool `json:"encrypted"`
	// Encryption names the cipher.
	Encryption string `json:"encryption,omitempty"`
	// NeedsPassword says that the file stayed locked. Only its size, format and
	// encryption are then known, and its Pages unless that is 0.
	NeedsPassword bool `json:"needs_password"`

	// Tagged says that it has a structure tree.
	Tagged     bool `json:"tagged"`
	FormFields int  `json:"form_fields"`
	// Annotations counts comments, highlights and the like, but not links.
	Annotations int        `json:"annotations"`
	Outline     []Bookmark `json:"outline"`

	// DynamicForm says that the pages only stand in for an XFA form, which is not read.
	DynamicForm bool `json:"dynamic_form"`
	// Portfolio says that the embedded files are the document, and are converted.
	// The counts of pages and of their content then include them.
	Portfolio   bool         `json:"portfolio"`
	Attachments []Attachment `json:"attachments"`

	// Fonts has the most used first.
	Fonts []Font `json:"fonts"`
	// BodySize is that of most running text, or 0 when there is none.
	BodySize     float64       `json:"body_size"`
	HeadingSizes []HeadingSize `json:"heading_sizes"`
	// Images counts the pictures on the pages.
	Images int `json:"images"`
	// Stats counts what a conversion gives.
	Stats Stats `json:"stats"`

	// NeedsOCR says that some pages, the OCRPages, are scans or outlines, or
	// show something but have no usable text.
	NeedsOCR bool  `json:"needs_ocr"`
	OCRPages []int `json:"ocr_pages"`
	// Messages are those of a conversion, its error included.
	Messages []Message `json:"messages"`
	// Command converts the file, and is quoted for a POSIX shell.
	Command string `json:"command"`
}

// Attachment is a file that is embedded in a PDF.
type Attachment struct {
	Name        string `json:"name"`
	Description string `json:"description,omitempty"`
	// Bytes is its size as the PDF states it, or 0.
	Bytes int `json:"bytes,omitempty"`
	// Page is the one that it is pinned to, or 0.
	Page int `json:"page,omitempty"`
}

// PageSize is a size that some pages have, as a viewer shows them.
type PageSize struct {
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	Pages  int     `json:"pages"`
}

// Font is a typeface, and how much visible text is set in it.
type Font struct {
	// Name is empty for a font that has none.
	Name       string `json:"name"`
	Characters int    `json:"characters"`
}

// HeadingSize is the usual size of the headings at one level.
type HeadingSize struct {
	Level    int     `json:"level"`
	Size     float64 `json:"size"`
	Headings int     `json:"headings"`
}

// Bookmark is an entry of a document's outline.
type Bookmark struct {
	Title string `json:"title"`
	// Level counts from 1.
	Level int `json:"level"`
	// Page is 0 when the entry leads nowhere in the document.
	Page int `json:"page"`
}
