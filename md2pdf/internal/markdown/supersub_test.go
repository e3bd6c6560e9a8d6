package markdown

import "testing"

func TestSuperscriptsAndSubscripts(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"40 m^2^, the 1^st^, ^14^C":   `40 m<sup>2</sup>, the 1<sup>st</sup>, <sup>14</sup>C`,
		"m^2^s^-1^ and 2^n+1^":        `m<sup>2</sup>s<sup>-1</sup> and 2<sup>n+1</sup>`,
		`Lima^a,b^ and P^a\ cat^`:     "Lima<sup>a,b</sup> and P<sup>a\u00a0cat</sup>",
		"H~2~O, SO~4~^2-^ and C~max~": `H<sub>2</sub>O, SO<sub>4</sub><sup>2-</sup> and C<sub>max</sub>`,
	})
	wantOrdinary(t,
		"2^10", "2^10 and 3^4", "x^2+y^2", "x^a+y^b", "2^10-2^5", "e^(x^2)", "a^b^c", "^_^ ^^ ^.^", "x^2*y^(n)", "10^-3/10^-6", `m\^2^`, "[^a][^b]", "^1.2.0,^2.0",
		"a ~gone~ b", "a~~gone~~",
	)
	for _, ranges := range []string{"3~6 take 10~15 ml", "3~6/10~15", "Mon~Fri,Sat~Sun", "月~金、土~日", "HEAD~2..HEAD~1", "5kg~6kg,7kg~8kg"} {
		wantHTML(t, english, map[string]string{ranges: ranges})
	}
}
