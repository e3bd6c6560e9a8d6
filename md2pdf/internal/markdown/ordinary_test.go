package markdown

import "testing"

func TestTildesAndColonsStayText(t *testing.T) {
	for _, text := range []string{"3~6 take 10~15 ml", "(~$300) and (~$45)", "~5 or 6~", "~/a and b~", "三~五天，六~七天", "3c:de:1f:cd:07:9e", "fe80::ab:1", "as a:b: one"} {
		wantHTML(t, english, map[string]string{text: "<p>" + text + "</p>"})
	}
	wantOrdinary(t, "~~old~~ and ~gone~.", "a~~b~~c", ":tada::tada:", ":warning:Hot", "see http://e.org:80/a:b:c")
}
