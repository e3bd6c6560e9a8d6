package markdown

import "testing"

func TestSimpleTables(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"     Kg Plot   Day\n------- ----- -----\n     41 East  1 May\n\nAfter": `<tr><th align="right">Kg</th><th>Plot</th><th align="center">Day</th></tr></thead>` +
			`<tbody><tr><td align="right">41</td><td>East</td><td align="center">1 May</td></tr></tbody></table><p>After`,
		"--- ---\na   b\nc   d\n--- ---":                                      `<table><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table>`,
		"-------\nA   B\na\n--- ---\nc   d\n    e\n\nf   g\n-------\n\nAfter": `<th>Aa</th><th>B</th></tr></thead><tbody><tr><td>c</td><td>de</td></tr><tr><td>f</td><td>g</td></tr></tbody></table><p>After`,
		"- Item\n\n  A   B\n  --- ---\n  c   d\n- Next":                       `<td>d</td></tr></tbody></table></li><li><p>Next`,
	})
	wantOrdinary(t,
		"Some words\n--- ---\nand more words", "Title\n-----\nText", "a\n- - -\nb", "-----\nTitle\n-----", "--- ---\n\na\n\n--- ---",
		"--- ---\nA sentence between rules.\n--- ---", "    Name  Id\n    ----  --\n    a     1", "------   ------\nName     Date",
	)
}
