package cue

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// role is a set of things that a word may signal.
type role uint32

const (
	figureWord role = 1 << iota
	tableWord
	// floatWord captions something that may be a figure, a table or text.
	floatWord
	creditWord
	alertWord
	chapterWord
	numberWord
	pageWord
	// serialWord stands before a number that identifies a document.
	serialWord
	// supplementWord may stand before the word that opens a caption.
	supplementWord
	// sectionWord is a usual title of a section, without its spaces.
	sectionWord
	bibliographyWord
	contentsWord
	monthWord
	// totalWord names a sum.
	totalWord
	// continuedWord says that a table goes on from another page, or on the next.
	continuedWord
	// mastheadWord is what a journal prints above a paper, without its spaces.
	mastheadWord

	captionWord = figureWord | tableWord | floatWord
)

// language has its words for each role, in lower case and parted by spaces.
type language struct {
	figure, table, float, supplement string
	credit, alert                    string
	chapter, number                  string
	page, serial                     string
	section, contents, bibliography  string
	month, total, masthead           string
	continued                        string
}

var languages = [...]language{
	{ // English
		figure: "figure fig chart scheme graph diagram plate map photo illustration", table: "table tab",
		float: "exhibit listing algorithm", supplement: "appendix supplementary supplemental",
		credit: "source sources note notes abbreviation abbreviations", alert: "note tip warning caution important hint attention danger notice seealso",
		chapter: "chapter part appendix annex section book", number: "one two three four five six seven eight nine ten eleven twelve",
		page: "page p. pg. of", serial: "no number invoice order receipt account id ref",
		section: "abstract summary introduction background methods materialsandmethods results discussion conclusion conclusions acknowledgement acknowledgements " +
			"acknowledgment acknowledgments education experience workexperience skills",
		masthead: "openaccess researcharticle originalarticle originalresearch reviewarticle researchpaper originalpaper shortcommunication",
		contents: "contents tableofcontents", bibliography: "references bibliography literaturecited workscited referencelist", total: "total subtotal balance due",
		month:     "january february march april may june july august september october november december jan feb mar apr jun jul aug sep sept oct nov dec",
		continued: "continued cont contd",
	},
	{ // German
		figure: "abbildung abb", table: "tabelle", credit: "quelle", alert: "hinweis achtung tipp warnung",
		chapter: "kapitel teil anhang", page: "seite von", serial: "nr nummer rechnung",
		section:  "zusammenfassung einleitung danksagung",
		contents: "inhalt inhaltsverzeichnis", bibliography: "literatur literaturverzeichnis quellen", total: "summe gesamt gesamtbetrag zwischensumme",
		month:     "januar februar märz mai juni juli oktober dezember",
		continued: "fortsetzung",
	},
	{ // French
		figure: "graphique", table: "tableau", alert: "remarque astuce avertissement",
		chapter: "chapitre partie annexe", page: "sur de", serial: "n numéro facture",
		section:  "résumé remerciements",
		contents: "sommaire tabledesmatières", bibliography: "références bibliographie", total: "total",
		month:     "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
		continued: "suite",
	},
	{ // Spanish
		figure: "figura gráfico", table: "tabla cuadro", credit: "fuente nota notas", alert: "nota aviso",
		chapter: "capítulo parte anexo apéndice", page: "página de", serial: "nº número factura",
		section:  "resumen introducción agradecimientos",
		contents: "índice", bibliography: "referencias bibliografía", total: "total",
		month:     "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
		continued: "continuación continúa",
	},
	{ // Portuguese
		figure: "figura gráfico", table: "tabela quadro", credit: "fonte nota notas", alert: "nota aviso dica",
		chapter: "capítulo parte anexo apêndice", page: "página de", serial: "nº número fatura",
		section:  "resumo introdução agradecimentos",
		contents: "sumário", bibliography: "referências bibliografia", total: "total",
		month:     "janeiro fevereiro março maio junho julho setembro outubro novembro dezembro",
		continued: "continuação continua",
	},
	{ // Italian
		figure: "figura", table: "tabella", credit: "fonte nota", chapter: "capitolo parte", page: "pagina di", serial: "numero fattura",
		section:  "sommario introduzione",
		contents: "indice", bibliography: "bibliografia riferimenti", total: "totale",
		month:     "gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre",
		continued: "continua segue",
	},
	{ // Dutch
		figure: "figuur afbeelding", table: "tabel", credit: "bron", chapter: "hoofdstuk bijlage", page: "pagina van", serial: "nr factuur",
		section:  "samenvatting inleiding",
		contents: "inhoud", bibliography: "literatuur referenties", total: "totaal",
		month:     "januari februari maart mei augustus",
		continued: "vervolg",
	},
	{ // Russian
		figure: "рис рисунок", table: "таблица", credit: "источник", chapter: "глава", page: "стр. страница из",
		section:  "аннотация введение заключение",
		contents: "содержание", bibliography: "литература списоклитературы", total: "итого",
		continued: "продолжение",
	},
	{ // Chinese
		figure: "图 圖", table: "表", credit: "资料来源 注", alert: "注意 提示 警告 小心 重要", page: "第 页 共",
		section:  "摘要 引言",
		contents: "目录", bibliography: "参考文献", total: "合计",
	},
	{ // Japanese
		figure: "図", table: "表", credit: "出典 注", alert: "注意 警告 重要", page: "ページ",
		section:  "要旨 はじめに",
		contents: "目次", bibliography: "参考文献 引用文献", total: "合計",
	},
}

var roles = sync.OnceValue(func() map[string]role {
	all := map[string]role{}
	for _, l := range languages {
		for r, words := range map[role]string{
			figureWord: l.figure, tableWord: l.table, floatWord: l.float, supplementWord: l.supplement, creditWord: l.credit,
			alertWord: l.alert, chapterWord: l.chapter, numberWord: l.number, pageWord: l.page, serialWord: l.serial,
			sectionWord: l.section, contentsWord: l.contents, bibliographyWord: l.bibliography, monthWord: l.month, totalWord: l.total,
			continuedWord: l.continued,
			mastheadWord:  l.masthead,
		} {
			for word := range strings.FieldsSeq(words) {
				all[word] |= r
			}
		}
	}
	return all
})

// No word in the lists has more bytes than this.
const longestWord = 40

// signals reports whether a word, in whatever case, has one of the roles in any language.
func signals(word string, r role) bool {
	if len(word) > longestWord {
		return false
	}
	lower := make([]byte, 0, longestWord)
	for _, letter := range word {
		lower = utf8.AppendRune(lower, unicode.ToLower(letter))
	}
	return roles()[string(lower)]&r != 0
}

// keySignals is signals for the Key of a short text, which may have several words.
func keySignals(s string, r role) bool {
	return roles()[string(appendKey(make([]byte, 0, longestWord), s))]&r != 0
}
