package markdown

import "testing"

func TestEmphasisBesideCJKPunctuation(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"**提醒：**出门":         "<strong>提醒：</strong>出门",
		"これは**「重要」**です":     "これは<strong>「重要」</strong>です",
		"**스크립트(script)**는": "<strong>스크립트(script)</strong>는",
		"**甲。**乙**（丙）**丁":   "<strong>甲。</strong>乙<strong>（丙）</strong>丁",
	})
	wantOrdinary(t, "**a:**b", "***a**。**a***", "*「**a***", "长*(宽)*高", "中 ** 文 ** 字", "**中*文***。", "**.***.*,**中a**")
}
