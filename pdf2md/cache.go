package pdf2md

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/mdbridge/mdbridge/internal/cache"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// cacheKey covers every option, those yet to come too, but the ones that
// cannot change a result that is stored.
func cacheKey(name string, pdf []byte, opts Options) (cache.Key, error) {
	opts.Password, opts.From, opts.CacheDir = "", "", ""
	return cache.NewKey(pdf, fmt.Sprintf("%q %#v %q", name, opts.withoutLimits(), engineStamps(opts)))
}

// engineStamps changes when the OCR engine or its data for a language is
// replaced. Asking for its version would take longer than most conversions.
func engineStamps(opts Options) []string {
	if opts.OCR == "" {
		return nil
	}
	var paths, stamps []string
	for _, program := range []string{"tesseract", opts.OCREngine} {
		path, _ := exec.LookPath(program) // a file that needs no OCR converts without it
		paths = append(paths, path)
	}
	for language := range strings.SplitSeq(cmp.Or(opts.OCRLanguages, "eng"), "+") {
		paths = append(paths, filepath.Join(languageFolder(), language+".traineddata"))
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			stamps = append(stamps, fmt.Sprint(info.Size(), info.ModTime().Unix()))
		}
	}
	return stamps
}

// languageFolder is where Tesseract has its data. Since version 5, it says so in quotes.
var languageFolder = sync.OnceValue(func() string {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	listing, _ := exec.CommandContext(ctx, "tesseract", "--list-langs").Output() // OCR will report a failure
	if parts := strings.Split(string(listing), `"`); len(parts) > 2 {
		return parts[1]
	}
	return os.Getenv("TESSDATA_PREFIX")
})

// recall returns the stored result, or nil.
func recall(name string, pdf []byte, opts Options) *Result {
	if opts.CacheDir == "" {
		return nil
	}
	key, err := cacheKey(name, pdf, opts)
	if err != nil {
		return nil
	}
	result := cache.Load[Result](opts.CacheDir, key)
	if result != nil {
		result.Messages = append(result.Messages, diag.Infof(codeCached, "the result is from the cache"))
	}
	return result
}

// remember stores the whole result, or adds a warning to it. Text that was
// encrypted is never left on disk.
func remember(name string, s *source, opts Options, result *Result) {
	if opts.CacheDir == "" || s.encrypted {
		return
	}
	key, err := cacheKey(name, s.pdf, opts)
	if err == nil {
		err = cache.Store(opts.CacheDir, key, result)
	}
	if err != nil {
		result.Messages = append(result.Messages, diag.Warnf(codeCacheFailed, "the result was not cached (%v); set MDBRIDGE_CACHE_DIR to a folder that can be written", err))
	}
}
