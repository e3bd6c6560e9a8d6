package pdf2md

import (
	"cmp"
	"errors"
	"slices"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/measure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagerange"
	"github.com/mdbridge/mdbridge/pdf2md/internal/unread"
)

// review tells the user of all that the Markdown lacks. It fails when that is
// the whole text, and no pictures stand in for it.
func review(all *analysis, withPictures bool) ([]Message, error) {
	var messages []Message
	for _, p := range all.parts {
		messages = append(messages, p.about(p.review(withPictures)...)...)
	}
	if !slices.ContainsFunc(all.parts, func(p *part) bool { return p.hasText() || withPictures && len(p.laid.Pictures) > 0 }) {
		return nil, noText(all)
	}
	return append(messages, all.leftOut...), nil
}

// hasText reports whether the part has a page with usable text. A scan's stamp
// counts only if it is in the output.
func (p *part) hasText() bool {
	for i, sheet := range p.file.Sheets {
		if p.ocr.Lacks[i] == unread.Nothing && len(sheet.Lines) > 0 {
			return true
		}
	}
	return slices.ContainsFunc(p.ocr.Lacks, unread.Lack.IsPartial) && measure.Stats(p.laid).Words > 0
}

func (p *part) review(withPictures bool) []Message {
	var damaged, textless, scanned, outlined, hidden, unmapped []int
	mayHavePlates := withPictures && p.hasText()
	for i, sheet := range p.file.Sheets {
		note := func(pages *[]int, holds bool) {
			if holds {
				*pages = append(*pages, p.file.Number(sheet))
			}
		}
		lack := p.ocr.Lacks[i]
		note(&damaged, p.file.Faults[i] != nil)
		note(&textless, lack == unread.Everything && !(mayHavePlates && p.isPlate(i)))
		note(&scanned, lack == unread.Scan)
		note(&outlined, lack == unread.Outlines)
		note(&hidden, len(sheet.Hidden) > 0)
		note(&unmapped, lack != unread.Everything && sheet.Unmapped+len(sheet.Garbled) > 0)
	}

	var messages []Message
	if p.file.Repaired {
		messages = append(messages, repairWarning(p.data))
	}
	if p.file.DynamicForm {
		messages = append(messages, diag.Warnf(conversion.CodeDynamicForm, dynamicFormText))
	}
	warn := func(code diag.Code, pages []int, format string) {
		if len(pages) > 0 {
			messages = append(messages, diag.Warnf(code, format, pagerange.Name(pages)))
		}
	}
	warn(conversion.CodeDamagedPage, damaged, "the content of %s is damaged, so text may be missing; compare with the PDF")
	warn(conversion.CodeNeedsOCR, textless, "no usable text on %s, which may be scanned; "+p.ocr.Advice())
	warn(conversion.CodeNeedsOCR, scanned, "the words of a scan on %s are missing, and only what is typed on it was read; "+p.ocr.Advice())
	warn(conversion.CodeNeedsOCR, outlined, "text that is drawn as outlines on %s is missing; "+p.ocr.Advice())
	warn(conversion.CodeUnmappedText, unmapped, "a font on %s does not say what some of its characters are; they are missing or appear as \uFFFD")
	warn(conversion.CodeHiddenText, hidden, "text that a reader cannot see on %s was left out; inspect --draw shows where")
	return slices.Concat(messages, p.ocr.Messages(), leftOut(p.laid.Pages))
}

const dynamicFormText = "this is a dynamic XFA form, whose content is not in its pages and is missing; open it in Adobe Acrobat Reader, and print it to a new PDF"

// isPlate reports whether a sheet with no text is an illustration, and all of it
// is in the output. One that fills its page may be a scan, until OCR has looked.
func (p *part) isPlate(sheet int) bool {
	shown := slices.ContainsFunc(p.laid.Pages[sheet].Regions, func(r layout.Region) bool { return r.Kind == layout.Figure })
	return shown && (p.ocr.Asked || unread.IsPlate(p.file.Sheets[sheet]))
}

func noText(all *analysis) error {
	input := all.input()
	fault := cmp.Or(input.file.Faults...)
	switch needsOCR := len(all.pagesNeedingOCR()) > 0; {
	case input.file.DynamicForm:
		return diag.Errorf(conversion.CodeDynamicForm, dynamicFormText)
	case !needsOCR && len(all.leftOut) > 0:
		return diag.Errorf(conversion.CodeMemberFailed, "no usable text, and %s", all.leftOut[0].Text)
	case !needsOCR && (fault != nil || input.file.Repaired):
		return unreadable(input.data, cmp.Or(fault, errors.New("its pages are lost")))
	default:
		return diag.Errorf(conversion.CodeNeedsOCR, "no usable text: the pages are scanned, blank, or in a font with no Unicode map; %s", input.ocr.Advice())
	}
}

func (a *analysis) pagesNeedingOCR() []int {
	numbers := []int{}
	for _, p := range a.parts {
		for i, lack := range p.ocr.Lacks {
			if lack != unread.Nothing {
				numbers = append(numbers, p.file.Number(p.file.Sheets[i]))
			}
		}
	}
	return numbers
}

func repairWarning(pdf []byte) Message {
	if isCutOff(pdf) {
		return diag.Warnf(conversion.CodeRepaired, "the PDF is cut off and was repaired, so its end may be missing; download or copy it again")
	}
	return diag.Warnf(conversion.CodeRepaired, "the PDF is damaged and was repaired; check that nothing is missing")
}

// leftOut says how much was left out for each reason.
func leftOut(accounts []*layout.Account) []Message {
	total := 0
	for _, account := range accounts {
		total += account.Glyphs
	}
	var messages []Message
	for reason, glyphs := range layout.OmittedGlyphs(accounts...) {
		if glyphs > 0 {
			messages = append(messages, diag.Infof(conversion.CodeLeftOut, "left out as %s: %d of %d characters%s", reason, glyphs, total, keptBy[reason]))
		}
	}
	slices.SortFunc(messages, func(a, b Message) int { return cmp.Compare(a.Text, b.Text) })
	return messages
}

var keptBy = map[layout.Reason]string{
	layout.Furniture:       "; --keep-furniture keeps them",
	layout.LikelyFurniture: "; --keep-furniture keeps them as text",
	layout.FigureLabel:     "; --figure-text keeps them as text",
}
