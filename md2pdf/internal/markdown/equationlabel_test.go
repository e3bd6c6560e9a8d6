package markdown

import "testing"

func TestEquationLabels(t *testing.T) {
	wantHTML(t, english, map[string]string{
		"So $$ a $$ {#eq:a} holds":                             `id="eq:a"> a \label{eq:a}</span> holds`,
		"$$\na\n- b\n$$ {#eq-a}\n\n$$\nc\n$$\n{#eq-c}\n\nText": `id="eq-a">a- b\label{eq-a}</div><div class="math math-display" id="eq-c">c\label{eq-c}</div><p>Text`,
	})
	wantOrdinary(t, "`$$ a $$ {#eq:a}`", "```\n$$ a $$ {#eq:a}\n```")
}
