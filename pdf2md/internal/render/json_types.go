package render

// These types are a released contract, which docs/schema describes. Within a
// version, fields and kinds may be added, and none is changed or removed. They write
// only the fields of a block's kind, so they differ from pdf2md's flat types, which read them.
const formatVersion = 1

type jsonDocument struct {
	Version  int          `json:"version"`
	Metadata jsonMetadata `json:"metadata"`
	Pages    []jsonPage   `json:"pages"`
	Blocks   []jsonBlock  `json:"blocks"`
	Notes    []jsonNote   `json:"notes"`
}

type jsonMetadata struct {
	Title  string `json:"title,omitempty"`
	Author string `json:"author,omitempty"`
	Date   string `json:"date,omitempty"`
	Source string `json:"source,omitempty"`
	Pages  int    `json:"pages"`
}

type jsonPage struct {
	Number int     `json:"number"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// jsonBox is left, top, right and bottom.
type jsonBox [4]float64

type jsonBlock struct {
	Kind    string  `json:"kind"`
	Page    int     `json:"page"`
	Box     jsonBox `json:"box"`
	Level   int     `json:"level,omitempty"`
	ID      string  `json:"id,omitempty"`
	Ordered *bool   `json:"ordered,omitempty"`
	Number  *int    `json:"number,omitempty"`
	Checked *bool   `json:"checked,omitempty"`
	Source  string  `json:"src,omitempty"`
	*jsonText
	*jsonTable
	Blocks []jsonBlock `json:"blocks,omitzero"`
}

type jsonText struct {
	Text  string     `json:"text"`
	Spans []jsonSpan `json:"spans,omitzero"`
}

type jsonSpan struct {
	Kind   string   `json:"kind"`
	Text   string   `json:"text"`
	Styles []string `json:"styles,omitempty"`
	Link   string   `json:"link,omitempty"`
	Note   string   `json:"note,omitempty"`
	Page   int      `json:"page,omitempty"`
}

type jsonTable struct {
	Rows       int        `json:"rows"`
	Columns    int        `json:"columns"`
	HeaderRows int        `json:"header_rows"`
	Align      []string   `json:"align"`
	Cells      []jsonCell `json:"cells"`
}

type jsonCell struct {
	Row        int     `json:"row"`
	Column     int     `json:"column"`
	RowSpan    int     `json:"row_span"`
	ColumnSpan int     `json:"column_span"`
	Page       int     `json:"page"`
	Box        jsonBox `json:"box"`
	*jsonText
}

type jsonNote struct {
	ID     string      `json:"id"`
	Mark   string      `json:"mark"`
	Blocks []jsonBlock `json:"blocks"`
}

type jsonChunk struct {
	Version  int      `json:"version"`
	Source   string   `json:"source,omitempty"`
	Index    int      `json:"index"`
	Headings []string `json:"headings"`
	Pages    []int    `json:"pages"`
	Text     string   `json:"text"`
}
