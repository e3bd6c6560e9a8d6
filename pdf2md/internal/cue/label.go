package cue

import (
	"slices"
	"strings"
	"unicode"
)

// firstWord splits s after its leading letters.
func firstWord(s string) (word, rest string) {
	for i, r := range s {
		if !unicode.IsLetter(r) {
			return s[:i], s[i:]
		}
	}
	return s, ""
}

// IsCaption reports whether s opens like "Figure 3." or "Table B2: Yields",
// and unlike the sentence "Table 3 shows".
func IsCaption(s string) bool { return opensCaption(s, captionWord) }

// IsFigureCaption reports whether s opens a caption that calls something a figure.
func IsFigureCaption(s string) bool { return opensCaption(s, figureWord) }

// IsTableCaption reports whether s opens a caption that may be a table's.
func IsTableCaption(s string) bool { return opensCaption(s, tableWord|floatWord) }

func opensCaption(s string, kind role) bool {
	word, rest := firstWord(s)
	if word == "" {
		word, rest = firstWord(strings.TrimLeft(s, "■▪●•▶► "))
	}
	if !signals(word, kind|supplementWord) {
		return false
	}
	if signals(word, supplementWord) {
		if word, rest = firstWord(strings.TrimLeft(rest, " ")); !signals(word, kind) {
			return false
		}
	}
	if AllCaps(word) && strings.HasPrefix(rest, ".") {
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
	return strings.ContainsRune(":：.", First(strings.TrimLeft(rest, " "))) && signals(word, creditWord)
}

// IsContinued reports whether s only says that a table goes on, as "Table 2 (continued)" does.
func IsContinued(s string) bool {
	const maxNoteWords = 5 // "continued on the next page"
	words := strings.FieldsFunc(s, isNotLetter)
	at := slices.IndexFunc(words, func(word string) bool { return signals(word, continuedWord) })
	isNote := at == 0 && len(words) <= maxNoteWords
	return isNote || at > 0 && signals(words[0], tableWord) && (at == 1 || at == len(words)-1)
}

// IsAlert reports whether s is just the label of a call-out, such as "Warning".
func IsAlert(s string) bool { return len(s) < 20 && keySignals(s, alertWord) }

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
	spelt := signals(number, numberWord)
	return title, Number(number) > 0 || Roman(number) > 0 || len(number) == 1 && unicode.IsUpper(First(number)) || spelt
}

// IsPageNumber reports whether s is like "12", "xiv", "- 3 -", "A-11", "4/14"
// or "Page 2 of 9".
func IsPageNumber(s string) bool {
	const maxLength = 24
	if len(s) > maxLength {
		return false
	}
	if Roman(strings.TrimFunc(s, isNumberSeparator)) > 0 {
		return true
	}
	parts, numbers := 0, 0
	for part := range strings.FieldsFuncSeq(s, isNumberSeparator) {
		switch parts++; {
		case Number(part) > 0:
			numbers++
		case parts == 1 && isPagePrefix(part, s):
		case !signals(part, pageWord):
			return false
		}
	}
	return numbers == 1 || numbers == 2
}

// isPagePrefix reports whether the first part of a page's number names an appendix, as in "A-11" and "ES-2".
func isPagePrefix(part, number string) bool {
	return len(part) == 1 || len(part) == 2 && strings.Contains(number, "-") && part == strings.ToUpper(part)
}

func isNumberSeparator(r rune) bool {
	switch r {
	case ' ', '-', '–', '—', '/', '|', '[', ']', '·', '•':
		return true
	default:
		return false
	}
}

func isNotLetter(r rune) bool { return !unicode.IsLetter(r) }

// EndsInSerialLabel reports whether s ends like "Invoice no." or "#", so that a
// number after it identifies a document, and is not a page's.
func EndsInSerialLabel(s string) bool {
	s = strings.TrimRight(s, " .:°")
	word := s[len(strings.TrimRightFunc(s, unicode.IsLetter)):]
	before := s[:len(s)-len(word)]
	return Last(s) == '#' || Last(s) == '№' || signals(word, serialWord) && !strings.HasSuffix(Key(before), "page")
}
