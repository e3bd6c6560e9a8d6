package conversion

// Status is how an input ended.
type Status string

// The ways in which an input can end.
const (
	OK      Status = "ok"
	Skipped Status = "skipped"
	Failed  Status = "failed"
)

// Outcome is what became of one input.
type Outcome struct {
	// Input is the path as it was given or found, or "-" for Stdin.
	Input string `json:"input"`
	// Output is the file that was written or found; empty after a failure.
	Output string `json:"output"`
	// Assets is the folder of the files that the result links to, if it has any.
	Assets string `json:"assets,omitempty"`
	Status Status `json:"status"`
	// Messages ends with the error, after a failure.
	Messages []Message `json:"messages"`
	// Stats is nil unless the converter was asked to count.
	Stats *Stats `json:"stats,omitempty"`
	// Merged lists all the inputs, if several were made into one output.
	Merged []string `json:"-"`
}

// Stats counts what a document holds.
type Stats struct {
	Pages    int `json:"pages"`
	Words    int `json:"words"`
	Headings int `json:"headings"`
	Tables   int `json:"tables"`
	Lists    int `json:"lists"`
	Images   int `json:"images"`
}

// Progress counts finished files, and pages when the run has only one file.
type Progress struct {
	FilesDone, Files int
	PagesDone, Pages int
}

// Summary counts a run's outcomes.
type Summary struct {
	Converted, Skipped, Failed int
	// Warned counts the converted documents that had a warning.
	Warned int
}

// Asset is a file that a result links to.
type Asset struct {
	// Name is the file's name within its folder.
	Name string
	Data []byte
}
