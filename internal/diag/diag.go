// Package diag makes the warnings and errors that both converters return.
package diag

import (
	"fmt"

	"github.com/mdbridge/mdbridge/conversion"
)

type (
	// Code names a kind of message.
	Code = conversion.Code
	// Level says how much a message matters.
	Level = conversion.Level
	// Message tells the user one thing about one document.
	Message = conversion.Message
	// Error is a failure with a stable code.
	Error = conversion.Error
)

// The levels, from least to most serious.
const (
	LevelInfo    = conversion.LevelInfo
	LevelWarning = conversion.LevelWarning
	LevelError   = conversion.LevelError
)

// Infof returns a message that only --verbose shows.
func Infof(code Code, format string, args ...any) Message {
	return Message{Level: LevelInfo, Code: code, Text: fmt.Sprintf(format, args...)}
}

// Warnf returns a message about a document that still converted.
func Warnf(code Code, format string, args ...any) Message {
	return Message{Level: LevelWarning, Code: code, Text: fmt.Sprintf(format, args...)}
}

// Errorf returns an *Error. The format may wrap another error with %w.
func Errorf(code Code, format string, args ...any) error {
	return &Error{Code: code, Err: fmt.Errorf(format, args...)}
}

// Usage is the code of a wrong option or argument, which is no document's fault.
const Usage = conversion.CodeUsage
