package pdf2md

import (
	"cmp"
	"errors"
	"slices"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagerange"
	"github.com/mdbridge/mdbridge/pdf2md/internal/recognise"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// review tells the user of all that the Markdown lacks. It fails when that is
// the whole text, and no pictures stand in for it.
func review(c *converted, showsPictures bool) ([]Message, error) {
	accounts := c.laid.Pages
	var damaged, textless, plates, hidden, unmapped []int
	readable := false
	for i, sheet := range c.file.Sheets {
		note := func(pages *[]int, holds bool) {
			if holds {
				*pages = append(*pages, sheet.Number)
			}
		}
		lacksText := needsOCR(sheet, accounts[i])
		note(&damaged, c.file.Faults[i] != nil)
		note(&textless, lacksText)
		note(&plates, lacksText && showsPictures && isPlate(sheet, accounts[i], c.ocr.Asked))
		note(&hidden, len(sheet.Hidden) > 0)
		note(&unmapped, !lacksText && sheet.Unmapped+len(sheet.Garbled) > 0)
		readable = readable || !lacksText && len(sheet.Lines) > 0
	}
	if !readable && !showsPictures {
		return nil, noText(c, len(textless) > 0)
	}
	if readable {
		textless = slices.DeleteFunc(textless, func(number int) bool { _, found := slices.BinarySearch(plates, number); return found })
	}

	var messages []Message
	if c.file.Repaired {
		messages = append(messages, repairWarning(c))
	}
	warn := func(code diag.Code, pages []int, format string) {
		if len(pages) > 0 {
			messages = append(messages, diag.Warnf(code, format, pagerange.Name(pages)))
		}
	}
	warn(codeDamagedPage, damaged, "the content of %s is damaged, so text may be missing; compare with the PDF")
	warn(codeNeedsOCR, textless, "no usable text on %s, which may be scanned; "+c.ocr.Advice())
	warn(codeUnmappedText, unmapped, "a font on %s does not say what some of its characters are; they are missing or appear as \uFFFD")
	warn(codeHiddenText, hidden, "text that a reader cannot see on %s was left out; inspect --draw shows where")
	return slices.Concat(messages, c.ocr.Messages(), leftOut(accounts)), nil
}

// Text drawn as outlines has a shape for each letter.
const minOutlines = 40

// isPlate reports whether a page with no text is an illustration, and all of it
// is in the output. One that fills its page may be a scan, until OCR has looked.
func isPlate(sheet *text.Sheet, account *layout.Account, recognised bool) bool {
	shown := slices.ContainsFunc(account.Regions, func(r layout.Region) bool { return r.Kind == layout.Figure })
	mayHaveText := recognise.MayBeScan(sheet) || len(sheet.Shapes) >= minOutlines || sheet.Unmapped+len(sheet.Garbled) > 0
	return shown && (recognised || !mayHaveText)
}

// needsOCR reports whether a page shows something, but no text that can be read.
func needsOCR(sheet *text.Sheet, account *layout.Account) bool {
	omitted := layout.OmittedGlyphs(account)
	usable := sheet.Glyphs - sheet.Entered - sheet.Unmapped - sheet.Duplicates - omitted[layout.Garbled] - omitted[layout.Hidden]
	if omitted[layout.Garbled]+sheet.Unmapped > usable {
		return true
	}
	pictured := recognise.PicturedArea(sheet)
	// A scan may be stamped with a page number or a watermark.
	stamped := pictured > 0.8*sheet.Box.Area() && usable == omitted[layout.Furniture]+omitted[layout.Watermark]
	return stamped || usable == 0 && (pictured > 0 || len(sheet.Shapes) >= minOutlines)
}

func noText(c *converted, pictured bool) error {
	if fault := cmp.Or(c.file.Faults...); !pictured && (fault != nil || c.file.Repaired) {
		return unreadable(c.data, cmp.Or(fault, errors.New("its pages are lost")))
	}
	return diag.Errorf(codeNeedsOCR, "no usable text: the pages are scanned, blank, or in a font with no Unicode map; %s", c.ocr.Advice())
}

func repairWarning(c *converted) Message {
	if isCutOff(c.data) {
		return diag.Warnf(codeRepaired, "the PDF is cut off and was repaired, so its end may be missing; download or copy it again")
	}
	return diag.Warnf(codeRepaired, "the PDF is damaged and was repaired; check that nothing is missing")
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
			messages = append(messages, diag.Infof(codeLeftOut, "left out as %s: %d of %d characters%s", reason, glyphs, total, keptBy[reason]))
		}
	}
	slices.SortFunc(messages, func(a, b Message) int { return cmp.Compare(a.Text, b.Text) })
	return messages
}

var keptBy = map[layout.Reason]string{
	layout.Furniture:   "; --keep-furniture keeps them",
	layout.FigureLabel: "; --figure-text keeps them",
}
