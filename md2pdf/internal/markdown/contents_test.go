package markdown

import "testing"

func TestContentsMarks(t *testing.T) {
	for _, mark := range []string{"[TOC]", "[toc]", "[[toc]]", "[[_TOC_]]", `\tableofcontents`} {
		wantHTML(t, english, map[string]string{"a\n\n" + mark + "\n# B": `<div class="contents-mark"></div><h1>`})
	}
	wantOrdinary(t, "the [TOC] mark", "[TOC](#a)", "`[TOC]`", `\[TOC]`)
}
