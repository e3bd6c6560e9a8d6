package formula

import "slices"

// span is the items of a row from start up to end.
type span struct{ start, end int }

// stretches returns the parts of a row that hold together as formulas would.
func (f *fonts) stretches(items pool) []span {
	var spans []span
	for start := 0; start < len(items); {
		if !f.mayJoin(items, start) {
			start++
			continue
		}
		end := f.reach(items, start)
		if s := trim(items, span{start, end}); s.start < s.end {
			spans = append(spans, s)
		}
		start = end
	}
	return spans
}

// mayJoin reports whether an item could be part of a formula in running text.
func (f *fonts) mayJoin(items pool, i int) bool {
	n := items[i]
	switch {
	case n.class == unknown || !pool(n.scripts).isReadable():
		return false
	case n.class == word:
		return isName(items, i)
	case n.built || n.sure:
		return true
	default:
		// Where formulas have their own digits and brackets, the others are the sentence's.
		return !f.hasUpright || n.family != textFont || n.class == function || n.class == variable && n.tex[0] == '\\'
	}
}

// isName reports whether a word names a function or a constant: it is in the
// formulas' font, or it has an argument or a variable for an index, as in "rank(M)".
func isName(items pool, i int) bool {
	n := items[i]
	if !isLatin(n.char()) {
		return false
	}
	if n.family == uprightFont || n.family == unicodeFont {
		return true
	}
	if len(n.tex) <= maxProductLetters && pool(n.scripts).has(func(s *node) bool { return s.sure && s.class == variable && s.base > n.base }) {
		return true
	}
	rest := items[i+1:]
	if len(rest) == 0 || n.gapTo(rest[0]) > 0.1 {
		return false
	}
	// In "item(s)", the letter is a plural.
	hasArgument := len(rest) > 1 && rest[0].tex == "(" && (rest[1].class == variable || rest[1].sure) && rest[1].tex != "s"
	isDifferential := n.tex == "d" && rest[0].class == variable
	return hasArgument || isDifferential
}

// reach returns the end of the items that hold together with items[start].
func (f *fonts) reach(items pool, start int) int {
	depth := 0
	for i := start; i+1 < len(items); i++ {
		a, b := items[i], items[i+1]
		opens, closes := unpaired(items[i : i+1])
		depth = max(depth+opens-closes, 0)
		if !f.mayJoin(items, i+1) || !holds(a, b, depth > 0) && !isColon(items, i) && !isColon(items, i+1) {
			return i + 1
		}
	}
	return len(items)
}

// holds reports whether two neighbours are in one formula.
func holds(a, b *node, bracketed bool) bool {
	gap := a.gapTo(b)
	switch {
	case gap > 1.5*minQuadEms:
		return false
	case a.class == punctuation:
		return a.family.isMath() || bracketed && a.tex != "." || gap < minSpaceEms && b.class == variable && a.tex != "."
	case gap < minSpaceEms || a.isOperator() || b.isOperator() || a.is(large, function):
		return true
	case bracketed:
		return true
	default:
		isMath := func(n *node) bool { return n.sure || n.built || n.family.isMath() }
		isDifferential := gap < 0.3 && len(b.tex) > 1 && b.tex[0] == 'd' && isMath(a)
		return (isMath(a) || len(a.scripts) > 0) && (isMath(b) || b.class == function) || isDifferential
	}
}

// isColon reports whether an item is the colon of a map or a set, not of a sentence.
func isColon(items pool, i int) bool {
	if items[i].tex != ":" || i == 0 || i+1 == len(items) {
		return false
	}
	return items[i-1].gapTo(items[i]) > 0.09 && items[i-1].is(variable, closing) && items[i+1].is(variable, opening, ordinary)
}

// trim gives back to the sentence the punctuation and the brackets that are its own.
func trim(items pool, s span) span {
	for s.start < s.end {
		first, last := items[s.start], items[s.end-1]
		opens, closes := unpaired(items[s.start:s.end])
		// Only a line's end may come between an operator and its operand.
		dangles := func(n *node, atEdge bool) bool { return n.isOperator() && !n.sure && !atEdge }
		switch {
		case first.is(punctuation, closing) && !first.sure, first.class == opening && opens > 0 && !first.sure,
			dangles(first, s.start == 0 || first.class == binary), first.tex == "/" && !first.sure:
			s.start++
		case last.class == punctuation && (s.end < len(items) || opens == 0), last.class == opening && !last.sure,
			last.class == closing && closes > 0 && !last.sure, dangles(last, s.end == len(items)),
			last.class == function && len(last.scripts) == 0 && !last.built && !last.family.isMath(), last.tex == "/" && !last.sure:
			s.end--
		default:
			return s
		}
	}
	return s
}

// unpaired counts the brackets that stay open, and those that close none.
func unpaired(items pool) (opens, closes int) {
	for _, n := range items {
		switch {
		case n.class == opening:
			opens++
		case n.class == closing && opens > 0:
			opens--
		case n.class == closing:
			closes++
		}
	}
	return opens, closes
}

// isFormula weighs the evidence. Numbers with signs and units are prose, and so
// is a lone letter that reads the same as text.
func (f *fonts) isFormula(items pool) bool {
	all := slices.Clip(items)
	for _, n := range items {
		if n.class != punctuation {
			all = append(all, n.scripts...)
		}
	}
	sure := all.has(func(n *node) bool { return n.sure })
	hasOperator := items.has((*node).isOperator)
	switch {
	case items.has(func(n *node) bool { return n.built }):
		return sure || hasOperator || f.hasMath && !items.has(func(n *node) bool { return n.tokens[0].isWordy() })
	case !all.hasClass(variable):
		isInfix := func(n *node) bool { return n.class == relation && n.sure && n != items[0] && n != items[len(items)-1] }
		return sure && len(all) > 1 && items.has(func(n *node) bool { return n.is(large, function) || isInfix(n) })
	case len(all) == 1:
		_, isCoded := alphabetOf(items[0].char())
		return sure && (items[0].styled || isCoded)
	case sure:
		return true
	default:
		// TeX's Times has no italics just for formulas.
		isIndexed := func(n *node) bool { return n.class == variable && len(n.tokens[0].text) <= 2 && len(n.scripts) > 0 }
		return f.hasMath && (items.has(isIndexed) || !f.hasItalic && hasOperator)
	}
}

func (t *token) isWordy() bool { return len(t.text) > maxProductLetters && isLatin(rune(t.text[0])) }

// shedNoteMarks makes items again of the superscripts that refer to notes: they
// are links, or are in the font of the prose where formulas have their own.
func (f *fonts) shedNoteMarks(r *row) {
	for i := 0; i < len(r.items); i++ {
		n := r.items[i]
		at := slices.IndexFunc(n.scripts, func(s *node) bool {
			if s.class != number || s.base > n.base || n.class == word || len(n.tokens) == 0 {
				return false
			}
			return s.tokens[0].word.Link != nil && n.tokens[0].word.Link == nil || f.hasUpright && s.family == textFont
		})
		if at < 0 {
			continue
		}
		marks := n.scripts[at:]
		for _, mark := range marks {
			mark.class = unknown
		}
		n.scripts, r.items = n.scripts[:at:at], slices.Insert(r.items, i+1, marks...)
	}
}
