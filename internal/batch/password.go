package batch

import (
	"context"
	"iter"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// The codes of the errors that another password may cure.
const (
	NeedsPassword = conversion.CodeNeedsPassword
	WrongPassword = conversion.CodeWrongPassword
)

// maxPrompts is how often the user is asked about one input.
const maxPrompts = 3

// Unlock calls read with the given password. If there is none and one is
// needed, it goes on with the user's until one fits. It returns the last error.
func (d Document) Unlock(given string, read func(password string) error) error {
	err := read(given)
	if diag.CodeOf(err) != NeedsPassword {
		return err
	}
	for password := range d.passwords {
		if err = read(password); diag.CodeOf(err) != WrongPassword {
			break
		}
	}
	return err
}

func (l *ledger) passwordsFor(ctx context.Context, input string) iter.Seq[string] {
	return func(yield func(string) bool) {
		prompts := 0
		for tried := 0; ; tried++ {
			if password := l.password(ctx, input, tried, &prompts); password == "" || !yield(password) {
				return
			}
		}
	}
}

// password returns the run's password at an index, and asks for it if there is
// none yet. The lock keeps messages and the progress bar off the prompt.
func (l *ledger) password(ctx context.Context, input string, index int, prompts *int) string {
	l.mu.Lock()
	defer l.mu.Unlock()
	if index < len(l.passwords) {
		return l.passwords[index]
	}
	if l.onPassword == nil || l.closed || ctx.Err() != nil || *prompts == maxPrompts {
		return ""
	}
	*prompts++
	password := l.onPassword(ctx, input, *prompts > 1)
	if password != "" {
		l.passwords = append(l.passwords, password)
	}
	return password
}
