package diag

import (
	"errors"

	"github.com/mdbridge/mdbridge/conversion"
)

// Internal is the code of a panic, and of an error that was given no code.
const Internal = conversion.CodeInternal

// CodeOf returns the code of the first *Error that err wraps, or Internal.
func CodeOf(err error) Code {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Code
	}
	return Internal
}

// FromError returns err as a message.
func FromError(err error) Message {
	return Message{Level: LevelError, Code: CodeOf(err), Text: err.Error()}
}

// Recover turns a panic into an error in *err. Each goroutine that works on a
// document must defer it, or one file could end a whole batch.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = Errorf(Internal, "a bug in mdbridge stopped this file (%v); please report it", cause)
	}
}
