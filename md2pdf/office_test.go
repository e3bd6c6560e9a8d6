package md2pdf

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestWordFileUsesItsOwnStylesAndTheTheme(t *testing.T) {
	o := Options{To: "docx", Theme: "corporate", PageSize: "Letter", Landscape: new(true), TOC: new(true), NumberSections: new(true), Lang: "de", Footer: "{{page}} of {{pages}}"}
	parts := exportFiles(t, o, "testdata/structure.md").parts()
	has(t, parts["word/document.xml"], `"Heading1"`, `"ListBullet2"`, `"ListNumber"`, `"Quote"`, `"SourceCode"`, "<w:tblHeader/>",
		`w:w="15840" w:h="12240" w:orient="landscape"`, `TOC \o &#34;1-3&#34;`, "<w:titlePg/>")
	has(t, parts["word/styles.xml"], `<w:name w:val="heading 1"/>`, `<w:outlineLvl w:val="0"/>`, `w:val="14305C"`, `<w:lang w:val="de"`)
	has(t, parts["word/footer-default.xml"], " PAGE ", " NUMPAGES ", "<w:r><w:tab/></w:r>")
	has(t, parts["docProps/core.xml"], "<dc:title>Harbour</dc:title>")
}

func TestWordNumbersTheSectionsWhereItWouldAgree(t *testing.T) {
	o := Options{To: "docx", NumberSections: new(true)}
	even := exportText(t, "# Title\n\n## A\n\n### B\n\n## C\n", o).parts()
	has(t, even["word/numbering.xml"], `<w:pStyle w:val="Heading3"/><w:suff w:val="space"/><w:lvlText w:val="%1.%2"/>`)
	lacks(t, even["word/document.xml"], ">1.1 <")

	skipping := exportText(t, "# A\n\n### B\n\n# C\n\n## D\n", o).parts()
	lacks(t, skipping["word/numbering.xml"], "Heading")
	has(t, skipping["word/document.xml"], ">1.1 <", ">2.1 <")
}

func TestWordFileCarriesItsFonts(t *testing.T) {
	needBundle(t)
	western := exportText(t, "Café", Options{To: "docx"}).parts()["word/fontTable.xml"]
	if has(t, western, `w:name="IBM Plex Sans"`, `w:name="Fraunces"`); strings.Count(western, "<w:embed") != 8 {
		t.Errorf("want two families of four styles, and none for code, in %s", western)
	}
	polish := exportText(t, "Zażółć `gęślą`", Options{To: "docx"}).parts()["word/fontTable.xml"]
	has(t, polish, `w:name="Arial"`, `w:name="Times New Roman"`, `w:name="Courier New"`)
	lacks(t, polish, "<w:embed")
}

func TestAwkwardStructureSurvivesInWordAndRTF(t *testing.T) {
	needBundle(t)
	word := exportFiles(t, Options{To: "docx"}, "testdata/awkward.md")
	has(t, word.source(), `<w:gridSpan w:val="2"/>`, `<w:vMerge w:val="restart"/>`, `<w:startOverride w:val="7"/>`, "NOTEREF", "<w:bidi/>", "<w:rtl/>",
		"A note on a note.", "stray text", "a%20b%22c%7Bd%7D%5Ce%25zz", `<m:chr m:val="∫"/>`, `<m:begChr m:val="{"/>`, "svgBlip")
	text := word.parts()["word/document.xml"]
	for _, link := range regexp.MustCompile(`w:anchor="(_\w+_\w+)"`).FindAllStringSubmatch(text, -1) {
		has(t, text, `w:name="`+link[1]+`"`)
	}
	if strings.Index(text, ">Foot<") < strings.Index(text, ">North<") {
		t.Error("the table's foot comes before its body")
	}

	rich := exportFiles(t, Options{To: "rtf"}, "testdata/awkward.md").source()
	has(t, rich, `\trhdr`, `\clvmgf`, `\nestrow`, `\levelstartat7`, `{\listtext IV.\tab}`, `{\footnote`, `\outlinelevel1`, `\rtlpar`, `HYPERLINK "mailto:ann@example.com"`)
	code := strings.NewReplacer(`\\`, "", `\{`, "", `\}`, "").Replace(rich)
	if strings.Count(code, "{") != strings.Count(code, "}") || strings.ContainsFunc(rich, func(r rune) bool { return r > '~' }) {
		t.Error("the RTF is not balanced ASCII")
	}
}

func TestATableTooWideForWordIsCut(t *testing.T) {
	table := strings.Repeat("|a", 69) + "|last|\n" + strings.Repeat("|-", 70) + "|\n"
	text := exportText(t, table, Options{To: "docx"}).parts()["word/document.xml"]
	if has(t, text, ">last<"); strings.Count(text, "<w:tbl>") != 2 || strings.Count(text, "<w:tc>") != 70 {
		t.Errorf("want 70 cells in 2 tables, in %s", text)
	}
}

func TestEquationsKeepTheirNumbers(t *testing.T) {
	needBundle(t)
	const markdown = `$$\begin{align} a &= b \\ c &= d \tag{x} \\ e &= f \end{align}$$`
	for _, to := range []string{"docx", "epub"} {
		has(t, exportText(t, markdown, Options{To: to}).source(), "(1)<", "(x)<", "(2)<")
	}
}

func TestABookHasChaptersMetadataAndACover(t *testing.T) {
	folder := folderOf(t, map[string]string{
		"1.md":      "---\ntitle: Tides\nauthor: [Ann, Bo]\nlang: pt-BR\ndate: 2024-02-29\nisbn: 9780000000002\ncover-image: front.svg\n---\n# One\n\n[on](2.md#deep)[^n]\n\n[^n]: Note.",
		"2.md":      "# Two\n\n## Deep\n\n# Three",
		"front.svg": `<svg xmlns="http://www.w3.org/2000/svg" id="front"/>`,
	})
	book := exportFiles(t, Options{To: "epub"}, filepath.Join(folder, "1.md"), filepath.Join(folder, "2.md"))
	book.wantCodes()
	parts := book.parts()
	has(t, parts["EPUB/package.opf"], "<dc:creator>Ann</dc:creator>\n<dc:creator>Bo<", ">pt-BR<", ">2024-02-29<", ">urn:isbn:9780000000002<", `svg+xml" properties="cover-image"`)
	has(t, parts["EPUB/text-002.xhtml"], ">One<", `href="text-003.xhtml#deep"`, `epub:type="noteref"`, `epub:type="footnote"`)
	has(t, parts["EPUB/nav.xhtml"], `>Two</a><ol><li><a href="text-003.xhtml#deep">Deep</a></li></ol></li>`, "text-004.xhtml#three")

	has(t, exportText(t, "# Tides", Options{To: "epub"}).source(), `image/png" properties="cover-image"`)
	has(t, exportText(t, "# 潮汐", Options{To: "epub"}).source(), `svg+xml" properties="cover-image"`)
	lacks(t, exportText(t, "# Tides", Options{To: "epub", Cover: new(false)}).source(), "cover-image")
	exportText(t, "---\ncover-image: ../../outside.png\n---\nText", Options{To: "epub"}).wantCodes("outside_root")
}
