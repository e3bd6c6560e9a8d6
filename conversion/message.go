package conversion

// Code names a kind of message. Codes are stable, and docs/messages.md lists them.
type Code string

// Level says how much a message matters.
type Level string

// The levels, from least to most serious.
const (
	LevelInfo    Level = "info"
	LevelWarning Level = "warning"
	LevelError   Level = "error"
)

// Message tells the user one thing about one document. Its text gives the
// cause and what to do; whoever prints it adds the document's name.
type Message struct {
	Level Level  `json:"level"`
	Code  Code   `json:"code"`
	Text  string `json:"text"`
}

// Error is a failure with a stable code, and its cause. Find it with errors.As.
type Error struct {
	Code Code
	Err  error
}

func (e *Error) Error() string { return e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }
