package cue

import (
	"slices"
	"strings"
	"unicode"
)

// The words that open captions, notes and chapters, in the commonest languages.
var (
	captionWords = []string{
		"figure", "fig", "table", "tab", "chart", "exhibit", "scheme", "graph", "diagram", "plate", "listing", "algorithm", "map", "photo", "illustration",
		"abbildung", "abb", "tabelle", "tableau", "graphique", "figura", "tabla", "tabela", "tabella", "cuadro", "quadro", "gráfico", "рис", "рисунок", "таблица", "图", "表", "図", "圖",
	}
	creditWords = []string{"source", "sources", "note", "notes", "quelle", "fonte", "fuente", "nota", "notas", "资料来源", "注"}
	alertWords  = []string{
		"note", "tip", "warning", "caution", "important", "hint", "attention", "danger", "notice", "seealso",
		"hinweis", "achtung", "tipp", "warnung", "remarque", "astuce", "avertissement", "nota", "aviso", "dica", "注意", "提示", "警告", "小心", "重要",
	}
	chapterWords = []string{"chapter", "part", "appendix", "annex", "section", "book", "kapitel", "teil", "anhang", "chapitre", "partie", "annexe", "capítulo", "capitolo", "parte", "anexo", "apêndice", "apéndice", "глава"}
)

// firstWord splits s after its leading letters, which it puts in lower case.
func firstWord(s string) (word, rest string) {
	rest = strings.TrimLeftFunc(s, unicode.IsLetter)
	return strings.ToLower(s[:len(s)-len(rest)]), rest
}

// IsCaption reports whether s opens like "Figure 3." or "Table B2: Yields",
// and unlike the sentence "Table 3 shows".
func IsCaption(s string) bool {
	s = strings.TrimLeft(s, "■▪●•▶► ")
	word, rest := firstWord(s)
	if !slices.Contains(captionWords, word) {
		return false
	}
	if AllCaps(s[:len(s)-len(rest)]) && strings.HasPrefix(rest, ".") {
		return true
	}
	number, title, _ := strings.Cut(strings.TrimLeft(rest, ". "), " ")
	if !strings.ContainsFunc(number, unicode.IsDigit) && Roman(strings.TrimRight(number, ".:")) == 0 && len(strings.TrimRight(number, ".:")) != 1 {
		return false
	}
	return EndsSentence(number) || !unicode.IsLower(First(title)) && Last(number) != ',' && Last(number) != ')'
}

// IsFigureCaption reports whether s opens a caption that is not a table's or a listing's.
func IsFigureCaption(s string) bool {
	word, _ := firstWord(s)
	return IsCaption(s) && !strings.HasPrefix(word, "tab") && !slices.Contains([]string{"listing", "algorithm", "exhibit", "cuadro", "quadro", "таблица", "表"}, word)
}

// IsCredit reports whether s opens like the "Source:" or "Note:" below a figure.
func IsCredit(s string) bool {
	word, rest := firstWord(s)
	return slices.Contains(creditWords, word) && strings.ContainsRune(":：.", First(strings.TrimLeft(rest, " ")))
}

// IsAlert reports whether s is just the label of a call-out, such as "Warning".
func IsAlert(s string) bool { return len(s) < 20 && slices.Contains(alertWords, Key(s)) }

// Chapter splits a heading such as "Chapter 2 Induction" after its label. It
// reports false when s has no such label.
func Chapter(s string) (title string, ok bool) {
	if strings.HasPrefix(s, "第") {
		number, title, found := strings.Cut(s, "章")
		return strings.TrimSpace(title), found && len(number) < 16
	}
	word, rest := firstWord(s)
	if !slices.Contains(chapterWords, word) {
		return "", false
	}
	number, title, _ := strings.Cut(strings.TrimSpace(rest), " ")
	number = strings.TrimRight(number, ".:")
	spelt := slices.Contains([]string{"one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"}, strings.ToLower(number))
	return title, Number(number) > 0 || Roman(number) > 0 || len(number) == 1 || spelt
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
		case !slices.Contains([]string{"page", "p.", "of", "seite", "von", "página", "pagina", "de", "di", "sur", "第", "页", "共"}, word):
			return false
		}
	}
	return numbers == 1 || numbers == 2
}

func isNumberSeparator(r rune) bool { return strings.ContainsRune(" -–—/|[]·•", r) }
