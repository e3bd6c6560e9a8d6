package markdown

import "testing"

func TestWikilinks(t *testing.T) {
	options := inFolder(t, map[string]string{"a/Plain stock.md": "", "a/b/Plain stock.md": "", "files/map (1).png": "", "a.pdf": "", "../Secret.md": ""})
	wantHTML(t, options, map[string]string{
		"[[plain stock]]":                       `<a href="a/Plain%20stock.md">plain stock</a>`,
		"[[b/Plain stock#The End|<it>]]":        `<a href="a/b/Plain%20stock.md#the-end">&lt;it&gt;</a>`,
		"[[Plain stock#Salt]]":                  `>Plain stock &gt; Salt</a>`,
		"[[#Salt]] [[#^abcd]]":                  `<a href="#salt">Salt</a> <a href="#block-abcd">`,
		"| a |\n|-|\n| [[Plain stock\\|it]] |":  `>it</a></td>`,
		"![[map (1).png|300x200]]":              `<img src="files/map%20%281%29.png" alt="" width="300" height="200">`,
		"![Map|300](m.png) ![2024](m.png)":      `alt="Map" width="300"> <img src="m.png" alt="2024">`,
		"[[2024-01-05]] and [[Unwritten|that]]": "<p>2024-01-05 and that</p>",
	})
	wantWarning(t, options, "\n[[../Secret]]", `line 2: the link to "../Secret"`)
	wantWarning(t, options, "![[a.pdf]]", `line 1: "a.pdf" is printed as a link`)
	wantOrdinary(t, "x[[1]]", "x[[name]]", "[[1]]", "[[1, 2], [3, 4]]", "[[a, b]]", "[[ -f x ]]", "[[:alpha:]]", `[["a"]]`, "[[a]](b)", `\[[a]]`)
}
