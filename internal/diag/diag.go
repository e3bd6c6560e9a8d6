// Package diag holds the warnings and errors that both converters return.
package diag

import "fmt"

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

// Infof returns a message that only --verbose shows.
func Infof(code Code, format string, args ...any) Message {
	return Message{Level: LevelInfo, Code: code, Text: fmt.Sprintf(format, args...)}
}

// Warnf returns a message about a document that still converted.
func Warnf(code Code, format string, args ...any) Message {
	return Message{Level: LevelWarning, Code: code, Text: fmt.Sprintf(format, args...)}
}

// Error is a failure with a stable code.
type Error struct {
	Code Code
	Err  error
}

// Errorf returns an *Error. The format may wrap another error with %w.
func Errorf(code Code, format string, args ...any) error {
	return &Error{Code: code, Err: fmt.Errorf(format, args...)}
}

func (e *Error) Error() string { return e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }

// Usage is the code of a wrong option or argument, which is no document's fault.
const Usage Code = "usage"
