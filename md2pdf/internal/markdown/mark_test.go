package markdown

import "testing"

func TestMarks(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"a ==b *c*==, **==d==**": "a <mark>b <em>c</em></mark>, <strong><mark>d</mark></strong>",
		"请==注意==这里":              "请<mark>注意</mark>这里",
	})
	wantOrdinary(t, "a == b == c", "a==b and c==d", "a ==> b <== c", "===a===", "YQ== and Yg==", `"a"=="b" or "c"=="d"`, "x ==1 or y==2", `\==a==`)
}
