package md2pdf

import (
	"strings"
	"testing"
)

// engineOf returns the engine that a test prints with, unless its options name one.
func engineOf(t *testing.T) string {
	t.Helper()
	if strings.HasPrefix(t.Name(), "TestBuiltin") {
		return EngineBuiltin
	}
	return EngineBrowser
}

// The tests of what both engines do run once by themselves, with the browser, and again here.
func TestBuiltinEngineDoesAsTheBrowser(t *testing.T) {
	for name, test := range map[string]func(*testing.T){
		"MemoHead":                                TestMemoHead,
		"SameBytesWhateverCameBefore":             TestSameBytesWhateverCameBefore,
		"EncodingsGiveTheSamePDF":                 TestEncodingsGiveTheSamePDF,
		"SourceDateEpoch":                         TestSourceDateEpoch,
		"OtherScripts":                            TestOtherScripts,
		"EveryThemePrintsAllTheText":              TestEveryThemePrintsAllTheText,
		"PageSizeAndMargins":                      TestPageSizeAndMargins,
		"ContentsAndBookmarks":                    TestContentsAndBookmarks,
		"HeadersAndFooters":                       TestHeadersAndFooters,
		"HeadersInFrontMatterThatOtherToolsWrite": TestHeadersInFrontMatterThatOtherToolsWrite,
		"PageNumbers":                             TestPageNumbers,
		"PageBreaksKeepThingsTogether":            TestPageBreaksKeepThingsTogether,
		"HyphenatedTextCopiesAsWords":             TestHyphenatedTextCopiesAsWords,
		"Links":                                   TestLinks,
		"Merge":                                   TestMerge,
		"ImagesResolveAgainstTheDocument":         TestImagesResolveAgainstTheDocument,
		"NothingRuns":                             TestNothingRuns,
		"NetworkOnlyWhenAsked":                    TestNetworkOnlyWhenAsked,
		"ColumnWidths":                            TestColumnWidths,
		"EightyColumnsOfCodeFit":                  TestEightyColumnsOfCodeFit,
		"CodeInQuotationsAndHeadings":             TestCodeInQuotationsAndHeadings,
		"SpaceAfterAnHTMLImage":                   TestSpaceAfterAnHTMLImage,
		"CoverImage":                              TestCoverImage,
		"MissingGlyphNamesItsChapter":             TestMissingGlyphNamesItsChapter,
	} {
		t.Run(name, test)
	}
}
