package markdown

import "testing"

func TestLetteredLists(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"Do:\na. one\nmore\nb. two\n\nAfter":            `<p>Do:</p><ol type="a"><li>onemore</li><li>two</li></ol><p>After`,
		"(i) one\n\n(ii) two\n\n    more":               `<ol type="i" class="two-parens"><li><p>one</p></li><li><p>two</p><p>more</p></li></ol>`,
		"h) one\ni) two":                                `<ol type="a" start="8" class="one-paren"><li>one</li><li>two</li></ol>`,
		"i. one\nj. two":                                `<ol type="a" start="9">`,
		"I. one\nII. two":                               `<ol type="I" class="capitals">`,
		"A.  one\nB.  two":                              `<ol type="A" class="capitals">`,
		"A. one\nB. two\nC. three":                      `<li>two</li><li>three</li></ol>`,
		"#. one\n#. two":                                `<ol><li>one</li><li>two</li></ol>`,
		"(1) one\n(2) two":                              `<ol type="1" class="two-parens">`,
		"1. one\n   a. two\n      i. three\n   b. four": `<li>one<ol type="a"><li>two<ol type="i"><li>three</li></ol></li><li>four</li></ol></li>`,
		"a. one\n   - x\nb. two\n\na. new\nb. list":     `<li>one<ul><li>x</li></ul></li><li>two</li></ol><ol type="a"><li>new`,
		"a. one\nb. two\n\nd. four":                     `</ol><p>d. four</p>`,
	})
	wantOrdinary(t,
		"A. Smith wrote it.", "A. Smith wrote it.\n\nB. Jones read it.", "J. Doe\nK. Lee\nL. Wu", "(c) 2024 Fern Press", "p. 4 has it", "- a) one\n- b) two",
		"See\nb. and\nc. too", "I. Scope\n\nText.\n\nII. Terms", "a. one\n\nText.\n\nb. two", "i.e. this\nii.e. that",
	)
}
