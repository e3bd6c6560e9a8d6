package cue

import (
	"slices"
	"strings"
	"unicode"
)

// firstWord splits s after its leading letters, which it puts in lower case.
func firstWord(s string) (word, rest string) {
	rest = strings.TrimLeftFunc(s, unicode.IsLetter)
	return strings.ToLower(s[:len(s)-len(rest)]), rest
}

// IsCaption reports whether s opens like "Figure 3." or "Table B2: Yields",
// and unlike the sentence "Table 3 shows".
func IsCaption(s string) bool { return opensCaption(s, captionWord) }

// IsFigureCaption reports whether s opens a caption that calls something a figure.
func IsFigureCaption(s string) bool { return opensCaption(s, figureWord) }

// IsTableCaption reports whether s opens a caption that may be a table's.
func IsTableCaption(s string) bool { return opensCaption(s, tableWord|floatWord) }

func opensCaption(s string, kind role) bool {
	s = strings.TrimLeft(s, "■▪●•▶► ")
	word, rest := firstWord(s)
	if signals(word, supplementWord) {
		s = strings.TrimLeft(rest, " ")
		word, rest = firstWord(s)
	}
	if !signals(word, kind) {
		return false
	}
	if AllCaps(s[:len(s)-len(rest)]) && strings.HasPrefix(rest, ".") {
		return true
	}
	number, title, _ := strings.Cut(strings.TrimLeft(rest, ". "), " ")
	bare := strings.TrimRight(number, ".:")
	isNumber := strings.ContainsFunc(number, unicode.IsDigit) || Roman(bare) > 0 || len(bare) == 1
	readsOn := unicode.IsLower(First(title)) || Last(number) == ',' || Last(number) == ')'
	return isNumber && (EndsSentence(number) || !readsOn)
}

// IsCredit reports whether s opens like the "Source:" or "Note:" below a figure.
func IsCredit(s string) bool {
	word, rest := firstWord(s)
	return signals(word, creditWord) && strings.ContainsRune(":：.", First(strings.TrimLeft(rest, " ")))
}

// IsContinued reports whether s only says that a table goes on, as "Table 2 (continued)" does.
func IsContinued(s string) bool {
	const maxNoteWords = 5 // "continued on the next page"
	words := strings.FieldsFunc(strings.ToLower(s), func(r rune) bool { return !unicode.IsLetter(r) })
	at := slices.IndexFunc(words, func(word string) bool { return signals(word, continuedWord) })
	isNote := at == 0 && len(words) <= maxNoteWords
	return isNote || at > 0 && signals(words[0], tableWord) && (at == 1 || at == len(words)-1)
}

// IsAlert reports whether s is just the label of a call-out, such as "Warning".
func IsAlert(s string) bool { return len(s) < 20 && signals(Key(s), alertWord) }

// Chapter splits a heading such as "Chapter 2 Induction" after its label. It
// reports false when s has no such label.
func Chapter(s string) (title string, ok bool) {
	if strings.HasPrefix(s, "第") {
		number, title, found := strings.Cut(s, "章")
		return strings.TrimSpace(title), found && len(number) < 16
	}
	word, rest := firstWord(s)
	if !signals(word, chapterWord) {
		return "", false
	}
	number, title, _ := strings.Cut(strings.TrimSpace(rest), " ")
	number = strings.TrimRight(number, ".:")
	spelt := signals(strings.ToLower(number), numberWord)
	return title, Number(number) > 0 || Roman(number) > 0 || len(number) == 1 && unicode.IsUpper(First(number)) || spelt
}

// IsPageNumber reports whether s is like "12", "xiv", "- 3 -", "A-11", "4/14"
// or "Page 2 of 9".
func IsPageNumber(s string) bool {
	const maxLength = 24
	if len(s) > maxLength {
		return false
	}
	numbers := 0
	if !strings.ContainsAny(s, "0123456789") && Roman(strings.TrimFunc(s, isNumberSeparator)) == 0 {
		return false
	}
	parts := strings.FieldsFunc(s, isNumberSeparator)
	for i, part := range parts {
		switch word := strings.ToLower(part); {
		case Number(part) > 0 || len(parts) == 1 && Roman(part) > 0:
			numbers++
		case i == 0 && (len(part) == 1 || len(part) == 2 && part == strings.ToUpper(part) && strings.Contains(s, "-")):
		case !signals(word, pageWord):
			return false
		}
	}
	return numbers == 1 || numbers == 2
}

func isNumberSeparator(r rune) bool { return strings.ContainsRune(" -–—/|[]·•", r) }

// EndsInSerialLabel reports whether s ends like "Invoice no." or "#", so that a
// number after it identifies a document, and is not a page's.
func EndsInSerialLabel(s string) bool {
	s = strings.TrimRight(s, " .:°")
	word := s[len(strings.TrimRightFunc(s, unicode.IsLetter)):]
	before := Key(s[:len(s)-len(word)])
	return Last(s) == '#' || Last(s) == '№' || signals(strings.ToLower(word), serialWord) && !strings.HasSuffix(before, "page")
}
