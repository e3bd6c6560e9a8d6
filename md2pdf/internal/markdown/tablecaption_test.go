package markdown

import "testing"

func TestTableCaptions(t *testing.T) {
	const table = "| a |\n|---|\n| b |\n"
	wantHTML(t, english, map[string]string{
		table + "\n: *Red*\napples {#tbl:a}":                `<table id="tbl:a"><caption><em>Red</em>apples</caption><thead>`,
		table + ": Apples":                                  `<table><caption>Apples</caption>`,
		"Words\n\nTable: Apples\n\n" + table:                `<p>Words</p><table><caption>Apples</caption>`,
		"It follows.\n\n: Apples\n\n" + table:               `<p>It follows.</p><table><caption>Apples</caption>`,
		": A\n\n" + table + "\n: B\n\n" + table:             `</table><table><caption>B</caption>`,
		table + "\n: A\n\n" + table + "\n: B":               `</table><table><caption>B</caption>`,
		"+---+\n| a |\n+---+\nTable: Apples":                `<table><caption>Apples</caption>`,
		"A   B\n--- ---\nc   d\n\n  : Apples":               `<table><caption>Apples</caption>`,
		"Table: Apples {#tbl:a}\n\n| a | b |\n|---|\n| c |": `<p>Table: Apples {#tbl:a}</p>`,
	})
	wantOrdinary(t, "Table: for two", "Term\n\n: Meaning\n\n"+table, "Term\n: Meaning\n\n"+table, table+"\nTables: many")
}
