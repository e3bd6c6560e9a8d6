package md2pdf

import "testing"

func TestWordAndRTFKeepMarkersAndReferenceLists(t *testing.T) {
	const rest = "references:\n- {id: a, author: Ana Lima, title: Tides}\n---\n(a) one [@a]\n(b) two\n"
	word := exportText(t, "---\n"+rest, Options{To: "docx"}).parts()
	has(t, word["word/numbering.xml"], `<w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%1)"/>`)
	has(t, word["word/document.xml"], `"Bibliography"`, `w:anchor="_ref_a_`, `w:name="_ref_a_`)
	has(t, word["word/styles.xml"], `w:right="0" w:hanging="400"`)
	has(t, exportText(t, "---\ncsl: numeric\n"+rest, Options{To: "rtf"}).source(), `{\leveltext\'03(\'00);}{\levelnumbers\'02;}`, `{\leveltext\'03[\'00];}`)
}
