package markdown

import "testing"

func TestCallouts(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"> [!danger]- Hot *oil*\n> Stand back":   `<div class="alert alert-caution"><p class="alert-title">Hot <em>oil</em></p><p>Stand back</p></div>`,
		"> [!my-recipe|wide]\nlazy":              `alert-note"><p class="alert-title">My recipe</p><p>lazy</p>`,
		"> [!faq] A\n> > [!tip] B\n> > C":        `A</p><div class="alert alert-tip"><p class="alert-title">B</p><p>C</p></div></div>`,
		"> [!info] T\n> | a |\n> |---|\n> | 1 |": `T</p><table>`,
		"> [!tip]提示\n> - a":                      `提示</p><ul>`,
	})
	wantOrdinary(t, "> [![badge](a.png)](b)", "> [!a](b)", "[!note] alone", "> text\n> [!note]", `> \[!note]`)
}
