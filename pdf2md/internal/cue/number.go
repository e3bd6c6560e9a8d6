package cue

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Number returns the value of up to four digits, or 0 for anything else.
func Number(s string) int {
	if len(s) > 4 {
		return 0
	}
	value := 0
	for _, r := range s {
		if r < '0' || r > '9' {
			return 0
		}
		value = 10*value + int(r-'0')
	}
	return value
}

// Roman returns the value of a Roman numeral below 40, or 0 for anything else.
func Roman(s string) int {
	if len(s) > len("xxxviii") || !strings.ContainsRune("ivx", unicode.ToLower(First(s))) {
		return 0
	}
	lower := strings.ToLower(s)
	if s != lower && s != strings.ToUpper(s) {
		return 0
	}
	units := strings.TrimLeft(lower, "x")
	for value, numeral := range [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"} {
		if tens := len(lower) - len(units); units == numeral && tens < 4 {
			return 10*tens + value
		}
	}
	return 0
}

// Counter is the number or letter that opens a list item, such as "3." or "(b)".
type Counter struct {
	// Format is the counter with its value written as the first, such as 1, a or A: "1." or "(a)".
	Format string
	// A letter such as "i" has two values; the one that does not apply is 0.
	Value, Roman int
	// IsClause says that it has several parts, of which the last counts. Its format is then like "4.2.1".
	IsClause bool
}

// ParseCounter reads a word that is a counter and nothing else.
func ParseCounter(word string) (Counter, bool) {
	const maxLength = len("（xxviii）")
	if word == "" || len(word) > maxLength {
		return Counter{}, false
	}
	if value, format := enclosedNumber(word); value > 0 {
		return Counter{Format: format, Value: value}, true
	}
	const openers, closers = "([（", ".)]、）．"
	if !strings.ContainsRune(closers, Last(word)) {
		return Counter{}, false
	}
	core := strings.TrimRight(strings.TrimLeft(word, openers), closers)
	before, after, _ := strings.Cut(word, core)
	isClosed := utf8.RuneCountInString(after) == 1 && utf8.RuneCountInString(before) <= 1
	isLopsided := before == "" && after == "]" || before != "" && after == "."
	if core == "" || !isClosed || isLopsided {
		return Counter{}, false
	}
	c, counts := readCount(core)
	c.Format = before + c.Format + after
	return c, counts
}

func readCount(core string) (c Counter, counts bool) {
	first, size := utf8.DecodeRuneInString(core)
	switch {
	case Number(core) > 0 && len(core) < 4:
		return Counter{Format: "1", Value: Number(core)}, true
	case size == len(core):
		c = countingLetter(unicode.ToLower(first))
	}
	if c.Roman = Roman(core); c.Roman > 0 {
		c.Format = "a"
	}
	if unicode.IsUpper(first) {
		c.Format = strings.ToUpper(c.Format)
	}
	return c, c.Format != ""
}

// alphabets have the letters that count items, in their order.
var alphabets = [...]string{
	"abcdefghijklmnopqrstuvwxyz", "абвгдежзиклмнопрстуфхцчшщэюя", "αβγδεζηθικλμνξοπρστυφχψω", "אבגדהוזחטיכלמנסעפצקרשת", "أبجدهوزحطيكلمن",
	"アイウエオカキクケコサシスセソ", "あいうえおかきくけこ", "가나다라마바사아자차카타파하", "กขคงจฉชซ", chineseDigits, "甲乙丙丁戊己庚辛", "١٢٣٤٥٦٧٨٩", "１２３４５６７８９",
}

// countingLetter has the first letter of its alphabet as its format.
func countingLetter(letter rune) Counter {
	for _, alphabet := range alphabets {
		if at := strings.IndexRune(alphabet, letter); at >= 0 {
			return Counter{Format: string(First(alphabet)), Value: utf8.RuneCountInString(alphabet[:at]) + 1}
		}
	}
	return Counter{}
}

// enclosedNumber reads a number in a circle or in brackets that is one character, such as ②.
func enclosedNumber(word string) (value int, format string) {
	const count = 20
	r, size := utf8.DecodeRuneInString(word)
	for _, one := range [...]rune{'①', '⑴'} {
		if size == len(word) && r >= one && r < one+count {
			return int(r-one) + 1, string(one)
		}
	}
	return 0, ""
}

// ParseClause reads a number such as "4.1.1" or "7.2.", which counts in its last part.
func ParseClause(word string) (Counter, bool) {
	number := strings.TrimSuffix(word, ".")
	last := strings.LastIndexByte(number, '.') + 1
	if last == 0 || Number(number[last:]) == 0 || number[last] == '0' {
		return Counter{}, false
	}
	for part := range strings.SplitSeq(number, ".") {
		if Number(part) == 0 || len(part) > 2 {
			return Counter{}, false
		}
	}
	return Counter{Format: number[:last] + "1", Value: Number(number[last:]), IsClause: true}, true
}

// Follows reports whether c comes right after before in one list.
func (c Counter) Follows(before Counter) bool {
	return c.Format == before.Format && (before.Value > 0 && c.Value == before.Value+1 || before.Roman > 0 && c.Roman == before.Roman+1)
}

// Depth is the number of a clause's parts.
func (c Counter) Depth() int { return strings.Count(c.Format, ".") + 1 }

// Section is how a heading is numbered.
type Section struct {
	// Depth counts the parts of a number such as "2.3.1". It is 0 for a
	// heading with no number, and 1 for the other schemes.
	Depth int
	// Scheme names the kind of a number that is not decimal, such as "I." or "A.".
	Scheme string
}

const chineseDigits = "一二三四五六七八九十"

// ParseSection reads the number at the start of a heading.
func ParseSection(s string) Section {
	if _, ok := Chapter(s); ok {
		return Section{Depth: 1}
	}
	if opened := strings.TrimLeft(s, "（("); First(opened) > unicode.MaxASCII && strings.ContainsRune(chineseDigits, First(opened)) {
		if closing := First(strings.TrimLeft(opened, chineseDigits)); strings.ContainsRune("、）)", closing) {
			return Section{Depth: 1, Scheme: "一" + string(closing)}
		}
	}
	title := strings.TrimLeft(s, "0123456789.")
	number := s[:len(s)-len(title)]
	if number == "" || !strings.HasPrefix(title, " ") && !strings.HasSuffix(number, ".") && First(title) < unicode.MaxLatin1 {
		number, title, _ = strings.Cut(s, " ")
	}
	if !strings.ContainsFunc(title, unicode.IsLetter) {
		return Section{}
	}
	if c, ok := ParseCounter(number); ok && c.Format == "A." {
		if c.Roman > 0 {
			return Section{Depth: 1, Scheme: "I."}
		}
		return Section{Depth: 1, Scheme: "A."}
	}
	return Section{Depth: decimalDepth(strings.TrimSuffix(number, "."))}
}

// decimalDepth counts the parts of a number such as "2.0.1" or "A.3", and is 0 for anything else.
func decimalDepth(number string) (depth int) {
	for part := range strings.SplitSeq(number, ".") {
		isAppendix := depth == 0 && len(part) == 1 && part != number && unicode.IsUpper(First(part))
		counts := len(part) <= 2 && Number(part) > 0 || depth > 0 && part == "0"
		if !isAppendix && !counts {
			return 0
		}
		depth++
	}
	return depth
}

// IsNoteMark reports whether s could mark a footnote: "12", "†", "a" or "(3)".
func IsNoteMark(s string) bool {
	s = strings.Trim(s, "()[]")
	switch {
	case s == "" || utf8.RuneCountInString(s) > 3:
		return false
	case Number(s) > 0 || len(s) == 1 && unicode.IsLower(First(s)):
		return true
	default:
		return strings.TrimLeft(s, "*∗†‡§¶‖#⋆☯¹²³⁴⁵⁶⁷⁸⁹⁰") == ""
	}
}
