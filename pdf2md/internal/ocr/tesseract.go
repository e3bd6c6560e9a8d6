package ocr

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// A name cannot start as an option does, nor leave Tesseract's data folder.
var languageList = lazy.Pattern(`^(script/)?[A-Za-z]\w*(\+(script/)?[A-Za-z]\w*)*$`)

// IsLanguageList reports whether s has the form of "eng" or "eng+por".
func IsLanguageList(s string) bool { return languageList().MatchString(s) }

// LanguageError says that Tesseract lacks a language.
type LanguageError struct {
	Language  string
	Installed []string
}

func (e *LanguageError) Error() string {
	return fmt.Sprintf("Tesseract has no language %q (it has %s); check the name, or install it: %s",
		e.Language, strings.Join(e.Installed, ", "), installLanguage(e.Language))
}

// Tesseract returns the engine that runs the installed Tesseract, for languages
// such as "eng+por". It may fail with a [*ProgramError] or a [*LanguageError].
func Tesseract(ctx context.Context, languages string) (*Engine, error) {
	tesseract, err := findTesseract(ctx, languages)
	if err != nil {
		return nil, err
	}
	return &Engine{func(ctx context.Context, img *image.Gray, dots float64, mode segmentation) ([]*line, error) {
		// Through pipes, so that no picture of a user's page is ever on the disk.
		header := fmt.Sprintf("P5\n%d %d\n255\n", img.Rect.Dx(), img.Rect.Dy())
		hocr, err := tesseract.run(ctx, io.MultiReader(strings.NewReader(header), bytes.NewReader(img.Pix)), nil,
			"stdin", "stdout", "-l", languages, "--dpi", dpi(dots), "--psm", string(mode), "-c", "tessedit_create_hocr=1")
		if err != nil {
			return nil, err
		}
		return parseHOCR(hocr, dots)
	}}, nil
}

// dpi is a resolution in the range that Tesseract believes.
func dpi(dots float64) string { return strconv.Itoa(min(max(int(72*dots+0.5), 70), 2400)) }

func findTesseract(ctx context.Context, languages string) (program, error) {
	if !IsLanguageList(languages) {
		return "", fmt.Errorf("%q is not a list of languages", languages)
	}
	tesseract, err := findProgram("tesseract")
	if err != nil {
		return "", err
	}
	listing, err := tesseract.run(ctx, nil, nil, "--list-langs")
	if err != nil {
		return "", err
	}
	_, names, _ := strings.Cut(string(listing), "\n")
	// The data for orientation is listed too, but reads no text.
	installed := slices.DeleteFunc(strings.Fields(names), func(name string) bool { return name == "osd" })
	for language := range strings.SplitSeq(languages, "+") {
		if !slices.Contains(installed, language) {
			return "", &LanguageError{language, installed}
		}
	}
	return tesseract, nil
}
